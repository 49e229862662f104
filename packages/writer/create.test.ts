import { describe, expect, test } from 'vitest';
import { roundTripMiss, stripped } from '../../test/support/data.js';
import { frameworkCss } from '../../test/support/frameworks.js';
import { loadDialect, mark, node, number, sequence } from '../api/grammar.js';
import { buildNode, buildStatement, buildValue, create, css, parse, print } from '../api/index.js';
import { less } from '../api/less.js';
import { sass, scss } from '../api/scss.js';

const px = (value) => ({ type: 'Dimension', value, unit: 'px' });
const second = { type: 'Dimension', value: 1, unit: 's' };
const shadow = { type: 'Shadow', offsetY: px(2), offsetX: px(1) };
const sum = { type: 'CalcSum', first: px(1), rest: [{ type: 'CalcTerm', operator: '+', operand: px(2) }] };
const declaration = (name, value) => ({ type: 'Declaration', name, value });
const rule = (prelude, ...children) => ({
  type: 'QualifiedRule',
  prelude,
  block: { type: 'Block', children },
});
const className = (name) => ({ type: 'ClassSelector', name });

test.each([
  [{ type: 'BoxShadowList', items: [shadow, { ...shadow, color: 'red' }] }, '1px 2px, red 1px 2px'],
  [{ ...shadow, start: 0, end: 0, blur: { ...px(3), start: 0, end: 0, raw: '' } }, '1px 2px 3px'],
  [{ ...shadow, color: buildNode('<color>', ' RGB(0,/**/0,0) '), blur: undefined }, 'RGB(0,/**/0,0) 1px 2px'],
  [{ type: 'RgbFn', alpha: 0.5, red: 1, green: 2, blue: 3 }, 'rgb(1 2 3 / 0.5)'],
  [{ type: 'LegacyRgbFn', name: 'rgba', red: 1, green: 2, blue: 3 }, 'rgba(1, 2, 3)'],
  [
    { type: 'CalcProduct', first: sum, rest: [{ type: 'CalcFactor', operator: '*', operand: 2 }] },
    '(1px + 2px) * 2',
  ],
  [{ type: 'WidthFeature', name: 'min-width', value: px(1) }, '(min-width: 1px)'],
  [
    {
      type: 'PseudoClass',
      name: 'nth-child',
      argument: { type: 'Nth', formula: { type: 'Scanned', value: { b: 1, a: 2 } } },
    },
    ':nth-child(2n+1)',
  ],
  [{ type: 'Combinator', operator: ' ' }, ' '],
  [sum.rest[0], '+ 2px'],
  [{ type: 'Block', children: [declaration('src', { type: 'Url', value: 'a' })] }, '{\n  src: url(a);\n}'],
  [{ type: 'IdSelector', name: '1' }, '#\\31 '],
  [declaration('margin', 0), 'margin: 0'],
  [declaration('color', 'inherit'), 'color: inherit'],
  [declaration('color', buildValue('color', 'var(--a)')), 'color: var(--a)'],
  [
    { ...declaration('box-shadow', shadow), important: { type: 'Important' } },
    'box-shadow: 1px 2px !important',
  ],
  [declaration('--Shadow', shadow), '--Shadow: 1px 2px'],
  [declaration('--a', 'b;c'), '--a: b\\;c'],
  [declaration('src', { type: 'Url', value: 'a b)' }), 'src: url(a\\ b\\))'],
  [declaration('content', { type: 'String', value: '"\n' }), 'content: "\\"\\a "'],
  [{ type: 'AtRule', name: 'layer', prelude: 'a' }, '@layer a;'],
  [
    rule(className('a{'), declaration('top', 0), buildStatement('b {\n  left: 0\n}'), {
      type: 'Comment',
      value: '*/',
    }),
    '.a\\{ {\n  top: 0;\n  b {\n    left: 0\n  }\n  /** /*/\n}',
  ],
])('data is created, and printed as a literal: %#', (data, expected) => {
  expect(create(data).type).toBe(data.type);
  expect(print(create(data))).toBe(expected);
  expect(print(data)).toBe(expected);
});

