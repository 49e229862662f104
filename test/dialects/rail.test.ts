// The dialects that are one `.rail` file each.

import { expect, test } from 'vitest';
import { check, expand, parse, print } from '../../packages/api/index.js';
import { BUILT_IN, withNamesOfFile } from '../../packages/library/index.js';

const SAMPLES = {
  modules: '@value gap: 1px; :global(.a) .b { composes: c from "./d.css"; top: gap } :export { aB: c }',
  vue: '.a :deep(.b), :slotted(a), .c ::v-deep(.d) e { color: v-bind(c); top: v-bind("a.b") }',
  svelte: ':global(body) a, .a :global .b { top: 0 } :global { a { top: 0 } }',
  angular: ':host(.a, .b) ::ng-deep .c > d { top: 0 }',
};
const BENEATH = {
  css: '',
  scss: '$a: 1px; .e { &-f :is(g) { top: $a } }',
  less: '@a: 1px; .e { &-f { top: @a } }',
  tailwind: '.e { @apply flex; }',
};

test.each(Object.keys(SAMPLES).flatMap((name) => Object.keys(BENEATH).map((base) => [name, base])))(
  '%s composes with %s, and still finds mistakes',
  (name, base) => {
    const dialect = BUILT_IN[base].with(BUILT_IN[name]);
    const text = `${BENEATH[base]} ${SAMPLES[name]} .z { colr: red }`;
    const { root, diagnostics } = parse(text, { dialect });
    expect([print(root), diagnostics.map(({ code }) => code)]).toEqual([text, ['unknown-property']]);
    expect(check(text, { dialect: BUILT_IN[base] }).length).toBeGreaterThan(1);
  },
);

const errorsIn = (text, ...names) => {
  const [base, ...others] = names.map((name) => BUILT_IN[name]);
  const { root, diagnostics } = parse(text, { dialect: base.with(...others) });
  expect(print(root)).toBe(text);
  return diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);
};

test.each([
  ['scss vue', '.x { &-a :deep(.b), #{$x} :global(.y), :deep(&-#{$b}) c, &::v-deep .d { top: 0 } }'],
  ['scss vue', '.x { /deep/ .a, &-a /deep/ .b, #{$x} >>> .b { top: 0 } ::v-deep { .a { top: 0 } } }'],
  ['scss vue', "a { top: calc(v-bind(a) * #{$b}); margin: -$a v-bind('a.b'); @include m(v-bind(a)) }"],
  ['less vue', ".x { &-a :deep(.@{b}), .@{c} /deep/ d { margin: @a v-bind('a.b') } }"],
  ['sass vue', '.x\n  :deep(.a)\n    top: v-bind(a)'],
  [
    'scss svelte',
    '.x { &-a :global(.b), :global(.dark) & { top: 0 } } :global { @include m; a { top: $a } }',
  ],
  ['scss angular', ':host(#{$a}) { &::ng-deep .a, &-a ::ng-deep b, :host-context(.a) & { top: 0 } }'],
  ['less angular', ':host { ::ng-deep .@{a} { top: 0 } } :host ::ng-deep { a { top: 0 } }'],
  [
    'scss modules',
    ':export { a: $a; @each $k, $v in $m { #{$k}: $v } } .a { :local(&-b) { composes: #{$c} } }',
  ],
  ['less modules', '@a: 1; :export { myA: @a } .a { &:global(.@{a}) { top: 0 } }'],
  ['scss tailwind vue modules', ".x { composes: a from './a'; &-a :deep(.b) { @apply flex; } }"],
])('%s mix in %j', (names, text) => {
  expect(errorsIn(text, ...names.split(' '))).toEqual([]);
});

test.each([
  ['gtk', '@define-color a red; @import url("b.css"); a:backdrop { color: shade(@a, 2); float: left }'],
  ['qt', 'QTabBar::tab:!selected { color: palette(mid); qproperty-iconSize: 1px; float: left }'],
  ['scss gtk', "@import 'a', 'b'; @define-color a #{$a}; a { &:hover, &-b { margin: $a; float: left } }"],
  ['less gtk', '@import (less) "a"; @a: 1px; a { &:hover { margin: @a; float: left } }'],
  ['scss qt', "@import 'a'; QMenu { &::item { &:selected { color: $a; float: left } } }"],
])('%s is closed', (names, text) => {
  expect(errorsIn(text, ...names.split(' '))).toEqual(['unknown-property']);
});

test('a .qss file is in qt by its name', () => {
  expect(withNamesOfFile(['css'], 'themes/Dark.QSS')).toEqual(['css', 'qt']);
});

test.each([
  ['gtk', 'font', 'bold 9pt a, b', { 'font-weight': 'bold', 'font-family': 'a, b' }],
  [
    'gtk',
    'background',
    'image(red) center, @a',
    { 'background-color': '@a', 'background-image': 'image(red), none' },
  ],
  ['gtk', 'transition', 'color 1s', { 'transition-property': 'color', 'transition-delay': '0s' }],
  ['gtk', 'animation', 'a infinite', { 'animation-name': 'a', 'animation-duration': '0s' }],
  ['gtk', 'border', 'solid', { 'border-top-width': '0', 'border-left-style': 'solid' }],
  ['qt', 'border', 'dot-dash', { 'border-top-width': '0', 'border-left-style': 'dot-dash' }],
  ['qt', 'border-radius', '1 2', { 'border-top-left-radius': '1 2' }],
  ['qt', 'background', 'red', { 'background-color': 'red', 'background-image': 'none' }],
])('%s expands its own %s', (name, property, value, longhands) => {
  expect(expand(property, value, { dialect: BUILT_IN[name] })).toMatchObject(longhands);
});
