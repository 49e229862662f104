// The package of a file of format 2: what it takes away, its patterns and its statements.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { combinator, rule, selector, typeSelector } from '../packages/api/build.js';
import { loadDialect } from '../packages/api/grammar.js';
import { create, parse, print } from '../packages/api/index.js';
import { styleToCss } from '../packages/api/style.js';
import { folderWith, ROOT } from '../test/support/package.js';
import { typeFaults } from '../test/support/types.js';
import { dialectModel } from './model/dialect.js';
import { packageFiles } from './package/files.js';
import { railSource } from './package/rail-source.js';

const KIOSK = `rail 2
extends core
lexer variables
keep <'color'>, <'margin*'>, :hover
keep px em from <length-token>
remove <lab()>
<'qproperty'>, <'qproperty-*'> = <string> | on
<value-data> = x | y
<short-forms> = x y
statement <setting> = set name:<ident> "=" value:<string> ;
interpolation <hole> = <variable-token> | "$" ~( <ident> )
combinator "/deep/"`;

const USES = `
import * as kiosk from './lib/index.js';

type Absent<Table, Key> = [Key & keyof Table] extends [never] ? true : false;
true satisfies Absent<typeof kiosk, 'pt' | 'media' | 'labFn' | 'isLabFn' | 'isPageRule' | 'FloatPropertyKeyword' | 'borderProperty'>;
true satisfies Absent<kiosk.PropertyTypes & kiosk.Style & kiosk.StyleHyphen, 'float'>;
true satisfies Absent<kiosk.NodeTypes & kiosk.RuleTypes, 'LabFn' | '<lab()>' | 'BorderProperty'>;
// @ts-expect-error
type Gone = kiosk.FloatProperty;
// @ts-expect-error
kiosk.declaration('float', 'left');

kiosk.rule(kiosk.typeSelector({ name: 'a' }), kiosk.declaration('margin', kiosk.em(1)), kiosk.setting({ name: 'a', value: 'b' }));
kiosk.selector(kiosk.combinator({ operator: kiosk.combinatorMarks({ children: ['/', 'deep', '/'] }) }));
kiosk.ValueData.X satisfies kiosk.ValueData | kiosk.ShortForms;
kiosk.declaration('qproperty-icon', 'on');
// @ts-expect-error
kiosk.declaration('qproperty-icon', kiosk.px(1));
const { root } = kiosk.parseValue('qproperty-Icon', 'on');
if (root.type === 'Keyword') root satisfies kiosk.QpropertyAnyProperty;
// @ts-expect-error
root.type === 'HexColor';
for (const each of kiosk.parse('').root.children) if (each.type === 'Setting') each.value.value satisfies string;
`;

const dialect = loadDialect(KIOSK);
const files = {};

beforeAll(async () => {
  const source = await railSource(join(folderWith({ 'kiosk.rail': KIOSK }), 'kiosk.rail'));
  const model = dialectModel(source.dialect);
  for (const [path, text] of packageFiles({
    name: 'kiosk',
    version: '1.0.0',
    source,
    model,
    ownRules: new Set(),
  }))
    if (path.endsWith('.d.ts')) files[path] = text;
});

it('types what the file says, lacks what it removes, and keeps the types that no grammar declares', () => {
  const sources = ['types/nodes', 'build/index', 'build/statements'];
  const text = sources.map((each) => readFileSync(join(ROOT, `packages/${each}.ts`), 'utf8')).join('');
  const names = text.match(/(?<=^export (?:type|interface) |[{,] type )[A-Z]\w+|(?<=^ {2})[A-Z]\w+(?=,$)/gm);
  expect(names).toEqual(expect.arrayContaining(['Keyword', 'Built', 'ShortForms']));
  const modules = {
    ...files,
    'uses.ts': USES,
    'names.ts': `export type { ${[...new Set(names)]} } from './lib/index.js';`,
  };
  expect(typeFaults(modules)).toEqual([]);
});

it('creates statements, interpolations and combinators', () => {
  const text = 'a /deep/ b {\n  set a = "b";\n  margin-$(side): $gap;\n  color: $(tint);\n}';
  const unparsed = (key, value) => (['start', 'end', 'raw', 'layout'].includes(key) ? undefined : value);
  const data = JSON.parse(JSON.stringify(parse(text, { dialect }).root.children[0], unparsed));
  expect(print(create(data, { dialect }))).toBe(text);
  const deep = combinator({ operator: data.prelude.items[0].children[1].operator });
  const built = rule(selector(typeSelector({ name: 'a' }), deep, typeSelector({ name: 'b' })));
  expect(print(built, { dialect })).toBe('a /deep/ b {}');
});

it('writes a key with a hyphen as it is', () => {
  const { css } = styleToCss({ 'qproperty-iconSize': 'on', qpropertyFlat: 'on' }, { dialect });
  expect(css).toBe('qproperty-iconSize: on; qproperty-flat: on;');
});
