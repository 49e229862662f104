import { expect, test } from 'vitest';
import { check } from '../../packages/api/index.js';

const codes = (text, options?) => check(text, options).map(({ severity, code }) => `${severity} ${code}`);

test.each([
  'var(--a,)',
  'var(--a, 1px)',
  'env(a 1 2, 0)',
  'attr(a px, 0)',
  'attr(a type(<length> | auto))',
  'attr(a %)',
  '--f()',
  '--f(1, {2, 3})',
  'if(style(--a) and media(print): 0; not supports(a: b): 1px; else: ;)',
])('%s is well-formed', (value) => expect(codes(`a { top: ${value} }`)).toEqual([]));

test.each([
  'var()',
  'var(a)',
  'var(--)',
  'var(--a --b)',
  'var(--a, !)',
  'calc(1px + var(--a, var(b)))',
  'env(1)',
  'env(a -1)',
  'attr()',
  'attr(a b c)',
  'attr(a type(<foo>))',
  'if()',
  'if(a: 0)',
  'if(a() and b() or c(): 0)',
  'if(else: 0;;)',
  '--f(1,,2)',
  'var(--a) !',
])('%s is not, in a custom property either', (value) => {
  for (const name of ['top', '--x'])
    expect(codes(`a { ${name}: ${value} }`)).toEqual(['error invalid-value']);
});

test.each([
  ['--gap: red; margin: var(--gap)', 'invalid-substitution'],
  ['--a: var(--b); --b: 1s; --b: red; margin: 0 var(--a)', 'invalid-substitution'],
  ['--n: 2; top: var(--n)px', 'invalid-substitution'],
  ['--n: 2; top: calc(var(--n) + 1px)', 'invalid-substitution'],
  ['margin: var(--elsewhere, red)', 'invalid-fallback'],
  ['--a: 0; margin: var(--a, red)', 'invalid-fallback'],
  ['margin: var(--a, 0) var(--b, var(--c, red))', 'invalid-fallback'],
])('%s can never match', (text, code) => expect(codes(`a { ${text} }`)).toEqual([`warning ${code}`]));

test.each([
  'margin: var(--elsewhere) red',
  '--gap: red; --gap: 1px; margin: var(--gap)',
  '--a: red; --a: 1px; --b: 1s; --b: solid; border: var(--b) var(--a) 2px',
  '--a: red; --a: var(--elsewhere); margin: var(--a)',
  '--a: 1, 2, 3; color: rgba(var(--a), 0.5)',
  '--a: 1px; top: calc(var(--a) + var(--a))',
  '--a: var(--b); --b: var(--a); top: var(--a)',
  '--a: ; font-family: var(--a)',
  '--a: initial; top: var(--a)',
  '--a: env(b); top: var(--a)',
  '--A: red; top: var(--a)',
  'filter: var(--a,) var(--b,)',
  'color: var(--a, inherit)',
])('%s may match', (text) => expect(codes(`a { ${text} }`)).toEqual([]));

test('a registered property checks its declarations, and gives its initial value', () => {
  const registration = '@property --a { syntax: "<color>"; inherits: false; initial-value: red }';
  expect(codes(`a { --a: blue; --a: inherit; --a: var(--b); --a: 1px } ${registration}`)).toEqual([
    'warning invalid-registered-value',
  ]);
  expect(codes(`${registration} a { top: var(--a) }`)).toEqual(['warning invalid-substitution']);
});

test('a question in @supports and a local of a function define nothing', () => {
  expect(codes('@supports (--a: red) {} @function --f() { --a: red } a { top: var(--a) }')).toEqual([]);
});

test('exponential expansion stops at the limit', () => {
  const doubling = (levels) =>
    Array.from({ length: levels }, (_, level) => `--v${level + 1}: var(--v${level}) var(--v${level});`).join(
      '',
    );
  const text = (levels) => `a { --v0: a; ${doubling(levels)} font-family: var(--v${levels}) }`;
  expect(codes(text(60))).toEqual(['error expansion-limit']);
  expect([codes(text(5)), codes(text(5), { maxExpansion: 20 })]).toEqual([[], ['error expansion-limit']]);
});
