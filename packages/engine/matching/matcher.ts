// Matches tokens against the automaton: by its DFA where that can tell, and else by a search, which backtracks
// and takes the best edge first.
//
// A state that has failed at a position is not tried there again, and an inner rule is matched once at each
// position, so the work is polynomial. Most values match with almost no backtracking, so those tables are kept
// only once a match has done more than a little work.

import { Flag, Kind, type Tape } from '../../lexer/index.js';
import {
  type ComponentRule,
  GrammarError,
  type RefineRule,
  type Rule,
  type ScanRule,
  type TokenRule,
  type Verdict,
} from '../../combinators/index.js';
import type { Automaton } from '../automaton/automaton.js';
import { COMMA_CONDITIONS, commaConditions, passes, placeHolds, runScan } from '../automaton/conditions.js';
import { Integers } from '../integers.js';
import { type Attempt, type Match, matchOf, type Steps, UNRECORDED } from './match.js';
import { type Edge, Frame, Op, type State } from '../automaton/state.js';
import { DfaMatcher, type Oracle, UNDECIDED } from './dfa-matcher.js';
import type { Limits } from '../limits.js';
import { Pruning } from './pruning.js';

const WORK_BEFORE_TABLES = 48;
/** To compare the parts of a group takes a match of each at each token, so it waits for this many dead ends a token. */
const DEAD_ENDS_BEFORE_PRUNING = 8;
const LEAST_WORK_KEPT = 3;
/** Rules call each other and look ahead this deep in text that does not nest at all. */
const FLAT_CALLS = 8;

/** What a table holds for a state at a position. */
enum Sought {
  Endings,
  Record,
  Verdict,
}

/** Why a match failed: what was wanted at the furthest token, or what a test said of the text before it. */
export interface Failure {
  position: number;
  /** The end of the bracket or value that `position` is in. */
  to: number;
  states: Set<State>;
  /** The furthest token that a match came to other than inside a called rule, which may yet be refused. */
  reached: number;
  /** If it is set, text that would be taken unread up to the end is noted here instead. */
  deferred?: { rule: Rule; from: number }[];
  refusal?: { from: number; to: number; reasons: Exclude<Verdict, true>[] };
}

/** Thrown when rules call each other deeper than the nesting limit, or a match needs too many transitions. */
export class PastLimit extends Error {
  constructor(
    readonly limit: keyof MatchLimits,
    readonly position: number,
  ) {
    super(`past ${limit}`);
  }
}

export type MatchLimits = Pick<Limits, 'maxDepth' | 'maxTransitions'>;

export class Matcher implements Oracle {
  /** Set while a failed match is run again to learn why. */
  private failure: Failure | undefined;
  private work = 0;
  private depth = 0;
  /** The count of the automaton's transitions that the match must not pass. */
  private ceiling = Infinity;
  private results: Map<number, Match[]> | undefined;
  private readonly dfaMatcher: DfaMatcher;

  constructor(
    private readonly automaton: Automaton,
    private readonly tape: Tape,
    trail: Integers,
    private readonly steps: Steps,
    private readonly limits: MatchLimits,
    private readonly test: (rule: RefineRule, match: Match, to: number) => Verdict,
  ) {
    this.dfaMatcher = new DfaMatcher(automaton, tape, trail, steps, this);
  }

  /** The best match of the tokens from `from` up to `to`. Only a `whole` record can be built into a tree. */
  match(state: State, from: number, to: number, whole: boolean): Match | undefined {
    const { automaton, work, results, depth, failure, ceiling, dfaMatcher } = this;
    const { top } = dfaMatcher;
    automaton.enter();
    this.ceiling = automaton.transitions + this.limits.maxTransitions;
    this.work = 0;
    this.results = this.failure = undefined;
    try {
      return this.best(state, from, from, to, whole);
    } finally {
      automaton.leave();
      this.ceiling = ceiling;
      dfaMatcher.top = top;
      this.work = work;
      this.results = results;
      this.depth = depth;
      this.failure = failure;
    }
  }

