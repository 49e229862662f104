import { Char } from './characters.js';
import type { Feature } from './features.js';
import type { Indentation } from './indentation.js';
import { type CommentStyle, Flag, Kind, type Whitespace } from './kinds.js';
import type { Tape } from './tape.js';
import { tokenize } from './tokenize.js';

interface Span {
  start: number;
  end: number;
  /** The token as written. */
  raw: string;
}

interface Numeric extends Span {
  value: number;
  /** Whether it is written with no fraction and no exponent. */
  integer: boolean;
  sign: '+' | '-' | '';
}

type TokenWithValue =
  | (Span & { kind: Kind.Ident | Kind.Function | Kind.AtKeyword | Kind.Variable | Kind.Delim; value: string })
  | (Span & { kind: Kind.Hash; value: string; id: boolean })
  | (Span & { kind: Kind.String | Kind.Url; value: string; closed: boolean })
  | (Numeric & { kind: Kind.Number | Kind.Percentage })
  | (Numeric & { kind: Kind.Dimension; unit: string })
  | (Span & { kind: Kind.Whitespace; whitespace: Whitespace })
  | (Span & { kind: Kind.Comment; style: CommentStyle; closed: boolean });

/** A token. Its `kind` says which fields it has; a `value` has its escapes resolved and keeps its case. */
export type Token = TokenWithValue | (Span & { kind: Exclude<Kind, TokenWithValue['kind']> });

function tokenAt(tape: Tape, index: number): Token {
  const kind: Kind = tape.kinds[index];
  const flags = tape.flags[index];
  const start = tape.starts[index];
  const end = tape.ends[index];
  const raw = tape.cut(start, end);
  switch (kind) {
    case Kind.Ident:
    case Kind.Delim:
      return { kind, start, end, raw, value: (flags & Flag.Escaped) === 0 ? raw : tape.value(index) };
    case Kind.Function:
    case Kind.AtKeyword:
    case Kind.Variable:
      return { kind, start, end, raw, value: tape.name(index) };
    case Kind.Hash:
      return { kind, start, end, raw, value: tape.name(index), id: (flags & Flag.Id) !== 0 };
    case Kind.String:
    case Kind.Url:
      return { kind, start, end, raw, value: tape.value(index), closed: (flags & Flag.Unclosed) === 0 };
    case Kind.Number:
    case Kind.Percentage:
    case Kind.Dimension: {
      const first = tape.codes[start];
      const sign = first === Char.Plus ? '+' : first === Char.Minus ? '-' : '';
      const value = tape.number(index);
      const integer = (flags & Flag.Integer) !== 0;
      return kind === Kind.Dimension
        ? { kind, start, end, raw, value, integer, sign, unit: tape.name(index) }
        : { kind, start, end, raw, value, integer, sign };
    }
    case Kind.Whitespace:
      return { kind, start, end, raw, whitespace: tape.links[index] };
    case Kind.Comment:
      return { kind, start, end, raw, style: tape.links[index], closed: (flags & Flag.Unclosed) === 0 };
    default:
      return { kind, start, end, raw };
  }
}

/**
 * The tokens of a text, one at a time, with whitespace and comments. A leading byte order mark is skipped.
 *
 * @example
 * const lexer = new Lexer('// note', Feature.SingleLineComments);
 * lexer.advance().kind; // Kind.Comment
 * lexer.advance().kind; // Kind.Eof
 */
export class Lexer {
  /** Given back for reuse once its last token is read. */
  #tape: Tape | undefined;
  readonly #length: number;
  #index = 0;

  constructor(text: string, features: Feature = 0, indentation?: Indentation) {
    if (typeof text !== 'string') throw new TypeError(`A Lexer reads a string, but got ${typeof text}.`);
    this.#tape = tokenize(text, { features, indentation, trivia: true });
    this.#length = text.length;
  }

  /** The next token. At the end, and ever after, it is `Kind.Eof`. */
  advance(): Token {
    const tape = this.#tape;
    if (tape !== undefined && this.#index < tape.count) return tokenAt(tape, this.#index++);
    tape?.release();
    this.#tape = undefined;
    return { kind: Kind.Eof, start: this.#length, end: this.#length, raw: '' };
  }

  /** The remaining tokens, without `Kind.Eof`. */
  *[Symbol.iterator](): Generator<Token, void> {
    for (let token = this.advance(); token.kind !== Kind.Eof; token = this.advance()) yield token;
  }
}
