import type { Tape } from '../../lexer/index.js';
import type { Problem } from '../../combinators/index.js';

const LONGEST_QUOTE = 40;

export type Located = Problem & { start: number; end: number };

/** Input text for a message: on one line, short, and with no control characters. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text;
  const plain = short.replace(/[ \t\n\r\f]+/g, ' ').replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
  return plain.startsWith('"') ? `'${plain}'` : `"${plain}"`;
}

export function isVendorPrefixed(name: string): boolean {
  return /^-[a-z\d]+-./i.test(name);
}

/** The offsets of the tokens from `from` up to `to`. With none, those of the token before. */
export function span(tape: Tape, from: number, to: number): { start: number; end: number } {
  if (to > from) return { start: tape.starts[from], end: tape.ends[to - 1] };
  return from > 0 ? span(tape, from - 1, from) : { start: tape.starts[0], end: tape.starts[0] };
}
