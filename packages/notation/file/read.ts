// Reads a `.rail` file: its statements, then its rules, then what it says about them.

import { Dialect, type Grammar, type Rule } from '../../combinators/index.js';
import { errorAt, type Place, type Source } from '../errors.js';
import type { Directive } from './directives.js';
import { type Entry, EntryReader, type Example, type ImportReader, type Spelling } from './entries.js';
import { checkFacts, type Fact, propertiesOf } from './facts.js';
import { type RailLimits, railLimitsOf } from './limits.js';
import { checkBases } from './bases.js';
import { rolesOf } from './roles.js';
import { deprecationsOf, settingsOf } from './settings.js';

import { Assembler } from './assembler.js';

export interface RailOptions extends Partial<RailLimits> {
  /** The dialect that the file extends. */
  base: Dialect;
  /** The name of the file, for errors and as the importer of other files. */
  file?: string;
  /** Reads the files that it imports. */
  readImport?: ImportReader;
}

/** A grammar, and the entries that declare it, in order and with those of imported files. */
export interface RailFile {
  grammar: Grammar;
  entries: readonly Entry[];
  directives: readonly Directive[];
  examples: readonly Example[];
  /** The file itself, as against those that it imports. */
  source: Source;
  /** Where each part of each body was written. */
  places: ReadonlyMap<Rule, Place>;
  /** By the body of each entry. */
  spellings: ReadonlyMap<Rule, Spelling>;
}

function withFacts(file: RailFile, facts: readonly Fact[], base: Dialect): RailFile {
  const { grammar, entries } = file;
  if (facts.length === 0) return file;
  const properties = propertiesOf(facts, entries);
  checkFacts(facts, entries, new Dialect([...base.grammars, { ...grammar, properties }]));
  const left = new Map(Object.entries(properties).map(([name, each]) => [`<'${name}'>`, each]));
  return {
    ...file,
    grammar: { ...grammar, properties },
    entries: entries.map((entry) => {
      const own = left.get(entry.name);
      return left.delete(entry.name) ? { ...entry, facts: own } : entry;
    }),
  };
}

/** The file that a grammar was read from. A grammar is compiled and shipped whole, so it does not hold that. */
export const railFiles = new WeakMap<Grammar, RailFile>();

/** Reads a `.rail` file, and keeps its entries for drawing. */
export function readRailFile(text: string, options: RailOptions): RailFile {
  const { base, file, readImport } = options;
  const source = { text, file };
  const name = /([^\\/]+?)(?:\.rail)?$/i.exec(file ?? '')?.[1] ?? 'rail';
  const limits = railLimitsOf(options);
  const reader = new EntryReader(readImport, limits);
  try {
    reader.read(source);
    const { entries, places, spellings, facts, directives, examples } = reader;
    checkBases(directives, base);
    const settings = { name, ...settingsOf(directives, base), ...rolesOf(entries) };
    const grammar = new Assembler(entries, places, base, settings, limits).grammar();
    const deprecations = deprecationsOf(directives, entries, new Dialect([...base.grammars, grammar]));
    if (deprecations.length > 0) grammar.deprecations = deprecations;
    const read = withFacts(
      { grammar, entries, directives, examples, source, places, spellings },
      facts,
      base,
    );
    railFiles.set(read.grammar, read);
    return read;
  } catch (error) {
    // Raised limits, or deep brackets in each rule of a long chain, can fill the stack.
    if (!(error instanceof RangeError)) throw reader.withFormatHint(error as Error);
    throw errorAt({ source, offset: 0 }, 'This grammar nests too deeply, or is too large, to be read.');
  }
}

/**
 * The grammar that a `.rail` file declares over a base. A bad one throws one `GrammarError`, with its place.
 *
 * @example
 * css.extend(readRail("<'glow'> = none | <color>", { base: css }));
 */
export function readRail(text: string, options: RailOptions): Grammar {
  return readRailFile(text, options).grammar;
}
