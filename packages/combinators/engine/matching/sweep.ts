// Matches in one pass over the tokens, from front to front. This is the hot loop. See `automaton/fronts.ts`.

import { Flag, Kind, type Tape, wordCount } from '../../../lexer/index.js';
import type { TokenRule } from '../../rule.js';
import type { Automaton } from '../automaton/automaton.js';
import { commaConditions, passes } from '../automaton/conditions.js';
import { Cell, cellOf, Info, Lanes } from '../automaton/fronts.js';
import { type Integers, putAt } from '../integers.js';
import { type Match, matchOf, type Steps, UNRECORDED } from './match.js';
import { Ask, compileMove, LOWEST_COMMA } from '../automaton/moves.js';
import { Op, type State } from '../automaton/state.js';

/** The questions that take a match of their own. */
export interface Oracle {
  enclosed(state: State, opener: number, whole: boolean): Match | undefined;
  ahead(state: State, first: number, from: number, to: number): boolean;
}

/** What a sweep gives where only a search can tell. */
export const UNDECIDED: Match = matchOf(-1, false, -1);

export class Sweep {
  // The trail of all sweeps in progress, innermost last. For each token it has two integers, its index and that of
  // its move's ways, and for a bracket the inner match.
  private readonly inners: (Match | undefined)[] = [undefined];
  /** Where the next sweep's trail begins. */
  top = 0;

  constructor(
    private readonly automaton: Automaton,
    private readonly tape: Tape,
    private readonly trail: Integers,
    private readonly steps: Steps,
    private readonly oracle: Oracle,
  ) {}

  /** The best match from `from` on, in a bracket or value that begins at `first` and ends at `to`. */
  match(start: number, first: number, from: number, to: number, whole: boolean): Match | undefined {
    const { tape, inners, top: base } = this;
    const { fronts } = this.automaton;
    const { kinds, flags } = tape;
    // `| 0` lets V8 keep these as bare integers.
    let front = start | 0;
    let top = base;
    let accepted = -1;
    let effects = false;

    tokens: for (let position = from | 0; ;) {
      const kind = position < to ? kinds[position] : Kind.Eof;
      const flag = flags[position];
      if ((flag & Flag.Faulty) !== 0 && position < to) return UNDECIDED;
      let place = front;
      let answer = 2 * kind + (flag & Flag.SpaceBefore);
      let inner: Match | undefined;
      let info: number;
      let unknown = false;
      for (;;) {
        const { cells } = fronts;
        const cell = cellOf(cells, place, answer);
        if (cells[cell] === 0) {
          this.compile(place, answer, place === front, position, to);
          continue tokens;
        }
        place = cells[cell + Cell.To];
        info = cells[cell + Cell.Info];
        const ask: Ask = info & Info.Ask;
        if (ask === Ask.Nothing) break;
        if (ask === Ask.Word) unknown = (answer = tape.word(position) | 0) === 0;
        else if (ask === Ask.Commas) answer = (commaConditions(tape, first, position, to) / LOWEST_COMMA) | 0;
        else if (ask === Ask.Passes)
          answer = passes(fronts.subjects.items[info >> Info.Shift] as TokenRule, tape, position) ? 1 : 0;
        else {
          const subject = fronts.subjects.items[info >> Info.Shift];
          this.top = top;
          if (ask === Ask.Ahead) answer = this.oracle.ahead(subject as State, first, position, to) ? 1 : 0;
          else
            answer = (inner = this.oracle.enclosed(subject as State, position, whole)) === undefined ? 0 : 1;
          this.top = base;
          // That match may have made the token's word known, which changes an earlier answer.
          if (unknown && tape.word(position) !== 0) continue tokens;
        }
      }

      if ((info & Info.Accepts) !== 0) accepted = top;
      const trail = this.trail.upTo(2 * top + 2);
      trail[2 * top] = position;
      trail[2 * top + 1] = info >> Info.Shift;
      if (place === 0) {
        if ((info & Info.Partial) !== 0) return UNDECIDED;
        if (accepted < 0) return undefined;
        return whole || effects ? this.record(base, accepted) : UNRECORDED;
      }
      if (inner !== undefined) {
        putAt(inners, top, inner);
        effects ||= inner.effects;
      }
      front = place;
      position = kind <= Kind.LeftCurly ? tape.after(position) | 0 : position + 1;
      top++;
    }
  }

  /** Adds the move that is missing for the token at `position`. */
  private compile(place: number, answer: number, isFront: boolean, position: number, to: number): void {
    const { fronts } = this.automaton;
    const answers = isFront ? [] : [...fronts.places[place].answers, answer];
    const known = wordCount();
    const move = compileMove(this.automaton, fronts.places[place], this.tape, position, to, answers);
    // The token's word may have just become known, and then it has another answer.
    if (wordCount() !== known) return;
    if ('ask' in move) fronts.ask(place, answer, answers, move);
    else fronts.settle(place, answer, move);
  }

  /** Goes back along the trail from the move that accepted, and so finds the steps of the winning lane. */
  private record(base: number, accepted: number): Match {
    const { inners, steps } = this;
    const routes = this.automaton.fronts.routes.items;
    const trail = this.trail.data;
    const ways = this.automaton.fronts.ways.data;
    const code = steps.known.code.data;
    let effects = false;
    for (let index = accepted, lane = -1; index >= base; index--) {
      const position = trail[2 * index];
      const way = ways[trail[2 * index + 1] + 1 + lane];
      const route = way < 0 ? routes[~(way >> Lanes.Bits)] : undefined;
      const take = route === undefined ? way >> Lanes.Bits : route[0];
      const inner = code[take] === Op.Enclosed ? inners[index] : undefined;
      if (inner !== undefined && inner.effects) effects = true;
      steps.add(take, position, inner);
      for (let each = 1; route !== undefined && each < route.length; each++)
        steps.add(route[each], position, undefined);
      lane = way & (Lanes.Most - 1);
    }
    return matchOf(trail[2 * accepted], effects, steps.top - 1);
  }
}
