import type { Dialect, Rule, RuleContext } from '../../combinators/index.js';
import { Kind, type Tape, tokenize } from '../../lexer/index.js';
import { Automaton } from '../automaton/automaton.js';
import { Frame } from '../automaton/state.js';
import { DEFAULT_LIMITS } from '../limits.js';
import { Run } from '../run.js';
import { Reader, Undecided } from './reader.js';
import { either, listed } from './readings.js';

/** Offsets in a text. */
export interface Span {
  start: number;
  end: number;
}

/** What the grammar says of some text. Of parts with the same text, the innermost is of level 0. */
export interface TypedSpan extends Span {
  level: number;
  types: string[];
  field: string | undefined;
}

/** The text of a value, to ask the grammar about. */
export class ValueText {
  readonly tape: Tape;
  private readonly run: Run;

  constructor(text: string, dialect: Dialect) {
    const automaton = Automaton.of(dialect);
    const { maxDepth } = DEFAULT_LIMITS;
    this.tape = tokenize(text, { features: dialect.features, words: automaton.resolver.words, maxDepth });
    this.run = new Run(automaton, this.tape, { build: false, validate: false, maxDepth });
  }

  /** What a grammar's functions get. It takes nodes whose offsets are in this text. */
  get context(): RuleContext {
    return this.run.ruleContext;
  }

  /** The outermost stretches that the rule matches, at any depth. A function is a match only as a whole. */
  find(rule: Rule): Span[] {
    const { run, tape } = this;
    const state = run.automaton.entry(rule, Frame.Return);
    const found: Span[] = [];
    for (let index = 0; index < tape.count; index++) {
      if (!run.automaton.mayStart(state, tape, index, tape.count)) continue;
      const to = tape.kinds[index] === Kind.Function ? tape.after(index) : tape.count;
      const end = run.matcher.prefixes(state, index, to)[0]?.position ?? index;
      if (end === index) continue;
      found.push({ start: tape.starts[index], end: tape.ends[end - 1] });
      index = end - 1;
    }
    return found;
  }

  /** The token after each match of the rule that starts at the token `from`, in a bracket or value that ends at `to`. */
  ends(rule: Rule, from: number, to: number): number[] {
    const { automaton, matcher } = this.run;
    return matcher.prefixes(automaton.entry(rule, Frame.Return), from, to).map(({ position }) => position);
  }

  /** The parts that the text has as a match of the rule, whatever the spans of `unknown` stand for. */
  parts(rule: Rule, unknown: readonly Span[]): TypedSpan[] {
    const { run, tape } = this;
    const holes = this.holes(unknown);
    if (holes.get(0) === tape.count) return [];
    let readings;
    try {
      readings = new Reader(run, holes).whole(run.automaton.resolver.shaped(rule), 0, tape.count);
    } catch (error) {
      // A RangeError is the end of the stack.
      if (error instanceof Undecided || error instanceof RangeError) return [];
      throw error;
    }
    const parts = new Map<string, TypedSpan>();
    for (const { first, last, level, kind, name } of listed(readings[0] && readings.reduce(either).facts)) {
      const key = `${first} ${last} ${level}`;
      const span = { start: tape.starts[first], end: tape.ends[last], level };
      const part = parts.get(key) ?? { ...span, types: [], field: undefined };
      if (kind === 'type') part.types.unshift(name);
      else part.field = name;
      parts.set(key, part);
    }
    return [...parts.values()];
  }

  /** Offers its arrays for reuse. It must not be asked afterwards. */
  release(): void {
    this.tape.release();
    this.run.stacks.release();
  }

  private holes(spans: readonly Span[]): Map<number, number> {
    const holes = new Map<number, number>();
    let [first, end] = [-1, -1];
    for (const span of spans.toSorted((a, b) => a.start - b.start)) {
      const from = this.tape.indexAt(span.start);
      if (from > end) first = from;
      end = Math.max(end, this.tape.indexAt(span.end));
      holes.set(first, end);
    }
    return holes;
  }
}
