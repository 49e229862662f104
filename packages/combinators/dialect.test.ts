import { expect, test } from 'vitest';
import { check, css, parse } from '../api/index.js';
import { scss } from '../api/scss.js';
import { tailwind } from '../api/tailwind.js';
import {
  atRule,
  choice,
  groupContents,
  GrammarError,
  identifier,
  keywordSet,
  node,
  number,
  optional,
  punctuation,
  sequence,
} from './index.js';
import { componentValue, repeat } from '../api/grammar.js';

const codes = (text, dialect, validate = true) => check(text, { dialect, validate }).map(({ code }) => code);
const keyword = (word) => ({
  name: word,
  overrides: { "<'float'>": (inherited) => choice(inherited, keywordSet(word)) },
});

test('dialects compose, count shared modules once, and stay as they were', () => {
  const [up, down] = [css.extend(keyword('up')), css.extend(keyword('down'))];
  const text = 'a { float: up; float: down; float: left }';
  expect(codes(text, up.with(down))).toEqual([]);
  expect(up.with(down, up).grammars).toHaveLength(css.grammars.length + 2);
  expect([codes(text, up).length, codes(text, down).length, codes(text, css).length]).toEqual([1, 1, 2]);
  expect(() => css.with(keyword('up'))).toThrow(GrammarError);
});

test('SCSS composes with Tailwind in either order', () => {
  const text =
    '@use "a"; @import "tailwindcss" source(none); @theme { --b: #{$c} } d { @apply p-4; top: $e * 2 }';
  expect([codes(text, scss.with(tailwind)), codes(text, tailwind.with(scss))]).toEqual([[], []]);
});

test('an override needs a rule to replace', () => {
  expect(() => css.extend({ name: 'x', overrides: { '<colour>': (rule) => rule } })).toThrow(
    /no rule <colour>/,
  );
});

test('a statement that a dialect adds stands in all contents', () => {
  const assignment = node(
    'Assignment',
    sequence({
      name: identifier(),
      equals: punctuation('='),
      value: number(),
      semicolon: optional(punctuation(';')),
    }),
  );
  const dialect = css.extend({ name: 'assignments', additions: { '<extra-statement>': assignment } });
  const { root, diagnostics } = parse('a = 1; @keyframes b { c = 2 }', { dialect });
  expect(diagnostics).toEqual([]);
  expect([root.children[0].type, root.children[1].block.children[0].type]).toEqual([
    'Assignment',
    'Assignment',
  ]);
});

test('a dialect changes severities', () => {
  const dialect = css.extend({
    name: 'lax',
    severities: { 'unknown-property': 'warning', 'invalid-value': 'off' },
  });
  expect(check('a { colr: red; top: red }', { dialect }).map(({ severity }) => severity)).toEqual([
    'warning',
  ]);
});

test('the faults of an at-rule with `syntax` are reported without validation', () => {
  const dialect = css.extend({
    name: 'tries',
    rules: {
      '@try': atRule({ block: groupContents, notInside: ['try'], syntax: true }),
      '@catch': atRule({ prelude: identifier(), block: groupContents, after: ['try'], syntax: true }),
      '@throw': atRule({ inside: ['try'] }),
    },
  });
  expect(codes('@try { a { @throw } } @catch b {}', dialect)).toEqual([]);
  expect(codes('@try { @try {} } @catch 1 {} @catch b {} @throw', dialect, false)).toEqual([
    'misplaced-at-rule',
    'invalid-syntax',
    'misplaced-at-rule',
  ]);
  expect(codes('@throw', dialect)).toEqual(['misplaced-at-rule']);
});

test('an added at-rule takes only the preludes that it asks for', () => {
  const self = keywordSet('self');
  const dialect = css.extend({
    name: 'self',
    additions: { '@import': atRule({ when: self, prelude: self }) },
  });
  expect(codes('@import "a"; b { @import self; @import "c" }', dialect)).toEqual(['misplaced-at-rule']);
});

test('a script and extra statements may have rules of any name', () => {
  const placeholder = node('Placeholder', sequence({ mark: punctuation('?'), name: identifier() }));
  const loose = node('Loose', repeat(componentValue({ except: [';'] })));
  const todo = node('Todo', sequence({ word: keywordSet('todo'), semicolon: punctuation(';') }));
  const script = {
    marker: '<hole>',
    value: '<hole>',
    customValue: '<loose>',
    selector: '<loose>',
    prelude: '<loose>',
  };
  const rules = { '<hole>': placeholder, '<loose>': loose, '<todo>': todo };
  const dialect = css.extend({ name: 'holes', rules, script, extras: { statement: '<todo>' } });
  const { root, diagnostics } = parse('a { todo; top: ?gap; left: ?1 }', { dialect });
  expect(root.children[0].block.children.map(({ type, value }) => value?.type ?? type)).toEqual([
    'Todo',
    'Placeholder',
    'Raw',
  ]);
  expect(diagnostics.map(({ code }) => code)).toEqual(['invalid-syntax']);
  expect(() => css.extend({ name: 'half', rules, script: { marker: '<hole>' } })).toThrow(
    'lacks the part value',
  );
  expect(() => css.extend({ name: 'lost', extras: { statement: '<todo>' } })).toThrow('has no rule <todo>');
});