const cycle = { type: 'CalcGroup' };
cycle.value = cycle;

test.each([
  [
    { type: 'MarginProperty', top: 0, left: px(1) },
    'MarginProperty.right. It is missing, and left needs it.',
  ],
  [
    { type: 'SingleTransition', delay: second },
    'SingleTransition.delay. In "1s" it would be read as duration.',
  ],
  [
    { type: 'SingleAnimation', name: 'ease' },
    'SingleAnimation.name. In "ease" it would be read as timingFunction.',
  ],
  [
    { type: 'BoxShadowList', items: [shadow, { type: 'Shadow', offsetX: 0 }] },
    'BoxShadowList.items[1].offsetY. It is missing.',
  ],
  [{ type: 'BoxShadowList', items: [shadow, null] }, 'items[1]. It must be a node, but is null.'],
  [{ type: 'BoxShadowList', items: shadow }, 'items. It must be an array.'],
  [{ type: 'BorderProperty' }, 'It needs width, style or color.'],
  [{ type: 'MathFunction', arguments: [sum] }, 'MathFunction.name. It is missing.'],
  [{ type: 'SimpleBlock', children: [] }, 'SimpleBlock.open. It is missing.'],
  [{ type: 'Shadw' }, 'Did you mean "Shadow"?'],
  [{ type: 'SassCall' }, 'The dialect css has no node of the type "SassCall"'],
  [{ ...shadow, colour: 'red' }, 'Shadow.colour. A Shadow has no such field. Did you mean "color"?'],
  [{ ...shadow, color: 'gry' }, /Shadow\.color\..*Did you mean "gray"/],
  [{ ...shadow, color: { value: 'red' } }, 'Shadow.color.type. It is missing.'],
  [{ ...shadow, color: { type: 'HexColor', value: '#fff' } }, 'Shadow.color.value. It must be 3, 4, 6 or 8'],
  [{ ...shadow, blur: '1px' }, /Shadow\.blur\..*never read as source text/],
  [{ ...shadow, blur: { type: 'String', value: '1px' } }, /Shadow\.blur\..*but got a String/],
  [{ ...shadow, blur: second }, 'Shadow.blur.unit. "s" is no unit'],
  [{ ...shadow, blur: px(NaN) }, 'Shadow.blur.value. It must be a finite number, but is NaN.'],
  [{ ...shadow, blur: px(-1) }, /Shadow\.blur\..*\[0,∞\]/],
  [
    { ...shadow, blur: { type: 'MathFunction', name: 'calc', arguments: [second] } },
    /Shadow\.blur\..*gives a time/,
  ],
  [{ type: 'Punctuation', value: '; a' }, 'It must be one mark.'],
  [
    { type: 'CompoundSelector', children: [className('a'), { type: 'TypeSelector', name: 'b' }] },
    'CompoundSelector.children[',
  ],
  [declaration('colr', 'red'), 'Declaration.name. Unknown property "colr".'],
  [declaration('color', 'red; top: 0'), 'Declaration.value. Invalid value for "color"'],
  [
    declaration('animation-name', { type: 'Identifier', value: 'inherit' }),
    'Declaration.value. It would be read as a Keyword',
  ],
  [declaration('will-change', buildValue('font-family', '"a"')), 'Declaration.value.'],
  [declaration('padding', buildValue('margin', '0 1px')), 'It would be read as a PaddingProperty'],
  [rule('.a'), 'QualifiedRule.prelude. It must be a node'],
  [cycle, 'It holds itself.'],
  [undefined, 'create takes a node'],
])('other data is refused: %#', (data, message) => expect(() => create(data)).toThrow(message));

