// What an edge may ask of the tokens, beyond the kind and the word that dispatch has checked.

import { Flag, Kind, type Tape } from '../../lexer/index.js';
import type { ScanRule, TokenRule } from '../../combinators/index.js';
import { Condition } from './state.js';

function finds(pattern: RegExp, text: string): boolean {
  pattern.lastIndex = 0;
  return pattern.test(text);
}

/** Whether the token's value is one that the rule takes. */
export function passes(token: TokenRule, tape: Tape, index: number): boolean {
  if (token.strict === true && (tape.flags[index] & (Flag.Integer | Flag.Id)) === 0) return false;
  if (token.prefix !== undefined && !tape.nameStartsWith(index, token.prefix)) return false;
  if (token.pattern !== undefined && !finds(token.pattern, tape.value(index))) return false;
  const { range, scales } = token;
  if (range === undefined) return true;
  let value = tape.number(index);
  const onlySign =
    (range.min === 0 || range.min === -Infinity) && (range.max === 0 || range.max === Infinity);
  if (scales !== undefined && !onlySign)
    value *= scales[tape.name(index).toLowerCase()] / (scales[range.unit ?? ''] ?? 1);
  return value >= range.min && value <= range.max;
}

export function isTested({ range, strict, prefix, pattern }: TokenRule): boolean {
  return (range ?? strict ?? prefix ?? pattern) !== undefined;
}

/** Whether the conditions on whitespace and on the end hold before a token. */
export function placeHolds(conditions: number, tape: Tape, position: number, to: number): boolean {
  const spaced = (tape.flags[position] & Flag.SpaceBefore) !== 0;
  const broken = (spaced ? Condition.NoSpace : Condition.Space) | (position === to ? Condition.NotAtEnd : 0);
  return (conditions & broken) === 0;
}

/**
 * Those conditions on commas that hold before a token, in a bracket or value from `first` up to `to`:
 * https://drafts.csswg.org/css-values-4/#comb-comma
 */
export function commaConditions({ kinds }: Tape, first: number, position: number, to: number): number {
  if (position === first || kinds[position - 1] === Kind.Comma) return Condition.CommaOmitted;
  const omissible = position === to || kinds[position] === Kind.Comma;
  const between = position + 1 < to && kinds[position + 1] !== Kind.Comma;
  return (omissible ? Condition.CommaOmitted : 0) | (between ? Condition.CommaBetween : 0);
}

export const COMMA_CONDITIONS: number = Condition.CommaOmitted | Condition.CommaBetween;

/** The index after the tokens that a scan reads, with their value, if it stops where a token does. */
export function runScan(
  rule: ScanRule,
  tape: Tape,
  from: number,
  to: number,
): { end: number; value: unknown } | undefined {
  const read = rule.scan(tape.source.slice(tape.starts[from], tape.ends[to - 1]));
  if (read === undefined) return undefined;
  const offset = tape.starts[from] + read.length;
  let end = from;
  while (end < to && tape.starts[end] < offset) end = tape.after(end);
  return end > from && tape.ends[end - 1] <= offset ? { end, value: read.value } : undefined;
}
