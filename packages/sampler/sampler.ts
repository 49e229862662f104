// Writes texts from the rules of a dialect: at random, or one for each option. The same seed gives the same texts.

import { type Dialect, type Rule, statementsOf } from '../combinators/index.js';
import { Resolver } from '../compiler/index.js';
import { parseRule } from '../engine/index.js';
import { join, type Piece } from './pieces.js';
import { type Form, Productions } from './productions.js';
import type { Random } from './random.js';
import { boundariesOf } from './tokens.js';

/** A text of a rule. */
export interface Sample {
  text: string;
  pieces: readonly Piece[];
  /** The part whose option it was written to show. A random one has none. */
  part?: Rule;
}

/** What stands on either side of a part. */
interface Context {
  part: Rule;
  before: Form;
  after: Form;
}

/** How far choices are random. A reference takes 1 from it and a bracket 3, and below 0 the plainest option is taken. */
const FREEDOM = 12;
const SOME_FREEDOM = 2;
const PLAIN = -1;
const ATTEMPTS = 6;
const MOST_FAILURES = 40;
const RANDOM_SAMPLES = 48;
/** Bounds on the work for one text. */
const MOST_STEPS = 50_000;
const MOST_DEPTH = 1_000;
/** How many options are covered behind each reference, and how many of the properties or at-rules that a block may hold. */
const MOST_BEHIND_REFERENCE = 300;
const MOST_LISTED = 4;

const STATEMENT_KINDS: readonly Rule['kind'][] = ['contents', 'declaration', 'qualifiedRule', 'atRule'];

const isShort = (form: Form): boolean => form.filter((item) => typeof item === 'object').length <= 4;

/** Whether the rule matches all of the text, with at most warnings. */
export function accepts(dialect: Dialect, rule: Rule, text: string): boolean {
  const { root, diagnostics } = parseRule(rule, text, dialect, {});
  return root.type !== 'Raw' && diagnostics.every(({ severity }) => severity !== 'error');
}

export class Sampler {
  private readonly resolver: Resolver;
  private readonly productions: Productions;
  /** The references that are being written plainly, one of which would never end inside itself. */
  private readonly active = new Set<Rule>();
  private readonly records = new Map<Rule, { passed?: Piece[]; failures: number }>();
  /** The productions that the last text was written with. */
  private readonly used: Form[] = [];
  private steps = 0;

  /** Samples also go just past the ranges, counts and exceptions of the parts `rivals`. */
  constructor(
    private readonly dialect: Dialect,
    private readonly random: Random,
    rivals: readonly Rule[] = [],
  ) {
    this.resolver = Resolver.of(dialect);
    this.productions = new Productions(this.resolver, boundariesOf(rivals));
  }

  /** A random text that follows the rule's structure. Lookaheads are not heeded, so the rule may yet reject it. */
  text(rule: Rule, freedom = FREEDOM): string | undefined {
    return this.write([this.resolver.shaped(rule)], freedom, () => true)?.text;
  }

  /** Up to `count` different random texts that the rule accepts. */
  samples(rule: Rule, count: number): string[] {
    const texts = new Set(Array.from({ length: count }, () => this.text(rule) ?? []).flat());
    return [...texts].filter((text) => accepts(this.dialect, rule, text));
  }

  /** Whether a rule is read only as a statement of a stylesheet. Its samples are then whole stylesheets. */
  isStatement(name: string): boolean {
    if (/^@\S+$/.test(name) || statementsOf(this.dialect).includes(name)) return true;
    return STATEMENT_KINDS.includes(this.resolver.named(name).kind);
  }

  /**
   * Texts of a rule that pass `isValid`: the plainest, one for each option of each part, and some random ones. It
   * also covers what each reference stands for, as far as the next bracket. `part` narrows it to some of the rule.
   */
  *cover(
    name: string,
    isValid: (text: string) => boolean,
    part = this.productions.named(name),
  ): Generator<Sample> {
    let home: Context | undefined = this.isStatement(name) ? undefined : { part, before: [], after: [] };
    for (const place of home ? [home] : this.uses(name)) {
      const sample = this.within(place, [part], PLAIN, isValid);
      if (sample === undefined) continue;
      home ??= place;
      yield { ...sample, part };
    }
    if (home === undefined) return;
    for (const [context, production] of this.options(home, false)) {
      const sample = this.within(context, production, PLAIN, isValid);
      if (sample !== undefined) yield { ...sample, part: context.part };
    }
    for (let index = 0; index < RANDOM_SAMPLES; index++) {
      const sample = this.within(home, [part], 1 + (index % 8), isValid);
      if (sample !== undefined) yield sample;
    }
  }

