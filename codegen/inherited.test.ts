// The types of a package: its author's in one file, and all others from its base, exactly.

import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadDialect } from '../packages/api/grammar.js';
import { parse, parseValue } from '../packages/api/index.js';
import { scss } from '../packages/api/scss.js';
import { ROOT, scratchFolder } from '../test/support/package.js';
import { assertion, typeFaults } from '../test/support/types.js';
import { generate } from './generate.js';
import { dialectModel } from './model/dialect.js';
import { typeFiles } from './package/type-files.js';

const BRAND = '<brand-color> = brand( primary | accent )\n<color> |= <brand-color>\n';
const TIDE = `<tide-phase> = ebb | flood
<'tide'> = <tide-phase>
<'swell-style'> = <line-style>
<line-style> |= wavy
<named-color> |= sea
<shadow> = color:<color> depth:<length>`;

const USES = `
import * as css from 'railcss/types';
import { isColor, isDeclaration, isMediaRule, isShadow, LineStyle, parse, parseValue, walk } from './brand/lib/index.js';
import type { AccentColorProperty, BrandColor, Keyword, Length, Shadow } from './brand/lib/types.js';
import * as tide from './tide/src/types.js';
import * as sassy from './sassy/lib/types.js';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
declare const brand: BrandColor;
declare const node: unknown;
brand satisfies Shadow['color'] & AccentColorProperty;
// @ts-expect-error
brand satisfies css.Shadow['color'];
true satisfies Same<Length, css.Length>;
true satisfies Same<Omit<Shadow, 'color'>, Omit<css.Shadow, 'color'>>;
true satisfies Same<keyof Shadow, keyof css.Shadow>;
if (isShadow(node) && node.color?.type === 'BrandColor') node.color.primaryOrAccent satisfies Keyword;
if (isColor(node) && node.type === 'BrandColor') node.name;
if (isMediaRule(node))
  for (const child of node.block?.children ?? []) child.type === 'Declaration' && child.value.type === 'BrandColor';

const paint = (style: LineStyle): LineStyle => style;
const { root } = parseValue('border-top-style', 'dotted');
if (root.type === 'Keyword') paint(root.value);
walk(parse('').root, (each) => {
  if (!isDeclaration(each, 'color')) return void (each.type === 'Declaration');
  each.value.type === 'BrandColor';
  // @ts-expect-error
  each.value.type === 'MarginProperty';
});

declare const properties: tide.PropertyTypes;
properties.tide.value satisfies tide.TidePhase;
properties['border-top-style'].value = tide.LineStyle.Wavy;
properties['swell-style'].value satisfies tide.BorderTopStyleProperty;
'ebb' satisfies tide.TideProperty;
// @ts-expect-error
'neap' satisfies tide.TidePhase;
if (tide.isShadow(node)) node.depth satisfies tide.Length;

if (sassy.isShadow(node)) node.color?.type === 'BrandColor';
if (sassy.isSassVariableDeclaration(node)) node.flags.length;
sassy.LineStyle.Dotted satisfies css.LineStyle;
`;

let folder;
let files;
const tide = loadDialect(TIDE);

beforeAll(async () => {
  folder = scratchFolder();
  writeFileSync(join(folder, 'brand.rail'), BRAND);
  cpSync(join(ROOT, 'test/fixtures/format-1'), folder, { recursive: true });
  files = {};
  for (const name of ['brand', 'every-form']) {
    const out = join(folder, name);
    const { written } = await generate(join(folder, `${name}.rail`), { out });
    for (const path of written) files[`${name}/${path}`] = readFileSync(join(out, path), 'utf8');
  }
  const others = {
    tide: typeFiles(dialectModel(tide), { constObjects: true }),
    sassy: typeFiles(dialectModel(loadDialect(BRAND, scss)), {}),
  };
  for (const [name, texts] of Object.entries(others))
    for (const [path, text] of texts) files[`${name}/${path}`] = text;
});

const declared = (text) =>
  [...text.matchAll(/^export (?:interface|type|enum) (\w+)/gm)].map(([, name]) => name);

describe('the package of a grammar that adds a colour', () => {
  it('is at most 150 kB', () => {
    const texts = Object.keys(files).flatMap((path) => (path.startsWith('brand/') ? files[path] : []));
    expect(Buffer.byteLength(texts.join(''))).toBeLessThan(150_000);
  });

  it.each(['brand', 'sassy'])("has the author's types in a file of their own: %s", (name) =>
    expect(declared(files[`${name}/src/types.ts`])).toEqual(['BrandColor', 'Color']),
  );
});

it('gives exact types from one import, and those that a user of format 1 had', () => {
  const typed = Object.entries(files).filter(([path]) => /(?:\.d|\/src\/types)\.ts$/.test(path));
  const sheet = parse('a { text-shadow: sea 1px; border: wavy; tide: ebb }', { dialect: tide });
  expect(sheet.diagnostics).toEqual([]);
  const user = readFileSync(join(folder, 'user.ts'), 'utf8')
    .replace("'every-form'", "'./every-form/lib/index.js'")
    .replace("'every-form/types'", "'./every-form/lib/types.js'")
    .replace(/import .* from 'node:fs';/, 'declare const readFileSync: any, console: any;');
  const frozen = declared(readFileSync(join(folder, 'package/src/types.ts'), 'utf8'));
  const faults = typeFaults({
    ...Object.fromEntries(typed),
    'uses.ts': USES,
    'user.ts': user,
    'names.ts': `export type { ${frozen.join(', ')} } from './every-form/lib/index.js';`,
    'tree.ts': assertion(sheet.root, "import('./tide/lib/types.js').StylesheetNode"),
  });
  expect(faults).toEqual([]);
});

it('has guards and enums that know what the author added', async () => {
  for (const [path, text] of Object.entries(files).filter(([path]) => /^tide.*\.js$/.test(path))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text.replaceAll('railcss/types', join(ROOT, 'packages/api/types.ts')));
  }
  const types = await import(join(folder, 'tide/lib/types.js'));
  const values = [
    ['color', 'sea'],
    ['color', 'red'],
    ['accent-color', 'auto'],
    ['top', '1px'],
  ].map(([name, text]) => parseValue(name, text, { dialect: tide }).root);
  expect(values.map(types.isAccentColorProperty)).toEqual([true, true, true, false]);
  expect(values.map(types.isLength)).toEqual([false, false, false, true]);
  expect(types.isLinearGradientFn({ type: 'LinearGradientFn' })).toBe(true);
  expect(types.toBorderTopStyleProperty('WAVY')).toBe(types.LineStyle.Wavy);
  expect(types.TideProperty).toEqual({ Ebb: 'ebb', Flood: 'flood' });
});

it('writes no enum with constObjects', () => {
  expect(files['tide/src/types.ts'] + files['tide/lib/inherited.d.ts']).not.toMatch(/\benum\b/);
  expect(files['every-form/src/types.ts']).toContain('export enum SailTurn');
});
