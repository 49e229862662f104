// Matches tokens against the automaton, depth first and best edge first. This is the hot loop.
//
// The steps taken form a linked list, which is both the stack to backtrack along and the record that a tree
// is built from. A state that has failed at a position is not tried there again, and an inner rule is
// matched once at each position, so the work is polynomial. Most values match with almost no backtracking,
// so those tables are kept only once a match has done more than a little work.

import { Flag, Kind, type Tape } from '../../lexer/index.js';
import type { Node } from '../../tree/index.js';
import { GrammarError, type Verdict } from '../problem.js';
import type { ComponentRule, RefineRule, ScanRule, TokenRule } from '../rule.js';
import type { Automaton } from './automaton.js';
import { Condition, type Edge, Op, type State } from './state.js';
import type { Located } from './wording.js';

const WORK_BEFORE_TABLES = 48;

/** An edge that was taken. A match is its last step, whose edge accepts at `position`. */
export interface Step {
  edge: Edge;
  position: number;
  /** The position after it. */
  next: number;
  /** The match of an enclosed or called rule. */
  inner: Step | undefined;
  previous: Step | undefined;
  /** Whether this step or an earlier one has to be replayed for what it may report. */
  effects: boolean;
  // Where to go on after backtracking: the state, the edges that were on offer, this one's index, and its next ending.
  state: State;
  edges: readonly Edge[];
  index: number;
  ending: number;
  /** On the last step of a match that a grammar's function has seen: its node, and what building it reported. */
  built: { node: Node; problems: Located[] } | undefined;
}

/** Stands for a match of which nothing has to be known but that it succeeded. */
const UNRECORDED = { effects: false } as Step;

/** Why a match failed: what was wanted at the furthest token, or what a test said of the text before it. */
export interface Failure {
  position: number;
  /** The end of the bracket or value that `position` is in. */
  to: number;
  states: Set<State>;
  /** The furthest token that a match came to other than inside a called rule, which may yet be refused. */
  reached: number;
  refusal?: { from: number; to: number; reasons: Exclude<Verdict, true>[] };
}

/** Thrown when rules call each other deeper than the nesting limit. */
export class TooDeep extends Error {
  constructor(readonly position: number) {
    super('too deep');
  }
}

export function passes(token: TokenRule, tape: Tape, index: number): boolean {
  if (token.strict === true && (tape.flags[index] & (Flag.Integer | Flag.Id)) === 0) return false;
  if (token.prefix !== undefined && !tape.nameStartsWith(index, token.prefix)) return false;
  if (token.pattern !== undefined && tape.value(index).search(token.pattern) < 0) return false;
  const { range, scales } = token;
  if (range === undefined) return true;
  let value = tape.number(index);
  const onlySign =
    (range.min === 0 || range.min === -Infinity) && (range.max === 0 || range.max === Infinity);
  if (scales !== undefined && !onlySign)
    value *= scales[tape.name(index).toLowerCase()] / (scales[range.unit ?? ''] ?? 1);
  return value >= range.min && value <= range.max;
}

/** The index after the tokens that a scan reads, with their value, if it stops where a token does. */
export function runScan(
  rule: ScanRule,
  tape: Tape,
  from: number,
  to: number,
): { end: number; value: unknown } | undefined {
  const read = rule.scan(tape.source.slice(tape.starts[from], tape.ends[to - 1]));
  if (read === undefined) return undefined;
  const offset = tape.starts[from] + read.length;
  let end = from;
  while (end < to && tape.starts[end] < offset) end = tape.after(end);
  return end > from && tape.ends[end - 1] <= offset ? { end, value: read.value } : undefined;
}

export class Matcher {
  /** Set while a failed match is run again to learn why. */
  private failure: Failure | undefined;
  private work = 0;
  private depth = 0;
  private results: Map<number, Step[]> | undefined;

  constructor(
    private readonly automaton: Automaton,
    private readonly tape: Tape,
    private readonly maxDepth: number,
    private readonly test: (rule: RefineRule, match: Step, to: number) => Verdict,
  ) {}

  /** The best match of the tokens from `from` up to `to`. Only a `whole` record can be built into a tree. */
  match(state: State, from: number, to: number, whole: boolean): Step | undefined {
    const { work, results, depth, failure } = this;
    this.work = 0;
    this.results = this.failure = undefined;
    try {
      return this.run(state, from, from, to, whole, undefined);
    } finally {
      this.work = work;
      this.results = results;
      this.depth = depth;
      this.failure = failure;
    }
  }

