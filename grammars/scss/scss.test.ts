import * as dart from 'sass';
import { describe, expect, test } from 'vitest';
import { check, parse, parseValue, print, walk } from '../../packages/api/index.js';
import { scss } from '../../packages/api/scss.js';
import { tailwind } from '../../packages/api/tailwind.js';
import { nodesOf } from '../../test/support/trees.js';
import { Dialect } from '../../packages/api/grammar.js';

const options = { dialect: scss };
const codes = (text) => check(text, options).map(({ code }) => code);

/** An expression with brackets around each node that has operators or items. */
function grouped(node) {
  if (node.operations)
    return `(${[grouped(node.left), ...node.operations.map(({ operator, right }) => `${print(operator)} ${grouped(right)}`)].join(' ')})`;
  if (node.items) return `[${node.items.map(grouped).join(node.type === 'SassCommaList' ? ', ' : ' ')}]`;
  return node.type === 'SassUnary' ? `(${print(node.operator)} ${grouped(node.operand)})` : print(node);
}

/** Dart Sass parses all of a text before it fails to load the first module. */
function dartAccepts(text) {
  try {
    dart.compileString(`@use "missing";${text}`, { logger: dart.Logger.silent });
  } catch (error) {
    return error.sassMessage.startsWith("Can't find stylesheet");
  }
}

test.each([
  ['1 + 2 * 3', '(1 + (2 * 3))'],
  ['$a or $b and not $c == 1', '($a or ($b and ((not $c) == 1)))'],
  ['$a <= 1 != $b > 2', '(($a <= 1) != ($b > 2))'],
  ['1-2 -3 - 4', '[(1 - 2) (-3 - 4)]'],
  ['1px-2px +3', '(1px - 2px + 3)'],
  ['-$a * 2 b, c', '[[((- $a) * 2) b], c]'],
  ['$a-1 a -b', '[$a-1 a -b]'],
  ['m.$a % m.f(1, $b: 2)', '(m.$a % m.f(1, $b: 2))'],
])('%s has its precedence', (text, expected) => {
  expect(grouped(parse(`$x: ${text};`, options).root.children[0].value)).toBe(expected);
});

test.each([
  ['$a: (b: 1, c: [d]) !default !global;', 'SassMapEntry', ['b: 1', 'c: [d]']],
  ['$a: f(1, $b..., $c: 2);', 'SassRestArgument', ['$b...']],
  ['a { margin: 1px { top: 0 } b:hover { top: 0 } }', 'NestedProperty', ['margin: 1px { top: 0 }']],
  ['a { &-b, &__#{$c} { top: 0 } }', 'NestingSelector', ['&-b', '&__#{$c}']],
  ['%a { top: 0 } b { @extend %a !optional }', 'PlaceholderSelector', ['%a', '%a']],
  ['.a-#{1} { b-#{2}: "c#{3}" url(d#{4}); --e: {#{5}} } /* #{6} */ @media #{7} {}', 'Number', [...'1234567']],
  ['$a: "#{"}#{"#{$b}"}"}";', 'Variable', ['$a', '$b']],
  ['a { --b: c://d; // e\n }', 'Comment', ['// e']],
  ['@if $a {} @else if($b) {} @else {}', 'SassClause', ['if($b)']],
  ['@include a.b($c...) using ($d: 1) {}', 'SassParameter', ['$d: 1']],
  ['@forward "a" as b-* show c, $d with ($e: 1 !default);', 'SassSetting', ['$e: 1 !default']],
])('%s has its structure', (text, type, expected) => {
  const { root, diagnostics } = parse(text, options);
  expect(diagnostics).toEqual([]);
  expect(nodesOf(root, type).map(print)).toEqual(expected);
});

