// The compiler judges the generated types: against parsed trees, and against right and wrong uses.

import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import * as grammar from '../packages/api/grammar.js';
import { parse, parseValue, walk } from '../packages/api/index.js';
import * as types from '../packages/api/types.js';
import { assertion, typeFaults } from '../test/support/types.js';
import { emitTypes } from './emit/types.js';
import { buildModel } from './model/build.js';

const { allOf, anyOf, choice, Dialect, keywordSet, lazy, node, optional, ref, repeat, sequence } = grammar;

const VALUES = [
  ['margin', '0 auto calc(1px + 2% * 3)'],
  ['box-shadow', 'inset 0 1px rgb(0 0 0 / 50%), 0 0 2px #fff'],
  ['font', 'italic bold 12px/1.5 "A B", serif'],
  ['background', 'url(a.png) 0 0 / cover, linear-gradient(to left, red 10%, blue'],
  ['grid-template-columns', '[a] repeat(2, minmax(1px, 1fr))'],
  ['transition', 'top 1s ease-in'],
  ['color', 'inherit'],
  ['color', 'var(--a)'],
  ['color', '1px'],
  ['--a', '{ b }'],
  ['colr', 'red'],
];

const SHEET = `@import "a.css" layer(a); /* c */ @font-face { font-family: A; unicode-range: U+0-7F }
  @media (1px < width <= 2px), print { a > b:not(.c, :nth-child(2n + 1))::before { top: 0 !important; & b { x: y } } }
  @supports (top: 0) and (not (a: b)) { @keyframes k { from { top: 0 } } } @what is { this } a:: {}`;

const USES = `
import { buildToken, css, isDeclaration, parse, parseValue, walk, type Parsed, type PropertyValue, type Stylesheet, type UnknownValue } from 'railcss';
import { keywordSet, node, number, sequence } from 'railcss/grammar';
import { isMediaRule, isShadow, LineStyle, toLineStyle, type Length, type ValueNode } from 'railcss/types';

const shadows = parseValue('box-shadow', '0 1px red').root;
if (shadows.type === 'CssWideKeyword') shadows.keyword.value satisfies string;
// @ts-expect-error
if (shadows.type === 'MarginProperty') {}
const style = parseValue('Border-Top-Style', 'dotted').root;
if (style.type === 'Keyword') {
  style.value === LineStyle.Dotted; 
  style.value === 'solid';
  style.value satisfies LineStyle;
  style.value = 'groove';
  style.value = LineStyle.Dashed;
  // @ts-expect-error
  style.value === 'doted';
}
// @ts-expect-error
style.value;
toLineStyle('x') satisfies LineStyle | undefined;
parseValue('--x', '').root.type satisfies 'CustomValue' | 'CssWideKeyword' | 'UnknownValue';
parseValue('colr', '').root satisfies UnknownValue;
const wrapper = <Name extends string>(name: Name): Parsed<PropertyValue<Name>> => parseValue(name, '');
declare const name: string;
parseValue(name, '').root satisfies ValueNode;
// @ts-expect-error
parseValue(name, '').root satisfies UnknownValue;
// @ts-expect-error
parseValue(\`margin-\${name}\`, '').root satisfies UnknownValue;

const { root } = parse('');
root satisfies Stylesheet;
for (const rule of root.children) {
  if (isMediaRule(rule) && rule.prelude?.type === 'MediaQueryList') rule.block?.children[0].type;
  if (rule.type === 'QualifiedRule')
    for (const child of rule.block.children)
      if (child.type === 'Declaration' && child.value.type === 'Dimension') child.value.unit satisfies string;
}
walk(root, {
  Shadow(shadow, { parent }) {
    shadow.offsetX satisfies Length;
    shadow.color = buildToken('RED');
    // @ts-expect-error
    shadow.color = buildToken('rde');
    if (parent?.type === 'Declaration') parent.name.value;
    // @ts-expect-error
    shadow.inset.value;
    // @ts-expect-error
    shadow.item3;
  },
});
walk(root, (each) => {
  if (each.type === 'Percentage') each.value satisfies number;
  if (isShadow(each)) each.color;
  if (isDeclaration(each, 'border-top-style') && each.value.type === 'Keyword') each.value.value satisfies LineStyle;
});
// @ts-expect-error
walk(root, { Shadw() {} });

const rule = node('Glow', sequence({ size: number(), edge: keywordSet('top') }));
const dialect = css.extend({ name: 'glow', rules: { "<'glow'>": rule } });
const glow = parseValue('glow', '', { dialect }).root;
if (glow.type === 'Glow') glow.edge.value satisfies 'top';
// @ts-expect-error
if (glow.type === 'Glow') glow.colour;
const margin = parseValue('margin', '', { dialect }).root;
// @ts-expect-error
margin.type === 'Glow';
`;

