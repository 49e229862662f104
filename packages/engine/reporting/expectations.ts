// What may come at a place in a text, as data.

import type { ReferenceRule } from '../../combinators/index.js';
import { Kind, opensBracket, type Tape } from '../../lexer/index.js';
import type { Automaton } from '../automaton/automaton.js';
import { Condition, type Edge, Frame, Op, type State } from '../automaton/state.js';
import type { Failure } from '../matching/matcher.js';

export type Expected =
  | { kind: 'keyword' | 'at-keyword' | 'mark'; text: string }
  /** The names that one rule for a function has. */
  | { kind: 'function'; names: readonly string[] }
  /** Text of some class, such as `<color>` or "a string". A dimension has its units. */
  | { kind: 'type'; label: string; units?: readonly string[] }
  /** The end of the bracket, or of the whole value. */
  | { kind: 'end' };

/** The edges that could go on from some states, with each called rule opened up. */
export function openEdges(automaton: Automaton, states: Iterable<State>, seen = new Set<State>()): Edge[] {
  return [...states].flatMap((state) => {
    if (seen.has(state)) return [];
    seen.add(state);
    return automaton.edges(state).flatMap((edge) => {
      if (edge.op !== Op.Call) return edge;
      const { summary } = edge;
      const inside = openEdges(automaton, [edge.inner as State], seen);
      return summary === undefined ? inside : inside.map((inner) => ({ ...inner, summary }));
    });
  });
}

function describe({ name, range }: ReferenceRule): string {
  if (range === undefined) return name;
  const bound = (value: number): string =>
    Number.isFinite(value) ? `${value}${range.unit ?? ''}` : value < 0 ? '-∞' : '∞';
  return `${name.slice(0, -1)} [${bound(range.min)},${bound(range.max)}]>`;
}

function takenBy({ op, token, rule, target }: Edge): Expectation[] {
  if (op === Op.Accept) return target.frame === Frame.End ? [{ kind: 'end' }] : [];
  if (rule?.kind === 'scan') return [{ kind: 'type', label: rule.label }];
  if (op === Op.Component) return [{ kind: 'type', label: 'a value' }];
  if (op === Op.Deferred && rule?.kind !== 'recover')
    return [
      rule?.kind === 'declaration' ? { kind: 'type', label: 'a declaration' } : { kind: 'mark', text: '{' },
    ];
  if (token === undefined) return [];
  const { words, leaf, label } = token;
  if (words === undefined) return [{ kind: 'type', label }];
  if (token.token === Kind.Function) return [{ kind: 'function', names: words }];
  if (token.token === Kind.Dimension) return [{ kind: 'type', label, units: words }];
  const kind = leaf === 'Keyword' ? 'keyword' : leaf === 'AtKeyword' ? 'at-keyword' : 'mark';
  // A mark may have a label of its own, such as "an operator".
  return words.map((text) =>
    kind === 'mark' && label !== `"${text}"` ? { kind, text, summary: label } : { kind, text },
  );
}

/** Whether the edge was open at this place, as far as commas go. */
function isReachable({ conditions }: Edge, tape: Tape, position: number, from: number): boolean {
  const atStart =
    position === from || tape.kinds[position - 1] === Kind.Comma || opensBracket(tape.kinds[position - 1]);
  return (conditions & (atStart ? Condition.CommaBetween : Condition.CommaOmitted)) === 0;
}

/** An item, and the summarised rule that it is part of, such as `<color>` for `red`. */
export type Expectation = Expected & { summary?: string };

/** What the edges of a failure's states could have taken, in a match that began at the token `from`. */
export function expectationsOf(
  edges: Edge[],
  tape: Tape,
  { position }: Failure,
  from: number,
): Expectation[] {
  const reachable = edges.filter((edge) => isReachable(edge, tape, position, from));
  return (reachable.length > 0 ? reachable : edges).flatMap((edge) => {
    const summary = edge.op === Op.Accept ? undefined : edge.summary && describe(edge.summary);
    return summary === undefined ? takenBy(edge) : takenBy(edge).map((item) => ({ ...item, summary }));
  });
}
