// The automaton made deterministic, as far as that goes, and only where it is used.
//
// A Front is all the states that a match can be in after some tokens: its lanes, best first. A Move leads from a
// front over one token to the next front. Where the kind of the token does not settle that, the move is a
// question, whose answers lead to further moves. Each is compiled the first time that a token needs it.
//
// What cannot be followed token by token cuts a front short: that lane and all worse ones are left out, and the
// front is partial. If a better lane matches, that is the best match all the same. If none does, a search decides.

import { Kind, KIND_COUNT, opensBracket, type Tape } from '../../lexer/index.js';
import type { TokenRule } from '../rule.js';
import type { Automaton } from './automaton.js';
import { COMMA_CONDITIONS, isTested, placeHolds } from './conditions.js';
import { type Edge, Op, type State } from './state.js';

const MOST_LANES = 32;
const MOST_FRONTS = 20_000;
export const BUCKETS = 16;

/** A scout goes through a called rule, only to learn that it cannot match. If it may, it cuts the front. */
interface Lane {
  state: State;
  scout: boolean;
}

export interface Front {
  lanes: readonly Lane[];
  partial: boolean;
  /** By twice the kind of token, plus one if whitespace is before it. */
  moves: (Move | undefined)[];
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
  /** Whether the token passes the tests of `token`. */
  Passes,
  /** Which conditions on commas hold. */
  Commas,
  /** Whether the inside of the bracket matches from `state`. */
  Inside,
  /** Whether `state` matches from the token on. */
  Ahead,
}

export class Move {
  /** The answer that leads here, and the next move in the same bucket. */
  answer = 0;
  other: Move | undefined = undefined;
  /** Of a question: the moves by the low bits of their answer, and the answers that came before. */
  buckets: (Move | undefined)[] = NO_MOVES;
  earlier: readonly number[] = [];
  /** Of a settled move: the next front if any lane goes on, the way to each of its lanes, and the way to a match. */
  front: Front | undefined = undefined;
  ways: readonly Way[] = [];
  accept: Way | undefined = undefined;
  /** Whether a lane that is better than any match so far was left out. */
  partial = false;

  constructor(
    readonly ask: Ask,
    readonly token: TokenRule | undefined,
    readonly state: State | undefined,
  ) {}
}

const emptyMoves = (count: number): undefined[] => Array.from({ length: count }, () => undefined);
const NO_MOVES = emptyMoves(1);

/** The fronts of one dialect. */
export class Fronts {
  private readonly known = new Map<string, Front>();

  /** Equal fronts are one object. Past the most that are kept there is none. */
  of(lanes: readonly Lane[], partial: boolean): Front | undefined {
    const key = `${partial} ${lanes.map(({ state, scout }) => (scout ? -state.id : state.id)).join()}`;
    let front = this.known.get(key);
    if (front === undefined && this.known.size < MOST_FRONTS)
      this.known.set(key, (front = { lanes, partial, moves: emptyMoves(2 * KIND_COUNT) }));
    return front;
  }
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
  private question: Move | undefined;

  constructor(
    private readonly automaton: Automaton,
    private readonly tape: Tape,
    private readonly position: number,
    private readonly to: number,
    private readonly answers: readonly number[],
  ) {
    this.kind = position < to ? tape.kinds[position] : Kind.Eof;
  }

  compile(front: Front): Move {
    front.lanes.forEach(({ state, scout }, from) => this.follow(state, scout, from, undefined));
    if (this.question !== undefined) return this.question;
    const move = new Move(Ask.Nothing, undefined, undefined);
    move.partial = this.accept === undefined && (this.cut || front.partial);
    move.accept = this.accept;
    move.ways = this.ways;
    if (this.lanes.length > 0) {
      move.front = this.automaton.fronts.of(this.lanes, move.partial);
      move.partial ||= move.front === undefined;
    }
    return move;
  }

  /** The answer to a question, or 0 if that has yet to be asked. A costly one is not worth it for a worse lane. */
  private answer(ask: Ask, token?: TokenRule, state?: State): number {
    if (this.done) return 0;
    const subject = token ?? state;
    let index = this.asked.findIndex((each) => each[0] === ask && each[1] === subject);
    if (index < 0 && ask >= Ask.Inside && this.lanes.some(({ scout }) => !scout)) return this.stop();
    if (index < 0) index = this.asked.push([ask, subject]) - 1;
    if (index < this.answers.length) return this.answers[index];
    this.question = new Move(ask, token, state);
    this.question.buckets = emptyMoves(ask === Ask.Word ? BUCKETS : 4);
    this.question.earlier = this.answers;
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
      (op !== Op.Enclosed || this.answer(Ask.Inside, undefined, inner) !== 0) &&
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
    return edges.length > 0 && (edges.some(suffices) || this.answer(Ask.Ahead, undefined, state) !== 0);
  }
}

/** The answer to `Ask.Commas` is the conditions divided by this. */
export const LOWEST_COMMA = COMMA_CONDITIONS & -COMMA_CONDITIONS;

/** The move of a front over the token at `position`, given the answers to the questions before it. */
export function compileMove(
  automaton: Automaton,
  front: Front,
  tape: Tape,
  position: number,
  to: number,
  answers: readonly number[],
): Move {
  return new MoveCompiler(automaton, tape, position, to, answers).compile(front);
}
