// Small edits that take a value to the edge of its grammar.

import { Kind, Lexer } from '../../../packages/lexer/index.js';
import type { Random } from '../random.js';

// prettier-ignore
export const LITERALS = [
  '0', '1', '2', '-1', '1.5', '1001', '0px', '1px', '-1px', '0%', '10%', '-10%', '200%', '10deg', '-100deg', '1s', '-1s',
  '1fr', '-1fr', '1x', '"a"', '""', '"liga"', '#abc', 'red', 'url(a.png)', 'foo', '--foo', '[a]', ',', '/',
  'auto', 'none', 'normal', 'default', 'inherit', 'calc(1)', 'calc(-1px)', 'calc(10%)', 'calc(1px + 10%)',
];

const BRACKETS = [Kind.Function, Kind.LeftParen, Kind.RightParen, Kind.LeftSquare, Kind.RightSquare];

interface Piece {
  kind: Kind;
  raw: string;
}

function split(text: string): Piece[] {
  return Array.from(new Lexer(text), ({ kind, raw }) => ({ kind, raw })).filter(
    ({ kind }) => kind !== Kind.Whitespace,
  );
}

/** The keywords and function names of a value. A function name keeps its `(`. */
export function wordsOf(text: string): string[] {
  return split(text).flatMap(({ kind, raw }) => (kind === Kind.Ident || kind === Kind.Function ? raw : []));
}

/** The value with one edit, which leaves brackets paired. `donor` is another value to take words from. */
export function mutate(text: string, donor: string, random: Random): string {
  const tokens = split(text);
  const free = tokens.flatMap(({ kind }, index) => (BRACKETS.includes(kind) ? [] : index));
  const parts = tokens.map(({ raw }) => raw);
  const [at, other] = [random.pick(free) ?? parts.length, random.pick(free) ?? parts.length];
  const gap = random.below(parts.length + 1);
  const word = random.pick(split(donor).filter(({ kind }) => !BRACKETS.includes(kind)))?.raw ?? '';
  random.pick<() => unknown>([
    () => parts.splice(at, 1),
    () => parts.splice(gap, 0, parts[at]),
    () => ([parts[at], parts[other]] = [parts[other], parts[at]]),
    () => parts.splice(gap, 0, ...parts.splice(at, 1)),
    () => parts.splice(at, 1, random.pick(LITERALS)),
    () => parts.splice(at, 1, random.pick(LITERALS)),
    () => parts.splice(gap, 0, random.pick(LITERALS)),
    () => parts.splice(at, 1, word),
    () => parts.splice(gap, 0, word),
    () => parts.push(random.pick(['', ',', '/']), donor),
  ])();
  return parts
    .filter(Boolean)
    .join(' ')
    .replace(/(?<=[([]) | (?=[)\],])/g, '');
}
