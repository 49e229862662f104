// Whatever tree a grammar gives, its data is written as a text that gives that tree again.

import { expect, test } from 'vitest';
import { someNode } from '../../grammars/parts.js';
import { Random } from '../../test/oracle/random.js';
import { roundTripMiss, stripped } from '../../test/support/data.js';
import { Dialect, dimension, identifier, number, parseWith, string, syntax } from '../api/grammar.js';
import { create, print, semanticEquals } from '../api/index.js';
import { fieldNames } from '../tree/index.js';

/** The notation of a rule, and a way to get the tokens of some text that it may match. */
type Sample = { notation: string; tokens: () => string[] };

function grammar(random: Random, depth: number, labels = { count: 0 }): Sample {
  const leaf = (notation: string, ...texts: string[]): Sample => ({
    notation,
    tokens: () => [random.pick(texts)],
  });
  if (depth === 0) {
    const word = random.pick(['a', 'b', 'c']);
    return random.pick([
      leaf(word, word),
      leaf(word, word),
      leaf('<n>', '1', '2.5'),
      leaf('<d>', '1px', '-2em'),
      leaf('<i>', 'a', 'x', '\\31 y'),
      leaf('<s>', '"a"', '"\\""'),
      leaf("'/'", '/'),
      leaf('[ a | <n> ]', 'a', '3'),
    ]);
  }
  const inner = (): Sample => grammar(random, random.below(depth), labels);
  const labelled = (part: Sample): Sample =>
    random.below(2) === 0 ? part : { ...part, notation: `f${labels.count++}:[ ${part.notation} ]` };
  const parts = Array.from({ length: 2 + random.below(3) }, () => labelled(inner()));
  const group = (operator: string, chosen: () => Sample[], between: string[] = []): Sample => ({
    notation: `[ ${parts.map(({ notation }) => notation).join(operator)} ]`,
    tokens: () => chosen().flatMap(({ tokens }) => [...between, ...tokens()]),
  });
  const shuffled = (): Sample[] =>
    parts
      .map((part) => [random.below(99), part] as const)
      .sort(([a], [b]) => a - b)
      .map(([, part]) => part);
  const one = inner();
  const repeated = (suffix: string, min: number, max: number, between: string[] = []): Sample => ({
    notation: `[ ${one.notation} ]${suffix}`,
    tokens: () =>
      Array.from({ length: min + random.below(max - min + 1) }).flatMap(() => [...between, ...one.tokens()]),
  });
  const sequence = group(' ', () => parts);
  const enclosed = (open: string, close: string, { notation, tokens }: Sample): Sample => ({
    notation: `${open === '[' ? "'['" : open} ${notation} ${close === ']' ? "']'" : close}`,
    tokens: () => [open, ...tokens(), close],
  });
  const commas = group(' , ', () => parts, [',']);
  return random.pick([
    sequence,
    commas,
    enclosed('f(', ')', commas),
    enclosed('[', ']', sequence),
    group(' | ', () => [random.pick(parts)]),
    group(' && ', shuffled),
    group(' || ', () => shuffled().slice(random.below(parts.length))),
    group(' || ', shuffled),
    repeated('?', 0, 1),
    repeated('?', 0, 1),
    repeated('*', 0, 2),
    repeated('{1,2}', 1, 2),
    repeated('#', 1, 3, [',']),
  ]);
}

const ROUNDS = 100;
const LEAVES = { '<n>': number(), '<d>': dimension(), '<i>': identifier(), '<s>': string() };

/** Random dialects, each with the trees of a few texts. */
function* trees(seed: number) {
  const random = new Random(seed);
  for (let round = 0; round < ROUNDS; round++) {
    const { notation, tokens } = grammar(random, 3);
    const dialect = new Dialect([{ name: 'random', rules: { ...LEAVES, '<x>': syntax(notation) } }]);
    const read = (text: string) => parseWith('<x>', text, { dialect }).root;
    for (let count = 0; count < 6; count++) {
      const root = read(
        tokens()
          .join(' ')
          .replace(/(?<=^|[([,]) ?,|, (?=[)\]]|$)/g, ''),
      );
      if (root.type !== 'Raw') yield { notation, dialect, read, root, random };
    }
  }
}

test('the data of a tree reads back as that tree', () => {
  const misses = [...trees(16)].map(({ notation, dialect, read, root, random }) => {
    const miss = roundTripMiss(root, read, { dialect }, random);
    return miss && `${notation}\n${miss}`;
  });
  expect(misses.length).toBeGreaterThan(3 * ROUNDS);
  expect(misses.filter(Boolean)).toEqual([]);
});

test('data that lacks a field is refused, or reads back with all its other fields', () => {
  const verdicts = { written: 0, refused: 0 };
  for (const { notation, dialect, read, root, random } of trees(17)) {
    const fields = 'raw' in root ? [] : fieldNames(root).filter((field) => field !== 'close');
    if (fields.length < 2) continue;
    const dropped = random.pick(fields);
    let again;
    try {
      again = read(print(create({ ...stripped(root), [dropped]: undefined }, { dialect })));
    } catch (error) {
      expect(error.message, notation).toMatch(/^Cannot write X/);
      verdicts.refused++;
      continue;
    }
    verdicts.written++;
    expect(
      semanticEquals({ ...again, [dropped]: undefined }, { ...root, [dropped]: undefined }),
      `${notation}\n${print(root)}\n${print(again)}`,
    ).toBe(true);
  }
  expect(Math.min(verdicts.written, verdicts.refused)).toBeGreaterThan(ROUNDS / 4);
});

test('a field that an edit deletes is refused, or leaves each other field its text', () => {
  const verdicts = { written: 0, refused: 0 };
  for (const { notation, read, root, random } of trees(18)) {
    const fields = 'raw' in root ? [] : fieldNames(root).filter((field) => field !== 'close');
    // Items with no text are not worth an edit.
    if (fields.length < 2 || someNode(root, ({ start, end }) => start === end)) continue;
    const dropped = random.pick(fields);
    const before = print(root);
    delete root[dropped];
    let text;
    try {
      text = print(root);
    } catch (error) {
      expect(error.message, notation).toMatch(/^Cannot write X/);
      verdicts.refused++;
      continue;
    }
    verdicts.written++;
    const again = read(text);
    const marks = Object.fromEntries(
      fields
        .filter((field) => field === dropped || root[field].type === 'Punctuation')
        .map((field) => [field, undefined]),
    );
    expect(
      semanticEquals({ ...again, ...marks }, { ...root, ...marks }),
      `${notation}\n${before} - ${dropped}\n${text}`,
    ).toBe(true);
  }
  expect(Math.min(verdicts.written, verdicts.refused)).toBeGreaterThan(ROUNDS / 4);
});
