// The engine runs a rule as a nondeterministic automaton, which is built while it is used.
//
// A State is "what is left to match": a stack of frames, each a position inside a rule. Equal stacks are
// one object, so each is compiled once. Its Edges are the ways to take the next component value, in order
// of preference, each with the tree-building Tags on the way there and the State after it.

import type {
  FieldRule,
  GroupRule,
  NodeRule,
  ReferenceRule,
  Rule,
  TokenRule,
} from '../../combinators/index.js';
import { KIND_COUNT } from '../../lexer/index.js';

export enum Frame {
  /** The bottom of a stack that must end where the text does. */
  End,
  /** The bottom of a stack that may end anywhere. */
  Return,
  /** Its rule comes next. */
  Before,
  /** `position` is the next part. */
  Sequence,
  /** `position` counts the items so far. */
  Repeat,
  /** A separator was taken, and an item must follow. */
  Item,
  /** `position` has a bit for each part that is used. */
  AnyOrder,
  Node,
  Guard,
  // The frames below only mark what is inside them, and need nothing done when that ends.
  Field,
  Reference,
  NonEmpty,
  Empty,
}

export enum Op {
  Accept,
  /** A token that dispatch has fully checked. */
  Token,
  /** A token that needs a look at its value. */
  TestedToken,
  Component,
  Enclosed,
  /** A recursive, refined or reporting rule, matched apart, which may end in several places. */
  Call,
  Scan,
  Space,
  /** Text that is taken unread, and read once the whole match stands: contents, declarations, recovery. */
  Deferred,
}

/** Conditions on the place before the next token, as bits. */
export enum Condition {
  Space = 1,
  NoSpace = 2,
  NotAtEnd = 4,
  /** A comma may be left out here. */
  CommaOmitted = 8,
  /** A comma here has something on both sides. */
  CommaBetween = 16,
}

export enum Act {
  Open,
  List,
  Close,
}

/** A step in building, linked to the one before. `at` has the field of the node or list, and a close has the node's rule. */
export interface Tag {
  act: Act;
  at: State;
  rule: NodeRule | undefined;
  before: Tag | undefined;
}

export interface Lookahead {
  state: State;
  wanted: boolean;
}

/** A part of `||` or `&&` that an edge begins, linked to that of an outer group. */
export interface PartChoice {
  group: GroupRule;
  part: number;
  /** The parts that were used before it, and what is left after the group. */
  used: bigint;
  next: State;
  outer: PartChoice | undefined;
}

export interface Edge {
  op: Op;
  /** The terminal, or the rule that is enclosed, called or deferred. */
  rule: Rule | undefined;
  /** The token that it starts with, if it is always of one kind. */
  token: TokenRule | undefined;
  /** The state that has the field for its node. A separator has none. */
  at: State | undefined;
  conditions: number;
  lookaheads: readonly Lookahead[] | undefined;
  pick: PartChoice | undefined;
  /** The last of its tags. */
  tags: Tag | undefined;
  target: State;
  /** The start of the enclosed or called rule. */
  inner: State | undefined;
  /** Whether it has to be replayed even when no tree is built, because it may report something. */
  effects: boolean;
  /** The summarised rule that it is inside, by which expectations know it. */
  summary: ReferenceRule | undefined;
  /** What building does for it, or -1 until that is needed. See `building/actions.ts`. */
  action: number;
}

const LONGEST_CHAIN = 32;
const UNPREPARED = Array.from({ length: KIND_COUNT }, () => undefined);

export class State {
  readonly id: number;
  readonly depth: number;
  /** Where a node goes that is made here. That of a root is ''. */
  readonly field: string;
  readonly inList: boolean;
  /** Whether only the empty match of the rule on top is wanted. */
  readonly mustBeEmpty: boolean;
  /** Whether nothing is left to match. */
  readonly isDone: boolean;
  /** Whether nothing is left but the end of the text. */
  readonly isFinal: boolean;
  /** The edges for any token at all. */
  edges: readonly Edge[] | undefined;
  /** The edges for a kind of token, or null if they depend on its word. */
  byKind: (readonly Edge[] | null | undefined)[] = UNPREPARED;
  byWord: Map<number, readonly Edge[]> | undefined;
  /** For a state that matches start in: how often it was searched from, and then its state in the DFA. */
  searches = 0;
  dfaState = 0;
  /** A bit for each kind of token that is known to have no edges here. */
  refused = 0;
  /** The stacks with one more frame, as a chain, and those that it has no room for in tables. */
  private above: State | undefined;
  private byRule: Map<Rule | undefined, Map<number | string, State>> | undefined;
  private other: State | undefined;

  constructor(
    /** Counts the states of one automaton. */
    private readonly counter: { states: number },
    readonly frame: Frame,
    readonly rule?: Rule,
    readonly position: number | bigint = 0,
    readonly below?: State,
  ) {
    this.id = ++counter.states;
    if (below === undefined) {
      this.depth = 0;
      this.field = '';
      this.inList = this.mustBeEmpty = false;
      this.isDone = true;
      this.isFinal = frame === Frame.End;
      return;
    }
    const onlyMarks = frame === Frame.Node || frame >= Frame.Field;
    this.depth = below.depth + 1;
    this.field = frame === Frame.Field ? (rule as FieldRule).name : below.field;
    this.inList = frame === Frame.Repeat || (frame !== Frame.Field && below.inList);
    this.mustBeEmpty = frame === Frame.Empty || below.mustBeEmpty;
    this.isDone = onlyMarks && below.isDone;
    this.isFinal = onlyMarks && below.isFinal;
  }

  /** This stack with one more frame. */
  push(frame: Frame, rule?: Rule, position: number | bigint = 0): State {
    let length = 0;
    for (let state = this.above; state !== undefined; state = state.other, length++)
      if (state.rule === rule && state.frame === frame && state.position === position) return state;
    if (length < LONGEST_CHAIN) {
      const state = new State(this.counter, frame, rule, position, this);
      state.other = this.above;
      return (this.above = state);
    }
    this.byRule ??= new Map();
    let states = this.byRule.get(rule);
    if (states === undefined) this.byRule.set(rule, (states = new Map()));
    const key = typeof position === 'number' ? position * 16 + frame : position.toString(32);
    let state = states.get(key);
    if (state === undefined) states.set(key, (state = new State(this.counter, frame, rule, position, this)));
    return state;
  }

  /** Whether it is the state before a whole rule. */
  get isStart(): boolean {
    return this.depth === 1 && this.frame === Frame.Before;
  }

  /** Lets go of all that was compiled from a start state. */
  forget(): void {
    this.edges = this.byWord = this.above = this.byRule = undefined;
    this.byKind = UNPREPARED;
    this.dfaState = this.searches = 0;
    this.below?.forget();
  }

  /** Makes room for dispatch, and tells whether that is new. Most states are only passed through, and never need it. */
  prepare(): boolean {
    if (this.byKind !== UNPREPARED) return false;
    this.byKind = UNPREPARED.slice();
    return true;
  }
}
