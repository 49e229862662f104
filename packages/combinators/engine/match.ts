// The record of a match, from which a tree is built.

import type { Node } from '../../tree/index.js';
import type { Edge, State } from './state.js';
import type { Take, Takes } from './takes.js';
import type { Located } from './wording.js';

/** An edge that was taken at the token `position`. The last step of a match is one that accepts. */
export interface Step {
  take: Take;
  position: number;
  /** The match of an enclosed or called rule. */
  inner: Match | undefined;
  next: Step | undefined;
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

export class Match {
  /** Its node and what building that reported, once a grammar's function has seen it. */
  built: { node: Node; problems: Located[] } | undefined = undefined;

  constructor(
    /** The token that it ends before. */
    readonly position: number,
    /** Whether it has to be replayed even when no tree is built, for what it may report. */
    readonly effects: boolean,
    private first: Step | undefined,
    private readonly last: Attempt | undefined,
  ) {}

  /** The first step. Most matches of a search are never used, so its attempts are turned round only now. */
  steps(takes: Takes): Step {
    if (this.first !== undefined) return this.first;
    for (let attempt = this.last; attempt !== undefined; attempt = attempt.previous) {
      const { edge, position, inner } = attempt;
      this.first = { take: takes.of(edge), position, inner, next: this.first };
    }
    return this.first as unknown as Step;
  }
}

/** Stands for a match of which nothing has to be known but that it succeeded. */
export const UNRECORDED: Match = new Match(-1, false, undefined, undefined);
