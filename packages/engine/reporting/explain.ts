// Words a failed match for people: the place, what was expected there, and what may have been meant.

import { Flag, Kind, type Tape } from '../../lexer/index.js';
import type { Mismatch, Problem, Rejection } from '../../combinators/index.js';
import type { Automaton } from '../automaton/automaton.js';
import { lineComment, missingSemicolon } from './faults.js';
import { hint } from './hints.js';
import type { Failure } from '../matching/matcher.js';
import { Condition, type Edge, Op, type State } from '../automaton/state.js';
import { isVendorPrefixed, type Located, quote, span } from './wording.js';
import { type Expectation, expectationsOf, openEdges } from './expectations.js';

const MOST_EXPECTED = 8;

/**
 * Whether a match failed at a name with a vendor's prefix, or in refused text with one. So it did inside a function
 * with one, unless that is `-webkit-`: those are in every browser, so their grammars are exact.
 */
function failsAtVendorPrefix(
  tape: Tape,
  from: number,
  first: number,
  last: number,
  refused: boolean,
): boolean {
  for (let index = from; index <= last; index++) {
    const kind = tape.kinds[index];
    const isExact =
      kind === Kind.Function && (refused || index < first) && tape.foldedName(index).startsWith('-webkit-');
    const concerned =
      kind === Kind.Function ? tape.links[index] >= first && !isExact : kind === Kind.Ident && index >= first;
    // A class is the author's to name, and a grammar of selectors judges prefixed pseudos itself.
    const inSelector =
      index > from && tape.ends[index - 1] === tape.starts[index] && /^[.:]$/.test(tape.text(index - 1));
    if (concerned && !inSelector && isVendorPrefixed(tape.name(index))) return true;
  }
  return false;
}