const leaf = fc.constantFrom(
  keywordSet('a'),
  keywordSet('a', 'b'),
  grammar.number(),
  ref('<pair>'),
  ref("<'list'>"),
);

const { rule: randomRule } = fc.letrec((tie) => {
  const inner = tie('rule');
  const two = (make) => fc.tuple(inner, inner).map((parts) => make(...parts));
  return {
    rule: fc.oneof(
      { maxDepth: 3 },
      leaf,
      ...[sequence, allOf, anyOf, choice].map(two),
      two((a, b) => sequence(choice(sequence({ x: a }), sequence({ x: repeat(b, { min: 2 }) }, a)))),
      inner.map(optional),
      inner.map((rule) => repeat(rule, { max: 2 })),
      inner.map((rule) => grammar.fn('f', rule)),
      inner.map((rule) => lazy(() => rule)),
      inner.map((rule) => grammar.recover(rule, { code: 'bad', subject: 'part' })),
      inner.map((rule) => node('Level', rule, { collapse: true })),
    ),
  };
});

/** A dialect of random rules, and lines that assert the type of each tree that they give for short texts. */
function randomDialect() {
  const rules = {
    '<pair>': sequence(keywordSet('b'), optional(ref('<pair>'))),
    "<'list'>": repeat(grammar.number(), { min: 1, separator: ',' }),
  };
  const usable = (rule) => {
    try {
      return buildModel(new Dialect([{ name: 'one', rules: { ...rules, '<one>': rule } }]));
    } catch (error) {
      if (!/field name "x" is taken/.test(error.message)) throw error;
    }
  };
  const samples = fc.sample(randomRule, { seed: 7, numRuns: 80 }).filter(usable);
  samples.forEach((rule, index) => (rules[`<r${index}x>`] = rule));
  const dialect = new Dialect([{ name: 'random', rules }]);
  const words = ['', 'a', 'b', '1', 'f(a)', 'f(1)', 'f('];
  const texts = new Set(
    words.flatMap((a) => words.flatMap((b) => ['', 'a', '1'].map((c) => `${a} ${b} ${c}`.trim()))),
  );
  const lines = samples.flatMap((_, index) =>
    [...texts]
      .map((text) => grammar.parseWith(ref(`<r${index}x>`), text, { dialect }))
      .filter(({ diagnostics }) => diagnostics.every(({ code }) => code === 'unclosed-bracket'))
      .filter(({ root }) => root.type !== 'Raw')
      .slice(0, 12)
      .map(({ root }) => assertion(root, `RuleTypes['<r${index}x>']`)),
  );
  return { module: emitTypes(buildModel(dialect), 'railcss'), lines };
}