  /** Every match that starts at `from`, one for each place where it can end, best first. */
  prefixes(state: State, from: number, to: number): Match[] {
    this.work = 0;
    this.results = undefined;
    return this.endings(state, from, from, to);
  }

  explain(state: State, from: number, to: number, deferred?: Failure['deferred']): Failure {
    const other = new Matcher(this.automaton, this.tape, new Integers(), this.steps, this.limits, this.test);
    other.failure = { position: from, to, states: new Set(), reached: from, deferred };
    this.automaton.enter();
    other.ceiling = this.automaton.transitions + this.limits.maxTransitions;
    try {
      other.search(state, from, from, to, true, undefined);
    } finally {
      this.automaton.leave();
    }
    return other.failure;
  }

  /** `first` is where the bracket or value begins. */
  private best(state: State, first: number, from: number, to: number, whole: boolean): Match | undefined {
    if (state.dfaState === 0) this.automaton.countSearch(state);
    if (state.dfaState !== 0 && this.failure === undefined) {
      const match = this.dfaMatcher.match(state.dfaState, first, from, to, whole);
      if (match !== UNDECIDED) return match;
    }
    return this.search(state, first, from, to, whole, undefined);
  }

  /** With `all`, collects the matches instead of ending. */
  private search(
    start: State,
    first: number,
    from: number,
    to: number,
    whole: boolean,
    all: Match[] | undefined,
  ): Match | undefined {
    const { automaton, tape } = this;
    let dead: Set<number> | undefined;
    let pruning: Pruning | undefined;
    let last: Attempt | undefined;
    let state = start;
    let position = from;
    let edges = automaton.candidates(start, tape, position, to);
    let index = 0;
    let ending = 0;

    for (;;) {
      if (index === edges.length) {
        if (this.failure !== undefined)
          this.noteFailure(this.failure, state, position, to, all !== undefined);
        if (last === undefined) return undefined;
        if (++this.work > WORK_BEFORE_TABLES) (dead ??= new Set()).add(this.key(state, position));
        if (dead?.size === DEAD_ENDS_BEFORE_PRUNING * (to - from)) pruning ??= this.pruning(first, from, to);
        ({ state, edges, index, position, ending } = last);
        if (last.edge.op !== Op.Call) index++;
        last = last.previous;
        continue;
      }

      if (automaton.transitions > this.ceiling) throw new PastLimit('maxTransitions', from);
      const edge = edges[index];
      if (
        pruning !== undefined &&
        edge.pick !== undefined &&
        ending === 0 &&
        pruning.prunes(edges, index, position)
      ) {
        index++;
        continue;
      }
      let next = -1;
      let inner: Match | undefined;
      if ((edge.conditions === 0 && edge.lookaheads === undefined) || this.holds(edge, first, position, to)) {
        switch (edge.op) {
          case Op.Token:
            next = position + 1;
            break;
          case Op.TestedToken:
            if (passes(edge.token as TokenRule, tape, position)) next = position + 1;
            break;
          case Op.Component:
            if ((tape.flags[position] & Flag.Faulty) === 0 || (edge.rule as ComponentRule).lenient)
              next = tape.after(position);
            break;
          case Op.Enclosed:
            if (!passes(edge.token as TokenRule, tape, position)) break;
            inner = this.enclosed(edge.inner as State, position, whole);
            if (inner !== undefined) next = tape.after(position);
            break;
          case Op.Call: {
            const endings = this.endings(this.calledState(edge), first, position, to);
            while (inner === undefined && ending < endings.length) {
              if (this.accepts(edge, endings[ending++], position, to)) inner = endings[ending - 1];
            }
            if (inner !== undefined) next = inner.position;
            break;
          }
          case Op.Accept:
          case Op.Space:
            next = position;
            break;
          case Op.Scan:
            next = runScan(edge.rule as ScanRule, tape, position, to)?.end ?? -1;
            break;
          case Op.Deferred:
            next = this.deferredEnd(edge, position, to);
            if (next >= to && this.failure?.deferred?.push({ rule: edge.rule as Rule, from: position }))
              next = -1;
        }
      }

      const onward =
        next < 0 || edge.op === Op.Accept ? edges : automaton.candidates(edge.target, tape, next, to);
      const useless =
        next < 0 ||
        (onward.length === 0 && this.failure === undefined) ||
        (next === position && edge.op !== Op.Accept && loops(last, edge.target, position)) ||
        (dead !== undefined && edge.op !== Op.Accept && dead.has(this.key(edge.target, next)));
      if (useless) {
        if (inner === undefined || edge.op !== Op.Call) {
          index++;
          ending = 0;
        }
        continue;
      }

      const reports = edge.effects || (inner !== undefined && inner.effects);
      const effects = reports || (last !== undefined && last.effects);
      if (edge.op === Op.Accept && !whole && !effects) return UNRECORDED;
      // With no tree to build, a step that leaves no other way to try and reports nothing need not be kept.
      // The one after deferred text is kept, since it tells where that ends.
      const needed = reports || edges.length > 1 || next === position || edge.op === Op.Call;
      if (whole || needed || last?.edge.op === Op.Deferred) {
        const attempt: Attempt = {
          edge,
          position,
          end: next,
          inner,
          previous: last,
          effects,
          state,
          edges,
          index,
          ending,
        };
        if (edge.op !== Op.Accept) last = attempt;
        else if (all === undefined) return matchOf(position, effects, -1, attempt);
        else {
          all.push(matchOf(position, effects, -1, attempt));
          index++;
          ending = 0;
          continue;
        }
      }
      ending = 0;
      state = edge.target;
      position = next;
      edges = onward;
      index = 0;
    }
  }

