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
  const raw = tape.text(index);
  const span = { start: tape.starts[index], end: tape.ends[index], raw };
  const closed = (flags & Flag.Unclosed) === 0;
  switch (kind) {
    case Kind.Ident:
    case Kind.Function:
    case Kind.AtKeyword:
    case Kind.Variable:
    case Kind.Delim:
      return { kind, ...span, value: tape.value(index) };
    case Kind.Hash:
      return { kind, ...span, value: tape.value(index), id: (flags & Flag.Id) !== 0 };
    case Kind.String:
    case Kind.Url:
      return { kind, ...span, value: tape.value(index), closed };
    case Kind.Number:
    case Kind.Percentage:
    case Kind.Dimension: {
      const sign = raw[0] === '+' || raw[0] === '-' ? raw[0] : '';
      const numeric: Numeric = {
        ...span,
        value: tape.number(index),
        integer: (flags & Flag.Integer) !== 0,
        sign,
      };
      return kind === Kind.Dimension ? { kind, ...numeric, unit: tape.name(index) } : { kind, ...numeric };
    }
    case Kind.Whitespace:
      return { kind, ...span, whitespace: tape.links[index] };
    case Kind.Comment:
      return { kind, ...span, style: tape.links[index], closed };
    default:
      return { kind, ...span };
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
  readonly #tape: Tape;
  #index = 0;

  constructor(text: string, features: Feature = 0, indentation?: Indentation) {
    if (typeof text !== 'string') throw new TypeError(`A Lexer reads a string, but got ${typeof text}.`);
    this.#tape = tokenize(text, { features, indentation, trivia: true });
  }

  /** The next token. At the end, and ever after, it is `Kind.Eof`. */
  advance(): Token {
    return tokenAt(this.#tape, this.#index < this.#tape.count ? this.#index++ : this.#index);
  }

  /** The remaining tokens, without `Kind.Eof`. */
  *[Symbol.iterator](): Generator<Token, void> {
    while (this.#index < this.#tape.count) yield this.advance();
  }
}
