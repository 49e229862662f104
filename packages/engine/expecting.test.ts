import { expect, test } from 'vitest';
import { declaration, fn, loadDialect } from '../api/grammar.js';
import { css } from '../api/index.js';
import { less } from '../api/less.js';
import { sass, scss } from '../api/scss.js';
import { expectationsAt } from './index.js';

const at = (text, dialect = css) => expectationsAt(text.replace('|', ''), text.indexOf('|'), dialect);
const texts = ({ items }) =>
  items.flatMap((item) => item.names?.map((name) => `${name}()`) ?? item.text ?? item.label ?? item.kind);

test.each([
  ['a { float: | }', { kind: 'property', name: 'float' }, ['left', 'inherit', 'var()'], ['red', 'end']],
  ['a { FLOAT: le|; top: 0 }', { kind: 'property', name: 'float' }, ['left'], ['end']],
  ['a { border: 1px solid | }', { kind: 'property', name: 'border' }, ['red', 'rgb()', 'end'], ['dashed']],
  ['a { color: rgb(0 0 0 |) }', { kind: 'property', name: 'color' }, ['/', 'end'], [',']],
  ['a { top: calc(var(|', { kind: 'property', name: 'top' }, ['env()'], ['auto']],
  ['@font-face { font-display: | }', { kind: 'descriptor', name: 'font-display' }, ['swap'], ['inherit']],
  ['@media screen | {}', { kind: 'prelude', name: 'media' }, ['and', 'end'], ['print']],
  ['@media (orientation: |) {}', { kind: 'prelude', name: 'media' }, ['portrait'], ['print']],
  ['a:is(b, c:|', { kind: 'selector' }, ['hover'], ['{']],
  ['a:ho| {}', { kind: 'selector' }, ['hover', 'not()'], ['left']],
  ['@media print { a { top: 0; col| } }', { kind: 'statement' }, ['color', 'media', '&'], ['src']],
  ['|', { kind: 'statement' }, ['import', '.'], ['color']],
])('%s', (text, place, some, none) => {
  const found = at(text);
  expect(found.place).toEqual(place);
  expect(texts(found)).toEqual(expect.arrayContaining(some));
  expect(texts(found).filter((each) => none.includes(each))).toEqual([]);
});

test('an item has its kind, and the type that it is part of', () => {
  const { start, items } = at('a { outline: so| }');
  expect(start).toBe(13);
  expect(items).toContainEqual({ kind: 'keyword', text: 'red', summary: '<color>' });
  expect(items).toContainEqual(
    expect.objectContaining({ kind: 'type', units: expect.arrayContaining(['px']) }),
  );
});

test.each(['a { /* | */ }', 'a { content: "b|" }', 'a { mask: url(b|) }'])(
  'nothing is expected in %s',
  (text) => {
    expect(at(text)).toBeUndefined();
  },
);

test.each([
  ['a { glow: | }', loadDialect("<'glow'> = left | <color>")],
  [
    'a { when: is(float: |',
    css.extend({ name: 'when', rules: { "<'when'>": fn('is', declaration({ values: 'properties' })) } }),
  ],
  ['@mixin a { b { float: | } }', scss],
  ['a\n  b\n    float: |', sass],
  ['.m(@a) { float: | }', less],
])('a dialect gets it too: %j', (text, dialect) => {
  expect(texts(at(text, dialect))).toContain('left');
});
