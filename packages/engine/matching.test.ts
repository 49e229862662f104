import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outline } from '../../test/support/trees.js';
import { css, GrammarError, parseWith, ref, syntax } from '../api/grammar.js';
import { print } from '../api/index.js';

const dialectOf = (texts) =>
  css.extend({
    name: 'test',
    rules: Object.fromEntries(Object.entries<string>(texts).map(([name, text]) => [name, syntax(text)])),
  });
const accepts = (grammar, text, dialect?) =>
  parseWith(syntax(grammar), text, { dialect }).diagnostics.length === 0;

test.each([
  ['a | a b', ['a', 'A b'], ['b', 'a b b', '']],
  ['<length>{1,2} <length>', ['1px 2px', '1px 2px 0'], ['1px', '0 0 0 0']],
  ['a || b || c', ['c a', 'b', 'b c a'], ['', 'a a']],
  ['a && b? && c*', ['a', 'c c a b', 'b a'], ['b', 'c a c']],
  ['[ a b ] || c', ['c a b'], ['a c b']],
  ['[ a? b? ]!', ['a', 'b', 'a b'], ['']],
  ['f( a?, b?, c? )', ['f()', 'f(a, c)', 'f(b)', 'f(a,b,c)'], ['f(a c)', 'f(a,)', 'f(,b)', 'f(a,,c)']],
  ['a#? , b', ['b', 'a, a, b'], [', b', 'a b']],
  ['a#{2,3}', ['a,a', 'a, a, a'], ['a', 'a a', 'a,a,', 'a,a,a,a']],
  ["'[' a* ']' ( b ) { c }", ['[] (b) {c}', '[a a](b){c}'], ['(a) (b) {c}']],
  ['<angle [-90deg,90deg]>', ['90deg', '-0.25turn', '100grad', 'calc(100deg)'], ['91deg', '2rad', '0']],
  ['<length-percentage [0,∞]>', ['0', '1em', '5%'], ['-1px', '-5%', '1']],
  ['<integer [1,3]>', ['+1', '3'], ['0', '4', '2.0']],
  ['<custom-ident except none>', ['a'], ['NONE', 'inherit', 'default']],
  ["<'transition-duration'> x", ['1s x'], ['1s, 2s x']],
])('%s', (grammar, valid, invalid) => {
  expect(valid.filter((text) => !accepts(grammar, text))).toEqual([]);
  expect(invalid.filter((text) => accepts(grammar, text))).toEqual([]);
});

test('a repeat gives back what a later part needs, and a keyword goes before a name', () => {
  expect(outline(parseWith(syntax('most:<length>{1,2} last:<length>'), '1px 2px').root)).toEqual({
    most: ['1px'],
    last: '2px',
  });
  expect(outline(parseWith(syntax('name:<custom-ident> || ease'), 'ease ease').root)).toEqual({
    ease: 'ease',
    name: 'ease',
  });
  expect(outline(parseWith(syntax('name:<custom-ident> || ease'), 'ease').root)).toEqual({ ease: 'ease' });
});

describe('ambiguity costs polynomial time', () => {
  test.each([
    ['[ a* ]+ b', 'a '.repeat(300)],
    ['[ a | a a | a a a ]* b', 'a '.repeat(2000)],
    [`${'a? '.repeat(40)} b`, 'a '.repeat(40)],
    [`[ ${Array(30).fill('<length>').join(' || ')} ] b`, '0 '.repeat(30)],
    ['<nested> b', `${'f('.repeat(60)}a${') y'.repeat(60)}`],
    ['<dangling> b', `${'a '.repeat(60)}${'y '.repeat(30)}`],
  ])('%s', (grammar, text) => {
    const dialect = dialectOf({
      '<nested>': 'a | f( <nested> ) x | f( <nested> ) y',
      '<dangling>': 'a <dangling> y? | a <dangling> [ y | z ]? | a',
    });
    expect(accepts(grammar, `${text} b`, dialect)).toBe(true);
    expect(accepts(grammar, `${text} c`, dialect)).toBe(false);
  });
});

