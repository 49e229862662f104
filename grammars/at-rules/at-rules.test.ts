import { describe, expect, test } from 'vitest';
import { check, parse } from '../../packages/api/index.js';
import { hasOracle, keptByChromium } from '../../test/support/chromium.js';
import { outline, statementsAt } from '../../test/support/trees.js';

const face = (text) => `@font-face { font-family: a; src: url(a); ${text} }`;
const counter = (text) => `@counter-style a { symbols: a; ${text} }`;
const property = (syntax, initial) =>
  `@property --a { syntax: "${syntax}"; inherits: false; initial-value: ${initial} }`;

const VALID = [
  '@charset "utf-8"; @layer a; @import "a"; @import url(b) layer(c.d) supports(top: 0) print, screen; @namespace e url(e); @layer f; e|a {}',
  '@import url("a") layer supports((top: 0) and (left: 0));',
  '@layer {} @layer a.b { a {} } a { @layer b { top: 0 } }',
  '@scope {} @scope (a) to (> b) { top: 0; > c {} @keyframes a {} } @scope to (b) {} a { @scope (> b) { top: 0 } }',
  '@scope (a) { @scope (> b) {} @layer c; } a { @media print { @scope (~ b) { @layer c; } } }',
  '@starting-style { a {} } a { @starting-style { top: 0 } }',
  '@keyframes a { from, 50.5%, TO { top: 0; --a: b; animation-timing-function: ease } entry 110% {} } @-webkit-keyframes "b" {}',
  face(
    'src: local(A B), url(a) format("woff2") tech(variations); font-weight: 100 900; font-stretch: 50% 100%; unicode-range: U+26, u+0-7F, U+4??, U+1e3-1e9',
  ),
  '@font-feature-values a b, "c" { font-display: swap; @styleset { nice: 1 2 } @swash { x: 1 } @character-variant { y: 1 2 } }',
  '@font-palette-values --a { font-family: a; base-palette: 1; override-colors: 0 red, 1 #00f }',
  counter('system: fixed 3; range: 1 5, 7 infinite; pad: 2 "0"; additive-symbols: 5 v, 1 i'),
  'a { content: counter(b, none) counters(b, ".", none) }',
  '@counter-style a { system: extends decimal; suffix: ") " }',
  '@page { size: A4 landscape; margin: 1cm !important; @top-left { content: "a" } } @page a:first:left, :blank {}',
  property('<transform-list>', 'none'),
  property('<image>', 'linear-gradient(red 1em, blue)'),
  property('<length>+ | auto', '1px 2vw'),
  property('<transform-list>', 'scale(1) rotate(0)'),
  '@property --a { syntax: "*"; inherits: true }',
  '@view-transition { navigation: auto; types: a b }',
  '@position-try --a { top: anchor(bottom); margin-inline: 0; place-self: end; width: var(--a) }',
  '@function --f(--a, --b <length>: 1px, --c type(<color># | none)) returns <length> { --d: 1; result: var(--b); @media print { result: 0 } }',
];

