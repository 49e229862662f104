// What changes for stylesheets. Texts are written from each grammar and read with both.

import { type Diagnostic, type Dialect, ref, type Rule } from '../../packages/combinators/index.js';
import { Resolver } from '../../packages/compiler/index.js';
import { check, parse, parseWith } from '../../packages/library/index.js';
import { Random, type Sample, Sampler } from '../../packages/sampler/index.js';
import type { Node } from '../../packages/tree/index.js';
import { type GrammarChange, major, minor, titleOf } from './change.js';
import { treeDifference } from './trees.js';

interface Reading {
  root: Node;
  diagnostics: Diagnostic[];
}

const MOST_WITNESSES = 4;
/** How many of the stylesheets that hold a sample are tried as its witness. */
const MOST_PLACES = 40;

const isValid = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.every(({ severity }) => severity !== 'error');

/** Whether a text was valid, and now gets an error or a warning that it did not get. To deprecate is no break. */
function isWorse(before: readonly Diagnostic[], after: readonly Diagnostic[]): boolean {
  const isNew = ({ code }: Diagnostic): boolean =>
    code !== 'deprecated' && !before.some((each) => each.code === code);
  return isValid(before) && (!isValid(after) || after.some(isNew));
}

/** One of the two dialects. */
export class Side {
  readonly sampler: Sampler;

  /** `rivals` are the parts of the other dialect's changed rules. */
  constructor(
    readonly dialect: Dialect,
    rivals: readonly Rule[],
  ) {
    this.sampler = new Sampler(dialect, new Random(1), rivals);
  }

  /** Texts of a rule, but for the options that it has from modules of `other` too, which are tried first in both. */
  cover(name: string, other: Side, read: (text: string) => Reading): Sample[] {
    const isRead = (text: string): boolean => isValid(read(text).diagnostics);
    const [own, theirs] = [this, other].map(({ dialect }) => {
      const { rule, additions } = dialect.definition(name);
      return [rule, ...additions];
    });
    const shared = own.findIndex((rule, index) => rule !== theirs[index]);
    if (shared < 0) return [];
    if (shared === 0 || this.sampler.isStatement(name)) return [...this.sampler.cover(name, isRead)];
    const { options } = Resolver.of(this.dialect).named(name) as { options: readonly Rule[] };
    return [...this.sampler.cover(name, isRead, { kind: 'choice', options: options.slice(shared) })];
  }

  /** Reads the samples of a rule, each only once. */
  reader(name: string, asStylesheet: boolean): (text: string) => Reading {
    const { dialect } = this;
    const rule = ref(name);
    const readings = new Map<string, Reading>();
    return (text) => {
      if (!readings.has(text))
        readings.set(text, asStylesheet ? parse(text, { dialect }) : parseWith(rule, text, { dialect }));
      return readings.get(text) as Reading;
    };
  }
}

/** A stylesheet with the sample in it, which `check` finds valid in the old dialect and not in the new. */
function witnessOf(name: string, sample: Sample, old: Side, now: Side): string | undefined {
  let left = MOST_PLACES;
  for (const text of old.sampler.stylesheets(name, sample)) {
    const [before, after] = [old, now].map(({ dialect }) => check(text, { dialect }));
    if (isWorse(before, after)) return text;
    if (--left === 0) break;
  }
  return undefined;
}

/** The first sample of each part, and of those the shortest that hold no shorter one. */
function distinct(samples: readonly Sample[]): Sample[] {
  const isFirst = ({ part }: Sample, index: number): boolean =>
    index === 0 || (part !== undefined && samples[index - 1].part !== part);
  const firsts = samples.filter(isFirst);
  const wordsOf = ({ text }: Sample): string[] => text.split(/[\s(),;:]+/).filter(Boolean);
  const kept: Sample[] = [];
  for (const sample of firsts.sort((a, b) => a.text.length - b.text.length))
    if (!kept.some((each) => wordsOf(each).every((word) => wordsOf(sample).includes(word))))
      kept.push(sample);
  return kept.slice(0, MOST_WITNESSES);
}

/** A witness for a rule that the new dialect lacks. */
export function removalWitness(name: string, old: Side, now: Side): string | undefined {
  const read = old.reader(name, old.sampler.isStatement(name));
  const [plainest] = old.sampler.cover(name, (text) => isValid(read(text).diagnostics));
  return plainest && witnessOf(name, plainest, old, now);
}

/** The texts that a rule of both dialects no longer takes, reads otherwise, or takes anew. */
export function textChanges(name: string, old: Side, now: Side): GrammarChange[] {
  const isStatement = old.sampler.isStatement(name);
  if (isStatement !== now.sampler.isStatement(name))
    return [major(`${titleOf(name)} is ${isStatement ? 'no longer' : 'now'} read as a statement.`)];
  const [before, after] = [old, now].map((side) => side.reader(name, isStatement));
  const [olds, news] = [old.cover(name, now, before), now.cover(name, old, after)];

  const lost = olds.filter(({ text }) => isWorse(before(text).diagnostics, after(text).diagnostics));
  // Where the plainest text fails, so may all that were made from it, and for the same reason.
  const changes = distinct(lost[0] === olds[0] ? lost.slice(0, 1) : lost).map((sample) => ({
    ...major(`${titleOf(name)} no longer accepts \`${sample.text}\`.`),
    witness: witnessOf(name, sample, old, now),
  }));

  const isGained = ({ text }: Sample): boolean => isWorse(after(text).diagnostics, before(text).diagnostics);
  const moved = [...olds, ...news]
    .filter((sample) => !lost.includes(sample) && !isGained(sample))
    .filter(({ text }) => isValid(before(text).diagnostics) && isValid(after(text).diagnostics))
    .sort((a, b) => a.text.length - b.text.length)
    .flatMap(({ text }) => {
      const difference = treeDifference(before(text).root, after(text).root, text);
      return difference ? major(`${titleOf(name)} reads \`${text}\` otherwise: ${difference}.`) : [];
    });
  const gained = distinct(news.filter(isGained)).map(({ text }) =>
    minor(`${titleOf(name)} now accepts \`${text}\`.`),
  );
  return [...changes, ...moved.slice(0, 1), ...gained.slice(0, 1)];
}
