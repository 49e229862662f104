import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cssLikeText } from '../../test/support/arbitraries.js';
import { nodesOf } from '../../test/support/trees.js';
import { loadDialect } from '../api/grammar.js';
import { buildNode, buildValue, css, parse, parseValue, print } from '../api/index.js';
import { less } from '../api/less.js';
import { sass, scss } from '../api/scss.js';
import { printed } from '../tree/index.js';

const px = (value) => ({ type: 'Dimension', value, unit: 'px' });
const top = { type: 'Declaration', name: 'top', value: 0 };
const rule = {
  type: 'QualifiedRule',
  prelude: { type: 'TypeSelector', name: 'b' },
  block: { type: 'Block', children: [top] },
};
const variable = buildValue('color', 'var(--a)');
const sum = buildNode('<calc-sum>', '1px + 2px');
const script = (text, dialect = scss) => buildValue('top', text, { dialect });

/** Edits the first node of a type. `change` is a function, or the fields to set. */
function edited(text, type, change, dialect = css) {
  const { root } = parse(text, { dialect });
  const [node] = nodesOf(root, type);
  if (typeof change === 'function') change(node);
  else Object.assign(node, change);
  return print(root);
}

test.each([
  ['a{margin:1px 2px}', 'MarginProperty', { bottom: px(9) }, 'a{margin:1px 2px 9px}'],
  ['a{color:rgb(0 0 0)}', 'RgbFn', { alpha: buildNode('<number>', '.5') }, 'a{color:rgb(0 0 0 / .5)}'],
  ['a{color:rgb(0 0 0 / 1)}', 'RgbFn', { alpha: undefined }, 'a{color:rgb(0 0 0)}'],
  ['a{top:calc(1px /**/ * 2)}', 'CalcProduct', { first: sum }, 'a{top:calc((1px + 2px) /**/ * 2)}'],
  ['a{top:calc(1px - 2px)}', 'CalcTerm', { operand: sum }, 'a{top:calc(1px - (1px + 2px))}'],
  ['$a: 2 * 3;', 'SassProduct', { left: script('$b + 1') }, '$a: ($b + 1) * 3;', scss],
  ['$a: f(1);', 'SassCall', (call) => call.arguments.push(script('$b, 2')), '$a: f(1, ($b, 2));', scss],
  ['a{.m(1, 2; 3);}', 'MixinCall', (call) => call.arguments.pop(), 'a{.m(1, 2;);}', less],
  [
    '@media (hover) and (color){}',
    'MediaAnd',
    ({ operands }) => (operands[0] = buildNode('<media-condition>', '(a) or (b)')),
    '@media ((a) or (b)) and (color){}',
  ],
  [
    'a{box-shadow:0 0}',
    'BoxShadowList',
    ({ items }) => items.push({ type: 'Shadow', offsetY: px(2), offsetX: 0 }),
    'a{box-shadow:0 0, 0 2px}',
  ],
  [
    '.a{}',
    'CompoundSelector',
    ({ children }) => children.push({ type: 'PseudoClass', name: 'hover' }),
    '.a:hover{}',
  ],
  ['a {\n\tleft: 0;\n}', 'Block', ({ children }) => children.unshift(top), 'a {\n\ttop: 0;\n\tleft: 0;\n}'],
  [
    'a {\n  left: 0;\n}',
    'Block',
    ({ children }) => children.push(rule),
    'a {\n  left: 0;\n  b {\n    top: 0;\n  }\n}',
  ],
  ['a\n  left: 0\n', 'Block', ({ children }) => children.push(rule), 'a\n  left: 0\n  b\n    top: 0\n', sass],
])('an edit of %j is completed', (text, type, change, expected, dialect) => {
  expect(edited(text, type, change, dialect)).toBe(expected);
});