function list(items: string[]): string {
  if (items.length > MOST_EXPECTED)
    return `${items.slice(0, MOST_EXPECTED - 1).join(', ')} or ${items.length - MOST_EXPECTED + 1} more`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1) as string}`;
}

function worded(item: Expectation, end: string): string {
  if (item.summary !== undefined) return item.summary;
  switch (item.kind) {
    case 'keyword':
      return /^(?:and|or|not)$/.test(item.text) ? quote(item.text) : item.text;
    case 'at-keyword':
      return `@${item.text}`;
    case 'mark':
      return `"${item.text}"`;
    case 'function':
      return item.names.map((name) => `${name}()`).join(', ');
    case 'type':
      return item.label;
    default:
      return end;
  }
}

function isMismatch(reason: unknown): reason is Mismatch {
  return typeof reason === 'object' && reason !== null && 'expected' in reason;
}

/** The offset of an operator that lacks the spaces it needs. In `1 +2` it has become the sign of a number. */
function crampedOperator(edges: Edge[], tape: Tape, { position, to }: Failure): number | undefined {
  if (position >= to) return undefined;
  const needsSpace = ({ conditions, op }: Edge): boolean =>
    op !== Op.Space && (conditions & Condition.Space) !== 0;
  const start = tape.starts[position];
  const takesIt = ({ token }: Edge): boolean =>
    token?.token === Kind.Delim && token.words?.[0] === tape.source[start];
  if (edges.some((edge) => needsSpace(edge) && takesIt(edge))) return start;
  const touches = (tape.flags[position] & Flag.SpaceBefore) === 0 && tape.kinds[position - 1] === Kind.Delim;
  return touches && edges.length > 0 && edges.every(needsSpace) ? tape.starts[position - 1] : undefined;
}

/** Whether the token would have done, had it touched the one before. */
function wantsNoSpace(automaton: Automaton, tape: Tape, { states, position, to }: Failure): boolean {
  if (position >= to || (tape.flags[position] & Flag.SpaceBefore) === 0) return false;
  const edges = [...states].flatMap((state) => automaton.candidates(state, tape, position, to));
  return edges.length > 0 && edges.every(({ conditions }) => (conditions & Condition.NoSpace) !== 0);
}

/** In words, what could have stood at the place where a match of the tokens from `from` up to `to` failed. */
export function expectedWords(
  edges: Edge[],
  tape: Tape,
  failure: Failure,
  from: number,
  to: number,
): string[] {
  const end = failure.to === to ? 'nothing more' : quote(tape.text(failure.to) || ')');
  return [...new Set(expectationsOf(edges, tape, failure, from).map((item) => worded(item, end)))];
}

/** The diagnostic for tokens that a rule rejected. Failing at a vendor's prefix makes it a warning. */
export function explain(
  automaton: Automaton,
  tape: Tape,
  failure: Failure,
  from: number,
  to: number,
  rejection: Rejection,
  anywhere?: State,
): Located {
  const { position } = failure;
  const runOn =
    rejection.syntax && failure.to === to ? missingSemicolon(tape, from, position, to) : undefined;
  if (runOn !== undefined) return runOn;
  const refused = failure.refusal?.to ?? -1;
  const refusal = refused >= position && refused > failure.reached ? failure.refusal : undefined;
  if (
    refusal === undefined &&
    !rejection.syntax &&
    position < to &&
    tape.source.startsWith('//', tape.starts[position])
  )
    return lineComment(tape.starts[position]);
  const vendor =
    !rejection.syntax &&
    failsAtVendorPrefix(
      tape,
      from,
      refusal?.from ?? position,
      Math.min(refusal ? refusal.to - 1 : position, to - 1),
      refusal !== undefined,
    );
  const verdict = vendor
    ? ({ code: 'vendor-prefix', severity: 'warning' } as const)
    : { code: rejection.code, severity: rejection.severity };
  const opening = `${vendor ? 'Unknown vendor-specific' : 'Invalid'} ${rejection.subject}`;

  if (refusal !== undefined) {
    const place = span(tape, refusal.from, refusal.to);
    const mismatches = refusal.reasons.filter(isMismatch);
    if (mismatches.length > 0) {
      const [{ code, found }] = mismatches;
      const message = `${opening}: expected ${list([...new Set(mismatches.map(({ expected }) => expected))])}, but found ${found}.`;
      return { ...place, ...verdict, code, message, ...(vendor && verdict) };
    }
    const reason =
      (refusal.reasons[0] as false | string | Problem) ||
      `${quote(tape.source.slice(place.start, place.end))} is not allowed here`;
    if (typeof reason !== 'string') return { ...place, ...verdict, ...reason, ...(vendor && verdict) };
    return { ...verdict, message: `${opening}: ${reason}.`, ...place };
  }

  const edges = openEdges(automaton, failure.states);
  const cramped = crampedOperator(edges, tape, failure);
  if (cramped !== undefined) {
    const message = `${opening}: ${quote(tape.source[cramped])} needs spaces on both sides.`;
    return { ...verdict, message, start: cramped, end: cramped + 1 };
  }

  if (wantsNoSpace(automaton, tape, failure)) {
    const message = `${opening}: no space may come before ${quote(tape.text(position))}.`;
    return { ...verdict, message, ...span(tape, position, position + 1) };
  }

  const ended = position >= failure.to;
  const expected = expectedWords(edges, tape, failure, from, to);
  if (!ended && tape.kinds[position] === Kind.Comma && expected.includes('","')) {
    return {
      ...verdict,
      message: `${opening}: nothing follows this comma.`,
      ...span(tape, position, position + 1),
    };
  }
  const place =
    ended && failure.to === to
      ? span(tape, Math.max(from, to - 1), to)
      : span(tape, position, tape.after(position));
  const text = tape.source.slice(place.start, place.end);
  const found = ended && failure.to === to ? 'nothing' : text === '' ? 'the end of the line' : quote(text);
  const wanted = expected.length > 0 ? `expected ${list(expected)}, but found` : 'did not expect';
  const meant = anywhere === undefined ? edges : edges.concat(openEdges(automaton, [anywhere]));
  return {
    ...verdict,
    message: `${opening}: ${wanted} ${found}.${ended ? '' : hint(meant, tape, position)}`,
    ...place,
  };
}