  /**
   * Few texts that pass `isValid` and show all options: each has one that none before it had, and is otherwise random.
   * They come in rounds. The first is for the rule and those that it leads to which are `near`, and each later one for
   * the rules one reference further. `rule` is a name, or a shaped rule that is no statement.
   */
  *tour(
    rule: string | Rule,
    isValid: (text: string) => boolean,
    isNear: (name: string) => boolean,
  ): Generator<{ text: string; round: number }> {
    const part = typeof rule === 'string' ? this.productions.named(rule) : rule;
    const home = typeof rule === 'string' ? this.homeOf(rule, isValid) : { part, before: [], after: [] };
    const isFar = (item: Form[number]): boolean =>
      typeof item === 'object' && item.kind === 'reference' && !isNear(item.name);
    const isStranger = (item: Form[number]): boolean => isFar(item) && this.productions.isListed(item);
    const [seen, shown] = [new Set<Rule>(), new Set<Form>()];
    for (let round = 0, starts = home ? [home] : []; starts.length > 0; round++) {
      const further: Context[] = [];
      for (const start of starts) {
        for (const context of this.search(start, (each) => !isFar(each))) {
          if (context !== start && isFar(context.part)) {
            if (!isStranger(context.part)) further.push(context);
            continue;
          }
          if (seen.has(context.part) && context === start) break;
          if (seen.has(context.part)) continue;
          seen.add(context.part);
          const productions = this.productions.of(context.part);
          let strangers = 0;
          for (const production of productions.length > 1 || context === home ? productions : []) {
            if (shown.has(production) || (production.some(isStranger) && ++strangers > MOST_LISTED)) continue;
            const sample =
              this.within(context, production, SOME_FREEDOM, isValid) ??
              this.within(context, production, PLAIN, isValid);
            if (sample === undefined) continue;
            for (const each of this.used) shown.add(each);
            yield { text: sample.text, round };
          }
        }
      }
      starts = further;
    }
  }

  /** Where the texts of a rule are written: alone, or for a statement, at the nearest place that takes it. */
  private homeOf(name: string, isValid: (text: string) => boolean): Context | undefined {
    const part = this.productions.named(name);
    if (!this.isStatement(name) || name === '<stylesheet>') return { part, before: [], after: [] };
    for (const place of this.uses(name)) if (this.within(place, [part], PLAIN, isValid)) return place;
    return undefined;
  }

  /** For each use of a rule, from the nearest on, a stylesheet that has the sample there. None has been checked. */
  *stylesheets(name: string, sample: Sample): Generator<string> {
    if (this.isStatement(name)) return yield sample.text;
    const seen = new Set<string>();
    for (const place of this.uses(name)) {
      const text = this.within(place, sample.pieces, PLAIN, () => true)?.text;
      if (text === undefined || seen.has(text)) continue;
      seen.add(text);
      yield text;
    }
  }

  /** Breadth first, each part that a production of `start` leads to. Parts that `enters` refuses lead no further. */
  private *search(start: Context, enters: (part: Rule) => boolean): Generator<Context> {
    const seen = new Set([start.part]);
    const queue = [start];
    yield start;
    for (const { part: parent, before, after } of queue) {
      if (parent !== start.part && !enters(parent)) continue;
      for (const production of this.productions.of(parent)) {
        for (const [index, part] of production.entries()) {
          if (typeof part !== 'object' || production.indexOf(part) < index) continue;
          const context = {
            part,
            before: [...before, ...production.slice(0, index)],
            after: [...production.slice(index + 1), ...after],
          };
          // An at-rule is one object in all the places where it may stand, and each of those counts.
          if (!seen.has(part) || part.kind === 'reference') yield context;
          if (!seen.has(part)) queue.push(context);
          seen.add(part);
        }
      }
    }
  }

  /** Those inside an at-rule come late, and last those that a grammar's function may refuse. */
  private *uses(name: string): Generator<Context> {
    const start = { part: this.productions.stylesheet, before: [], after: [] };
    for (const avoided of [['atRule', 'refine'], ['refine'], []] as Rule['kind'][][]) {
      for (const context of this.search(start, ({ kind }) => !avoided.includes(kind)))
        if (context.part.kind === 'reference' && context.part.name === name) yield context;
    }
  }

