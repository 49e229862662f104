import reference from 'less';
import { describe, expect, test } from 'vitest';
import { check, parse, print } from '../../packages/api/index.js';
import { less } from '../../packages/api/less.js';
import { expectSpansToNest, nodesOf } from '../../test/support/trees.js';

const codes = (text, options = {}) => check(text, { dialect: less, ...options }).map(({ code }) => code);
const lines = (text) => text.trim().split(/\n\s*/);

/** Whether the compiler's own parser takes the text. */
function lessParses(text) {
  const options = { processImports: false, quiet: true };
  return new Promise((resolve) => reference.parse(text, options, (error) => resolve(!error)));
}

const VALID = {
  variables: String.raw`
    @a: 1px; @b : red, blue; @c: @a !important; @d:; @2x: @100; @e:@@name;
    a { @a: 1 }
    @page: 1px; @media: 2px; @import: 3px; @page :first { margin: @a }
    @selector: .a > .b; @query: (min-width: 768px); @names: > li, + li; @path: ../img;
    @pair: a:b; @list: 1px, 2px,; @share: 50%; @flag: %;
    a { color: red; background: $color; b { top: -$top } }
    @url: url(//example.com/a.png); // a comment
    @range: U+0025-00FF, u+4??;`,
  interpolation: String.raw`
    .@{a} {} .a-@{b}-c@{d} {} #@{a} {} #a-@{b} {} @{a} {} @{a}:hover > @{b}-c {}
    a[@{b}] {} a[b=@{c}] {} a[b="@{c}" i] {} a:@{b}-c {}
    li:nth-child(@{n}) {} li:nth-child(2n + @{n}) {} a:not(.@{b}, c) {}
    a { @{p}: 1; b-@{p}-c: 2; -@{v}-d: 3; --@{p}-x: 1px; @{p}:hover { top: 0 } }
    a { content: "a@{b}c@{d-@{e}}" '@{f[g]}'; background: url("@{a}/b.png"), url(@{a}/b.png), url(@a) }
    a { --a: @b; --c: @{d}px; --e: { f: @g }; --h: calc(@a * 2) }
    @keyframes @name { from { top: @a } } @keyframes @{name} { @{a} { top: 0 } }
    @media @phone {} @media @{a} and (min-width: (@b + 1)), print {} @media (min-width: (1px + 2px)) {}
    @supports (@{a}: b) and (not (c: @d)) {} @container @{a} (width > @b) {} @layer @{a};
    @namespace svg url(a); @charset "utf-8";
    @font-face { font-family: @a; src: url("@{b}.woff2") format("woff2"); unicode-range: U+0025-00FF, U+4?? }
    @property --a { syntax: "<length>"; inherits: false; initial-value: @a }`,
  operations: String.raw`
    a { top: 1px + 2px; left: 2 * 3px; right: (4px / 2); bottom: 4px ./ 2; color: #111 + #222 }
    a { margin: -@a (-@b) -(@c + 1) @a*-1; top: @a+1; left: 1px-@a; right: @a - -1; font: @a/@b serif }
    a { width: calc(100% - (@a * 2)); height: ~"calc(1px + @{a})"; top: e("1px"); left: %("%dpx", 1) }
    a { color: darken(red, 10%); background: rgba(#000, 0.5); width: percentage(0.5); top: round(1.5px) }
    a { top: if((@a > 0), 1px, 2px); left: if(iscolor(@a) and not (@b), 1; 2); right: if(@a = b, 1) }
    @a: boolean(not (1 =< 2) or (@b)); @list: ~(1, 2; 3); @c: if((a), { top: 0 }, { left: 0 });
    a { grid-template-columns: [a b] @c [d]; aspect-ratio: @a / @b; top: var(--a, @b); left: var(--a,) }
    a { filter: progid:DXImageTransform.Microsoft.gradient(startColorstr='@{a}', GradientType=0) }
    a { filter: alpha(opacity=@a); width: @a\9 }`,
  mixins: String.raw`
    .a() {} .b () {} #c() {} .d(@a) {} .e(@a: 1, @b: 2 3) {} .f(@a: 1, 2; @b;) {} .g(...) {} .h(@a, @r...) {}
    .a(dark; @c) {} .a(1, "b", #fff) {} .a(@b: { c: d }) {}
    .a; .a(); #b; #b(); .a (); a { .a } a { .a() !important } a { .a !important; }
    a { .a(1, 2); .a(1, 2; 3); .a(@b: 1; @c: 2, 3;); .a(@list...); .a({ top: 0 }); .a(@b: { top: 0 }) }
    #a { .b() {} } a { #a > .b(); #a.b(); #a .b; .a.b.c(1); #fff.b() }
    .frames() { from { top: 0 } 50.5%, to { top: 1px } } @keyframes a { .frames(); }
    .font() { font-family: a; src: url(a.woff) } @font-face { .font(); }
    .a() { > b { top: 0 } @media print { top: 0 } @font-face { font-family: a; src: url(a) } }
    a { @keyframes b { to { top: 0 } } @import "c"; }`,
  guards: String.raw`
    .a(@b) when (@b > 0) {} .a() when (@a>=1) and (@b=<2), (@c) {} .a() when not (default()) {}
    .a() when(@a) and(@b) or(@c) {} .a() when not(@a = "b") {} .a() when ((@a) or (@b)) and (iscolor(@c)) {}
    .a() when (@a + 1 < (@b * 2)) {} .a() when (@a[b] = true) {} .a() when (@a = -1) {}
    a when (@b = true) { top: 0 } & when (default()) { a { top: 0 } } a { & when not (@b) { top: 0 } }`,
  'maps and rulesets': String.raw`
    @gap: { small: 2px; big: 8px; }
    @gray: { 100: #eee; 2xl: @a; color: 1 }; a { color: @gray[100] @gray[2xl] }
    @z: { content: 1; modal: 2; @inner: { a: b } }; a { top: @z[modal] @z[@inner][a] @z[@@b] @z[$c] @z[$@d] }
    #theme() { light: #fff } a { color: #theme[light]; top: #a.b[c] + .d(1)[@e] + .f()[] }
    .half(@a) { result: (@a / 2) } @alias: .half(1); @b: #a.b();
    @rules: { top: 0; a { left: 0 } }; a { @rules(); } @media print { @rules(); }
    @steps: 1, 2; each(@steps, { .z-@{value} { z-index: @value; } });
    each(range(4), .(@v, @k) { .a-@{k} { top: @v } }) a { each(@b, #(@v) { @{v}: 0 }) top: 0 }
    each(.set(); { a { top: 0 } })`,
  selectors: String.raw`
    .a { &-b {} &__c &--d {} &1 {} &-2x {} & + & {} && {} &-@{e} {} .f & {} &:extend(.g all, .h); }
    a:extend(b) {} .i:extend(.j) {}; a:hover:extend(.b all):extend(c), d :extend(e > f) {}`,
  merges: 'a { box-shadow+: 0 0 red; transform+_: scale(2); transform+_ : @a; @{b}+: 1 !important }',
  'imports and plugins': String.raw`
    a {} @import "a"; @import (reference) "b"; @import (css, optional) url(c) print; @import "@{d}/e";
    @import url("@{a}.css"); @import (less) "a" (min-width: @b); @import "a" @b;
    @plugin "a"; @plugin (b=1) "c"; a { top: own(1) } register();`,
};

