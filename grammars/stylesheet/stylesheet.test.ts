import { describe, expect, test } from 'vitest';
import { check, parse, print, walk } from '../../packages/api/index.js';

/** Statements in short: `rule{…}`, `@name{…}`, a declaration's name, or `raw`. */
function structure(statements) {
  const inside = (node) => (node.block ? `{${structure(node.block.children)}}` : '');
  const head = (node) =>
    ({ Declaration: node.name?.value, AtRule: node.name?.raw, QualifiedRule: 'rule' })[node.type] ??
    node.type.toLowerCase();
  return statements.map((node) => head(node) + inside(node)).join(' ');
}

test.each([
  ['ul { li:last-child { top: 0 } left: 0 }', 'rule{rule{top} left}', []],
  ['a { color:hover { top: 0 } > b {} [c] {} & {} }', 'rule{rule{top} rule{} rule{} rule{}}', []],
  ['a { --x: {b} c; top: 0 }', 'rule{--x top}', []],
  ['a { @media print { top: 0; b {} } }', 'rule{@media{top rule{}}}', []],
  ['<!-- /**/ a {;;} -->', 'comment rule{}', []],
  ['a { top; left: 0 }', 'rule{raw left}', ['invalid-declaration']],
  ['a { top: red; left: 0 }', 'rule{top left}', ['invalid-value']],
  ['a { top: 0\n left: 0; right: 0 }', 'rule{top right}', ['missing-semicolon']],
  ['a { content: "x;\n top: 0; left: 0 }', 'rule{content left}', ['bad-string']],
  ['a { background: url(a b); top: 0 }', 'rule{background top}', ['bad-url']],
  ['a { top: 0); left: 0 }', 'rule{top left}', ['unmatched-bracket']],
  ['a { top: calc(1px; left: 0 } b {}', 'rule{top}', ['unclosed-bracket']],
  ['a {} } b {} c {}', 'rule{} rule{} rule{}', ['unmatched-bracket']],
  ['a {}; b {}', 'rule{} rule{}', ['invalid-selector']],
  ['a {} b', 'rule{} raw', ['missing-block']],
  ['@media print { top: 0 }', '@media{raw}', ['misplaced-declaration']],
  ['@medai print { a { colr: 0 } } b {}', '@medai{rule{colr}} rule{}', ['unknown-at-rule']],
  ['@font-face { a {} top: 0; src: url(a) }', '@font-face{raw src}', ['misplaced-rule']],
  ['a { // note\n top: 0; left: 0 }', 'rule{raw left}', ['line-comment']],
  ['// note\na {}', 'rule{}', ['line-comment']],
])('%j', (text, expected, codes) => {
  const { root, diagnostics } = parse(text);
  expect(structure(root.children)).toBe(expected);
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});

test.each([
  ['a { b { top: 0 }', 'unclosed-bracket', 2],
  ['a {} /* b', 'unclosed-comment', 5],
  ['a { content: "b', 'unclosed-string', 13],
])('a browser closes %j, so it is a warning', (text, code, start) => {
  expect(check(text)).toMatchObject([{ code, start, severity: 'warning' }]);
});

test('without validation only syntax errors are left', () => {
  expect(
    check('@x; a { colr: 0; top: red; left; right: "\n }', { validate: false }).map(({ code }) => code),
  ).toEqual(['invalid-declaration', 'bad-string']);
});

test('lines and columns count every kind of newline, and no byte order mark', () => {
  const text = '\ufeffa{q:0;\r\n\tw:0;\r😀:0;\nz:0}';
  expect(check(text).map(({ line, column }) => `${line}:${column}`)).toEqual(['1:3', '2:2', '3:1', '4:1']);
  expect(check(Buffer.from(text, 'utf16le'))).toEqual(check(text));
});

describe('depth', () => {
  test.each(['a{', 'a:hover{', '@media print{', ':not(', ':is(', 'calc('])(
    '290 levels of %s are read',
    (opener) => {
      const nest = (inner) => opener.repeat(290) + inner + (opener.endsWith('{') ? '}' : ')').repeat(290);
      const text =
        opener === 'calc(' ? `a{top:${nest('1px')}}` : opener.endsWith('{') ? nest('') : `${nest('a')}{}`;
      const { root, diagnostics } = parse(text);
      expect([diagnostics, print(root) === text]).toEqual([[], true]);
    },
  );

  test.each(['a{', '(', ':not(', 'a{top:calc(', '@media ('])(
    '100,000 of %s hit the limit, and print back',
    (opener) => {
      const text = opener.repeat(100_000);
      const { root, diagnostics } = parse(text);
      walk(root, () => {});
      expect(diagnostics).toMatchObject([{ code: 'nesting-limit', severity: 'error' }]);
      expect(print(root) === text).toBe(true);
    },
  );
});

test('a value of 2,000 layers is read, with a mistake at its end too', () => {
  const layers = Array(2000).fill('url(a) 0 0 / cover no-repeat').join();
  expect(check(`a{background:${layers}}`)).toEqual([]);
  expect(check(`a{background:${layers} x}`)).toMatchObject([
    { code: 'invalid-value', start: layers.length + 14 },
  ]);
});

test('diagnostics stop at their limit, and ignored ones do not count', () => {
  const text = `a{${'q:0;'.repeat(50)}top:red}`;
  const codes = (options) => check(text, { maxDiagnostics: 2, ...options }).map(({ code }) => code);
  expect(codes({})).toEqual(['unknown-property', 'unknown-property', 'diagnostic-limit']);
  expect(codes({ ignore: ['unknown-property'] })).toEqual(['invalid-value']);
  expect(parse(text, { maxDiagnostics: 2 }).root).toEqual(parse(text).root);
});

test('a text past the size limit is kept unread', () => {
  const { root, diagnostics } = parse(' a { top: 0 } ', { maxSize: 5 });
  expect([print(root), diagnostics]).toMatchObject([' a { top: 0 } ', [{ code: 'size-limit' }]]);
});

test('the names of Object.prototype mean nothing', () => {
  const text = '@constructor; a { __proto__: 0; top: constructor; top: 1__proto__; color: toString() }';
  expect(check(text).map(({ code }) => code)).toEqual([
    'unknown-at-rule',
    'unknown-property',
    'invalid-value',
    'invalid-value',
    'invalid-value',
  ]);
});

test('a source that is no text is refused', () => {
  expect(() => check(undefined as never)).toThrow(
    'The source must be a string or a Uint8Array, but is undefined.',
  );
});
