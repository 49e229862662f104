// The record of a match, from which a tree is built.

import type { Node } from '../../tree/index.js';
import type { Edge, State } from '../automaton/state.js';
import type { Action, Actions } from '../building/actions.js';
import { type Integers, putAt } from '../integers.js';
import type { Findings } from '../reporting/diagnostics.js';

/**
 * The steps of all matches that are still needed. A step is an action at the token `position`, with
 * the match of any enclosed or called rule. The next step of a match has the next lower index, and its last accepts.
 */
export class Steps {
  /** Only the steps that enclose or call set theirs. */
  readonly inners: (Match | undefined)[] = [undefined];
  /** Set it back to let go of the later matches. */
  top = 0;

  constructor(
    readonly actions: Actions,
    /** For each step, its action and its position. */
    readonly pairs: Integers,
  ) {}

  /** Adds the step before the one added last, and gives its index. */
  add(action: Action, position: number, inner: Match | undefined): number {
    const top = this.top++;
    const pairs = this.pairs.upTo(2 * top + 2);
    pairs[2 * top] = action;
    pairs[2 * top + 1] = position;
    if (inner !== undefined) putAt(this.inners, top, inner);
    return top;
  }

  /** The first step of a match. Most matches of a search are never used, so theirs are added only now. */
  of(match: Match): number {
    if (match.first >= 0) return match.first;
    for (let attempt = match.last; attempt !== undefined; attempt = attempt.previous)
      match.first = this.add(this.actions.of(attempt.edge), attempt.position, attempt.inner);
    return match.first;
  }
}

/** A step that a search may take back. Attempts link backwards, so matches can share their beginning. */
export interface Attempt {
  edge: Edge;
  position: number;
  /** The position after it. */
  end: number;
  inner: Match | undefined;
  previous: Attempt | undefined;
  /** Whether this step or an earlier one has to be replayed for what it may report. */
  effects: boolean;
  // Where to go on after backtracking: the state, the edges that were on offer, this one's index, and its next ending.
  state: State;
  edges: readonly Edge[];
  index: number;
  ending: number;
}

export type Built = Findings & { value: Node };

export interface Match {
  /** The token that it ends before. */
  position: number;
  /** Whether it has to be replayed even when no tree is built, for what it may report. */
  effects: boolean;
  /** Its first step, or else -1 and the attempt that accepted. */
  first: number;
  last: Attempt | undefined;
  /** Its node and what building that reported, once a grammar's function has seen it. */
  built: Built | undefined;
}

export function matchOf(position: number, effects: boolean, first: number, last?: Attempt): Match {
  return { position, effects, first, last, built: undefined };
}

/** Stands for a match of which nothing has to be known but that it succeeded. */
export const UNRECORDED: Match = matchOf(-1, false, -1);
