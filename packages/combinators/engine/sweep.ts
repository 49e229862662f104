// Matches in one pass over the tokens, from front to front. This is the hot loop. See `fronts.ts`.

import { Flag, Kind, type Tape, wordCount } from '../../lexer/index.js';
import type { TokenRule } from '../rule.js';
import type { Automaton } from './automaton.js';
import { commaConditions, passes } from './conditions.js';
import { Ask, compileMove, type Front, LOWEST_COMMA, type Move, type Way } from './fronts.js';
import { Match, type Step, UNRECORDED } from './match.js';
import { Op, type State } from './state.js';

/** The questions that take a match of their own. */
export interface Oracle {
  enclosed(state: State, opener: number, whole: boolean): Match | undefined;
  ahead(state: State, first: number, from: number, to: number): boolean;
}

/** What a sweep gives where only a search can tell. */
export const UNDECIDED: Match = new Match(-1, false, undefined, undefined);

export class Sweep {
  // The trail of all sweeps in progress, innermost last: for each token, its move, index and inner match.
  private readonly moves: Move[] = [];
  private readonly positions: number[] = [];
  private readonly inners: (Match | undefined)[] = [];
  /** Where the next sweep's trail begins. */
  top = 0;

  constructor(
    private readonly automaton: Automaton,
    private readonly tape: Tape,
    private readonly oracle: Oracle,
  ) {}

  /** The best match from `from` on, in a bracket or value that begins at `first` and ends at `to`. */
  match(start: Front, first: number, from: number, to: number, whole: boolean): Match | undefined {
    const { tape, moves, positions, inners, top: base } = this;
    const { kinds, flags } = tape;
    let front = start;
    let top = base;
    let accepted = -1;
    let effects = false;

    for (let position = from; ;) {
      const kind = position < to ? kinds[position] : Kind.Eof;
      const flag = flags[position];
      if ((flag & Flag.Faulty) !== 0 && position < to) return UNDECIDED;
      let move = front.moves[2 * kind + (flag & Flag.SpaceBefore)];
      let question: Move | undefined;
      let answer = 0;
      let inner: Match | undefined;
      while (move !== undefined && move.ask !== Ask.Nothing) {
        question = move;
        if (move.ask === Ask.Word) answer = tape.word(position);
        else if (move.ask === Ask.Passes) answer = passes(move.token as TokenRule, tape, position) ? 1 : 0;
        else if (move.ask === Ask.Commas) answer = commaConditions(tape, first, position, to) / LOWEST_COMMA;
        else {
          this.top = top;
          if (move.ask === Ask.Ahead)
            answer = this.oracle.ahead(move.state as State, first, position, to) ? 1 : 0;
          else
            answer =
              (inner = this.oracle.enclosed(move.state as State, position, whole)) === undefined ? 0 : 1;
          this.top = base;
        }
        const { buckets } = question;
        move = buckets[answer & (buckets.length - 1)];
        while (move !== undefined && move.answer !== answer) move = move.other;
      }
      if (move === undefined) {
        this.compile(front, kind, position, to, question, answer);
        continue;
      }

      moves[top] = move;
      positions[top] = position;
      if (kind <= Kind.LeftCurly) {
        inners[top] = inner;
        if (inner !== undefined && inner.effects) effects = true;
      } else if (top === inners.length) {
        inners.push(undefined);
      }
      if (move.accept !== undefined) accepted = top;
      if (move.front === undefined) {
        if (move.partial) return UNDECIDED;
        if (accepted < 0) return undefined;
        return whole || effects ? this.record(base, accepted) : UNRECORDED;
      }
      front = move.front;
      position = kind <= Kind.LeftCurly ? tape.after(position) : position + 1;
      top++;
    }
  }

  /** Adds the move that is missing for this token, after a question's answer or else as the first. */
  private compile(
    front: Front,
    kind: Kind,
    position: number,
    to: number,
    question: Move | undefined,
    answer: number,
  ): void {
    const { tape } = this;
    const answers = question === undefined ? [] : [...question.earlier, answer];
    const known = wordCount();
    const move = compileMove(this.automaton, front, tape, position, to, answers);
    // The token's word may have just become known, and then it has another answer.
    if (wordCount() !== known) return;
    if (question === undefined) {
      front.moves[2 * kind + (tape.flags[position] & Flag.SpaceBefore)] = move;
    } else {
      const bucket = answer & (question.buckets.length - 1);
      move.answer = answer;
      move.other = question.buckets[bucket];
      question.buckets[bucket] = move;
    }
  }

  /** Goes back along the trail from the move that accepted, and so finds the steps of the winning lane. */
  private record(base: number, accepted: number): Match {
    const { moves, positions, inners } = this;
    let next: Step | undefined;
    let effects = false;
    let last = moves[accepted].accept as Way;
    for (let index = accepted; ; last = moves[--index].ways[last.from]) {
      const position = positions[index];
      const inner = last.edge.op === Op.Enclosed ? inners[index] : undefined;
      if (inner !== undefined && inner.effects) effects = true;
      next = { edge: last.edge, position, inner, next };
      for (let way = last.before; way !== undefined; way = way.before)
        next = { edge: way.edge, position, inner: undefined, next };
      if (index === base) return new Match(positions[accepted], effects, next, undefined);
    }
  }
}
