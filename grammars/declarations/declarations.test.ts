import { expect, test } from 'vitest';
import * as api from '../../packages/api/index.js';
import { nodesOf, outline } from '../../test/support/trees.js';

const { check, metadata, needsComputing, parse, parseValue } = api;
const declaration = (text) => nodesOf(parse(`a{${text}}`).root, 'Declaration')[0];

test('a declaration keeps its parts', () => {
  expect(outline(declaration('TOP : 0 ! /**/ IMPORTANT ;'))).toEqual({
    name: 'TOP',
    colon: ':',
    value: '0',
    important: { bang: '!', keyword: 'IMPORTANT' },
    semicolon: ';',
  });
  expect(Object.keys(outline(declaration('top:0')))).toEqual(['name', 'colon', 'value']);
});

test.each([
  ['margin: INHERIT', 'CssWideKeyword'],
  ['--x: initial', 'CssWideKeyword'],
  ['--x: {a:b} [c] var(--y)', 'CustomValue'],
  ['--x:', 'CustomValue'],
  ['margin: 0 auto', 'MarginProperty'],
  ['margin: 0 var(--x)', 'ComputedValue'],
  ['margin: calc(1px + ENV(x))', 'ComputedValue'],
  ['content: attr(x)', 'ComputedValue'],
  ['margin: if(media(print): 0; else: 1px)', 'ComputedValue'],
  ['margin: inherit 0', 'UnknownValue'],
  ['margin:', 'UnknownValue'],
  ['margni: var(--x)', 'UnknownValue'],
  ['--x: a ! b', 'UnknownValue'],
])('%s is a %s', (text, type) => {
  expect(declaration(text).value.type).toBe(type);
  expect(check(`a{${text}}`)).toHaveLength(type === 'UnknownValue' ? 1 : 0);
});

test('each question holds for its own kind of value alone', () => {
  const samples = {
    isInitial: 'top:initial',
    isInherit: 'top:Inherit',
    isUnset: 'top:unset',
    isRevert: 'top:revert',
    isRevertLayer: 'top:revert-layer',
    isCustom: '--a:b',
    isUnknown: 'top:red',
    needsComputing: 'top:var(--a)',
  };
  for (const [question, text] of Object.entries(samples)) {
    for (const node of [declaration(text), declaration(text).value])
      expect(Object.keys(samples).filter((name) => api[name](node))).toEqual([question]);
  }
});

test('math needs computing', () => {
  expect(
    ['scale(calc(1))', 'scale(1)'].map((text) => needsComputing(parseValue('transform', text).root)),
  ).toEqual([true, false]);
});

test.each([
  ['a{top:0}', []],
  ['a{top:0!important}', ['hasImportant']],
  ['@media print{a{--a:inherit}}', ['hasCustom']],
  ['a{top:min(1px)}', ['hasComputed']],
  ['a{top:red}', ['hasUnknown']],
  ['a{-webkit-order:1}', ['hasVendorPrefix']],
])('the metadata of %s', (text, facts) => {
  expect(Object.entries(metadata(parse(text).root)).flatMap(([fact, holds]) => (holds ? fact : []))).toEqual(
    facts,
  );
});
