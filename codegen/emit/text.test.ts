import { expect, test } from 'vitest';
import { withoutHtml, wrapCode } from './text.js';

test.each([
  ['A <length>, or <img src=x onerror=a()>.', 'A &lt;length>, or &lt;img src=x onerror=a()>.'],
  ['Code such as `<a>` and ``<b>`c`` stays.', 'Code such as `<a>` and ``<b>`c`` stays.'],
  ['`a\n\n<b>`', '\\`a\n\n&lt;b>\\`'],
  ['\\`<a>`', '\\`&lt;a>\\`'],
  ['\\<a> \\\\<b> <!-- c', '&lt;a> \\\\&lt;b> &lt;!-- c'],
  ['```html\n<a>\n```', '\n```html\n<a>\n```\n'],
  ['```\n<a>', '\\`\\`\\`\n&lt;a>'],
])('the doc comment %j holds no HTML in a README', (text, expected) =>
  expect(withoutHtml(text)).toBe(expected),
);

test('long code is broken between its items, and never in a string or a comment', () => {
  const words = Array.from({ length: 40 }, (_, index) => `'it\\'s, a | ${index}'`);
  const comment = ` * ${words.join(' | ')}`;
  const [first, ...rows] = wrapCode(`${comment}\ntype A = ${words.join(' | ')};`).split('\n');
  expect(first).toBe(comment);
  expect(rows.filter((row) => row.length > 160 || !/\d'(?: \||;)$/.test(row))).toEqual([]);
  expect(rows.map((row) => row.trim()).join(' ')).toBe(`type A = ${words.join(' | ')};`);
});