  /** Each production of each part. A reference is covered anew wherever it stands, since it may be narrowed in one place. */
  private *options(start: Context, isBehind: boolean): Generator<[Context, Form]> {
    const isBlock = ({ kind }: Rule): boolean => kind === 'enclosed' || STATEMENT_KINDS.includes(kind);
    const enters = (part: Rule): boolean => (isBehind ? !isBlock(part) : part.kind !== 'reference');
    const isListed = (item: Form[number]): boolean => this.productions.isListed(item);
    const seen = new Set<Rule>();
    let left = isBehind ? MOST_BEHIND_REFERENCE : Infinity;
    for (const context of this.search(start, enters)) {
      const { part } = context;
      if (seen.has(part) || (part !== start.part && isListed(part))) continue;
      seen.add(part);
      const productions = this.productions.of(part);
      if (!isBehind && part !== start.part && part.kind === 'reference') yield* this.options(context, true);
      if (productions.length < 2) continue;
      let listed = 0;
      for (const production of productions) {
        if (production.some(isListed) && ++listed > MOST_LISTED) continue;
        if (left-- === 0) return;
        yield [context, production];
      }
    }
  }

  private within(
    { before, after }: Context,
    form: Form,
    freedom: number,
    isValid: (text: string) => boolean,
  ): Sample | undefined {
    return this.write([...before, ...form, ...after], freedom, isValid);
  }

  /** Each further attempt makes more choices at random. */
  private write(form: Form, freedom: number, isValid: (text: string) => boolean): Sample | undefined {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      this.steps = this.used.length = 0;
      const pieces = this.derive(form, freedom + attempt, 0);
      const text = pieces && join(pieces, this.dialect.indentation !== undefined);
      if (pieces !== undefined && isValid(text as string)) return { text: text as string, pieces };
    }
    return undefined;
  }

  private derive(form: Form, freedom: number, depth: number): Piece[] | undefined {
    const pieces: Piece[][] = [];
    for (const item of form) {
      const more = typeof item === 'object' ? this.expand(item, freedom, depth + 1) : [item];
      if (more === undefined) return undefined;
      pieces.push(more);
    }
    return pieces.flat();
  }

  private expand(rule: Rule, freedom: number, depth: number): Piece[] | undefined {
    if (++this.steps > MOST_STEPS || depth > MOST_DEPTH || this.active.has(rule)) return undefined;
    const isReference = rule.kind === 'reference' || rule.kind === 'lazy';
    if (isReference && freedom < 0) this.active.add(rule);
    const inner = freedom - (rule.kind === 'enclosed' ? 3 : Number(isReference));
    try {
      if (rule.kind === 'nonEmpty' || rule.kind === 'refine') return this.tested(rule, freedom, depth);
      for (const production of freedom < 0 ? this.productions.of(rule) : this.shuffled(rule)) {
        const count = this.used.push(production);
        const pieces = this.derive(production, inner, depth);
        if (pieces !== undefined) return pieces;
        this.used.length = count - 1;
      }
      return undefined;
    } finally {
      this.active.delete(rule);
    }
  }

  /** To ask the engine is slow, so a text that passed is kept for when others fail, and a rule that none passes is given up. */
  private tested(rule: Rule & { rule: Rule }, freedom: number, depth: number): Piece[] | undefined {
    const record = this.records.get(rule) ?? { failures: 0 };
    this.records.set(rule, record);
    if (record.passed ? freedom < 0 : record.failures > MOST_FAILURES) return record.passed;
    const count = this.used.length;
    for (let attempt = 0; attempt < (record.passed ? ATTEMPTS / 2 : ATTEMPTS * 2); attempt++) {
      const pieces = this.expand(rule.rule, attempt === 0 ? freedom : Math.max(freedom, attempt), depth + 1);
      if (pieces === undefined) break;
      const text = join(pieces);
      if (rule.kind === 'refine' ? accepts(this.dialect, rule, text) : text !== '') {
        if (pieces.length < (record.passed?.length ?? Infinity)) record.passed = pieces;
        return pieces;
      }
      record.failures++;
      this.used.length = count;
    }
    return record.passed;
  }

  /** The productions, after a random one. That is more often an early one, since the late ones are rare and deep. */
  private shuffled(rule: Rule): Form[] {
    const { random } = this;
    const productions = this.productions.of(rule);
    const early = (count: number): number => random.below(1 + random.below(count));
    if (rule.kind === 'allOf') return [random.shuffled(rule.parts)];
    if (rule.kind === 'anyOf')
      return [random.shuffled(rule.parts).slice(0, 1 + early(rule.parts.length + 1)), ...productions];
    const count = rule.kind === 'repeat' ? productions.filter(isShort).length || 1 : productions.length;
    const index = random.below(2) === 0 ? random.below(count) : early(count);
    return [...productions.slice(index), ...productions.slice(0, index)];
  }
}
