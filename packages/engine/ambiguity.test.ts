import { expect, test } from 'vitest';
import { Random } from '../../test/oracle/random.js';
import { loadDialect } from '../api/grammar.js';
import { check, css, parseValue, print } from '../api/index.js';
import { Automaton } from './automaton/automaton.js';

const upTo = (count) => [...Array(count).keys()];
const lengths = (count) => '1px '.repeat(count);
const keywords = (count) =>
  upTo(count)
    .map((index) => `k${index}`)
    .join(' ');

function shorthand(longhands, operator) {
  const names = longhands.map((_, index) => `<'part-${index}'>`);
  const rules = longhands.map((syntax, index) => `${names[index]} = ${syntax}\n`);
  return loadDialect(`${rules.join('')}<'whole'> = ${names.join(` ${operator} `)}`);
}

test.each([
  ['<length>', '||', `${lengths(6)} oops`, 'oops'],
  ['<length>', '||', lengths(21), '1px'],
  ['<length>{1,2} | k#', '||', `${lengths(6)} oops`, 'oops'],
  ['<length> | k#', '||', lengths(8) + keywords(12), undefined],
  ['<length> | k#', '||', lengths(10) + keywords(20), 'k10'],
  ['<length> | k#', '&&', lengths(8) + keywords(12), undefined],
  ['[ <length> | k# ]?', '&&', lengths(8) + keywords(12), undefined],
  ['<length> | k#', '&&', `${lengths(6)} oops`, 'oops'],
])('twenty parts %s, joined by %s, have a verdict on %s', (syntax, operator, text, blamed) => {
  const dialect = shorthand(
    upTo(20).map((index) => syntax.replace('#', index)),
    operator,
  );
  const found = parseValue('whole', text, { dialect }).diagnostics.map(({ code, start, end }) => [
    code,
    text.slice(start, end),
  ]);
  expect(found).toEqual(blamed ? [['invalid-value', blamed]] : []);
});

test('parts of several tokens that all differ end in a limit that names its option', () => {
  const dialect = shorthand(
    upTo(20).map((index) => `<length>{1,2} | k${index}`),
    '||',
  );
  const text = lengths(20) + keywords(20);
  const { root, diagnostics } = parseValue('whole', text, { dialect, maxTransitions: 20_000 });
  expect(diagnostics).toMatchObject([
    { code: 'transition-limit', message: expect.stringContaining('maxTransitions') },
  ]);
  expect(print(root)).toBe(text);
});

/** The first way to give each token to a part, in the order of the grammar, by trying all. */
function assignment(parts, tokens, needsAll, used = []) {
  if (tokens.length === 0) return needsAll && used.length < parts.length ? undefined : used;
  for (const [index, options] of parts.entries()) {
    for (const option of used.includes(index) ? [] : options) {
      const found =
        option.every((word, at) => word === tokens[at]) &&
        assignment(parts, tokens.slice(option.length), needsAll, [...used, index]);
      if (found) return found;
    }
  }
  return undefined;
}

test('pruning changes no verdict and no tree', () => {
  const random = new Random(3);
  const word = () => random.pick([...'aaabbcd']);
  for (let round = 0; round < 60; round++) {
    const option = () => (round % 3 === 0 && random.below(4) === 0 ? [word(), word()] : [word()]);
    const parts = upTo(8).map(() => [['a'], option(), option()]);
    const operator = round % 4 === 1 ? '&&' : '||';
    const dialect = shorthand(
      parts.map((options) => options.map((each) => each.join(' ')).join(' | ')),
      operator,
    );
    for (let count = 0; count < 8; count++) {
      const tokens = [...'aaa', ...upTo(4 + random.below(2)).map(word)];
      const { root } = parseValue('whole', tokens.join(' '), { dialect });
      const used = Object.keys(root)
        .flatMap((field) => /^part(\d)$/.exec(field)?.[1] ?? [])
        .map(Number);
      expect(used, `${JSON.stringify(parts)} ${tokens}`).toEqual(
        assignment(parts, tokens, operator === '&&') ?? [],
      );
    }
  }
});

test('the automaton forgets what ever new orders of keywords make it compile', () => {
  const random = new Random(1);
  const words =
    `common-ligatures discretionary-ligatures historical-ligatures contextual small-caps historical-forms
    lining-nums tabular-nums diagonal-fractions ordinal slashed-zero jis78 full-width ruby sub emoji`.split(
      /\s+/,
    );
  const dialect = css.with();
  const text = upTo(1500).map(() => `a{font-variant:${random.shuffled(words).join(' ')}}`);
  expect(check(`${text.join('')}a{font-variant:sub sub}`, { dialect })).toHaveLength(1);
  expect(Automaton.of(dialect).transitions).toBeLessThan(60_000);
});

test('a rule that has only ever refused its first token survives the forgetting', () => {
  const dialect = css.with();
  const automaton = Automaton.of(dialect);
  const text = '@property --a { syntax: "<length>"; inherits: false; initial-value: 1px }';
  while (!automaton.isBusy) check(text.repeat(100), { dialect });
  check(text, { dialect });
  automaton.transitions = 1e6;
  expect(check(`a { color: red } ${text}`, { dialect })).toEqual([]);
});