describe('recursion', () => {
  test('nests its nodes', () => {
    const { root } = parseWith(ref('<list>'), 'a a a', {
      dialect: dialectOf({ '<list>': 'head:a tail:<list>?' }),
    });
    expect(outline(root)).toEqual({ head: 'a', tail: { head: 'a', tail: { head: 'a' } } });
  });

  test('stops at the nesting limit', () => {
    const text = 'a '.repeat(5000);
    const { root, diagnostics } = parseWith(ref('<list>'), text, {
      dialect: dialectOf({ '<list>': 'a <list>?' }),
    });
    expect(diagnostics).toMatchObject([{ code: 'nesting-limit' }]);
    expect(print(root)).toBe(text);
  });

  test('on the left is an error of the grammar', () => {
    expect(() => accepts('<loop>', 'a', dialectOf({ '<loop>': 'b? <loop> a | a' }))).toThrow(
      /<loop> is left-recursive/,
    );
    expect(() => accepts('<lenght>', 'a')).toThrow(
      new GrammarError('The dialect css has no rule <lenght>. Did you mean "<length>"?'),
    );
  });
});

describe('the engine agrees with the definitions', () => {
  let known = new Map();

  /** Every place where `rule` can end, by trying everything. */
  function ends(rule, words, at, self): number[] {
    const places = known.get(rule) ?? known.set(rule, []).get(rule);
    return (places[at] ??= [...new Set(allEnds(rule, words, at, self))]);
  }

  function allEnds(rule, words, at, self): number[] {
    const after = (places, next) => [
      ...new Set<number>(places.flatMap((place) => ends(next, words, place, self))),
    ];
    const orders = (parts) =>
      parts.length === 0
        ? [[]]
        : parts.flatMap((part, i) => orders(parts.toSpliced(i, 1)).map((rest) => [part, ...rest]));
    switch (rule.kind) {
      case 'keywords':
        return rule.words.includes(words[at]) ? [at + 1] : [];
      case 'reference':
        return ends(self, words, at, self);
      case 'sequence':
        return rule.parts.reduce(after, [at]);
      case 'choice':
        return rule.options.flatMap((option) => ends(option, words, at, self));
      case 'optional':
        return [at, ...ends(rule.rule, words, at, self)];
      case 'nonEmpty':
        return ends(rule.rule, words, at, self).filter((end) => end > at);
      case 'allOf':
        return orders(rule.parts).flatMap((parts) => parts.reduce(after, [at]));
      case 'anyOf':
        return orders(rule.parts).flatMap((parts) =>
          parts.flatMap((_, i) => parts.slice(0, i + 1).reduce(after, [at])),
        );
      default: {
        const found = rule.min === 0 ? [at] : [];
        for (let count = 1, places = [at]; count <= Math.min(rule.max, words.length + rule.min); count++) {
          places = after(places, rule.rule);
          if (count >= rule.min) found.push(...places);
        }
        return found;
      }
    }
  }

  const { grammar } = fc.letrec<{ grammar: string }>((tie) => ({
    grammar: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('a', 'b', 'a', 'b', '[ a <self> ]'),
      fc
        .tuple(
          fc.array(tie('grammar'), { minLength: 2, maxLength: 3 }),
          fc.constantFrom(' ', ' | ', ' || ', ' && '),
        )
        .map(([parts, operator]) => `[ ${parts.join(operator)} ]`),
      fc
        .tuple(tie('grammar'), fc.constantFrom('?', '*', '+', '!', '{2}', '{0,2}'))
        .map(([part, multiplier]) => `[ ${part} ]${multiplier}`),
    ),
  }));

  test('on random grammars', () => {
    const inputs = fc.array(fc.array(fc.constantFrom('a', 'b'), { maxLength: 4 }), {
      minLength: 8,
      maxLength: 8,
    });
    fc.assert(
      fc.property(grammar, inputs, (text, samples) => {
        const rule = syntax(text);
        const dialect = dialectOf({ '<self>': text });
        for (const words of samples) {
          known = new Map();
          const { root, diagnostics } = parseWith(ref('<self>'), words.join(' '), { dialect });
          expect(diagnostics.length === 0, words.join(' ')).toBe(
            ends(rule, words, 0, rule).includes(words.length),
          );
          expect(print(root)).toBe(words.join(' '));
        }
      }),
      { seed: 21, numRuns: 400, endOnFailure: true },
    );
  });
});
