import { intern, Kind, KIND_COUNT, type Tape, wordText } from '../../../lexer/index.js';
import type { Dialect } from '../../dialect.js';
import { Resolver } from '../../resolve.js';
import type { ComponentRule, Rule, TokenRule } from '../../rule.js';
import { alone, edgesOf, leftRecursion, type Starts } from './closure.js';
import { Fronts } from './fronts.js';
import { copyEdge, type Edge, Frame, Op, State } from './state.js';
import { Takes } from '../building/takes.js';

const NAMED_KINDS = [Kind.Ident, Kind.Function, Kind.AtKeyword, Kind.Dimension, Kind.Delim];
const PUNCTUATION = new Map([
  [Kind.Colon, ':'],
  [Kind.Semicolon, ';'],
  [Kind.Comma, ','],
  [Kind.LeftParen, '('],
  [Kind.LeftSquare, '['],
  [Kind.LeftCurly, '{'],
]);
const BUSY_MATCHES = 30_000;
/** The most transitions that are kept from one match to the next. Each takes most of a kB, and a move a quarter of that. */
const MOST_KEPT = 50_000;
const interned = new WeakSet<TokenRule>();

/** The states of one dialect, and the dispatch from a state and a token to the edges that may take it. */
export class Automaton implements Starts {
  private static readonly known = new WeakMap<Dialect, Automaton>();
  readonly resolver: Resolver;
  readonly takes = new Takes();
  fronts = new Fronts(this.takes);
  /** How many matches have begun. */
  matches = 0;
  /** How many edges are compiled. */
  transitions = 0;
  /** How many matches are in progress. */
  private active = 0;
  /** The start states that lead to all that is compiled. */
  private compiled: State[] = [];
  private readonly starts = [new WeakMap<Rule, State>(), new WeakMap<Rule, State>()];
  private readonly summaries: Set<string>;
  private readonly entered = new Set<State>();

  private constructor(readonly dialect: Dialect) {
    this.resolver = Resolver.of(dialect);
    this.summaries = new Set(dialect.grammars.flatMap(({ summaries = [] }) => summaries));
  }

  static of(dialect: Dialect): Automaton {
    let automaton = Automaton.known.get(dialect);
    if (automaton === undefined) Automaton.known.set(dialect, (automaton = new Automaton(dialect)));
    return automaton;
  }

  start(rule: Rule, bottom: Frame.End | Frame.Return): State {
    let state = this.starts[bottom].get(rule);
    if (state === undefined)
      this.starts[bottom].set(rule, (state = new State(Frame.Sequence, alone(rule), 0, new State(bottom))));
    return state;
  }

  /** The state before a rule as a grammar wrote it. */
  entry(rule: Rule, bottom: Frame.End | Frame.Return = Frame.End): State {
    return this.start(this.resolver.shaped(rule), bottom);
  }

  /** Call it before a match, and `leave` after it. Past its bound, it first forgets all that it has compiled. */
  enter(): void {
    this.matches++;
    if (this.active++ > 0 || this.transitions + this.fronts.size / 4 < MOST_KEPT) return;
    for (const start of this.compiled) start.forget();
    this.compiled = [];
    this.fronts = new Fronts(this.takes);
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
    return this.summaries.has(name);
  }

  edges(state: State): readonly Edge[] {
    if (state.edges !== undefined) return state.edges;
    const edges = edgesOf(state, this);
    for (const { token } of edges) {
      if (token === undefined || interned.has(token)) continue;
      token.words?.forEach(intern);
      token.except?.forEach(intern);
      interned.add(token);
    }
    state.prepare(edges);
    this.transitions += edges.length;
    if (state.isStart) this.compiled.push(state);
    return edges;
  }

  /** Whether any edge of `state` may take the token at `index`. Most that cannot are known by their kind. */
  mayStart(state: State, tape: Tape, index: number, to: number): boolean {
    const kind = index < to ? tape.kinds[index] : Kind.Eof;
    return (state.refused & (1 << kind)) === 0 && this.candidates(state, tape, index, to).length > 0;
  }

