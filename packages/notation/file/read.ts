// Turns the entries of a `.rail` file into a grammar, and refuses one that could fail later.

import {
  Dialect,
  didYouMean,
  type Grammar,
  GrammarError,
  ref,
  type Rule,
  Shaper,
} from '../../combinators/index.js';
import { Resolver } from '../../compiler/index.js';
import { describePlace, errorAt, type Place } from '../errors.js';
import { alternatives } from '../parts.js';
import { kindOf, partsOf, readAtRule } from './at-rules.js';
import { build, titleOf } from './builders.js';
import { Checker, unknownName } from './checks.js';
import { type Entry, EntryReader, type ImportReader, isAtRule } from './entries.js';
import { checkFacts, type Fact, propertiesOf } from './facts.js';
import { type RailLimits, railLimitsOf } from './limits.js';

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
}

const STATEMENT_KINDS: readonly Rule['kind'][] = ['contents', 'qualifiedRule', 'declaration'];

/** Splits a doc comment into its text and the address after `@see`. */
export function readDoc(doc: string): { text?: string; href?: string } {
  const see = /(?:^|\s)@see\s+(https?:\/\/\S+)/.exec(doc);
  const text = (see ? doc.replace(see[0], () => '') : doc).trim();
  return { ...(text !== '' && { text }), ...(see && { href: see[1] }) };
}

function refuseDuplicates(entries: readonly Entry[]): void {
  const seen = new Map<string, Place>();
  for (const entry of entries) {
    const title = titleOf(entry);
    if (entry.extends) {
      if (entry.kind === 'rule' && !isAtRule(entry.name)) continue;
      throw errorAt(
        entry.place,
        `${title} cannot take "|=". Define it anew, or extend a rule that it refers to.`,
      );
    }
    const key = title.endsWith("'>") ? title.toLowerCase() : title;
    const first = seen.get(key);
    const hint = entry.kind === 'rule' && !isAtRule(title) ? ' To add to it, use "|=".' : '';
    if (first)
      throw errorAt(entry.place, `${title} is defined twice, first at ${describePlace(first)}.${hint}`);
    seen.set(key, entry.place);
  }
}

class Assembler {
  private readonly rules: Record<string, Rule> = {};
  private readonly added = new Map<string, Rule[]>();

  constructor(
    private readonly entries: readonly Entry[],
    private readonly places: ReadonlyMap<Rule, Place>,
    private readonly base: Dialect,
    private readonly name: string,
    private readonly limits: RailLimits,
  ) {}

  grammar(): Grammar {
    const { entries, rules, base } = this;
    refuseDuplicates(entries);
    this.each(({ name }) => {
      if (name.includes("<'--"))
        throw new GrammarError(
          `${name} is a custom property, whose syntax a stylesheet gives with @property.`,
        );
    });
    for (const { kind, name, body, extends: adds } of entries)
      if (kind === 'rule' && !adds) rules[name] = body as Rule;
    const defined = this.dialect();
    this.each((entry) => this.addTo(entry, defined));
    const written = this.dialect();
    new Checker(written, base, this.places, this.limits).check(entries);
    this.each(({ name, body, places }) => {
      if (isAtRule(name)) rules[name] = readAtRule(name, body as Rule, places, written);
    });
    const dialect = this.dialect();
    this.each((entry) => this.checkUse(entry, dialect));

    const docs: Record<string, ReturnType<typeof readDoc>> = {};
    for (const entry of entries) {
      if (entry.doc && !(entry.extends && docs[entry.name])) docs[titleOf(entry)] = readDoc(entry.doc);
    }
    return { ...(dialect.grammars.at(-1) as Grammar), docs };
  }

  private dialect(): Dialect {
    const additions = Object.fromEntries([...this.added].map(([name, rules]) => [name, alternatives(rules)]));
    return new Dialect([...this.base.grammars, { name: this.name, rules: { ...this.rules }, additions }]);
  }

  /** Works on each entry, and gives what a combinator refuses the place of the entry or of its label. */
  private each(work: (entry: Entry) => void): void {
    for (const entry of this.entries) {
      try {
        work(entry);
      } catch (error) {
        if (!(error instanceof GrammarError)) throw error;
        const label = /field name "(.*)"/.exec(error.message)?.[1];
        const fields = partsOf(entry.body ?? { kind: 'comma' }).filter((part) => part.kind === 'field');
        const field = fields.findLast(({ name }) => name === label);
        throw errorAt((field && this.places.get(field)) ?? entry.place, error.message);
      }
    }
  }

