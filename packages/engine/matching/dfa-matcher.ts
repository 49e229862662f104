// Matches in one pass over the tokens, from one state of the DFA to the next. This is the hot loop. See `automaton/dfa.ts`.

import { Flag, Kind, type Tape } from '../../lexer/index.js';
import type { TokenRule } from '../../combinators/index.js';
import type { Automaton } from '../automaton/automaton.js';
import { commaConditions, passes } from '../automaton/conditions.js';
import { Cell, cellOf, Info, Threads } from '../automaton/dfa.js';
import { type Integers, putAt } from '../integers.js';
import { type Match, matchOf, type Steps, UNRECORDED } from './match.js';
import { Ask, LOWEST_COMMA, subsetAfter } from '../automaton/subsets.js';
import { Op, type State } from '../automaton/state.js';

/** The predicates that take a match of their own. */
export interface Oracle {
  enclosed(state: State, opener: number, whole: boolean): Match | undefined;
  ahead(state: State, first: number, from: number, to: number): boolean;
}

/** What the DFA gives where only a search can tell. */
export const UNDECIDED: Match = matchOf(-1, false, -1);

export class DfaMatcher {
  // The trail of all matches in progress, innermost last. For each token it has two integers, its index and that of
  // its transition's back-pointers, and for a bracket the inner match.
  private readonly inners: (Match | undefined)[] = [undefined];
  /** Where the next match's trail begins. */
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
    const { dfa } = this.automaton;
    const { kinds, flags } = tape;
    // `| 0` lets V8 keep these as bare integers.
    let state = start | 0;
    let top = base;
    let accepted = -1;
    let effects = false;

    tokens: for (let position = from | 0; ;) {
      const kind = position < to ? kinds[position] : Kind.Eof;
      const flag = flags[position];
      if ((flag & Flag.Faulty) !== 0 && position < to) return UNDECIDED;
      let vertex = state;
      let answer = 2 * kind + (flag & Flag.SpaceBefore);
      let inner: Match | undefined;
      let info: number;
      let unknown = false;
      for (;;) {
        const { cells } = dfa;
        const cell = cellOf(cells, vertex, answer);
        if (cells[cell] === 0) {
          this.compile(vertex, answer, vertex === state, position, to);
          continue tokens;
        }
        vertex = cells[cell + Cell.To];
        info = cells[cell + Cell.Info];
        const ask: Ask = info & Info.Ask;
        if (ask === Ask.Nothing) break;
        if (ask === Ask.Word) unknown = (answer = tape.word(position) | 0) === 0;
        else if (ask === Ask.Commas) answer = (commaConditions(tape, first, position, to) / LOWEST_COMMA) | 0;
        else if (ask === Ask.Passes)
          answer = passes(dfa.subjects.items[info >> Info.Shift] as TokenRule, tape, position) ? 1 : 0;
        else {
          const subject = dfa.subjects.items[info >> Info.Shift];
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
      if (vertex === 0) {
        if ((info & Info.Partial) !== 0) return UNDECIDED;
        if (accepted < 0) return undefined;
        return whole || effects ? this.record(base, accepted) : UNRECORDED;
      }
      if (inner !== undefined) {
        putAt(inners, top, inner);
        effects ||= inner.effects;
      }
      state = vertex;
      position = kind <= Kind.LeftCurly ? tape.after(position) | 0 : position + 1;
      top++;
    }
  }

  /** Adds the transition that is missing for the token at `position`. */
  private compile(vertex: number, answer: number, isState: boolean, position: number, to: number): void {
    const { automaton, tape } = this;
    const { dfa } = automaton;
    const answers = isState ? [] : dfa.vertices[vertex].answers.concat(answer);
    const known = tape.words.count;
    const next = subsetAfter(automaton, dfa.vertices[vertex], tape, position, to, answers);
    // The token's word may have just become known, and then it has another answer.
    if (tape.words.count !== known) return;
    if ('ask' in next) dfa.addPredicate(vertex, answer, answers, next);
    else dfa.addSubset(vertex, answer, next);
  }

  /** Follows the back-pointers from the transition that accepted, and so finds the steps of the winning thread. */
  private record(base: number, accepted: number): Match {
    const { inners, steps } = this;
    const { dfa } = this.automaton;
    const trail = this.trail.data;
    const packed = dfa.packed.data;
    let effects = false;
    for (let index = accepted, thread = -1; index >= base; index--) {
      const position = trail[2 * index];
      const at = trail[2 * index + 1] + 1 + thread;
      const pointer = packed[at] || dfa.pack(at);
      const back = pointer === 0 ? dfa.backPointers[at] : undefined;
      const action = back === undefined ? pointer >> Threads.Bits : steps.actions.of(back.edge);
      const inner = steps.actions.code.data[action] === Op.Enclosed ? inners[index] : undefined;
      if (inner !== undefined && inner.effects) effects = true;
      steps.add(action, position, inner);
      for (let each = back?.before; each !== undefined; each = each.before)
        steps.add(steps.actions.of(each.edge), position, undefined);
      thread = back === undefined ? pointer & (Threads.Most - 1) : back.thread;
    }
    return matchOf(trail[2 * accepted], effects, steps.top - 1);
  }
}