  private pruning(first: number, from: number, to: number): Pruning {
    return new Pruning(this.tape, from, to, (part, position) => {
      const { failure } = this;
      this.failure = undefined;
      const matches = this.endings(this.automaton.start(part, Frame.Return), first, position, to);
      this.failure = failure;
      return matches.map((match) => match.position);
    });
  }

  private key(state: State, position: number): number {
    return state.id * (this.tape.count + 1) + position;
  }

  enclosed(state: State, opener: number, whole: boolean): Match | undefined {
    return this.remembered(state, opener + 1, opener + 1, this.tape.links[opener], whole);
  }

  ahead(state: State, first: number, from: number, to: number): boolean {
    this.descend(from);
    const match = this.remembered(state, first, from, to, false);
    this.depth--;
    return match !== undefined;
  }

  private descend(position: number): void {
    if (++this.depth > 2 * this.limits.maxDepth + FLAT_CALLS) throw new PastLimit('maxDepth', position);
  }

  private remembered(
    state: State,
    first: number,
    from: number,
    to: number,
    whole: boolean,
  ): Match | undefined {
    const key = this.resultKey(state, from, whole ? Sought.Record : Sought.Verdict);
    const known = this.results?.get(key);
    if (known !== undefined) return known[0];
    const work = this.work;
    const match = this.best(state, first, from, to, whole);
    // To keep the many that end at once would cost more than to repeat them.
    if (++this.work > WORK_BEFORE_TABLES && this.work > work + LEAST_WORK_KEPT)
      (this.results ??= new Map()).set(key, match ? [match] : []);
    return match;
  }

  /** A match that noted no failures cannot stand in for one that has to. */
  private resultKey(state: State, from: number, sought: Sought): number {
    return 6 * this.key(state, from) + sought + (this.failure === undefined ? 0 : 3);
  }