describe('a dialect needs no code', () => {
  const dialect = loadDialect(`
    <'pair'> = name:<custom-ident> || mode:[ on | off ]
    <'arc'> = Arc::arc( radius:<length> [ at:at angle:<angle> ]? , [ cw:cw | ccw:ccw ] )
  `);

  test.each([
    [
      { type: 'Arc', radius: px(1), angle: { type: 'Dimension', value: 9, unit: 'deg' }, cw: 'cw' },
      'arc(1px at 9deg, cw)',
    ],
    [{ type: 'PairProperty', name: 'off', mode: 'on' }, 'on off'],
  ])('%#', (data, expected) => expect(print(data, { dialect })).toBe(expected));

  test('a mark of several characters is given, or is a plain string', () => {
    const arrow = node(
      'Arrow',
      sequence({ test: mark('<', '<='), from: number(), arrow: mark('=>'), to: number() }),
    );
    const options = { dialect: css.extend({ name: 'arrows', rules: { '<arrow>': arrow } }) };
    expect(print({ type: 'Arrow', test: '<=', from: 1, to: 2 }, options)).toBe('<= 1 => 2');
  });

  test('no keyword is made up', () => {
    expect(() => create({ type: 'Arc', radius: px(1) }, { dialect })).toThrow('It needs cw or ccw.');
  });
});

test('a statement is read where it can stand, or where within says', () => {
  const swash = declaration('fancy', 1);
  expect(() => create(swash)).toThrow('Unknown property');
  expect(print(create(swash, { within: '@swash' }))).toBe('fancy: 1');
  for (const [text, index] of [
    ['@function a() { @return 1; }', 0],
    ['a { @if 1 {} @else {} }', 1],
  ]) {
    const statement = parse(text, { dialect: scss }).root.children[0].block.children[index];
    expect(print(create(stripped(statement), { dialect: scss }))).toBe(print(statement));
  }
});

test.each([
  [
    css,
    `@namespace svg "a";
svg|a[href^="x" i] > b:not(.c, #d) :nth-child(2n+1 of a)::after {
  font: italic 12px / 1.5 a b, serif !important;
  top: calc(var(--a) - attr(b type(<length>)));
  grid-template-columns: [a] repeat(2, 1fr);
}
@media not print and (1px <= width < 2px), (aspect-ratio: 1 / 2) {
  @font-face {
    unicode-range: U+26;
  }
}
@supports not (a: b) {}
@page a:first {}`,
  ],
  [
    scss,
    `@mixin a($b: 1, $c...) {
  &-x #{$a}b {
    a: -$b b.c(1, $d: 2) "x#{$y}" (a: 1, b: 2) -#{$e};
    b: {
      c: 1;
    }
  }
}
$a: 1 !default;`,
  ],
  [sass, '@mixin a($b)\n  c\n    d: 1\n@include a(1)'],
  [
    less,
    `.m(@a, @b: 2) when (@a > 1) {
  @{a}-b: -@a * (2 + @b) ~"x";
  .n(1, 2;) !important;
  #a > .b();
  #c ();
  &:extend(.a all);
}
@r: {
  a: b;
}`,
  ],
])('the data of a stylesheet gives its text in $name', (dialect, text) => {
  expect(print(create(stripped(parse(text, { dialect }).root), { dialect }))).toBe(text);
});

test('the data of real rules reads back the same', () => {
  const read = (text) => parse(text).root;
  expect(
    roundTripMiss(
      read(
        frameworkCss('Pico')
          .slice(0, 20_000)
          .replace(/[^}]*$/, ''),
      ),
      read,
    ),
  ).toBeUndefined();
});

test.each([
  [scss, '.a-#{$b} {\n  top: #{$c};\n}'],
  [scss, '@media #{$a} {\n  b {\n    content: "c#{$d}" url(e#{$f});\n  }\n}'],
  [less, '.@{a} {\n  b: "c@{d}";\n}'],
])('an interpolation and a string around one get their brackets: %#', (dialect, text) => {
  const [statement] = parse(text, { dialect }).root.children;
  const data = JSON.parse(JSON.stringify(stripped(statement)), (key, value) =>
    key === 'open' || key === 'close' ? undefined : value,
  );
  expect(print(create(data, { dialect }))).toBe(text);
});
