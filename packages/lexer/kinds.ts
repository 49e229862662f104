/** The token kinds of CSS Syntax 3. The four that open a bracket are adjacent, for `opensBracket`. */
export enum Kind {
  Eof,
  Function,
  LeftParen,
  LeftSquare,
  LeftCurly,
  RightParen,
  RightSquare,
  RightCurly,
  Ident,
  AtKeyword,
  Hash,
  String,
  BadString,
  Url,
  BadUrl,
  Delim,
  Number,
  Percentage,
  Dimension,
  Whitespace,
  Comment,
  Cdo,
  Cdc,
  Colon,
  Semicolon,
  Comma,
  /** A whole bracket that lies past the nesting limit. A `Lexer` has no such limit. */
  TooDeep,
}

export const KIND_COUNT: number = Kind.TooDeep + 1;

export function opensBracket(kind: Kind): boolean {
  return kind >= Kind.Function && kind <= Kind.LeftCurly;
}

/** The characters that a whitespace token holds, as bits. CR, LF and form feed are all newlines. */
export enum Whitespace {
  Space = 1,
  Tab = 2,
  Newline = 4,
}

/** How a comment is written. */
export enum CommentStyle {
  /** Between slash-star and star-slash. */
  Block,
  /** From `//` up to the newline. */
  Single,
}

/** Facts about a token on the tape, as bits. */
export enum Flag {
  SpaceBefore = 1,
  CommentBefore = 2,
  /** The value differs from the text: it holds an escape, a NUL or a surrogate. */
  Escaped = 4,
  /** A number with no fraction or exponent. */
  Integer = 8,
  /** A hash that is also an identifier. */
  Id = 16,
  /** The input ended before the token or its bracket did. */
  Unclosed = 32,
  /** A bad string, a bad URL, an unmatched closer or a too deep bracket, or a bracket around one. */
  Faulty = 64,
}
