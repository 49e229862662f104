// The types of a package: its author's in one file, and all others from its base, exactly.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { loadDialect } from '../packages/api/grammar.js';
import { parse, parseValue } from '../packages/api/index.js';
import { scss } from '../packages/api/scss.js';
import { ROOT, scratchFolder } from '../test/support/package.js';
import { assertion, typeFaults } from '../test/support/types.js';
import { dialectModel } from './model/dialect.js';
import { typeFiles } from './package/type-files.js';

const BRAND = '<brand-color> = brand( primary | accent )\n<color> |= <brand-color>\n';
const TIDE = `rail 2
<tide-phase> = ebb | flood
<'tide'> = <tide-phase>
<'swell-style'> = <line-style>
<line-style> |= wavy
<named-color> |= sea
<shadow> = color:<color> depth:<length>
remove <'float'>`;

const USES = `
import * as css from 'railcss/types';
import { isDeclaration, parse, parseValue, type TypedDialect, walk } from 'railcss';
import { type DialectTypes, isColor, isMediaRule, isShadow, LineStyle } from './brand/lib/types.js';
import type { AccentColorProperty, BrandColor, Keyword, Length, Shadow } from './brand/lib/types.js';
import * as tide from './tide/src/types.js';
import * as sassy from './sassy/lib/types.js';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
declare const brand: BrandColor;
declare const node: unknown;
declare const dialect: TypedDialect<DialectTypes>;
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
const { root } = parseValue('border-top-style', 'dotted', { dialect });
if (root.type === 'Keyword') paint(root.value);
walk(parse('', { dialect }).root, (each) => {
  if (!isDeclaration(each, 'color', { dialect })) return void (each.type === 'Declaration');
  each.value.type === 'BrandColor';
  // @ts-expect-error
  each.value.type === 'MarginProperty';
});

declare const properties: tide.PropertyTypes;
properties.tide.value satisfies tide.TidePhase;
properties['border-top-style'].value = tide.LineStyle.Wavy;
properties['swell-style'].value satisfies tide.BorderTopStyleProperty;
// @ts-expect-error
properties.float;
'ebb' satisfies tide.TideProperty;
// @ts-expect-error
'neap' satisfies tide.TidePhase;
if (tide.isShadow(node)) node.depth satisfies tide.Length;

if (sassy.isShadow(node)) node.color?.type === 'BrandColor';
if (sassy.isSassVariableDeclaration(node)) node.flags.length;
sassy.LineStyle.Dotted satisfies css.LineStyle;
`;

let files;
const tide = loadDialect(TIDE);

beforeAll(() => {
  const packages = {
    brand: typeFiles(dialectModel(loadDialect(BRAND)), {}),
    tide: typeFiles(dialectModel(tide), { constObjects: true }),
    sassy: typeFiles(dialectModel(loadDialect(BRAND, scss)), {}),
  };
  files = Object.fromEntries(
    Object.entries(packages).flatMap(([name, texts]) =>
      texts.map(([path, text]) => [`${name}/${path}`, text]),
    ),
  );
});

it.each(['brand', 'sassy'])("has the author's types in a file of their own: %s", (name) => {
  const declared = files[`${name}/src/types.ts`].match(/(?<=^export (?:interface|type|enum) )\w+/gm);
  expect(declared).toEqual(['BrandColor', 'Color']);
});

it('gives exact types from one import', () => {
  const sheet = parse('a { text-shadow: sea 1px; border: wavy; tide: ebb }', { dialect: tide });
  expect(sheet.diagnostics).toEqual([]);
  const faults = typeFaults({
    ...Object.fromEntries(Object.entries(files).filter(([path]) => path.endsWith('.ts'))),
    'uses.ts': USES,
    'tree.ts': assertion(sheet.root, "import('./tide/lib/types.js').StylesheetNode"),
  });
  expect(faults).toEqual([]);
});

it('has guards and enums that know what the author added', async () => {
  const folder = scratchFolder();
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
  expect(files['tide/src/types.ts']).toContain('export const TidePhase = {');
});
