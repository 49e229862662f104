import type { Dialect, GroupRule, Rule } from '../../combinators/index.js';
import { type First, FirstSets, Resolver } from '../../compiler/index.js';
import { Kind, KIND_COUNT, type Tape } from '../../lexer/index.js';
import { Actions } from '../building/actions.js';
import { edgesOf, leftRecursion, type Starts } from './closure.js';
import { Dfa } from './dfa.js';
import { NextToken } from './next-token.js';
import { type Edge, Frame, Op, State } from './state.js';
import { Terminals } from './terminals.js';

const NO_EDGES: readonly Edge[] = [];
/** A DFA has to be compiled. In a dialect's first few texts that pays only for a rule that is used very often. */
const FIRST_TEXTS = 3;
const SEARCHES_AT_FIRST = 1500;
const SEARCHES_LATER = 100;
const BUSY_MATCHES = 80_000;
/** The most edges that are kept from one match to the next. Each takes most of a kB, and a DFA's transition a quarter of that. */
const MOST_KEPT = 50_000;

/** A name takes a word only if no keyword does: https://drafts.csswg.org/css-values-4/#custom-idents */
function keywordsFirst(edges: Edge[]): Edge[] {
  if (edges.length < 2 || !edges.some(({ token }) => token?.leaf === 'Keyword')) return edges;
  const isName = ({ token }: Edge): boolean => token?.leaf === 'Identifier';
  return edges.filter((edge) => !isName(edge)).concat(edges.filter(isName));
}

/** The states of one dialect, and the dispatch from a state and a token to the edges that may take it. */
export class Automaton implements Starts {
  private static readonly known = new WeakMap<Dialect, Automaton>();
  readonly resolver: Resolver;
  readonly firsts: FirstSets;
  readonly terminals = new Terminals();
  readonly actions: Actions;
  dfa: Dfa;
  /** How many texts and how many matches have begun. */
  texts = 0;
  matches = 0;
  /** How many edges are compiled. To find that there is none counts as one. */
  transitions = 0;
  /** How many matches are in progress. */
  private active = 0;
  private readonly counter = { states: 0 };
  /** The start states that lead to all that is compiled. */
  private compiled: State[] = [];
  private readonly starts = [new WeakMap<Rule, State>(), new WeakMap<Rule, State>()];
  private readonly entered = new Set<State>();
  private summaries: Set<string> | undefined;

  private constructor(readonly dialect: Dialect) {
    this.resolver = Resolver.of(dialect);
    this.firsts = new FirstSets(this.resolver);
    this.actions = new Actions(this.resolver.table('fields'));
    this.dfa = new Dfa(this.actions);
  }

  static of(dialect: Dialect): Automaton {
    let automaton = Automaton.known.get(dialect);
    if (automaton === undefined) Automaton.known.set(dialect, (automaton = new Automaton(dialect)));
    return automaton;
  }

  start(rule: Rule, bottom: Frame.End | Frame.Return): State {
    let state = this.starts[bottom].get(rule);
    if (state === undefined) {
      state = new State(this.counter, Frame.Before, rule, 0, new State(this.counter, bottom));
      this.starts[bottom].set(rule, state);
    }
    return state;
  }

  /** The state before a rule as a grammar wrote it. */
  entry(rule: Rule, bottom: Frame.End | Frame.Return = Frame.End): State {
    return this.start(this.resolver.shaped(rule), bottom);
  }

  /** Call it before a match, and `leave` after it. Past its bound, it first forgets all that it has compiled. */
  enter(): void {
    this.matches++;
    if (this.active++ > 0 || this.transitions + this.dfa.size / 4 < MOST_KEPT) return;
    for (const start of this.compiled) start.forget();
    this.compiled = [];
    this.dfa = new Dfa(this.actions);
    this.transitions = 0;
  }

  leave(): void {
    this.active--;
  }

  /** Whether it is used so much that even its rare rules will come again. */
  get isBusy(): boolean {
    return this.matches > BUSY_MATCHES;
  }

