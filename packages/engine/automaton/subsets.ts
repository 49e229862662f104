// The subset construction, for one transition of the DFA. See `dfa.ts`.
//
// What cannot be followed token by token cuts a subset short: that thread and all worse ones are left out, and the
// state is partial. If a better thread matches, that is the best match all the same. If none does, a search decides.

import type { TokenRule } from '../../combinators/index.js';
import { Kind, opensBracket, type Tape } from '../../lexer/index.js';
import type { Automaton } from './automaton.js';
import { COMMA_CONDITIONS, isTested, placeHolds } from './conditions.js';
import { type Thread, threadKey, Threads, type Vertex } from './dfa.js';
import { type Edge, Op, type State } from './state.js';

const MOST_CALLS = 3;
const NO_RETURNS: readonly State[] = [];

/** The answer to `Ask.Commas` is the conditions divided by this. */
export const LOWEST_COMMA = COMMA_CONDITIONS & -COMMA_CONDITIONS;

/** Where a thread came from: by `edge`, after the edges that take no token, from the thread with that index. */
export interface BackPointer {
  thread: number;
  edge: Edge;
  before: BackPointer | undefined;
}

export enum Ask {
  Nothing,
  Word,
  /** Whether the token passes the tests of a token rule. */
  Passes,
  /** Which conditions on commas hold. */
  Commas,
  /** Whether the inside of the bracket matches from a state. */
  Inside,
  /** Whether a state matches from the token on. */
  Ahead,
}

export interface Predicate {
  ask: Ask;
  subject: TokenRule | State | undefined;
}

/** The threads of the next state, the back-pointer of each, and that of a match that ends before the token. */
export interface Subset {
  threads: Thread[];
  backPointers: BackPointer[];
  accept: BackPointer | undefined;
  partial: boolean;
}

/** Goes through the edges of a state's threads in order. Each method stops the work by setting `done`. */
class SubsetBuilder {
  private readonly threads: Thread[] = [];
  private readonly backPointers: BackPointer[] = [];
  private readonly visited = new Set<number | string>();
  private readonly reached = new Set<number | string>();
  private readonly asked: Predicate[] = [];
  private readonly kind: Kind;
  private done = false;
  private cut = false;
  private accept: BackPointer | undefined;
  private predicate: Predicate | undefined;

  constructor(
    private readonly automaton: Automaton,
    private readonly tape: Tape,
    private readonly position: number,
    private readonly to: number,
    private readonly answers: readonly number[],
  ) {
    this.kind = position < to ? tape.kinds[position] : Kind.Eof;
  }

  build(from: Vertex): Predicate | Subset {
    for (let index = 0; index < from.threads.length && !this.done; index++)
      this.follow(from.threads[index].state, from.threads[index].returns, index, undefined);
    const { predicate, threads, backPointers, accept } = this;
    return (
      predicate ?? {
        threads,
        backPointers,
        accept,
        partial: accept === undefined && (this.cut || from.partial),
      }
    );
  }

  private indexOf(ask: Ask, subject: Predicate['subject']): number {
    const { asked } = this;
    let index = 0;
    while (index < asked.length && (asked[index].ask !== ask || asked[index].subject !== subject)) index++;
    return index;
  }

  /** The answer of a predicate, or 0 if that has yet to be asked. */
  private answer(ask: Ask, subject?: TokenRule | State): number {
    if (this.done) return 0;
    const index = this.indexOf(ask, subject);
    if (index === this.asked.length) this.asked.push({ ask, subject });
    if (index < this.answers.length) return this.answers[index];
    this.predicate = this.asked[index];
    this.done = true;
    return 0;
  }

  private candidates(state: State): readonly Edge[] {
    const edges = this.automaton.candidates(state, this.tape, this.position, this.to);
    if (state.byKind[this.kind] === null) this.answer(Ask.Word);
    return edges;
  }

  private fits({ conditions }: Edge): boolean {
    return conditions === 0 || placeHolds(conditions, this.tape, this.position, this.to);
  }

