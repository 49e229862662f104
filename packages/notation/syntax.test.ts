import { describe, expect, test } from 'vitest';
import { parseWith } from '../api/grammar.js';
import {
  allOf,
  anyOf,
  block,
  choice,
  comma,
  componentValue,
  dimension,
  fn,
  GrammarError,
  guard,
  keywordSet,
  node,
  nonEmpty,
  optional,
  punctuation,
  ref,
  repeat,
  sequence,
} from '../combinators/index.js';
import { syntax, syntaxes } from './index.js';
import { formatRule } from './index.js';

const [a, b, c] = [ref('<a>'), ref('<b>'), ref('<c>')];

describe('syntax', () => {
  test.each([
    ['<a> <b> && <c> || <a> | <b>', choice(anyOf(allOf(sequence(a, b), c), a), b)],
    ['<a> [ <b> | <c> ]', sequence(a, choice(b, c))],
    ['Top | [ left | <a> ] | right', choice(keywordSet('top', 'left'), a, keywordSet('right'))],
    ['<a>? <b>* <c>+', sequence(optional(a), repeat(b), repeat(c, { min: 1 }))],
    ['<a>#', repeat(a, { min: 1, separator: ',' })],
    ['<a>#?', repeat(a, { separator: ',' })],
    ['<a>+#', repeat(repeat(a, { min: 1 }), { min: 1, separator: ',' })],
    ['<a>#{2,3}', repeat(a, { min: 2, max: 3, separator: ',' })],
    ['<a>{2} <b>{ 2, }', sequence(repeat(a, { min: 2, max: 2 }), repeat(b, { min: 2 }))],
    ['<a>{1, by "/"}', repeat(a, { min: 1, separator: '/' })],
    ['<a>{2 by and}', repeat(a, { min: 2, max: 2, separator: 'and' })],
    ['[ <a>? <b>? ]!', nonEmpty(sequence(optional(a), optional(b)))],
    ['<a [0,∞]>', ref('<a>', { range: { min: 0, max: Infinity } })],
    ['<a [−∞, 1.5S]>', ref('<a>', { range: { min: -Infinity, max: 1.5, unit: 's' } })],
    ['<a except None auto>', ref('<a>', { except: ['none', 'auto'] })],
    ["<'margin'> <rgb()>", sequence(ref("<'margin'>"), ref('<rgb()>'))],
    ["@page <'size'>?", optional(ref("@page <'size'>"))],
    ['--f( <a> , <b> )', fn('--f', a, comma, b)],
    ['"f(" ")"', fn('f')],
    [`'[' <a> ']' ( <b> ) { <c> }`, sequence(block('[', a), block('(', b), block('{', c))],
    [`/ ',' ","`, sequence(punctuation('/'), punctuation(','), comma)],
    ['x:<a> y:<b>?', sequence({ x: a, y: optional(b) })],
    ['x: <a>', sequence(keywordSet('x'), punctuation(':'), a)],
    ['Pair::[ <a> <b> ]', node('Pair', sequence(a, b))],
    ['<a> ~<b>?', sequence(a, optional(guard(b, { spaceBefore: false })))],
    ['<ident "Word">', keywordSet('word')],
    ['<dimension "px" "em" [0,9]>', dimension(['px', 'em'], { range: { min: 0, max: 9 } })],
    [`<component-value except ';'>`, componentValue({ except: [';'] })],
    ['/* x */ <a> /* | <c> */\n <b>', sequence(a, b)],
  ])('%s', (text, rule) => {
    expect(syntax(text)).toEqual(rule);
    expect(syntax(formatRule(rule))).toEqual(rule);
  });

  test.each([
    ['0 | 90deg', '90deg', '91deg'],
    ['"2xl"', '2xl', '3xl'],
    [`'>='`, '>=', '> ='],
    [`'!important'`, '!IMPORTANT', 'important'],
    [`'@x'`, '@x', '@y'],
    [`<ident> ~'*'`, 'px-*', 'px- *'],
  ])('%s takes %s, and not %s', (text, good, bad) => {
    expect(parseWith(syntax(text), good).diagnostics).toEqual([]);
    expect(parseWith(syntax(text), bad).diagnostics).toHaveLength(1);
  });

  test.each([
    ['', '1:1: Unexpected end'],
    ['a |', '1:4: Unexpected end'],
    ['a\n  [ b', "2:6: Unexpected end in the grammar, where ']' is missing"],
    ['<a', "1:3: Unexpected end in the grammar, where '>' is missing"],
    ['a <b>{3,1}', '1:3: A repeat cannot run from 3 to 1 times.'],
    ['<a [2,1]>', '1:1: The range of <a> holds no number.'],
    ['<a "b">', '1:1: Quoted names stand only in'],
    ['a /* b', '1:3: This comment is never closed.'],
    ['a “b”', '1:3: Unexpected curly quote “'],
    ['a\u200b', '1:2: Unexpected invisible character U+200B'],
    ['a?????', '1:1: A part takes at most 4 multipliers.'],
    ['f('.repeat(100), "1:201: Unexpected end in the grammar, where ')' is missing"],
    ['['.repeat(100_000), '1:257: Brackets nest more than 256 deep here.'],
  ])('refuses bad text %#', (text, message) => {
    expect(() => syntax(text)).toThrow(GrammarError);
    expect(() => syntax(text)).toThrow(message);
  });

  test('syntaxes reads a text when its rule is first used', () => {
    const { '<a>': rule } = syntaxes({ '<a>': '[' });
    expect(() => rule.get()).toThrow('Unexpected end');
  });
});
