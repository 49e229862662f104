import * as dart from 'sass2';
import { describe, expect, test } from 'vitest';
import { check, format, parse, parseValue, print } from '../../packages/api/index.js';
import { sass2, scss, scss2 } from '../../packages/api/scss.js';
import { tailwind } from '../../packages/api/tailwind.js';
import { frameworkScss } from '../../test/support/scss.js';

const options = { dialect: scss2 };
const errors = (text, dialect = scss2) =>
  check(text, { dialect }).filter(({ severity }) => severity === 'error');
const HEAD = '@use "sass:color"; @use "sass:math" as m; @use "sass:meta"; $n: 4px; $l: 1, 2;';

/** Whether Dart Sass 2 compiles it, to CSS with no error. */
function works(text) {
  try {
    return check(dart.compileString(text, { logger: dart.Logger.silent }).css).length === 0;
  } catch (error) {
    if (error.sassMessage === undefined) throw error;
    return false;
  }
}

const SEPARATORS = { SassCommaList: ', ', SassSlashList: ' / ', SassSpaceList: ' ' };

function grouped(node) {
  if (node.operations)
    return `(${[grouped(node.left), ...node.operations.map(({ operator, right }) => `${print(operator)} ${grouped(right)}`)].join(' ')})`;
  if (node.items) return `[${node.items.map(grouped).join(SEPARATORS[node.type])}]`;
  if (node.arguments) return `${node.name.raw}${node.arguments.map(grouped).join(', ')})`;
  return node.type === 'SassParentheses' ? grouped(node.value) : print(node);
}

test.each([
  ['1 + 2 / 3 * 4', '[(1 + 2) / (3 * 4)]'],
  ['a b / c d, e/f/g', '[[[a b] / [c d]], [e / f / g]]'],
  ['$a or $b / $c == 1', '[($a or $b) / ($c == 1)]'],
  ['1, / 2', '[1, / 2]'],
  ['f(1 2 / 3, 4)', 'f([[1 2] / 3], 4)'],
  ['calc(1px + $a / 2 * 3)', 'calc((1px + ($a / 2 * 3)))'],
  ['max((1 + $a / 2), f(1 / 2))', 'max((1 + ($a / 2)), f([1 / 2]))'],
  ['max($a / 2, 3 % 2)', 'max([$a / 2], (3 % 2))'],
  ['math.max($a / 2)', 'max([$a / 2])'],
])('%s has its precedence', (value, expected) => {
  const text = `$x: ${value};`;
  const { root } = parse(text, options);
  expect(grouped(root.children[0].value)).toBe(expected);
  expect(print(root)).toBe(text);
});

