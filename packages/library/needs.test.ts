import { afterEach, expect, test, vi } from 'vitest';
import { Dialect } from '../combinators/index.js';
import { compileGrammar, withCompiled } from '../compiler/index.js';
import { syntaxes } from '../notation/index.js';
import { checkNeeds, hashesOfRules, hashOfBase } from './needs.js';

function release(rules) {
  const dialect = new Dialect([{ name: 'base', rules: syntaxes(rules) }]);
  return withCompiled(undefined, dialect, compileGrammar(dialect));
}

const RULES = { '<tone>': '<hue> | dim', '<hue>': 'red | blue', '<size>': 'big' };
const first = release(RULES);
const needs = { railcss: '0.1.0', base: hashOfBase(first), rules: hashesOfRules(first, ['<tone>']) };

function warningsWith(rules) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  checkNeeds('tide', needs, release(rules));
  return warn.mock.calls.flat();
}

afterEach(() => vi.restoreAllMocks());

test('a base that differs only elsewhere is as good as the same', () => {
  expect(warningsWith({ ...RULES, '<size>': 'big | small' })).toEqual([]);
});

test('a change behind a needed rule gives a warning', () => {
  expect(warningsWith({ ...RULES, '<hue>': 'red' })).toEqual([
    expect.stringMatching(/tide was generated with railcss 0\.1\.0.*differs in the grammar of <tone>/),
  ]);
});

test('a needed rule that is gone is an error', () => {
  expect(() => warningsWith({ '<size>': 'big' })).toThrow(
    'It needs <tone>, which the installed railcss lacks.',
  );
});
