import { expect, test } from 'vitest';
import { check, parse, print, semanticEquals, walk } from '../../packages/api/index.js';
import { sass, scss } from '../../packages/api/scss.js';
import { nodesOf } from '../../test/support/trees.js';

const options = { dialect: sass };

test.each([
  ['a\n  top: 0\n  b\n    left: 0\nc\n  top: 1px', 'a { top: 0; b { left: 0 } } c { top: 1px }'],
  [
    '=a($b)\r\n\ttop: $b\r\nc\r\n\t+a(1)\r\n\t+ d\r\n',
    '@mixin a($b) { top: $b } c { @include a(1); + d {} }',
  ],
  ['$a: 1 +\n  2\n$b:\n  (c: d,\ne: f)', '$a: 1 + 2; $b: (c: d, e: f);'],
  ['a,\nb // c\n  font:\n    size: 1px // d\n\n  top: 0', 'a, b { font: { size: 1px } top: 0 }'],
  ['@if $a and\n  $b\n@else\n  c\n    top: 0', '@if $a and $b {} @else { c { top: 0 } }'],
  ['@for $i from 1\n  to 3\n  a\n    --b: {c\n d}', '@for $i from 1 to 3 { a { --b: {c d} } }'],
  ['// a\n  b {\n/* c\n  #{1}\n@use "d" as\n  e', '/* c\n  #{1}*/ @use "d" as e;'],
])('%j gives the nodes of SCSS', (indented, braced) => {
  const { root, diagnostics } = parse(indented, options);
  expect(diagnostics).toEqual([]);
  expect(print(root)).toBe(indented);
  expect(semanticEquals(root, parse(braced, { dialect: scss }).root)).toBe(true);
});

test('a comment goes on in the lines indented beneath it', () => {
  const { root } = parse('a\n  // b\n    c\n  top: 0 // d\n/* e\n  f', options);
  expect(nodesOf(root, 'Comment').map(({ value }) => value)).toEqual([' b\n    c', ' d', ' e\n  f']);
});

test.each([
  ['a\n    top: 0\n  left: 0', 'bad-indentation'],
  ['a\n  top: 0; left: 0', 'bad-indentation'],
  ['$a: 1\n  + 2', 'invalid-syntax'],
  ['a\n  top: 1 *', 'invalid-syntax'],
  ['a\n  colr: red', 'unknown-property'],
])('%j is a mistake', (text, code) => {
  expect(check(text, options).map((each) => each.code)).toEqual([code]);
});

test('a sign is written out once its at-rule is renamed', () => {
  const { root } = parse('a\n  +b\n  +c', options);
  walk(root, { AtRule: (node) => void (print(node) === '+c' && (node.name.value = 'debug')) });
  expect(print(root)).toBe('a\n  +b\n  @debug c');
});