describe('the syntax is that of Dart Sass', () => {
  test.each([
    '@use "a" as *; @use "b" as c with ($d: e,);',
    '@use "a"; b {} @use "c";',
    '@use "1";',
    '@forward "a" hide b show c;',
    '@import "a", url(b) c and (d: e);',
    '@mixin a { @import "b.css" } @mixin c { @content(1) }',
    '@mixin a { @import "b" }',
    '@mixin a($b, $b) {}',
    '@mixin a { @if b { @mixin c {} } }',
    '@content;',
    '@function a($b...) { @each $c, $d in $b { @return $c } }',
    '@function a() { b: c }',
    '@function url() {}',
    '@function --a() { result: {}#&; }',
    '@for $i from(1)to(2) {} @while a {} @debug a; @warn a; @error a',
    '@for $i from 1 {}',
    'a {} @else {}',
    '@if a {} @else {} @else {}',
    '@if a {} @else {} @else if b {}',
    '@if a { @use "b"; }',
    '@mixin a { @use "b"; }',
    '@extend a;',
    '@if a { @extend b }',
    '@media a { @extend b }',
    'a { @media b { @extend c } @scope (d) { @extend c } @e { @extend c } } @mixin f { @extend c }',
    '@at-root (without: media) { a { @at-root b & {} } }',
    '@media a and not (b), (1 < $c <= 2) {}',
    '@media (a) or (b) and (c) {}',
    '@supports not($a: $b) {} @supports (a: b) or #{c} {}',
    '@supports a: b {}',
    '@media (a, b), (a == b), (a != b: c), (a and b), (a or (b)), (1 < a == b), (a,) {}',
    '@media (not a) {}',
    '@media (($a) > b) {}',
    '$a: and; $b: or c; $d: e and and; $f: (or: 1, and: 2); $g: h(and) + or; $i: not and; $j: and == k',
    '$a: b and;',
    '$a: not;',
    '@mixin url() {} @include url(a); @include url(); @include url(#{a}) {}',
    '@supports (a: b) and#{c} and (d: e) {} @supports (a: b) or#{c} {} @supports not#{a} {}',
    '@supports and#{a} {}',
    'a { @font-face { @extend b } @page { @extend b } @keyframes c { to { @extend b } } }',
    '@font-face { @extend a }',
    '@a { b { @extend c } }',
    '@scope (a) { @extend b }',
    'a { b: { @extend c } }',
    '@layer a { b: c } @#{d} e { f: g }',
    'a { b: f($c: 1, 2) }',
    'a { b: m.$_c }',
    'a { b: if(sass($c) and css(): d; else: e) U+4?? url($f + g) progid:h.i(j=1) }',
    'a { b: #{} }',
    'a { b: "#{c}\n" }',
    'a { b: { --c: d } }',
    'a > , b,, c { & b {} }',
    'a { b: c',
    '$a: b !other;',
    '/* a',
  ])('%s', (text) => {
    const errors = check(text, { ...options, validate: false }).filter(
      ({ severity }) => severity === 'error',
    );
    expect(errors.length === 0).toBe(dartAccepts(text));
  });
});

test.each([
  ['a { colr: red }', 'unknown-property'],
  ['a { colr: $b }', 'unknown-property'],
  ['a { margin: red }', 'invalid-value'],
  ['a { color: rgb(1, 2, 3, 4, 5) }', 'invalid-value'],
  ['a { color: var(b) }', 'invalid-value'],
  ['a { top: calc(1px + 1s) }', 'math-type'],
  ['@mixin a { @if $b { margin: red } }', 'invalid-value'],
  ['a { font: { famly: b } }', 'unknown-property'],
  ['a { border: { top: { width: red } } }', 'invalid-value'],
  ['a { &-b:hovr { top: 0 } }', 'unknown-pseudo'],
  ['@media (min-widht: 1px) {}', 'unknown-feature'],
  ['@mixn a {}', 'unknown-at-rule'],
  ['@keyframes a { top: 0 }', 'misplaced-declaration'],
  ['a { color: url("a") }', 'invalid-value'],
  ['a { transform: scale(red) }', 'invalid-value'],
  ['a { transform: scale(1.1) rotate(45) }', 'invalid-value'],
  ['a { filter: blur(2) grayscale(1) }', 'invalid-value'],
  ['a { @extend .b .c; }', 'invalid-selector'],
  ['a { @extend .b, .c.d; }', 'invalid-selector'],
  ['a { color: color(srgb 1) }', 'invalid-value'],
  ['a { color: rgb(1px, 0, 0) }', 'invalid-value'],
  ['a { margin: rgb(0, 0, 0) }', 'invalid-value'],
  ['a { font: { display: swap } }', 'unknown-property'],
  ['@font-face { font: { display: red } }', 'invalid-value'],
  ['@mixin a { colr: red }', 'unknown-property'],
  ['a { family: b }', 'unknown-property'],
  ['a { top: min(1px, red) }', 'math-syntax'],
  ['a { top: abs("a") }', 'invalid-value'],
  ['a { top: max(1px, 1s) }', 'math-type'],
  ['a { color: min(1px, 2px) }', 'invalid-value'],
  ['&-a { top: 0 }', 'misplaced-selector'],
  ['@media print { a &-#{b} { top: 0 } }', 'misplaced-selector'],
  ['a { *zoom: 1 }', 'browser-hack'],
])('plain CSS is validated: %s', (text, code) => {
  expect(codes(text)).toEqual([code]);
  expect(check(text, { ...options, validate: false })).toEqual([]);
});

