import { expect, test } from 'vitest';
import { ref } from '../combinators/index.js';
import { check, css, loadDialect, sass } from '../library/index.js';
import { accepts, Random, Sampler } from './index.js';

const GRAMMAR = `
<tree> = fork( <tree> , <tree>? ) | leaf
<pick> = one | two:<integer [3,7]>{2} | [ x || y ] | "2xl" | <ident "a.b">
<'trees'> = <tree>#
@grove in style = <pick> { descriptors }
@grove <'age'> = <integer>`;
const dialect = loadDialect(GRAMMAR);
const samplerOf = (seed = 1, each = dialect) => new Sampler(each, new Random(seed));

test('a seed gives the same texts each time, and they end though a rule leads back to itself', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => samplerOf(seed).samples(ref('<tree>'), 20));
  expect(first.length).toBeGreaterThan(3);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test('a cover has each option, each order and the ends of a range', () => {
  const samples = samplerOf().cover('<pick>', (text) => accepts(dialect, ref('<pick>'), text));
  expect([...samples].map(({ text }) => text)).toEqual(
    expect.arrayContaining(['one', '3 3', '7 3', 'x', 'y', 'x y', 'y x', '2xl', 'a\\.b']),
  );
});

test.each([
  [css, 'foo { @grove one { age: 1; } }'],
  [sass, 'foo\n  @grove one\n    age: 1'],
])('a sample is put in a stylesheet where its rule is used', (base, expected) => {
  const own = loadDialect(GRAMMAR, base);
  const [text] = samplerOf(1, own).stylesheets("@grove <'age'>", { text: '1', pieces: ['1'] });
  expect([text, check(text, { dialect: own })]).toEqual([expected, []]);
});