  /** Every match that starts at `from`, one for each place where it can end, best first. */
  prefixes(state: State, from: number, to: number): Step[] {
    this.work = 0;
    this.results = undefined;
    return this.endings(state, from, from, to);
  }

  explain(state: State, from: number, to: number): Failure {
    const other = new Matcher(this.automaton, this.tape, this.maxDepth, this.test);
    other.failure = { position: from, to, states: new Set(), reached: from };
    other.run(state, from, from, to, true, undefined);
    return other.failure;
  }

  /** `first` is where the bracket or value begins. With `all`, collects the matches instead of ending. */
  private run(
    start: State,
    first: number,
    from: number,
    to: number,
    whole: boolean,
    all: Step[] | undefined,
  ): Step | undefined {
    const { automaton, tape } = this;
    let dead: Set<number> | undefined;
    let last: Step | undefined;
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
        ({ state, edges, index, position, ending } = last);
        if (last.edge.op !== Op.Call) index++;
        last = last.previous;
        continue;
      }

      const edge = edges[index];
      let next = -1;
      let inner: Step | undefined;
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
            const endings = this.endings(edge.inner as State, first, position, to);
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
      if (whole || reports || edges.length > 1 || next === position || edge.op === Op.Call) {
        const step: Step = {
          edge,
          position,
          next,
          inner,
          previous: last,
          effects,
          state,
          edges,
          index,
          ending,
          built: undefined,
        };
        if (edge.op !== Op.Accept) last = step;
        else if (all === undefined) return step;
        else {
          all.push(step);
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

  private key(state: State, position: number): number {
    return state.id * (this.tape.count + 1) + position;
  }

  private enclosed(state: State, opener: number, whole: boolean): Step | undefined {
    const key = whole ? this.key(state, opener) : -1 - this.key(state, opener);
    const known = this.results?.get(key);
    if (known !== undefined) return known[0];
    const match = this.run(state, opener + 1, opener + 1, this.tape.links[opener], whole, undefined);
    if (++this.work > WORK_BEFORE_TABLES) (this.results ??= new Map()).set(key, match ? [match] : []);
    return match;
  }

  private endings(state: State, first: number, from: number, to: number): Step[] {
    let matches = this.results?.get(this.key(state, from));
    if (matches !== undefined) return matches;
    if (++this.depth > this.maxDepth * 2) throw new TooDeep(from);
    matches = [];
    this.run(state, first, from, to, true, matches);
    this.depth--;
    if (matches.length > 1) {
      const ends = new Set<number>();
      matches = matches.filter(({ position }) => ends.size < ends.add(position).size);
    }
    if (++this.work > WORK_BEFORE_TABLES) (this.results ??= new Map()).set(this.key(state, from), matches);
    return matches;
  }

  /** Whether the edge can use this match of its rule. The closure deals with a recursion that is empty. */
  private accepts(edge: Edge, match: Step, from: number, to: number): boolean {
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
    const { kinds, flags } = this.tape;
    const spaced = (flags[position] & Flag.SpaceBefore) !== 0;
    if ((conditions & (spaced ? Condition.NoSpace : Condition.Space)) !== 0) return false;
    if ((conditions & Condition.NotAtEnd) !== 0 && position === to) return false;
    if (conditions >= Condition.CommaOmitted) {
      // https://drafts.csswg.org/css-values-4/#comb-comma
      const nothingBefore = position === first || kinds[position - 1] === Kind.Comma;
      const omissible = nothingBefore || position === to || kinds[position] === Kind.Comma;
      if ((conditions & Condition.CommaOmitted) !== 0 && !omissible) return false;
      const between = !nothingBefore && position + 1 < to && kinds[position + 1] !== Kind.Comma;
      if ((conditions & Condition.CommaBetween) !== 0 && !between) return false;
    }
    if (lookaheads === undefined) return true;
    const { failure } = this;
    this.failure = undefined;
    const held = lookaheads.every(
      ({ state, wanted }) =>
        (this.automaton.candidates(state, this.tape, position, to).length > 0 &&
          this.endings(state, first, position, to).length > 0) === wanted,
    );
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
function loops(last: Step | undefined, target: State, position: number): boolean {
  for (let step = last; step !== undefined; step = step.previous) {
    if (step.next < position) break;
    if (step.edge.target === target || (step.position === position && step.state === target)) return true;
  }
  return false;
}
