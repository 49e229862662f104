// A rule's first uses are matched by a search, and later ones by its DFA. Nothing may tell the two apart.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { css } from '../../grammars/css/index.js';
import { less } from '../../grammars/less/index.js';
import { scss } from '../../grammars/scss/index.js';
import { frameworkCss } from '../../test/support/frameworks.js';
import { check, parse, print } from '../api/index.js';
import {
  choice,
  Dialect,
  guard,
  identifier,
  keywordSet,
  number,
  optional,
  refine,
  repeat,
  sequence,
  space,
} from '../combinators/index.js';
import { Automaton } from './automaton/automaton.js';

const PIECES = [
  ...'0 1px -1px 50% auto red left center / , ( ) [ ] a .b #c > + * | & : :: hover before and not $a @a'.split(
    ' ',
  ),
  ...['calc(', 'rgb(', 'var(--a)', 'is(', 'url(a)', '"a"', '#{', '!important', ' ', ' ', ' ', '\n'],
];
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 7 }).map((pieces) => pieces.join(''));
const spaced = fc
  .array(fc.constantFrom(...PIECES.slice(0, 10)), { maxLength: 6 })
  .map((pieces) => pieces.join(' '));
const property = fc.constantFrom('background', 'margin', 'box-shadow', 'font', 'grid-area', 'color', '--a');
const statement = fc.oneof(
  fc.tuple(property, fc.oneof(soup, spaced)).map(([name, value]) => `a{${name}:${value}}`),
  soup.map((selector) => `${selector}{}`),
  soup.map((query) => `@media ${query}{}`),
);

test.each([css, scss, less])('$name reads a text the same, fresh or well used', (dialect) => {
  const used = new Dialect(dialect.grammars);
  const texts = fc.sample(statement, { numRuns: 360, seed: 9 });
  // Enough that even its rare rules have a DFA.
  while (!Automaton.of(used).isBusy) for (const text of texts) check(text, { dialect: used });
  // Few enough for each fresh dialect that it still searches.
  for (let from = 0; from < texts.length; from += 12) {
    const fresh = new Dialect(dialect.grammars);
    for (const text of texts.slice(from, from + 12)) {
      const expected = parse(text, { dialect: fresh });
      expect(parse(text, { dialect: used }), text).toEqual(expected);
      expect(check(text, { dialect: used }), text).toEqual(expected.diagnostics);
    }
  }
});

test('a real stylesheet gives the same tree on its first reading and on a late one', () => {
  const text = frameworkCss('Foundation');
  const dialect = new Dialect(css.grammars);
  const first = JSON.stringify(parse(text, { dialect }));
  while (!Automaton.of(dialect).isBusy) check(text, { dialect });
  expect(JSON.stringify(parse(text, { dialect })) === first).toBe(true);
});

test('deferred text ends where it does, with a tree or without', () => {
  expect(check('@media print, screen {} :is(a, b) {}')).toEqual([]);
});

test('a misspelled substitution gets a suggestion', () => {
  expect(check('a{color:vra(--a)}')[0].message).toContain('Did you mean "var()"?');
});

test('a word that a lookahead makes known is not taken for any word', () => {
  const word = keywordSet('neverinterned');
  const rule = choice(
    keywordSet('none'),
    sequence(
      keywordSet('go'),
      guard(identifier({ except: ['no'] }), { when: sequence(identifier(), identifier(), word, number()) }),
    ),
    sequence(keywordSet('go'), word, identifier(), identifier()),
  );
  const dialect = css.extend({ name: 'words', rules: { "<'p'>": rule } });
  const codes = (value) => check(`a{p:${value}}`, { dialect }).map(({ code }) => code);
  for (let use = 0; use < 120; use++) expect(codes('none')).toEqual([]);
  expect(codes('go neverinterned a b')).toEqual([]);
  expect(codes('go junk a b')).toEqual(['invalid-value']);
});

test.each([
  sequence(number(), space, space, number(), optional(number())),
  repeat(sequence(optional(space), number(), optional(space))),
  sequence(
    number(),
    space,
    refine(sequence(space, number()), () => true),
    number(),
  ),
])('whitespace that two rules take prints once', (rule) => {
  const dialect = css.extend({ name: 'spaces', rules: { "<'p'>": rule } });
  for (let use = 0; use < 120; use++) {
    const { root, diagnostics } = parse('a{p:1 /**/ 2 3}', { dialect });
    expect([print(root), diagnostics]).toEqual(['a{p:1 /**/ 2 3}', []]);
  }
});

test('a curly quote that opens a URL is named', () => {
  expect(check('a{mask:url(“a.png”)}')).toMatchObject([{ code: 'pasted-character' }]);
  expect(check('a{mask:url(it’s.png)}')).toEqual([]);
});