  /** A refined or reporting rule that nothing follows can end in only one place, which the DFA can find. */
  private calledState({ rule, target, inner }: Edge): State {
    const whole =
      target.isFinal && this.failure === undefined && (rule?.kind === 'refine' || rule?.kind === 'report');
    return whole ? this.automaton.start(rule.rule, Frame.End) : (inner as State);
  }

  private endings(state: State, first: number, from: number, to: number): Match[] {
    const key = this.resultKey(state, from, Sought.Endings);
    let matches = this.results?.get(key);
    if (matches !== undefined) return matches;
    this.descend(from);
    matches = [];
    if (state.below?.frame !== Frame.End) this.search(state, first, from, to, true, matches);
    else {
      const match = this.best(state, first, from, to, true);
      if (match !== undefined) matches.push(match);
    }
    this.depth--;
    if (matches.length > 1) {
      const ends = new Set<number>();
      matches = matches.filter(({ position }) => {
        const isNew = !ends.has(position);
        ends.add(position);
        return isNew;
      });
    }
    if (++this.work > WORK_BEFORE_TABLES) (this.results ??= new Map()).set(key, matches);
    return matches;
  }

  /** Whether the edge can use this match of its rule. The closure deals with a recursion that is empty. */
  private accepts(edge: Edge, match: Match, from: number, to: number): boolean {
    const { rule } = edge;
    if (rule?.kind !== 'refine') return match.position > from || rule?.kind === 'report';
    const { failure } = this;
    if (
      failure === undefined &&
      this.automaton.candidates(edge.target, this.tape, match.position, to).length === 0
    )
      return false;
    const verdict = this.test(rule, match, to) || false;
    if (typeof verdict === 'number')
      throw new GrammarError('The test of refine must return a boolean or a reason, but returned a number.');
    if (verdict !== true && failure !== undefined) {
      const { refusal } = failure;
      if (match.position > (refusal?.to ?? -1))
        failure.refusal = { from, to: match.position, reasons: [verdict] };
      else if (refusal?.from === from && refusal.to === match.position) refusal.reasons.push(verdict);
    }
    return verdict === true;
  }

  private holds({ conditions, lookaheads }: Edge, first: number, position: number, to: number): boolean {
    const commas = conditions & COMMA_CONDITIONS;
    if (!placeHolds(conditions, this.tape, position, to)) return false;
    if (commas !== 0 && (commaConditions(this.tape, first, position, to) & commas) !== commas) return false;
    if (lookaheads === undefined) return true;
    const { failure } = this;
    this.failure = undefined;
    let held = true;
    for (let index = 0; held && index < lookaheads.length; index++) {
      const { state, wanted } = lookaheads[index];
      held =
        (this.automaton.mayStart(state, this.tape, position, to) &&
          this.ahead(state, first, position, to)) === wanted;
    }
    this.failure = failure;
    return held;
  }

  private deferredEnd({ rule }: Edge, position: number, to: number): number {
    const { tape } = this;
    if (rule?.kind === 'declaration')
      return position + 1 < to && tape.kinds[position + 1] === Kind.Colon ? to : -1;
    if (rule?.kind !== 'recover') return tape.after(position);
    if (rule.until === 'end') return to;
    let end = position;
    while (end < to && tape.kinds[end] !== Kind.Comma) end = tape.after(end);
    return end;
  }

  private noteFailure(failure: Failure, state: State, position: number, to: number, called: boolean): void {
    if (!called && position > failure.reached) failure.reached = position;
    if (position > failure.position) Object.assign(failure, { position, to, states: new Set() });
    if (position === failure.position) failure.states.add(state);
  }
}

/** Whether an edge that takes no token leads back to a state that the match is in already. */
function loops(last: Attempt | undefined, target: State, position: number): boolean {
  for (let step = last; step !== undefined; step = step.previous) {
    if (step.end < position) break;
    if (step.edge.target === target || (step.position === position && step.state === target)) return true;
  }
  return false;
}
