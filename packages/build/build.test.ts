import { describe, expect, test } from 'vitest';
import { buildModel } from '../../codegen/model/build.js';
import { unitNames } from '../calc/units.js';
import { check, create, css, parseSelector, parseValue, print } from '../library/index.js';
import * as b from './index.js';

const { px, declaration } = b;
const glow = b.shadow({ offsetY: px(2), offsetX: px(1), color: 'red' });
const a = b.typeSelector({ name: 'a' });
const oneLine = (data) => print(data).replace(/\s+/g, ' ');

test('each node type that CSS can say has a constructor', () => {
  const lacking = buildModel(css).nodes.filter(([type]) => !(type[0].toLowerCase() + type.slice(1) in b));
  expect(lacking.map(([type]) => type)).toEqual(['BadToken', 'TemplateText']);
});

test('each unit has a function', () => {
  for (const unit of unitNames()) expect(print(b[unit === 'in' ? 'inches' : unit](1.5))).toBe(`1.5${unit}`);
});

describe('what is built prints as', () => {
  test.each([
    ['red 1px 2px', glow],
    ['red 1px 2px, red 1px 2px', b.boxShadowList({ items: [glow, glow] })],
    ['rgb(0 0 0 / 50%)', b.rgbFn({ red: 0, green: 0, blue: 0, alpha: b.percent(50) })],
    ['#c0ffee', b.hexColor('#C0FFEE')],
    ['content: "a\\"; b"', declaration('content', b.string('a"; b'))],
    ['animation-name: a\\;b', declaration('animation-name', b.identifier('a;b'))],
    ['background: url(a\\)b)', declaration('background', b.url('a)b'))],
    ['box-shadow: red 1px 2px !important', declaration('box-shadow', glow, { important: true })],
    ['display: flex', declaration('display', 'flex')],
    ['margin: 0', declaration('margin', 0)],
    ['color: inherit', declaration('color', 'inherit')],
    ['--gap: 1px', declaration('--gap', px(1))],
    ['top: var(--a, var(--b, 1px))', declaration('top', b.variable('--a', b.variable('--b', px(1))))],
    ['color: var(--a, #fff)', declaration('color', b.variable('--a', b.hexColor('fff')))],
    [
      'color: var(--a, rgb(0 0 0))',
      declaration('color', b.variable('--a', b.functionBlock({ name: 'rgb', children: [0, 0, 0] }))),
    ],
    [
      'border: var(--w) solid',
      declaration('border', b.computedValue({ children: [b.variable('--w'), 'solid'] })),
    ],
    [
      'a > .\\31 a:hover a',
      b.selector(a, '>', b.classSelector({ name: '1a' }), b.pseudoClass({ name: 'hover' }), ' ', a),
    ],
    [
      '#a[b="c"]::before',
      b.selector(
        b.idSelector({ name: 'a' }),
        b.attributeSelector({ name: 'b', matcher: b.attributeMatcher(), value: b.string('c') }),
        b.pseudoElement({ name: 'before', secondColon: ':' }),
      ),
    ],
    [':not(a)', b.pseudoClass({ name: 'not', argument: b.selectorList({ items: [b.selector(a)] }) })],
    [
      ':nth-child(2n+1)',
      b.pseudoClass({ name: 'nth-child', argument: b.nth({ formula: b.scanned({ a: 2, b: 1 }) }) }),
    ],
    [
      'a, a a { top: 0; > a {} }',
      b.rule([a, b.selector(a, ' ', a)], declaration('top', 0), b.rule(b.selector('>', a))),
    ],
    ['a b {}', b.rule((parseSelector('a b').root as { items: never[] }).items)],
    [
      '@media print, (min-width: 40em) { a {} }',
      b.media(['print', b.widthFeature({ name: 'min-width', value: b.em(40) })], b.rule(a)),
    ],
    [
      '@font-face { src: url(a); }',
      b.atRule({
        name: 'font-face',
        block: b.block({ children: [declaration('src', b.url('a'), { descriptor: true })] }),
      }),
    ],
  ])('%s', (text, data) => expect(oneLine(data).replace(/;$/, '')).toBe(text));
});

test('a stylesheet is valid, and create gives its parsed tree', () => {
  const sheet = b.stylesheet({ children: [b.comment('*/ b {'), b.rule(a, declaration('box-shadow', glow))] });
  expect(check(print(sheet))).toEqual([]);
  expect(create(sheet).children.map(({ type }) => type)).toEqual(['Comment', 'QualifiedRule']);
});

test('a leaf goes into a parsed tree', () => {
  const { root } = parseValue('border', '1px /**/ solid red');
  Object.assign(root, { width: b.em(2), color: b.hexColor('fff') });
  expect(print(root)).toBe('2em /**/ solid #fff');
});

test('a mistake names its place', () => {
  expect(() => print(b.shadow({ offsetX: 0 } as never))).toThrow('Shadow.offsetY');
  expect(() => print(declaration('top', b.ms(1) as never))).toThrow('Declaration.value');
  expect(() => print(px(NaN))).toThrow('finite');
  expect(() => b.boxShadowList([glow] as never)).toThrow(
    'BoxShadowList takes an object of its fields, but got an array',
  );
  expect(() => b.blurFn(px(1) as never)).toThrow('but got a node');
  expect(() => b.variable('a' as never)).toThrow('starts with "--"');
  expect(() => b.rule('a' as never)).toThrow('rule takes selectors');
});