  private addTo(entry: Entry, dialect: Dialect): void {
    if (entry.kind === 'rule' && !entry.extends) return;
    const { target, rule } =
      entry.kind === 'rule' ? { target: entry.name, rule: entry.body as Rule } : build(entry);
    if (!dialect.has(target))
      throw new GrammarError(`Cannot extend ${target}. ${unknownName(target, dialect)}`);
    const { kind } = dialect.definition(target).rule;
    if (STATEMENT_KINDS.includes(kind))
      throw new GrammarError(`Cannot extend ${target}, which is read as a statement and not as a choice.`);
    if (!this.added.has(target)) this.added.set(target, []);
    this.added.get(target)?.push(rule);
  }

  /** Shapes the entry's rule, which finds clashing labels, and sees that the engine will come to use it. */
  private checkUse(entry: Entry, dialect: Dialect): void {
    const { name, kind, places = [] } = entry;
    if (kind !== 'rule') return void new Shaper(titleOf(entry)).definition(build(entry).rule);
    if (name === '<component-value>')
      throw new GrammarError(`${name} belongs to the notation. Choose another name.`);
    const replaced = !entry.extends && this.base.has(name) && kindOf(ref(name), this.base);
    if (replaced && STATEMENT_KINDS.includes(replaced) && kindOf(ref(name), dialect) !== replaced)
      throw new GrammarError(
        `${name} is read as a statement, so a value cannot replace it. Choose another name.`,
      );
    if (entry.extends) new Shaper(name).addition(entry.body as Rule);
    else new Shaper(name).definition(this.rules[name]);

    if (isAtRule(name)) {
      for (const part of partsOf(this.rules[name])) {
        const inner = part.kind === 'contents' ? [part.statement, part.qualifiedRule] : [];
        for (const rule of inner) if (rule) Resolver.of(dialect).shaped(rule);
      }
    }
    for (const place of places) checkPlace(place, dialect);
    const [owner, descriptor] = name.split(' ');
    if (descriptor === undefined) return;
    if (!dialect.has(owner)) throw new GrammarError(unknownName(owner, dialect));
    const reads = (part: Rule): boolean => part.kind === 'declaration' && part.values.includes(owner);
    if (Object.hasOwn(this.rules, owner) && !partsOf(this.rules[owner]).some(reads))
      throw new GrammarError(`${owner} has no { descriptors } block for this descriptor to stand in.`);
  }
}

const knownPlaces = new WeakMap<Dialect, Set<string>>();

/** The places that at-rules can name. */
function placesOf(dialect: Dialect): Set<string> {
  let places = knownPlaces.get(dialect);
  if (places === undefined) {
    const parts = dialect.names().flatMap((name) => partsOf(dialect.definition(name).rule));
    places = new Set(parts.flatMap((part) => (part.kind === 'contents' ? part.place : [])));
    knownPlaces.set(dialect, places);
  }
  return places;
}

function checkPlace(place: string, dialect: Dialect): void {
  const known = placesOf(dialect);
  if (known.has(place)) return;
  const usual = [...known].filter((each) => !each.startsWith('@')).join(', ');
  const hint =
    didYouMean(place, known) ||
    ` The places are ${usual}, and the @name of an at-rule with a block of its own.`;
  throw new GrammarError(`There is no place "${place}".${hint}`);
}

function withFacts({ grammar, entries }: RailFile, facts: readonly Fact[], base: Dialect): RailFile {
  if (facts.length === 0) return { grammar, entries };
  const properties = propertiesOf(facts, entries);
  checkFacts(facts, entries, new Dialect([...base.grammars, { ...grammar, properties }]));
  const left = new Map(Object.entries(properties).map(([name, each]) => [`<'${name}'>`, each]));
  return {
    grammar: { ...grammar, properties },
    entries: entries.map((entry) => {
      const own = left.get(entry.name);
      return left.delete(entry.name) ? { ...entry, facts: own } : entry;
    }),
  };
}

/** Reads a `.rail` file, and keeps its entries for drawing. */
export function readRailFile(text: string, options: RailOptions): RailFile {
  const { base, file, readImport } = options;
  const source = { text, file };
  const name = /([^\\/]+?)(?:\.rail)?$/i.exec(file ?? '')?.[1] ?? 'rail';
  const limits = railLimitsOf(options);
  try {
    const reader = new EntryReader(readImport, limits);
    reader.read(source);
    const { entries, places, facts } = reader;
    const grammar = new Assembler(entries, places, base, name, limits).grammar();
    return withFacts({ grammar, entries }, facts, base);
  } catch (error) {
    // Raised limits, or deep brackets in each rule of a long chain, can fill the stack.
    if (!(error instanceof RangeError)) throw error;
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
