// Works out one move of a front. See `fronts.ts`.
//
// What cannot be followed token by token cuts a front short: that lane and all worse ones are left out, and the
// front is partial. If a better lane matches, that is the best match all the same. If none does, a search decides.

import { Kind, opensBracket, type Tape } from '../../../lexer/index.js';
import type { TokenRule } from '../../rule.js';
import type { Automaton } from './automaton.js';
import { COMMA_CONDITIONS, isTested, placeHolds } from './conditions.js';
import { type Lane, laneKey, Lanes, type Place } from './fronts.js';
import { type Edge, Op, type State } from './state.js';

const MOST_CALLS = 3;

/** How a lane goes on: by `edge`, after the edges that take no token, from the lane with the index `from`. */
export interface Way {
  from: number;
  edge: Edge;
  before: Way | undefined;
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

export interface Question {
  ask: Ask;
  subject: TokenRule | State | undefined;
}

/** The lanes of the next front, the way to each, and the way to a match that ends before the token. */
export interface Settled {
  lanes: Lane[];
  ways: Way[];
  accept: Way | undefined;
  partial: boolean;
}

/** Goes through the edges of a front in order. Each method stops the work by setting `done`. */
class MoveCompiler {
  private readonly lanes: Lane[] = [];
  private readonly ways: Way[] = [];
  private readonly visited = new Set<string>();
  private readonly reached = new Set<string>();
  private readonly asked: [Ask, unknown][] = [];
  private readonly kind: Kind;
  private done = false;
  private cut = false;
  private accept: Way | undefined;
  private question: Question | undefined;

  constructor(
    private readonly automaton: Automaton,
    private readonly tape: Tape,
    private readonly position: number,
    private readonly to: number,
    private readonly answers: readonly number[],
  ) {
    this.kind = position < to ? tape.kinds[position] : Kind.Eof;
  }

  compile(front: Place): Question | Settled {
    front.lanes.forEach((lane, from) => this.follow(lane, from, undefined));
    const { question, lanes, ways, accept } = this;
    return question ?? { lanes, ways, accept, partial: accept === undefined && (this.cut || front.partial) };
  }

  /** The answer to a question, or 0 if that has yet to be asked. */
  private answer(ask: Ask, subject?: TokenRule | State): number {
    if (this.done) return 0;
    let index = this.asked.findIndex((each) => each[0] === ask && each[1] === subject);
    if (index < 0) index = this.asked.push([ask, subject]) - 1;
    if (index < this.answers.length) return this.answers[index];
    this.question = { ask, subject };
    this.done = true;
    return 0;
  }

  private candidates(state: State): readonly Edge[] {
    const { automaton, tape, position, to } = this;
    const edges = automaton.candidates(state, tape, position, to);
    if (state.byKind[this.kind] === null) this.answer(Ask.Word);
    return edges.filter(({ conditions }) => placeHolds(conditions, tape, position, to));
  }

  private follow(lane: Lane, from: number, before: Way | undefined): void {
    const { visited, lanes } = this;
    if (this.done || visited.size === visited.add(laneKey(lane)).size) return;
    for (const edge of this.candidates(lane.state)) {
      const { op, target } = edge;
      const takes = op <= Op.Enclosed && op !== Op.Accept;
      if (takes && this.reached.has(laneKey({ state: target, scout: lane.scout }))) continue;
      const verdict = lane.scout !== undefined || op === Op.Call ? undefined : this.holds(edge);
      if (this.done) return;
      if (verdict === false) continue;
      const scout = verdict ? undefined : (lane.scout ?? []);
      const onward = { state: target, scout };
      const way = { from, edge, before };
      if (op === Op.Space) {
        this.follow(onward, from, way);
      } else if (op === Op.Accept && scout === undefined) {
        [this.accept, this.done] = [way, true];
      } else if (op === Op.Accept && scout !== undefined && scout.length > 0) {
        this.follow({ state: scout[0], scout: scout.slice(1) }, from, undefined);
      } else if (op === Op.Call && scout !== undefined && scout.length < MOST_CALLS) {
        this.follow({ state: edge.inner as State, scout: [target, ...scout] }, from, undefined);
      } else if (!takes || lanes.length === Lanes.Most || (op < Op.Component && opensBracket(this.kind))) {
        this.done = this.cut = true;
      } else if (this.reached.size < this.reached.add(laneKey(onward)).size) {
        lanes.push(onward);
        this.ways.push(way);
      }
    }
  }

  /** Whether the edge is open, or undefined if that is not asked. */
  private holds({ op, token, inner, conditions, lookaheads = [] }: Edge): boolean | undefined {
    const commas = conditions & COMMA_CONDITIONS;
    if (commas !== 0 && ((this.answer(Ask.Commas) * LOWEST_COMMA) & commas) !== commas) return false;
    const passes =
      token?.pattern === undefined
        ? token === undefined || !isTested(token) || this.answer(Ask.Passes, token) !== 0
        : this.costly(Ask.Passes, token);
    if (passes === false) return false;
    let sure = passes !== undefined;
    for (const { state, wanted } of lookaheads) {
      const found = this.ahead(state);
      if (found === !wanted) return false;
      sure &&= found !== undefined;
    }
    if (!sure) return undefined;
    return op !== Op.Enclosed || this.costly(Ask.Inside, inner as State);
  }

  /** A question that takes a match or a pattern is not worth asking for any but the best lane. */
  private costly(ask: Ask, subject: State | TokenRule): boolean | undefined {
    const known = this.asked.some((each) => each[0] === ask && each[1] === subject);
    return known || this.lanes.every(({ scout }) => scout !== undefined)
      ? this.answer(ask, subject) !== 0
      : undefined;
  }

  /** Most lookaheads are settled by the one token. */
  private ahead(state: State): boolean | undefined {
    const edges = this.candidates(state);
    const isPlain = (edge: Edge): boolean => edge.lookaheads === undefined && edge.conditions < LOWEST_COMMA;
    const accepts = (edge: Edge): boolean => edge.op === Op.Accept && edge.conditions === 0 && isPlain(edge);
    const suffices = (edge: Edge): boolean =>
      isPlain(edge) &&
      (edge.op === Op.Token || edge.op === Op.Component) &&
      this.automaton.edges(edge.target).some(accepts);
    return edges.length > 0 && (edges.some(suffices) || this.costly(Ask.Ahead, state));
  }
}

/** The answer to `Ask.Commas` is the conditions divided by this. */
export const LOWEST_COMMA = COMMA_CONDITIONS & -COMMA_CONDITIONS;

/** The move of a front over the token at `position`, given the answers to the questions before it. */
export function compileMove(
  automaton: Automaton,
  front: Place,
  tape: Tape,
  position: number,
  to: number,
  answers: readonly number[],
): Question | Settled {
  return new MoveCompiler(automaton, tape, position, to, answers).compile(front);
}