describe('as Dart Sass 2 does', () => {
  test.each([
    ['a { width: (10px / 2) }', 'math.div()'],
    ['a { width: (9px / 3) + 1px }', 'math.div()'],
    ['a { margin: 0 (-$n / 2) }', 'math.div()'],
    ['a { width: 100% / 3 * 2 }', 'math.div()'],
    ['a { width: #{$n / 2} }', 'math.div()'],
    ['a { width: if(true, $n / 2, 0) }', 'math.div()'],
    ['a { border-radius: $n / 2 }', 'math.div()'],
    ['a { border-top-left-radius: $n / 2 }', 'math.div()'],
    ['a { margin: { top: $n / 2 } }', 'math.div()'],
    ['a { transform: translateX($n / 2) }', 'math.div()'],
    ['a { width: percentage(1 / 3) }', 'math.div()'],
    ['a { width: m.floor($n / 2) }', 'math.div()'],
    ['a { color: rgba(red, 1 / 2) }', 'math.div()'],
    ['$half: $n / 2; a { width: $half }', 'the "/" in $half'],
    ['$half: $n / 2; a { width: calc($half + 1px) }', 'the "/" in $half'],
    ['@function half($x) { @return $x / 2 } a { width: half(1px) }', 'the "/" in half()'],
    ['@if ($n / 2) > 1px { a { top: 0 } }', 'math.div()'],
    ['@for $i from 1 through 4 / 2 { a { top: 0 } }', 'math.div()'],
    ['@media (min-width: $n / 2) { a { top: 0 } }', 'math.div()'],
    ['a { color: lighten(red, 10%) }', 'color.adjust($color, $lightness: $amount)'],
    ['a { color: fade_out($color: red, $amount: 0.1) }', '$alpha: -$amount'],
    ['a { color: saturate(red, 10%) }', '$saturation: $amount'],
    ['a { order: red(#123) }', 'color.channel($color, "red", $space: rgb)'],
    ['a { width: color.whiteness(red) }', '$space: hwb'],
    ['@if meta.feature-exists(a) { a { top: 0 } }', 'true'],
    ['a { color: meta.call("rgb", 1, 2, 3) }', 'meta.get-function'],
    ['a { color: hsl(0, 0, 0) }', 'unit %'],
    ['a { color: color.mix(red, blue, 50) }', 'unit %'],
    ['a { color: color.adjust(red, $hue: 1px) }', 'deg'],
    ['a { order: nth($l, 1px) }', 'Leave out the unit'],
    ['a { filter: color.opacity(0.5) }', 'leave out "color."'],
    ['@if false { a { top: 0 } } @elseif true { a { top: 0 } }', '@else if'],
    ['$a: 1 !default !default;', 'only once'],
    ['$a: 1 !global;', 'Leave out the flag'],
    ['a { $a: 1 !global }', '$a: null'],
    ['a { margin: 1px -$n }', 'space after it'],
    ['a { margin: 1px +2px }', 'space after it'],
    ['@mixin a($a...) {} @include a($l..., 1);', 'rest argument'],
    ['@mixin a($a, $b, $c) {} @include a($l..., $c: 1);', 'rest argument'],
    ['@function Expression() { @return 1 }', 'another name'],
    ['$a: -a-progid:b.c(d=e);', '#{'],
    ['$a: -a-expression(b ? c : d);', '#{'],
    ['> a { top: 0 }', 'parent'],
    ['@media print { + a { top: 0 } }', 'parent'],
    ['a { @at-root > b { top: 0 } }', 'parent'],
    ['a > { top: 0 }', 'only hold rules'],
    ['a > { @if true { top: 0 } }', 'only hold rules'],
    ['a > { > b { top: 0 } }', 'keep one'],
    ['a > + b { top: 0 }', 'Keep one'],
    ['a { .#{b} >>> c { top: 0 } }', 'Keep one'],
    ['a:is(> b) { top: 0 }', 'both sides'],
    ['a:has(b >) { top: 0 }', 'both sides'],
    ['[a]b { top: 0 }', 'space before'],
  ])('refuses %s', (text, advice) => {
    expect(errors(HEAD + text).map(({ message }) => message)).toEqual([expect.stringContaining(advice)]);
    expect(works(HEAD + text)).toBe(false);
  });

  test.each([
    'a { font: $n / 1.5 serif; grid-area: 1 + 1 / 2; aspect-ratio: (16 / 9); border-radius: $n / 0 }',
    'a { grid-row: span 1 + 1 / 3; background: url(a/b) 0 0 / $n; border-image: url(a) 1 / $n / 2 }',
    'a { width: calc(1px + $n / 2); top: min($n / 2, 1px); left: round($n / 3); right: m.div($n, 2) }',
    'a { color: rgb(1 2 3 / m.div(1, 2)); color: oklch(50% 0.1 1 + 1 / 0.5); clip-path: inset(0 round $n / $n) }',
    'a { width: calc(#{$n / 2}); content: "#{$n / 2}"; --a: #{$n / 2}; content: "a" + (1 / 2) }',
    '$ratio: 16 / 9; a { aspect-ratio: $ratio } @media (aspect-ratio: $ratio) { a { order: nth($ratio, 1) } }',
    '$a: 1 / 2; $a: 1px; a { top: $a }',
    '$a: 1 / 2; @mixin b($a) { top: $a } a { @include b(1px) }',
    '@each $i in 1 / 2 { a { order: $i } }',
    '@function lighten($a, $b) { @return $a } a { color: lighten(red, 10%) }',
    '@mixin a { color: fade-in(red, 1) } @function fade_in($a, $b) { @return $a } a { @include a }',
    '@function percentage($a) { @return 1% } a { top: percentage(1 / 2) }',
    'a { filter: saturate($n * 0 + 1px == 1px and 1) opacity(0.5); opacity: alpha(red); color: hsl(0 0 0) }',
    'a { margin: 1px -2px 1px - $n (-$n); top: 1px -/**/$n; left: 1px+$n }',
    '$a: 1; a { $a: 2 !global !default } @mixin b { $c: 1 !global }',
    'a { > b { top: 0 } + { c { top: 0 } } } d > { e { top: 0 } } f:has(> g) { top: 0 }',
    '@mixin a { > b { top: 0 } } @mixin c { d { @content } } @include c { > e { top: 0 } }',
    '> a {} %b > { top: 0 }',
  ])('takes %s', (text) => {
    expect(check(HEAD + text, options)).toEqual([]);
    expect(works(HEAD + text)).toBe(true);
  });
});

test('a private variable cannot be configured', () => {
  expect(errors('@use "a" with ($-b: 1);')[0].message).toContain('private $-b');
});

test('a removed name may be that of a function in another file', () => {
  const severities = (text) => check(text, options).map(({ severity }) => severity);
  expect(severities('@use "color"; a { color: color.lighten(red, 1%) }')).toEqual([]);
  expect(severities('a { color: red(); top: darken(1) }')).toEqual([]);
  expect(severities('@use "own" as *; a { color: darken(red, 1%) }')).toEqual(['warning']);
  expect(severities('@import "a.css"; a { color: darken(red, 1%) }')).toEqual(['error']);
  expect(severities('@import "own"; a { color: darken(red, 1%); $b: 1 !global }')).toEqual(['warning']);
});

test('without validation, only what Sass 2 cannot parse is reported', () => {
  const text = '$a: 1 !default !default; > a { top: ($a / 2) }';
  expect(check(text, { ...options, validate: false })).toHaveLength(1);
  expect(check(text, options)).toHaveLength(3);
  expect(check('@if a {} @elseif b {} @else {}', { ...options, validate: false })).toHaveLength(1);
  expect(parse(text, options).diagnostics).toEqual(check(text, options));
  expect(check(text, { dialect: scss })).toEqual([]);
});

test('the indented syntax, a lone value, a composed dialect and format have it too', () => {
  expect(errors('a\n  top: $n / 2\n  font: $n /\n    2 serif\n', sass2)).toMatchObject([{ line: 2 }]);
  expect(parseValue('color', 'darken($a, 1%)', options).diagnostics[0].code).toBe('removed-function');
  expect(errors('a { @apply flex; top: $n / 2 }', scss2.with(tailwind))).toHaveLength(1);
  const text = 'a{font:$a/$b c;top:calc($a/2);grid-area:$a / $b}';
  expect(format(text, options)).toBe(format(text, { dialect: scss }));
});

test('of the frameworks, Bulma is ready for Sass 2, and Bootstrap is not', () => {
  const codes = (name, pattern) =>
    frameworkScss(name).flatMap(({ path, text }) =>
      pattern.test(path) ? errors(text).map(({ code }) => code) : [],
    );
  expect(codes('Bulma', /functions/)).toEqual([]);
  expect(codes('Bootstrap', /^_functions/)).toEqual(Array(6).fill('removed-function'));
});
