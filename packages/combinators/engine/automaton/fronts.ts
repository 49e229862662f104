// The automaton made deterministic, as far as that goes, and only where it is used.
//
// A front is all the states that a match can be in after some tokens: its lanes, best first. A move leads from a
// front over one token to the next front. Where the kind of the token does not settle that, it leads to a
// question, and the answer to a further move. Each is compiled the first time that a token needs it.
//
// Fronts and questions are places, known by number. The moves lie in one hash table of integers, since a walk
// through objects would spend its time waiting for memory. A move is the four integers of `Cell`.

import { Listing, Numbering } from '../integers.js';
import type { Question, Settled, Way } from './moves.js';
import type { State } from './state.js';
import type { Take, Takes } from '../building/takes.js';

const MOST_PLACES = 200_000;

export enum Cell {
  /** The place that it leaves, or 0 in an empty cell. */
  From,
  /** The answer, or from a front twice the kind of token, plus one if whitespace is before it. */
  Answer,
  /** The place that it leads to, or 0 if no lane goes on. */
  To,
  /** See `Info`. */
  Info,
  Size,
}

export enum Info {
  /** The `Ask` of the question that it leads to. */
  Ask = 7,
  /** A lane that is better than any match so far was left out. */
  Partial = 8,
  Accepts = 16,
  /** The bits above these are an index: into `subjects` for a question, and else into `ways`. */
  Shift = 5,
}

/** A way is a lane's index in these low bits, and above them a take, or the complement of an index into `routes`. */
export enum Lanes {
  Bits = 7,
  Most = 1 << Bits,
}

export interface Lane {
  state: State;
  /**
   * A scout goes where a match may not: through a called rule, or past a question that was not asked. It only learns
   * that no match lies that way, and cuts the front if one may. These are the states that its calls return to.
   */
  scout: readonly State[] | undefined;
}

export function laneKey({ state, scout }: Lane): string {
  return scout === undefined ? `${state.id}` : `${state.id}?${scout.map(({ id }) => id).join('?')}`;
}

/** A front, and the answers that lead from it to a question. */
export interface Place {
  lanes: readonly Lane[];
  partial: boolean;
  answers: readonly number[];
}

/** The index of the cell that holds a move, or of the empty one where it would go. */
export function cellOf(cells: Int32Array, from: number, answer: number): number {
  const mask = cells.length - Cell.Size;
  let cell = (Math.imul(Math.imul(from, 8191) + answer, 0x9e3779b1) >>> 8) & mask;
  while (cells[cell] !== 0 && (cells[cell] !== from || cells[cell + Cell.Answer] !== answer))
    cell = (cell + Cell.Size) & mask;
  return cell;
}

/** The fronts and moves of one dialect. */
export class Fronts {
  cells = new Int32Array(256 * Cell.Size);
  /** For each settled move in a row: the way to its match, and then the way to each lane that it leads to. */
  readonly ways = new Listing();
  /** For a way over edges that take no token, all its takes, the last first. */
  readonly routes = new Numbering<string, Take[]>();
  readonly subjects = new Numbering<Question['subject'], Question['subject']>();
  readonly places: Place[] = [{ lanes: [], partial: false, answers: [] }];
  /** How many moves and lanes it holds. */
  size = 0;
  private count = 0;
  private readonly fronts = new Map<string, number>();

  constructor(private readonly takes: Takes) {}

  /** The number of a front. Past the most that are kept, a new one gets 0. */
  of(lanes: readonly Lane[], partial: boolean): number {
    const key = `${partial} ${lanes.map(laneKey).join()}`;
    if (!this.fronts.has(key) && this.places.length < MOST_PLACES)
      this.fronts.set(key, this.places.push({ lanes, partial, answers: [] }) - 1);
    return this.fronts.get(key) ?? 0;
  }

  /** Adds the move to a question, which `answers` have led to. */
  ask(from: number, answer: number, answers: readonly number[], { ask, subject }: Question): void {
    const to = this.places.push({ ...this.places[from], answers }) - 1;
    this.add(from, answer, to, ask | (this.subjects.of(subject, () => subject) << Info.Shift));
  }

  settle(from: number, answer: number, { lanes, ways, accept, partial }: Settled): void {
    const to = lanes.length > 0 ? this.of(lanes, partial) : 0;
    const packed = [accept, ...ways].map((way) =>
      way === undefined ? 0 : way.from | (this.route(way) << Lanes.Bits),
    );
    this.size += 1 + lanes.length;
    const cut = partial || (lanes.length > 0 && to === 0);
    const info =
      (this.ways.append(packed) << Info.Shift) | (cut ? Info.Partial : 0) | (accept ? Info.Accepts : 0);
    this.add(from, answer, to, info);
  }

  private route(way: Way): number {
    const route: Take[] = [];
    for (let each: Way | undefined = way; each !== undefined; each = each.before)
      route.push(this.takes.of(each.edge));
    return route.length === 1 ? route[0] : ~this.routes.of(route.join(), () => route);
  }

  private add(...move: [from: number, answer: number, to: number, info: number]): void {
    const { cells } = this;
    if (++this.count * 2 * Cell.Size > cells.length) {
      const larger = new Int32Array(2 * cells.length);
      for (let cell = 0; cell < cells.length; cell += Cell.Size) {
        if (cells[cell] !== 0)
          larger.set(
            cells.subarray(cell, cell + Cell.Size),
            cellOf(larger, cells[cell], cells[cell + Cell.Answer]),
          );
      }
      this.cells = larger;
    }
    this.cells.set(move, cellOf(this.cells, move[0], move[1]));
  }
}