describe.each(Object.entries(VALID))('%s', (_, cases) => {
  test.each(lines(cases))('%s', async (text) => {
    const { root, diagnostics } = parse(text, { dialect: less });
    expect(diagnostics).toEqual([]);
    expect([...nodesOf(root, 'Raw'), ...nodesOf(root, 'UnknownValue')]).toEqual([]);
    expect(print(root)).toBe(text);
    expectSpansToNest(root, text);
    expect(await lessParses(text)).toBe(true);
  });
});

test.each(
  lines(String.raw`
    a { top: 0
    a { top: (@a @b) }
    a { top: @a left: 0 }
    a { top: @{a} }
    a { top: f(@a,,) ! }
    a { .b(1 .c(); }
    a { .b() .c(); }
    a { .b(@c:); }
    a { .b() important; }
    .a(@b) when {}
    .a(@b) when @b > 0 {}
    .a(@b) when (@b >) {}
    .a(@b) unless (@b) {}
    a when (@b), c {}
    a { &:extend(); }
    a:extend(b) c$ {}
    a { top: @b[c d] + }
    @import (refrence) "a";
    @import (less);
    @plugin a;
    each(@a, { top: (; });`),
)('%s is a syntax error, as it is to Less', async (text) => {
  expect(check(text, { dialect: less, validate: false })[0]?.severity).toBe('error');
  expect(await lessParses(text)).toBe(false);
});