const ERRORS = [
  ['a {} @import "a";', 'late-at-rule'],
  ['@import "a"; @layer a; @import "b";', 'late-at-rule'],
  ['@namespace url(a); @import "a";', 'late-at-rule'],
  ['@media print {} @namespace url(a);', 'late-at-rule'],
  ['a {} @charset "utf-8";', 'late-at-rule'],
  ['@media print { @import "a"; }', 'misplaced-at-rule'],
  ['a { @font-face { font-family: a } }', 'misplaced-at-rule'],
  ['a { @keyframes a {} }', 'misplaced-at-rule'],
  ['@top-left {}', 'misplaced-at-rule'],
  ['@import a;', 'invalid-prelude'],
  ['@import "a" a {}', 'invalid-at-rule'],
  ['@font-face;', 'invalid-at-rule'],
  ['@font-face a { font-family: a; src: url(a) }', 'invalid-prelude'],
  ['@layer;', 'invalid-prelude'],
  ['@layer a, b {}', 'invalid-prelude'],
  ['@layer a. b;', 'invalid-prelude'],
  ['@scope (> a) {}', 'invalid-prelude'],
  ['@media print { @scope (a, + b) {} }', 'invalid-prelude'],
  ['a { @layer b; }', 'misplaced-at-rule'],
  ['a { @media print { @layer b; } }', 'misplaced-at-rule'],
  ['@scope () {}', 'invalid-prelude'],
  ['@scope (a::before) {}', 'misplaced-selector'],
  ['@keyframes none {}', 'invalid-prelude'],
  ['@keyframes a { 101% {} }', 'invalid-selector'],
  ['@keyframes a { 0 {} }', 'invalid-selector'],
  ['@keyframes a { to { top: 0 !important } }', 'misplaced-important'],
  ['@keyframes a { to { animation-name: b } }', 'misplaced-property'],
  [face('color: red'), 'misplaced-property'],
  [face('font-wieght: 400'), 'unknown-descriptor'],
  [face('font-weight: inherit'), 'invalid-value'],
  [face('font-style: var(--a)'), 'invalid-value'],
  [face('font-display: swap !important'), 'misplaced-important'],
  [face('src: a, b'), 'invalid-value'],
  [face('unicode-range: U+2-1'), 'invalid-value'],
  ['@font-face { font-family: serif; src: url(a) }', 'invalid-value'],
  ['@font-feature-values serif {}', 'invalid-prelude'],
  ['@font-feature-values a { @swash { b: 1 2 } }', 'invalid-value'],
  ['@font-palette-values a {}', 'invalid-prelude'],
  ['@font-palette-values --a { override-colors: 0 currentcolor }', 'invalid-value'],
  ['@counter-style disc { symbols: a }', 'invalid-prelude'],
  [counter('fallback: none'), 'invalid-value'],
  [counter('range: 5 1'), 'invalid-value'],
  [counter('additive-symbols: 1 i, 5 v'), 'invalid-value'],
  ['@page a :first {}', 'invalid-prelude'],
  ['@page :frist {}', 'invalid-prelude'],
  ['@property --a { syntax: "*" }', 'missing-descriptor'],
  ['@property --a { syntax: "<length>"; inherits: true }', 'missing-descriptor'],
  [property('<length>', 'red'), 'invalid-initial-value'],
  [property('<length>', '1em'), 'invalid-initial-value'],
  [property('Big', 'big'), 'invalid-initial-value'],
  [property('*', 'var(--b)'), 'invalid-initial-value'],
  [property('<lenght>', '1px'), 'invalid-value'],
  ['@view-transition { types: a none }', 'invalid-value'],
  ['@position-try --a { color: red }', 'misplaced-property'],
  ['@function --f(--a <length>: red) {}', 'invalid-prelude'],
  ['@function --f() { top: 0 }', 'misplaced-property'],
];

test.each(VALID)('%s', (text) => expect(check(text)).toEqual([]));

test.each(ERRORS)('%s is %s', (text, code) =>
  expect(check(text)).toMatchObject([{ code, severity: 'error' }]),
);

test.each([
  ["@charset 'utf-8';", 'ineffective-charset'],
  ['@font-face { font-family: a }', 'missing-descriptor'],
  [face('font-style: oblique 1deg 2rad'), 'chromium-only'],
  ['@container a (width) and {}', 'chromium-only'],
  ['@container a not, b {}', 'chromium-only'],
  ['@view-transition { types: -ua-a }', 'vendor-prefix'],
  ['@counter-style a { system: additive }', 'missing-descriptor'],
  [face('src: url(a) x, url(b)'), 'invalid-font-source'],
])('%s is only a warning', (text, code) =>
  expect(check(text)).toMatchObject([{ code, severity: 'warning' }]),
);

test('a rule that is dropped does not make an import late', () => {
  expect(check('@x; 1 {} @import "a";').map(({ code }) => code)).toEqual([
    'unknown-at-rule',
    'invalid-selector',
  ]);
});

test('preludes are typed', () => {
  const [{ prelude }] = parse('@import "a" layer(b.c);').root.children;
  expect(outline(prelude)).toMatchObject({
    url: '"a"',
    layer: { layer: { first: 'b', rest: [{ name: 'c' }] } },
  });
});

describe.skipIf(!hasOracle())('Chromium', () => {
  test('keeps the same with and without each statement that has an error', async () => {
    const pairs = ERRORS.map(([text, code]) => {
      const { root, diagnostics } = parse(text);
      const faulty = statementsAt(root, diagnostics[0].start).at(code === 'invalid-initial-value' ? 0 : -1);
      return [text, text.slice(0, faulty.start) + text.slice(faulty.end)];
    });
    const kept = await keptByChromium(pairs.flat());
    expect(pairs.filter((_, index) => kept[2 * index] !== kept[2 * index + 1])).toEqual([]);
  });
});