  isSummary(name: string): boolean {
    return (this.summaries ??= new Set(this.dialect.grammars.flatMap(({ summaries = [] }) => summaries))).has(
      name,
    );
  }

  /** Counts a search from a start state. Once that pays, it gives it a state in the DFA, until all is forgotten. */
  countSearch(start: State): void {
    const patience = this.texts > FIRST_TEXTS ? SEARCHES_LATER : SEARCHES_AT_FIRST;
    if (++start.searches <= patience && !this.isBusy) return;
    this.prepare(start);
    start.dfaState = this.dfa.stateOf([{ state: start, returns: undefined }], false);
  }

  /** All edges of a state, which tell what it expects. */
  edges(state: State): readonly Edge[] {
    return (state.edges ??= this.counted(state, edgesOf(state, this)));
  }

  /** Whether any edge of `state` may take the token at `index`. */
  mayStart(state: State, tape: Tape, index: number, to: number): boolean {
    return this.candidates(state, tape, index, to).length > 0;
  }

  /** The edges of `state` that may take the token at `index`, where the text ends at `to`. */
  candidates(state: State, tape: Tape, index: number, to: number): readonly Edge[] {
    const kind = index < to ? tape.kinds[index] : Kind.Eof;
    if ((state.refused & (1 << kind)) !== 0) return NO_EDGES;
    const byKind = state.byKind[kind];
    const edges = byKind === null ? state.byWord?.get(tape.word(index) * KIND_COUNT + kind) : byKind;
    return edges ?? this.compile(state, kind, tape, index, to);
  }

  private compile(state: State, kind: Kind, tape: Tape, index: number, to: number): readonly Edge[] {
    const first = this.firstOf(state);
    if (first !== undefined && (first.kinds & (1 << kind)) === 0) {
      state.refused |= ~first.kinds;
      return NO_EDGES;
    }
    const token = new NextToken(kind, tape, index);
    const all = first === undefined || token.suits(first) ? edgesOf(state, this, token) : [];
    const found = all.filter((edge) => {
      if (edge.op !== Op.Call) return true;
      const mayStart = this.mayCall(edge, tape, index, to);
      token.wordMatters ||= edge.inner?.byKind[kind] === null;
      return mayStart;
    });
    const edges = this.counted(state, keywordsFirst(found));
    // The closure has compiled each rule that could take the word, so the word is known by now if it ever matters.
    if (token.wordMatters) (state.byWord ??= new Map()).set(tape.word(index) * KIND_COUNT + kind, edges);
    else if (edges.length === 0) state.refused |= 1 << kind;
    state.byKind[kind] = token.wordMatters ? null : edges;
    return edges;
  }

  /** The FIRST set of the rule that must come next, where one plainly must. Most states need no closure to refuse a token. */
  private firstOf(state: State): First | undefined {
    let top = state;
    while (top.frame >= Frame.Node) top = top.below as State;
    const { frame, rule, position } = top;
    if (frame !== Frame.Before && frame !== Frame.Sequence) return undefined;
    const first = this.firsts.of(
      frame === Frame.Before ? (rule as Rule) : (rule as GroupRule).parts[position as number],
    );
    return first.empty ? undefined : first;
  }

  /** To come back to a called rule while asking about its start is left recursion. */
  private mayCall({ inner, rule }: Edge, tape: Tape, index: number, to: number): boolean {
    const start = inner as State;
    if (this.entered.has(start)) throw leftRecursion(rule);
    this.entered.add(start);
    try {
      return this.mayStart(start, tape, index, to);
    } finally {
      this.entered.delete(start);
    }
  }

  private prepare(state: State): void {
    if (state.prepare() && state.isStart) this.compiled.push(state);
  }

  private counted(state: State, edges: Edge[]): Edge[] {
    this.prepare(state);
    this.transitions += Math.max(edges.length, 1);
    return edges;
  }
}
