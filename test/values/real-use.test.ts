// Verdicts that real packages, and the oracles of their dialects, showed to matter.

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { check, css, parseSelector, parseValue, print } from '../../packages/api/index.js';
import { less } from '../../packages/api/less.js';
import { sass, scss } from '../../packages/api/scss.js';
import { tailwind } from '../../packages/api/tailwind.js';
import { CODES } from '../../packages/engine/reporting/codes.js';

/** Each line is the codes that a text gives, a bar, and the text. */
const VERDICTS = [
  [
    css,
    String.raw`
    invalid-value | a { max-width: calc-size(calc-size(auto, size), size) }
    invalid-value | a { min-width: calc-size(content, size) }
    | a { min-width: calc-size(auto, size); flex: 1 1 calc-size(content, size) }
    invalid-value | a { flex-basis: calc-size(auto, anchor-size(width)) }
    invalid-value | a { mask: padding-box margin-box }
    invalid-value | a { background: url("a" integrity("a") cross-origin(anonymous) integrity("b")) }
    invalid-value | a { background: -webkit-image-set("a" 1x 2x) }
    vendor-prefix | a { background: -moz-linear-gradient(center top, red, blue) }
    vendor-prefix | a { background: -webkit-canvas(a) }
    invalid-value | a { top: --f(--a: 1) }
    invalid-value | a { top: --f(a {b}) }
    | a { top: --f({a, b}, ({c}) d, e:) }
    math-type | a { opacity: sign(1px * 1px) }
    | a { rotate: atan2(1px * 1px, 1px * 1px); opacity: calc(1px * 1px / 1px / 1px) }
    invalid-value | @font-palette-values --a { override-colors: 0 rgb(sibling-index() 0 0) }
    invalid-initial-value | @property --a { syntax: "<number>"; inherits: true; initial-value: calc(1 + sibling-count()) }
    chromium-only | @font-face { font-family: a; src: url(a); font-variation-settings: "wght" }
    misplaced-declaration | @scope (a) { @layer { @media print { top: 0 } } }
    | a { @scope (b) { @media print { top: 0 } } } @scope (a) { top: 0 }
    stray-semicolon | @keyframes a { to { top: 0 };; }
    invalid-selector | a {}; b {}
    pasted-character | a {} ${'\ufeff'}.b {}
    browser-hack | a { top: calc(1px + constant(safe-area-inset-top)) }
    browser-hack browser-hack | a { mso-hide: all; scrollbar-arrow-color: red }
    | .x { --c: red } .y { margin: var(--c) }
    | @media print { .x { --c: red } } .x { margin: var(--c) }
    invalid-substitution | .x { --c: red } .x { b { margin: var(--c) } }
    invalid-substitution | @layer { :root, .dark { --c: red } } .y { margin: var(--c) }
    invalid-substitution | .x { --c: red; margin: var(--c) } .y { margin: var(--c) }`,
  ],
  [
    scss,
    String.raw`
    | a:first { $b: 1; &-child { top: 0 } &-of-type {} }
    unknown-pseudo | a:first { top: 0; &-child { top: 0 } }
    unknown-pseudo | a:first b { &-c { top: 0 } }
    invalid-value | a { color: light-dark(red, blue) red }
    invalid-value | a { top: max(1px+ 2px, 3px) }
    | a { top: max(1px + 2px, 3); grid-template-columns: repeat($n, 1px) }`,
  ],
  [
    less,
    String.raw`
    | @m: { 1f636-200d: a; 2-3: b; -1: c }; a { top: @m[1f636-200d] }
    unknown-property | a { 5: 1 }
    | .2-3d() { top: 0 } a { .2-3d; .123(); top: .2-3d()[] }
    invalid-value | a { transition: top 1s,; }
    unknown-property | @m: { colr: red }; a { @m(); b { background: url("@m[k].png") } /* @m[k] */ content: 'each(@m' }
    | @m: { top: small }; a { content: "//"; top: @m[top] }
    | @m: { top: small }; a { content: "@{m[top]}" }
    misplaced-declaration | top: 0;
    | @a: #b, .c[d="e"]; @f: ~"@{g"; @-: 1;
    invalid-syntax | a { color: #fffff }
    invalid-syntax | a { top: @b() }
    invalid-syntax | @import "a"
    invalid-syntax | @media print;`,
  ],
  [
    tailwind,
    String.raw`
    | @utility a-1.5\/50\% { top: 0; @keyframes b { to { top: 0 } } } @page { @top-left { @apply m-0 } }
    invalid-prelude | @utility a\.b { top: 0 }
    invalid-prelude | @utility a/b/c { top: 0 }
    invalid-at-rule | @utility a { /* b */ }
    invalid-at-rule | @custom-variant a {}
    invalid-prelude | a { @apply flex!important }
    | a { @apply !flex flex! }`,
  ],
];

describe.each(VERDICTS)('in $name', (dialect, table) => {
  const lines = table.trim().split(/\n */);
  test.each(lines.map((line) => line.split(/ ?\| /).reverse()))('%s', (text, codes) =>
    expect(
      check(text, { dialect })
        .map(({ code }) => code)
        .join(' '),
    ).toBe(codes),
  );
});

test('a value or a selector by itself needs no line in indented Sass', () => {
  expect(parseValue('margin', '0\n  $a', { dialect: sass }).diagnostics).toEqual([]);
  expect(parseSelector('a > b', { dialect: sass }).diagnostics).toEqual([]);
});

test.each([
  ['iso-8859-16', [0xaa, 0xa4], 'Ș€'],
  ['x-user-defined', [0x80], '\uf780'],
  ['euc-kr', [0x8c, 0x63], '똠'],
  ['gbk', [0x81, 0x30, 0x81, 0x30, 0x95, 0x32, 0x82, 0x36], '\x80𠀀'],
  ['big5', [0x87, 0x40], '䏰'],
  ['koi8-u', [0xae], 'ў'],
])('%s is decoded as in a browser', (encoding, bytes, text) => {
  const { root, diagnostics } = parseValue('content', Uint8Array.of(0x22, ...bytes, 0x22), { encoding });
  expect([print(root), diagnostics]).toEqual([`"${text}"`, []]);
});

test('a misspelt code is named by the diagnostic that it was to silence', () => {
  const hint = 'write "unknown-property" and not "unknown-propety"';
  expect(check('a { b: c }', { ignore: ['unknown-propety'] })[0].message).toContain(hint);
  expect(check('/* railcss-disable unknown-propety */ a { b: c }')[0].message).toContain(hint);
});

test('the list of codes is that of the manual', () => {
  const manual = readFileSync(new URL('../../docs/diagnostics.md', import.meta.url), 'utf8');
  const named = [...manual.matchAll(/^\| (`.*?) \||^## Themes[^]*/gm)].flatMap(([all, cell]) =>
    (cell ?? all).match(/(?<=`)[a-z-]+(?=`)/g),
  );
  expect(named.sort()).toEqual(CODES);
});
