import { expect, test } from 'vitest';
import { parse, walk } from '../../api/index.js';
import { scss } from '../../api/scss.js';
import { pathTo, rowsOf } from './outline.js';

/** The rows with the tree open at the `|` in the text, and the row of the caret. */
function at(marked, options = {}) {
  const text = marked.replace('|', '');
  const { root } = parse(text, options);
  const path = pathTo(root, marked.indexOf('|'), text);
  const rows = rowsOf(root, text, new Set(path));
  return { rows, row: rows.find(({ id }) => id === path.at(-1)) };
}

test.each([
  ['a { top: |1px }', 'Dimension', '1 px'],
  ['a { top: 1px|; }', 'Dimension', '1 px'],
  ['a { top|: 0 }', 'DeclarationName', '"top"'],
  ['a { top: 0 }|', 'Punctuation', '"}"'],
  ['a { | top: 0 }', 'Block', '{ top: 0 }'],
  ['|', 'Stylesheet', ''],
])('the caret in %j is at a %s', (marked, type, preview) => {
  expect(at(marked).row).toMatchObject({ type, preview });
});

test('with all rows open, there is one for each node, in order', () => {
  const text =
    '@media (width > 1px) { a:nth-child(2n + 1), b { margin: 0 calc(1px + 2%); x: [y] } } /* c */ }';
  const { root } = parse(text);
  const nodes = [];
  walk(root, ({ type, start, end }) => void nodes.push({ type, start, end }));
  expect(rowsOf(root, text, { has: () => true })).toMatchObject(nodes);
});

test('a long list is folded into ranges', () => {
  const { rows, row } = at(`${'a{}'.repeat(12_345)}|b{}${'a{}'.repeat(500)}`);
  expect(row).toMatchObject({ preview: '"b"', start: 3 * 12_345 });
  expect(rows.filter(({ open }) => open).map(({ field }) => field)).toEqual(
    expect.arrayContaining(['children[10000…12845]', 'children[12300…12399]', 'children[12345]']),
  );
  expect(rows.length).toBeLessThan(150);
});

test('a deep tree opens only so far', () => {
  const { row } = at(`${'a{'.repeat(250)}|b:$c`, { dialect: scss });
  expect(row.level).toBe(120);
});
