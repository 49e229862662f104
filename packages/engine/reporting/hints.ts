// Guesses at what was meant by the token where a match failed.

import { Char, Kind, type Tape } from '../../lexer/index.js';
import { didYouMean } from '../../combinators/index.js';
import type { Edge } from '../automaton/state.js';
import { quote } from './wording.js';

function wordsOf(edges: Edge[], kind: Kind): string[] {
  return edges.flatMap(({ token }) => (token?.token === kind && token.words) || []);
}

function meant(text: string): string {
  return ` Did you mean ${quote(text)}?`;
}

function numberHint(edges: Edge[], tape: Tape, index: number): string {
  const units = wordsOf(edges, Kind.Dimension);
  const unit = tape.kinds[index + 1] === Kind.Ident ? tape.foldedName(index + 1) : '';
  if (units.includes(unit)) return meant(tape.text(index) + unit);
  const takesNumbers = edges.some(({ token }) => token?.token === Kind.Number && token.range?.max !== 0);
  return units.length > 0 && !takesNumbers
    ? ` It needs a unit, as in ${quote(tape.text(index) + units[0])}.`
    : '';
}

function unitHint(edges: Edge[], tape: Tape, index: number): string {
  const units = wordsOf(edges, Kind.Dimension);
  const unit = tape.foldedName(index);
  if (units.includes(unit)) return '';
  const digits = tape.source.slice(tape.starts[index], tape.links[index]);
  const shorter = units.find((known) => unit.startsWith(known));
  return (
    didYouMean(unit, units, (near) => digits + near) || (shorter === undefined ? '' : meant(digits + shorter))
  );
}

function nameHint(edges: Edge[], tape: Tape, index: number): string {
  const kind: Kind = tape.kinds[index];
  const words = wordsOf(edges, kind);
  const word = tape.foldedName(index);
  if (words.includes(word)) return '';
  if (kind === Kind.Function) {
    if (wordsOf(edges, Kind.Ident).includes(word)) return ` ${quote(word)} needs a space before "(".`;
    return didYouMean(word, words, (near) => `${near}()`);
  }
  const prefix = edges.find(({ token }) => token?.token === Kind.Ident && token.prefix)?.token?.prefix;
  const bare = tape.name(index).replace(/^-+/, '');
  return (
    didYouMean(word, words) ||
    (prefix === undefined || words.length > 0 || bare === '' ? '' : meant(prefix + bare))
  );
}

/** A sentence to end a message with, or ''. `edges` are those that could have taken the token. */
export function hint(edges: Edge[], tape: Tape, index: number): string {
  switch (tape.kinds[index]) {
    case Kind.Number:
      return numberHint(edges, tape, index);
    case Kind.Dimension:
      return unitHint(edges, tape, index);
    case Kind.Ident:
    case Kind.Function:
      return nameHint(edges, tape, index);
    case Kind.Delim:
      if (tape.hashes[index] !== Char.Bang || tape.kinds[index + 1] !== Kind.Ident) return '';
      return didYouMean(tape.foldedName(index + 1), ['important'], (near) => `!${near}`);
    default:
      return '';
  }
}