test.each([
  [
    'a{margin:1px 2px}',
    'MarginProperty',
    { left: px(9) },
    'MarginProperty.bottom. It is missing, and left needs it.',
  ],
  ['a{margin:1px 2px}', 'MarginProperty', { left: variable }, 'MarginProperty.bottom. It is missing'],
  ['a{margin:1px 2px 3px}', 'MarginProperty', { right: undefined }, 'MarginProperty.right. It is missing'],
  [
    'a{margin:1px}',
    'MarginProperty',
    { top: buildNode('<color>', '#fff') },
    /MarginProperty\.top\..*a HexColor/,
  ],
  ['a{margin:1px}', 'MarginProperty', { top: buildNode('<color>', 'red') }, /MarginProperty\.top\..*"red"/],
  [
    'a{margin:1px}',
    'MarginProperty',
    { side: px(1) },
    'MarginProperty.side. A MarginProperty has no such field.',
  ],
  ['a{transition:top}', 'SingleTransition', { delay: buildNode('<time>', '1s') }, 'SingleTransition.delay.'],
  [
    'a{transition:1s 2s}',
    'SingleTransition',
    { duration: undefined },
    'delay. In "2s" it would be read as duration.',
  ],
  ['a{transition:1s}', 'Dimension', { value: -1 }, 'duration. In "-1s" it would be read as delay.'],
  ['a{animation:b}', 'SingleAnimation', ({ name }) => (name.value = 'ease'), 'SingleAnimation.name.'],
  [
    '.a{}',
    'CompoundSelector',
    ({ children }) => children.push({ type: 'TypeSelector', name: 'b' }),
    'children[1].',
  ],
  ['a{top:0}', 'Declaration', { value: undefined }, 'Declaration.value. It is missing.'],
  [
    'a{.m(1, 2);}',
    'MixinCall',
    (call) => call.arguments.push(script('@a, 4', less)),
    'MixinCall.arguments[2].',
    less,
  ],
])('an edit of %j is refused', (text, type, change, message, dialect) => {
  expect(() => edited(text, type, change, dialect)).toThrow(message);
});

test.each([
  ['a{margin:1px 2px}', 'MarginProperty', { top: variable }, 'a{margin:var(--a) 2px}'],
  ['a{margin:1px 2px}', 'MarginProperty', { top: script('$a + 1') }, 'a{margin:$a + 1 2px}', scss],
  ['a{margin:0}', 'MarginProperty', { top: buildValue('margin', '0 auto') }, 'a{margin:0 auto}'],
  ['a{margin:auto}', 'Keyword', { value: 'newer' }, 'a{margin:newer}'],
  ['a{margin:0 auto}', 'DeclarationName', { value: 'inset' }, 'a{inset:0 auto}'],
  [
    'a{border:solid red}',
    'BorderProperty',
    { color: { type: 'Identifier', value: 'blue' } },
    'a{border:solid blue}',
  ],
  ['a{top:calc(1px - 2px)}', 'CalcSum', { rest: [] }, 'a{top:calc(1px)}'],
  ['a{--a:#fff}', 'CustomValue', { children: [buildValue('border', '1px solid')] }, 'a{--a:1px solid}'],
  [
    'a{box-shadow:0 0}',
    'BoxShadowList',
    ({ items }) => items.push(buildValue('box-shadow', '0 1px, 0 2px')),
    'a{box-shadow:0 0, 0 1px, 0 2px}',
  ],
  [
    '&:hover{}',
    'CompoundSelector',
    ({ children }) => (children[0] = buildNode('<complex-selector>', 'a b')),
    'a b:hover{}',
  ],
  ['a{}', 'ComplexSelector', ({ children }) => children.push(buildNode('<compound-selector>', 'b')), 'a b{}'],
  ['@media (hover) and (color){}', 'MediaAnd', ({ operands }) => operands.pop(), '@media (hover){}'],
])(
  'an edit of %j has no other meaning, though the types would not allow it',
  (text, type, change, expected, dialect) => {
    expect(edited(text, type, change, dialect)).toBe(expected);
  },
);

test('a built node is judged though it has the offsets of the one that it replaces', () => {
  const list = buildValue('box-shadow', '1px 2px');
  list.items[0].offsetX = buildNode('<color>', 'red');
  expect(() => print(list)).toThrow('Shadow.offsetX.');
});

test('a root knows its dialect, and a copy or a part must be told', () => {
  const dialect = loadDialect("<'span'> = from:<length> [ to:<length> step:<length>? ]?");
  const { root } = parseValue('span', '1px', { dialect });
  root.step = px(2);
  expect(() => print(root)).toThrow('SpanProperty.to. It is missing');
  expect(() => print(structuredClone(root), { dialect })).toThrow('SpanProperty.to. It is missing');
  expect(print(structuredClone(root))).toBe('1px 2px');
});

test('what a dialect adds to a node of CSS is not held against an edit beside it', () => {
  const dialect = loadDialect('<color> |= brand');
  const [border] = nodesOf(parse('a { border: solid brand }', { dialect }).root, 'BorderProperty');
  border.width = px(1);
  expect(print(border)).toBe('1px solid brand');
});

test.each([css, scss, sass, less])(
  'the grammar is never asked about an untouched tree of $name',
  (dialect) => {
    const refuse = (node) => expect.unreachable(node.type);
    const editor = {
      isRoot: () => false,
      create: refuse,
      review: (node) => node.type !== 'Stylesheet' && refuse(node),
    };
    const isUntouched = (text) => printed(parse(text, { dialect }).root, editor).text === text;
    fc.assert(
      fc.property(
        fc.oneof(
          cssLikeText,
          cssLikeText.map((text) => `a{${text}}`),
        ),
        isUntouched,
      ),
      { seed: 1, numRuns: 300 },
    );
  },
);
