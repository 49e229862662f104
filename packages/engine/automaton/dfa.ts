// The automaton made deterministic, as far as that goes, and only where it is used.
//
// A DFA state is all the states that a match can be in after some tokens: its threads, best first. A transition leads
// from it over one token to the next. Where the kind of the token does not settle that, it leads to a predicate, and
// the answer to a further transition. Each is compiled the first time that a token needs it, by `subsets.ts`.
//
// States and predicates are vertices, known by number. The transitions lie in one hash table of integers, since a walk
// through objects would spend its time waiting for memory. A transition is the four integers of `Cell`.

import type { Actions } from '../building/actions.js';
import { Integers, Numbering } from '../integers.js';
import type { State } from './state.js';
import type { BackPointer, Predicate, Subset } from './subsets.js';

const MOST_VERTICES = 200_000;

export enum Cell {
  /** The vertex that it leaves, or 0 in an empty cell. */
  From,
  /** The answer, or from a state twice the kind of token, plus one if whitespace is before it. */
  Answer,
  /** The vertex that it leads to, or 0 if no thread goes on. */
  To,
  /** See `Info`. */
  Info,
  Size,
}

export enum Info {
  /** The `Ask` of the predicate that it leads to. */
  Ask = 7,
  /** A thread that is better than any match so far was left out. */
  Partial = 8,
  Accepts = 16,
  /** The bits above these are an index: into `subjects` for a predicate, and else into `packed`. */
  Shift = 5,
}

/** A packed back-pointer is a thread's index in these low bits, and above them an action. */
export enum Threads {
  Bits = 7,
  Most = 1 << Bits,
}

export interface Thread {
  state: State;
  /**
   * Set if the thread is speculative. It then goes where a match may not: through a called rule, or past a predicate
   * that was not asked. It only learns that no match lies that way. These are the states that its calls return to.
   */
  returns: readonly State[] | undefined;
}

export function threadKey(state: State, returns: Thread['returns']): number | string {
  if (returns === undefined) return state.id;
  let key: number | string = -state.id;
  for (let index = 0; index < returns.length; index++) key = `${key}?${returns[index].id}`;
  return key;
}

/** A state, and the answers that lead from it to a predicate. */
export interface Vertex {
  threads: readonly Thread[];
  partial: boolean;
  answers: readonly number[];
}

/** The index of the cell that holds a transition, or of the empty one where it would go. */
export function cellOf(cells: Int32Array, from: number, answer: number): number {
  const mask = cells.length - Cell.Size;
  let cell = (Math.imul(Math.imul(from, 8191) + answer, 0x9e3779b1) >>> 8) & mask;
  while (cells[cell] !== 0 && (cells[cell] !== from || cells[cell + Cell.Answer] !== answer))
    cell = (cell + Cell.Size) & mask;
  return cell;
}

function put(cells: Int32Array, from: number, answer: number, to: number, info: number): void {
  const cell = cellOf(cells, from, answer);
  cells[cell] = from;
  cells[cell + Cell.Answer] = answer;
  cells[cell + Cell.To] = to;
  cells[cell + Cell.Info] = info;
}

/** The states and transitions of one dialect. */
export class Dfa {
  cells = new Int32Array(1024 * Cell.Size);
  /** For each transition to a state, in a row: the back-pointer of its match, and then that of each of its threads. */
  readonly backPointers: (BackPointer | undefined)[] = [];
  /** The same, packed, once a match has used them and if they are of one edge. The others are 0. */
  readonly packed = new Integers();
  readonly subjects = new Numbering<Predicate['subject'], Predicate['subject']>();
  readonly vertices: Vertex[] = [{ threads: [], partial: false, answers: [] }];
  private count = 0;
  private readonly states = new Map<string, number>();

  constructor(private readonly actions: Actions) {}

  /** How many transitions and threads it holds. */
  get size(): number {
    return this.backPointers.length;
  }

  /** The number of a state. Past the most that are kept, a new one gets 0. */
  stateOf(threads: readonly Thread[], partial: boolean): number {
    let key = partial ? '!' : '';
    for (let index = 0; index < threads.length; index++)
      key += ` ${threadKey(threads[index].state, threads[index].returns)}`;
    if (!this.states.has(key) && this.vertices.length < MOST_VERTICES)
      this.states.set(key, this.vertices.push({ threads, partial, answers: [] }) - 1);
    return this.states.get(key) ?? 0;
  }

  /** Adds the transition to a predicate, which `answers` have led to. */
  addPredicate(from: number, answer: number, answers: readonly number[], { ask, subject }: Predicate): void {
    const { threads, partial } = this.vertices[from];
    const to = this.vertices.push({ threads, partial, answers }) - 1;
    this.add(from, answer, to, ask | (this.subjects.of(subject, () => subject) << Info.Shift));
  }

  addSubset(from: number, answer: number, { threads, backPointers, accept, partial }: Subset): void {
    const to = threads.length > 0 ? this.stateOf(threads, partial) : 0;
    const cut = partial || (threads.length > 0 && to === 0);
    const info = (this.size << Info.Shift) | (cut ? Info.Partial : 0) | (accept ? Info.Accepts : 0);
    this.packed.upTo(this.backPointers.push(accept, ...backPointers));
    this.add(from, answer, to, info);
  }

  /** Packs the back-pointer at an index. That gives 0 if it also has edges that take no token. */
  pack(index: number): number {
    const { thread, edge, before } = this.backPointers[index] as BackPointer;
    if (before !== undefined) return 0;
    return (this.packed.data[index] = thread | (this.actions.of(edge) << Threads.Bits));
  }

  private add(from: number, answer: number, to: number, info: number): void {
    const { cells } = this;
    if (++this.count * 2 * Cell.Size > cells.length) {
      const larger = new Int32Array(4 * cells.length);
      for (let at = 0; at < cells.length; at += Cell.Size)
        if (cells[at] !== 0)
          put(larger, cells[at], cells[at + Cell.Answer], cells[at + Cell.To], cells[at + Cell.Info]);
      this.cells = larger;
    }
    put(this.cells, from, answer, to, info);
  }
}