  private follow(
    state: State,
    calls: Thread['returns'],
    thread: number,
    before: BackPointer | undefined,
  ): void {
    const { visited, reached, threads } = this;
    const key = threadKey(state, calls);
    if (visited.has(key)) return;
    visited.add(key);
    const edges = this.candidates(state);
    for (let index = 0; index < edges.length && !this.done; index++) {
      const edge = edges[index];
      const { op, target } = edge;
      const takes = op <= Op.Enclosed && op !== Op.Accept;
      if (!this.fits(edge) || (takes && reached.has(threadKey(target, calls)))) continue;
      const verdict = calls !== undefined || op === Op.Call ? undefined : this.holds(edge);
      if (this.done || verdict === false) continue;
      const returns = verdict ? undefined : (calls ?? NO_RETURNS);
      const back = { thread, edge, before };
      if (op === Op.Space) {
        this.follow(target, returns, thread, back);
      } else if (op === Op.Accept && returns === undefined) {
        this.accept = back;
        this.done = true;
      } else if (op === Op.Accept && returns !== undefined && returns.length > 0) {
        this.follow(returns[0], returns.slice(1), thread, undefined);
      } else if (op === Op.Call && returns !== undefined && returns.length < MOST_CALLS) {
        this.follow(edge.inner as State, [target].concat(returns), thread, undefined);
      } else if (
        !takes ||
        threads.length === Threads.Most ||
        (op < Op.Component && opensBracket(this.kind))
      ) {
        this.done = this.cut = true;
      } else if (!reached.has(threadKey(target, returns))) {
        reached.add(threadKey(target, returns));
        threads.push({ state: target, returns });
        this.backPointers.push(back);
      }
    }
  }

  /** Whether the edge is open, or undefined if that is not asked. */
  private holds({ op, token, inner, conditions, lookaheads }: Edge): boolean | undefined {
    const commas = conditions & COMMA_CONDITIONS;
    if (commas !== 0 && ((this.answer(Ask.Commas) * LOWEST_COMMA) & commas) !== commas) return false;
    const passes =
      token?.pattern === undefined
        ? token === undefined || !isTested(token) || this.answer(Ask.Passes, token) !== 0
        : this.costly(Ask.Passes, token);
    if (passes === false) return false;
    let sure = passes !== undefined;
    for (let index = 0; lookaheads !== undefined && index < lookaheads.length; index++) {
      const found = this.ahead(lookaheads[index].state);
      if (found === !lookaheads[index].wanted) return false;
      sure &&= found !== undefined;
    }
    if (!sure) return undefined;
    return op !== Op.Enclosed || this.costly(Ask.Inside, inner as State);
  }

  /** A predicate that takes a match or a pattern is not worth asking for any but the best thread. */
  private costly(ask: Ask, subject: State | TokenRule): boolean | undefined {
    const known = this.indexOf(ask, subject) < this.asked.length;
    return known || this.threads.every(({ returns }) => returns !== undefined)
      ? this.answer(ask, subject) !== 0
      : undefined;
  }

  /** Most lookaheads are settled by the one token. */
  private ahead(state: State): boolean | undefined {
    const edges = this.candidates(state).filter((edge) => this.fits(edge));
    const suffices = ({ op, lookaheads, conditions, target }: Edge): boolean =>
      lookaheads === undefined &&
      conditions < LOWEST_COMMA &&
      (op === Op.Token || op === Op.Component) &&
      target.isDone;
    return edges.length > 0 && (edges.some(suffices) || this.costly(Ask.Ahead, state));
  }
}

/** Where the token at `position` leads from a vertex, given the answers of the predicates before it. */
export function subsetAfter(
  automaton: Automaton,
  from: Vertex,
  tape: Tape,
  position: number,
  to: number,
  answers: readonly number[],
): Predicate | Subset {
  return new SubsetBuilder(automaton, tape, position, to, answers).build(from);
}
