import { expect, test } from 'vitest';
import { parse, parseValue, print, walk } from '../../packages/api/index.js';
import { less } from '../../packages/api/less.js';
import { nodesOf, outline } from '../../test/support/trees.js';

const first = (text) => parse(text, { dialect: less }).root.children[0];

/** An expression with each operation and list in brackets. */
function grouped(node) {
  if (node.first) {
    const terms = node.rest.map(({ operator, operand }) => `${operator?.value} ${grouped(operand)}`);
    return `{${[grouped(node.first), ...terms].join(' ')}}`;
  }
  return node.items
    ? `[${node.items.map(grouped).join(node.type === 'CommaList' ? ', ' : ' ')}]`
    : print(node);
}

test.each([
  ['@a + 2 * 3 - 1', '{@a + {2 * 3} - 1}'],
  ['@a -@b', '[@a -@b]'],
  ['@a - @b', '{@a - @b}'],
  ['@a -1 +2', '[@a -1 +2]'],
  ['@a+1', '{@a + 1}'],
  ['1px-@a', '{1px - @a}'],
  ['1px-2px @a', '[{1px - 2px} @a]'],
  ['@a-1 b, c / 2', '[[@a-1 b], {c / 2}]'],
])('%s groups as %s', (text, expected) => {
  expect(grouped(parseValue('margin', text, { dialect: less }).root)).toBe(expected);
});

test('"and" binds tighter than "or" and the comma', () => {
  const { guard } = first('.a() when (@a) and (@b), not (@c) and (@d > 1) {}');
  expect(grouped(guard.condition)).toBe('{{(@a) and (@b)} , {not (@c) and (@d > 1)}}');
});

test('a plain value has the nodes of CSS', () => {
  const text = 'a { margin: 0 auto; color: rgb(0 0 0) }';
  expect(parse(text, { dialect: less }).root).toEqual(parse(text).root);
});

test('a mixin has its name in one field, however it is written', () => {
  const { root } = parse('.Ab() {} .Ab () {} #Ab() {} .Ab; #c > .Ab(1); #Ab;', { dialect: less });
  expect(root.children.map(({ name }) => name.value)).toEqual(Array(6).fill('Ab'));
});

test('a semicolon makes commas part of an argument', () => {
  expect(first('.a(1, 2, 3);').arguments.map(print)).toEqual(['1', '2', '3']);
  expect(first('.a(1, 2; 3);').arguments.map(print)).toEqual(['1, 2', '3']);
  expect(first('.a(@b: 1, 2; @c...) {}').parameters.map(({ type }) => type)).toEqual([
    'Parameter',
    'RestParameter',
  ]);
});

test('statements have fields', () => {
  expect(outline(first('#a > .b(@c: 1) !important;'))).toEqual({
    namespaces: [{ name: '#a', combinator: '>' }],
    dot: '.',
    name: 'b(',
    arguments: [{ name: '@c', colon: ':', value: '1' }],
    close: ')',
    important: { bang: '!', keyword: 'important' },
    semicolon: ';',
  });
  expect(outline(first('a:extend(b all) {}').prelude.items[0].children[1].targets[0])).toMatchObject({
    all: 'all',
  });
  expect(outline(first('@import (css, once) "a";').prelude.options.options)).toEqual(['css', 'once']);
});

test('an edit changes only its own text', () => {
  const { root } = parse('@a : 1; // one\n.m( @a ; 2 );\nb { top: -@a; .n(1,2) }', { dialect: less });
  walk(root, { AtKeyword: (node) => void (node.value = 'gap') });
  const [outer, inner] = nodesOf(root, 'MixinCall');
  outer.arguments.pop();
  outer.arguments.unshift(parseValue('top', '0').root);
  inner.arguments.push(structuredClone(inner.arguments[0]));
  expect(print(root)).toBe('@gap : 1; // one\n.m(0; @gap );\nb { top: -@gap; .n(1,2, 1) }');
});