test.each([
  'a { margin: $a * 2; top: 1px + 2px; left: (1px); right: -(1px); bottom: null }',
  'a { color: darken(red, 1%); color: rgba(red, 0.5); width: math.div(1px, 2); top: rem(16); color: hwb(0, 0%, 0%) }',
  'a { top: min(1px, 2); top: round(1.5px); top: max(1px, 2px,); top: min(5px % 2, 1px) }',
  '@function min($a, $b) { @return $a } a { top: min(1px, red) }',
  '@use "sass:math" as *; a { top: max(1px+2px, 3px) }',
  'a { top: min(1px+2px, 7px % 4) }',
  'a:first { @media print { @if true { &-child { top: 0 } } } }',
  '&#{".a"} { top: 0 } @mixin a { &-b { top: 0 } @layer c; } a { @at-root &-b { top: 0 } }',
  '@function blur($a) { @return $a } a { top: blur(1px) }',
  '@mixin a { src: url(b); font-weight: 100 900; 50% { top: 0 } } @font-face { @include a }',
  '@keyframes #{$a} { @include b { from { top: 0 } } #{$c}% { top: 0 } }',
  'a { @font-face { font-family: $b; src: c() } @keyframes d {} > { b { top: 0 } } }',
  'a { --b: red; --b: #{$c}; @include d; top: var(--b); --e: red; left: var(--e) }',
  'a { color: hsl(0, 0, 0); color: hsl(0, 0, 50%); color: hsla(0, 0, 100%, .5); color: rgb(10%, 0, 0) }',
  'a { color: color(primary); color: color(a, 500); top: scale(2); color: scale(red, $alpha: -1%) }',
  'a { margin: scale(2) calc(1px); transform: scale(1.1) rotate($b); @extend .c, :not(.d .e), .f#{$g}.h; }',
  'a { background: url("a" + "b"), url(f("a")), url($a) }',
  '@font-face { font: { family: a; display: swap; weight: 100 900 }; src: url(a) }',
  '@mixin m { family: a; size: 1px } a { font: { @include m } }',
  '@mixin m { top: { width: 1px } } a { border: { @include m } }',
  '@mixin a { @content } a { font: { @include a { family: b } } }',
  'a,,b { top: 0 } a, { top: 0 } a { b, ,c { top: 0 } }',
  'a { border: 0 { top: { width: 1px; color: $b; style: var(--c) } } }',
  '@property --#{$a} { syntax: $b; inherits: false } @media (min-width: f(1) + 1) {}',
])('what Sass computes is no mistake: %s', (text) => {
  expect(codes(text)).toEqual([]);
});

test.each(['@each $k in a', '@if a {} @else', '@mixin a'])('%s holds what the top level does', (start) => {
  expect(check(`${start} { @utility a-#{$k} { top: 0 } }`, { dialect: scss.with(tailwind) })).toEqual([]);
});

test('& stands only at the start of a compound selector', () => {
  expect(codes('a { b& {} .c& {} }')).toEqual(['invalid-syntax', 'invalid-syntax']);
});

test('a plain value has the node that it has in CSS', () => {
  expect(parseValue('margin', '0 auto', options).root).toEqual(parseValue('margin', '0 auto').root);
  expect(parseValue('margin', '0 $a', options).root.type).toBe('SassSpaceList');
});

test('a mistake spares the statements around it', () => {
  const { root, diagnostics } = parse('$a: 1 *; b { top: f(,); left: $c }', options);
  expect(diagnostics.map(({ code, column }) => [code, column])).toEqual([
    ['invalid-syntax', 8],
    ['invalid-syntax', 21],
  ]);
  expect(nodesOf(root, 'Variable').map(print)).toEqual(['$c']);
});

test.each(['a { color: $b\n  top: 0 }', '$a: 1\n$b: 2;', 'a { @include b\n  top: 0 }'])(
  '%j lacks a semicolon',
  (text) => {
    expect(check(text, options)).toMatchObject([{ code: 'missing-semicolon', line: 2 }]);
  },
);

test('an edited variable prints with its new name', () => {
  const { root } = parse('$a: 1; b { top: "#{$a}" }', options);
  walk(root, { Variable: (node) => void (node.value = 'gap') });
  expect(print(root)).toBe('$gap: 1; b { top: "#{$gap}" }');
});

test('a message names the operators together', () => {
  expect(check('a { top: $a | $b }', { dialect: scss })[0].message).toContain('expected an operator,');
});

test.each(['sass-nested-properties', 'sass-statements'])(
  'without the module %s, CSS is still read',
  (module) => {
    const dialect = new Dialect(scss.grammars.filter(({ name }) => name !== module));
    expect(check('a { color: red } @page { @top-left { content: "a" } }', { dialect })).toEqual([]);
  },
);