test.each([
  ['a { colr: red }', 'unknown-property'],
  ['a { colr: @a }', 'unknown-property'],
  ['a { colr+: red }', 'unknown-property'],
  ['a { margin: red }', 'invalid-value'],
  ['a { color: drken(red, 1%) }', 'invalid-value'],
  ['a { color: rgb(1, 2) }', 'invalid-value'],
  ['a { top: 4px / 2 }', 'invalid-value'],
  ['a { top: calc(1px + 1s) }', 'math-type'],
  ['a { color: red top: 0; }', 'missing-semicolon'],
  ['.a() { colr: red }', 'unknown-property'],
  ['.a(@b) { colr: @b; top: 0 }', 'unknown-property'],
  ['.a() { dispaly: flx }', 'unknown-property'],
  ['.a() { key: 1 } b { .a(); }', 'unknown-property'],
  ['@a: { key: 1 }; b { @a(); }', 'unknown-property'],
  ['@a: { top: small }; // @a[top]', 'invalid-value'],
  ['.a() { margin: red }', 'invalid-value'],
  ['@a: { margin: red };', 'invalid-value'],
  ['@a: { key: 1; b { margin: red } };', 'invalid-value'],
  ['.a() { b:hover { top: 0 } margin: red }', 'invalid-value'],
  ['each(@a, { b { margin: red } });', 'invalid-value'],
  ['.@{a} when (@b) { margin: red }', 'invalid-value'],
  ['a { border: 1px soild rgba(0, 0, 0, .5) }', 'invalid-value'],
  ['a { margin: rgb(0, 0, 0) }', 'invalid-value'],
  ['.a() { margin: red } .a[disabled] { top: 0 }', 'invalid-value'],
  ['@a: { colr: red }; b { @a(); } .c[d="@{e}"], f { top: 0 }', 'unknown-property'],
  ['a:hovr {}', 'unknown-pseudo'],
  ['@meda print {}', 'unknown-at-rule'],
  ['@property --a { inherits: true }', 'missing-descriptor'],
  ['@font-face { font-family: a }', 'missing-descriptor'],
])('plain CSS is still validated in %s', (text, code) => {
  expect(codes(text)).toEqual([code]);
  expect(codes(text, { validate: false })).toEqual([]);
});

test.each([
  ['@a: 1px\n@b: 2px;', '@b'],
  ['a { top: @a\n left: 0 }', 'left'],
  ['a { color: red\n background-color: #fff; }', 'background-color'],
])('%s lacks a semicolon', (text, next) => {
  expect(check(text, { dialect: less, validate: false })).toMatchObject([
    { code: 'missing-semicolon', message: `Expected ";" before "${next}".`, line: 2 },
  ]);
});

test.each([
  'a { color: hsla(90, .5, 50%, .5) }',
  'a { color: rgb(10%, 0, 0) }',
  '@a: { light: 1px; colors: red };',
  '.a() { font-weight: 100 900 }',
  '@a: { top: small; left: big }; b { top: @a[top] }',
  '@a: { top: small }; each(@a, { b { top: @value } });',
  '.a(@b) { color: 1 } #c () { color: 2 } d { z-index: .a(1)[color]; order: #c[color] }',
  '.a() { key: 1 } @b: { .a(); }; c { order: @b[key] }',
  '.a() { top: small } @b: .a(); c { top: @b[top] }',
  '#a { .b() { top: small } } @c: #a.b(); d { top: @c[top] }',
  '.a(@b) { top: small } c { top: .a(unit(1))[top] }',
  '@a: { @b: { top: small } }; c { top: @a[@b][top] }',
  'a > { b { top: 0 } } c { & + { d { top: 0 } } }',
  "@a: b; [class^=~'@{a}-'] { top: 0 }",
])('%s is valid, though it is not in CSS', (text) => expect(codes(text)).toEqual([]));

test.each(['@a: 1px\na { top: 0 }', 'a { top: @a + ; }'])(
  '%s is an error, though Less makes some text of it',
  (text) => expect(codes(text, { validate: false })).toEqual(['invalid-syntax']),
);

test('a mistake costs one statement', () => {
  const { root, diagnostics } = parse('a { @b: 1 +; .c(,,); top: @d }\n.e() when { top: 0 }\n@f: 1;', {
    dialect: less,
  });
  expect(diagnostics.map(({ code, line }) => `${code} ${line}`)).toEqual([
    'invalid-syntax 1',
    'invalid-syntax 1',
    'invalid-syntax 2',
  ]);
  expect(root.children.map(({ type }) => type)).toEqual(['QualifiedRule', 'Raw', 'VariableDeclaration']);
  expect(root.children[0].block.children.map(({ type }) => type)).toEqual(['Raw', 'Raw', 'Declaration']);
});

test('CSS stays as it is', () => {
  expect(check('@a: 1; .b();').length).toBeGreaterThan(0);
});

test.each(['.a(@b..., @c) {}', '.a(..., @c) {}', '.a(@b...; @c) {}', '.a(@b...,) {}'])(
  'the rest parameter of %s is not the last',
  async (text) => {
    expect(check(text, { dialect: less, validate: false })).toMatchObject([
      { code: 'invalid-syntax', message: 'A rest parameter must be the last one.' },
    ]);
    expect(await lessParses(text)).toBe(false);
  },
);

test('Less drops a comma after the last argument', () => {
  expect(codes('a { transform: translate(1px, 2px,) }')).toEqual([]);
});
