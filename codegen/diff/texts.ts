// What changes for stylesheets. Texts are written from each grammar and read with both.

import {
  type Diagnostic,
  type Dialect,
  fitsPattern,
  ref,
  type Rule,
} from '../../packages/combinators/index.js';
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

type Reader = (text: string) => Reading;
type Definition = ReturnType<Dialect['definition']>;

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

  /** Texts of a rule, but for the options that the `other` definition has too, which are tried first in both. */
  cover(name: string, other: Definition, read: Reader): Sample[] {
    const isRead = (text: string): boolean => isValid(read(text).diagnostics);
    const [own, theirs] = [this.dialect.definition(name), other].map(({ rule, additions }) => [
      rule,
      ...additions,
    ]);
    const shared = own.findIndex((rule, index) => rule !== theirs[index]);
    if (shared < 0) return [];
    if (shared === 0 || this.sampler.isStatement(name)) return [...this.sampler.cover(name, isRead)];
    const { options } = Resolver.of(this.dialect).named(name) as { options: readonly Rule[] };
    return [...this.sampler.cover(name, isRead, { kind: 'choice', options: options.slice(shared) })];
  }

  /** Reads the samples of a rule, each only once. */
  reader(name: string, asStylesheet: boolean): Reader {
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
  const { sampler } = old.dialect.has(name) ? old : now;
  let left = MOST_PLACES;
  for (const text of sampler.stylesheets(name, sample)) {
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

/** The pattern of a dialect that serves a property or a descriptor which it has no rule for. */
function patternFor(name: string, dialect: Dialect): string | undefined {
  const patterns = name.endsWith("'>") ? dialect.names().filter((each) => /\*.*'>$/.test(each)) : [];
  return patterns.sort((a, b) => b.length - a.length).find((pattern) => fitsPattern(name, pattern));
}

/** The breaks of a new rule that takes texts from others: from a pattern or, as a statement, from all of CSS. */
export function takeovers(name: string, old: Side, now: Side): GrammarChange[] {
  const pattern = patternFor(name, old.dialect);
  if (pattern !== undefined)
    return textChanges(name, old, now, pattern).filter(({ release }) => release === 'major');
  if (!now.sampler.isStatement(name)) return [];
  const [before, after] = [old, now].map((side) => side.reader(name, true));
  const samples = now.sampler.cover(name, (text) => isValid(after(text).diagnostics));
  const taken = [...samples].filter(({ text }) => before(text).diagnostics.length === 0);
  return movedAmong(name, taken, before, after);
}

/** The shortest text that both take, and read differently. */
function movedAmong(
  name: string,
  samples: readonly Sample[],
  before: Reader,
  after: Reader,
): GrammarChange[] {
  return samples
    .filter(({ text }) => isValid(before(text).diagnostics) && isValid(after(text).diagnostics))
    .sort((a, b) => a.text.length - b.text.length)
    .flatMap(({ text }) => {
      const difference = treeDifference(before(text).root, after(text).root, text);
      return difference ? major(`${titleOf(name)} reads \`${text}\` otherwise: ${difference}.`) : [];
    })
    .slice(0, 1);
}

/** The texts that a rule no longer takes, reads otherwise, or takes anew. `earlier` is its name in the old dialect. */
export function textChanges(name: string, old: Side, now: Side, earlier = name): GrammarChange[] {
  const isStatement = old.sampler.isStatement(earlier);
  if (isStatement !== now.sampler.isStatement(name))
    return [major(`${titleOf(name)} is ${isStatement ? 'no longer' : 'now'} read as a statement.`)];
  const [before, after] = [old.reader(earlier, isStatement), now.reader(name, isStatement)];
  const olds = old.cover(earlier, now.dialect.definition(name), before);
  const news = now.cover(name, old.dialect.definition(earlier), after);

  const lost = olds.filter(({ text }) => isWorse(before(text).diagnostics, after(text).diagnostics));
  // Where the plainest text fails, so may all that were made from it, and for the same reason.
  const changes = distinct(lost[0] === olds[0] ? lost.slice(0, 1) : lost).map((sample) => ({
    ...major(`${titleOf(name)} no longer accepts \`${sample.text}\`.`),
    witness: witnessOf(name, sample, old, now),
  }));

  const isGained = ({ text }: Sample): boolean => isWorse(after(text).diagnostics, before(text).diagnostics);
  const kept = [...olds, ...news].filter((sample) => !lost.includes(sample) && !isGained(sample));
  const gained = distinct(news.filter(isGained)).map(({ text }) =>
    minor(`${titleOf(name)} now accepts \`${text}\`.`),
  );
  return [...changes, ...movedAmong(name, kept, before, after), ...gained.slice(0, 1)];
}