  /** The edges of `state` that may take the token at `index`, where the text ends at `to`. */
  candidates(state: State, tape: Tape, index: number, to: number): readonly Edge[] {
    const kind = index < to ? tape.kinds[index] : Kind.Eof;
    if (state.edges === undefined) this.edges(state);
    let edges = state.byKind[kind];
    if (edges === undefined) {
      edges = state.byKind[kind] = this.needsWord(state, kind) ? null : this.select(state, kind, 0);
      if (edges?.length === 0) state.refused |= 1 << kind;
    }
    if (edges !== null) return edges;
    const word = tape.word(index);
    const key = word * KIND_COUNT + kind;
    const byWord = (state.byWord ??= new Map<number, readonly Edge[]>());
    edges = byWord.get(key);
    if (edges === undefined) byWord.set(key, (edges = this.select(state, kind, word)));
    return edges;
  }

  /** Asks about the start of a called rule. To come back to it while asking is left recursion. */
  private inside<T>(edge: Edge, ask: (state: State) => T): T {
    const inner = edge.inner as State;
    if (this.entered.has(inner)) throw leftRecursion(edge.rule);
    this.entered.add(inner);
    try {
      return ask(inner);
    } finally {
      this.entered.delete(inner);
    }
  }

  /** Looks at every edge, so that each word that could matter is interned before one is looked up. */
  private needsWord(state: State, kind: Kind): boolean {
    if (!NAMED_KINDS.includes(kind)) return false;
    const needs = (edge: Edge): boolean => {
      if (edge.op === Op.Call) return this.inside(edge, (inner) => this.needsWord(inner, kind));
      if (edge.op === Op.Component) return kind === Kind.Delim;
      return edge.token?.token === kind && (edge.token.words ?? edge.token.except) !== undefined;
    };
    return this.edges(state).filter(needs).length > 0;
  }

  private select(state: State, kind: Kind, word: number): Edge[] {
    const text = kind === Kind.Delim ? String.fromCharCode(word) : (PUNCTUATION.get(kind) ?? wordText(word));
    const edges = this.edges(state)
      .filter((edge) => this.mayTake(edge, kind, word, text))
      .flatMap((edge) => this.decided(edge, kind));
    // A name takes a word only if no keyword does: https://drafts.csswg.org/css-values-4/#custom-idents
    const isName = (edge: Edge): number => Number(edge.token?.leaf === 'Identifier');
    return edges.some((edge) => edge.token?.leaf === 'Keyword')
      ? edges.sort((a, b) => isName(a) - isName(b))
      : edges;
  }

  /** The edge without the lookaheads that this kind of token decides, or nothing if one of those fails. */
  private decided(edge: Edge, kind: Kind): Edge | [] {
    const { lookaheads } = edge;
    if (lookaheads === undefined) return edge;
    const starts = ({ op, token }: Edge): boolean =>
      token === undefined ? op !== Op.Component || kind !== Kind.Eof : token.token === kind;
    const open = lookaheads.filter(({ state }) => this.edges(state).some(starts));
    if (lookaheads.some((lookahead) => lookahead.wanted && !open.includes(lookahead))) return [];
    return copyEdge(edge, open.length > 0 ? open : undefined);
  }

  private mayTake(edge: Edge, kind: Kind, word: number, text: string): boolean {
    const { token, rule } = edge;
    if (token !== undefined)
      return token.token === kind && (token.words?.includes(text) ?? true) && !token.except?.includes(text);
    switch (edge.op) {
      case Op.Accept:
        return kind === Kind.Eof || edge.target.frame === Frame.Return;
      case Op.Component:
        return kind !== Kind.Eof && (kind === Kind.Ident || !(rule as ComponentRule).except.includes(text));
      case Op.Call:
        return this.inside(edge, (inner) => this.select(inner, kind, word).length > 0);
      case Op.Deferred:
        if (rule?.kind === 'recover') return true;
        return kind === (rule?.kind === 'declaration' ? Kind.Ident : Kind.LeftCurly);
      default:
        return kind !== Kind.Eof;
    }
  }
}