const AWKWARD = new Dialect([
  {
    name: 'awkward',
    rules: {
      '<3d>': keywordSet(
        "it's",
        '"',
        '*/',
        '\\',
        '${x}',
        '`',
        '1',
        '-1',
        'class',
        '__proto__',
        'infinity',
        '\u2028',
        'é',
      ),
      '<class>': sequence({
        default: ref('<3d>'),
        function: grammar.punctuation('*'),
        é: grammar.punctuation('/'),
      }),
      '<object>': keywordSet('a', 'b'),
      '<record>': node("it's */ a type", ref('<object>')),
      '<node-types>': choice(ref('<class>'), node('Block', ref('<record>'))),
      '<cycle>': node('Cycle', sequence(grammar.comma, ref('<cycle>')), { collapse: true }),
      '<_>': grammar.scan('text', () => undefined),
    },
    docs: { '<class>': { text: 'ends */ export const leak = 1; /*\n/ here\n```', href: '*/' } },
  },
]);

describe('the compiler', () => {
  let faults;
  let random;
  const faultsIn = (...files) => faults.filter(({ file }) => files.includes(file));

  beforeAll(() => {
    random = randomDialect();
    const header =
      "import type { PropertyValue } from 'railcss'; import type { StylesheetNode } from 'railcss/types';";
    const values = VALUES.map(([name, text]) =>
      assertion(parseValue(name, text).root, `PropertyValue<'${name}'>`),
    );
    const margin = parseValue('margin', '0 auto').root;
    const wrong = [
      assertion(margin, "PropertyValue<'color'>"),
      assertion({ ...margin, more: margin }, "PropertyValue<'margin'>"),
    ];
    faults = typeFaults({
      'trees.ts': [header, ...values, assertion(parse(SHEET).root, 'StylesheetNode')].join('\n'),
      'wrong.ts': [header, ...wrong].join('\n'),
      'uses.ts': USES,
      'random.ts': random.module,
      'random-trees.ts': ["import type { RuleTypes } from './random.js';", ...random.lines].join('\n'),
      'awkward.ts': emitTypes(buildModel(AWKWARD), 'railcss'),
      'awkward-uses.ts': "// @ts-expect-error\nimport { leak } from './awkward.js';",
    });
  });

  it('takes parsed trees as their types', () => expect(faultsIn('trees.ts')).toEqual([]));

  it('refuses a tree of another type, and one with a field too many', () =>
    expect(faultsIn('wrong.ts').map(({ line }) => line)).toEqual([1, 2]));

  it('takes right uses and refuses wrong ones', () => expect(faultsIn('uses.ts')).toEqual([]));

  it('takes the trees of random grammars as their types', () => {
    expect(random.lines.length).toBeGreaterThan(200);
    expect(faultsIn('random.ts', 'random-trees.ts')).toEqual([]);
  });

  it('takes the code of awkward names and texts', () =>
    expect(faultsIn('awkward.ts', 'awkward-uses.ts')).toEqual([]));
});

describe('guards and lookups', () => {
  const value = (property, text) => parseValue(property, text).root;

  it('tell nodes apart by type, keyword and unit', () => {
    const samples = [
      value('top', '1px'),
      value('color', 'RED'),
      value('top', 'auto'),
      value('rotate', '1deg'),
      null,
      'red',
    ];
    expect(samples.map(types.isLength)).toEqual([true, false, false, false, false, false]);
    expect(samples.map(types.isColor)).toEqual([false, true, false, false, false, false]);
    expect(parse('@MEDIA print {} @layer a;').root.children.map(types.isMediaRule)).toEqual([true, false]);
  });

  it('know the members of an enum', () => {
    expect(['DOTTED', 'wavy', 'constructor'].map(types.toLineStyle)).toEqual([
      types.LineStyle.Dotted,
      undefined,
      undefined,
    ]);
    expect(['dotted', 'Dotted', 1].map(types.isLineStyle)).toEqual([true, false, false]);
  });

  it('accept every node of their type', () => {
    const refused = [];
    for (const [property, text] of VALUES)
      walk(
        value(property, text),
        (each) => types[`is${each.type}`]?.(each) === false && refused.push(each.type),
      );
    expect(refused).toEqual([]);
  });
});
