// Works out one move of a front. See `fronts.ts`.
//
// What cannot be followed token by token cuts a front short: that lane and all worse ones are left out, and the
// front is partial. If a better lane matches, that is the best match all the same. If none does, a search decides.

import { Kind, opensBracket, type Tape } from '../../lexer/index.js';
import type { TokenRule } from '../rule.js';
import type { Automaton } from './automaton.js';
import { COMMA_CONDITIONS, isTested, placeHolds } from './conditions.js';
import { LANE_BITS, type Place } from './fronts.js';
import { type Edge, Op, type State } from './state.js';

const MOST_LANES = 1 << LANE_BITS;

/** A scout goes through a called rule, only to learn that it cannot match. If it may, it cuts the front. */
export interface Lane {
  state: State;
  scout: boolean;
}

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
  private readonly visited = new Set<number>();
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
    front.lanes.forEach(({ state, scout }, from) => this.follow(state, scout, from, undefined));
    const { question, lanes, ways, accept } = this;
    return question ?? { lanes, ways, accept, partial: accept === undefined && (this.cut || front.partial) };
  }

  /** The answer to a question, or 0 if that has yet to be asked. A costly one is not worth it for a worse lane. */
  private answer(ask: Ask, subject?: TokenRule | State): number {
    if (this.done) return 0;
    let index = this.asked.findIndex((each) => each[0] === ask && each[1] === subject);
    if (index < 0 && ask >= Ask.Inside && this.lanes.some(({ scout }) => !scout)) return this.stop();
    if (index < 0) index = this.asked.push([ask, subject]) - 1;
    if (index < this.answers.length) return this.answers[index];
    this.question = { ask, subject };
    this.done = true;
    return 0;
  }

  private stop(): 0 {
    this.done = this.cut = true;
    return 0;
  }

  private candidates(state: State): readonly Edge[] {
    const { automaton, tape, position, to } = this;
    const edges = automaton.candidates(state, tape, position, to);
    if (state.byKind[this.kind] === null) this.answer(Ask.Word);
    return edges.filter(({ conditions }) => placeHolds(conditions, tape, position, to));
  }

  private follow(state: State, scout: boolean, from: number, before: Way | undefined): void {
    const { visited } = this;
    if (this.done || visited.size === visited.add(scout ? -state.id : state.id).size) return;
    for (const edge of this.candidates(state)) {
      if (this.done) return;
      const { op, target } = edge;
      const takes = op <= Op.Enclosed && op !== Op.Accept;
      if (takes && this.lanes.some((lane) => lane.state === target && lane.scout === scout)) continue;
      const way = { from, edge, before };
      if (op === Op.Call) this.follow(edge.inner as State, true, from, undefined);
      else if (!scout && !this.holds(edge)) continue;
      else if (op === Op.Space) this.follow(target, scout, from, way);
      else if (op === Op.Accept && !scout) [this.accept, this.done] = [way, true];
      else if (!takes || this.lanes.length === MOST_LANES || (op < Op.Component && opensBracket(this.kind)))
        this.stop();
      else {
        this.lanes.push({ state: target, scout });
        this.ways.push(way);
      }
    }
  }

  private holds({ op, token, inner, conditions, lookaheads = [] }: Edge): boolean {
    const commas = conditions & COMMA_CONDITIONS;
    return (
      (commas === 0 || ((this.answer(Ask.Commas) * LOWEST_COMMA) & commas) === commas) &&
      (token === undefined || !isTested(token) || this.answer(Ask.Passes, token) !== 0) &&
      lookaheads.every(({ state, wanted }) => this.ahead(state) === wanted) &&
      (op !== Op.Enclosed || this.answer(Ask.Inside, inner) !== 0) &&
      !this.done
    );
  }

  /** Most lookaheads are settled by the one token. */
  private ahead(state: State): boolean {
    const edges = this.candidates(state);
    const isPlain = (edge: Edge): boolean => edge.lookaheads === undefined && edge.conditions < LOWEST_COMMA;
    const accepts = (edge: Edge): boolean => edge.op === Op.Accept && edge.conditions === 0 && isPlain(edge);
    const suffices = (edge: Edge): boolean =>
      isPlain(edge) &&
      (edge.op === Op.Token || edge.op === Op.Component) &&
      this.automaton.edges(edge.target).some(accepts);
    return edges.length > 0 && (edges.some(suffices) || this.answer(Ask.Ahead, state) !== 0);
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
