/** The token kinds of CSS Syntax 3 and of the features. Openers are adjacent, and so are closers. */
export enum Kind {
  Eof,
  Function,
  LeftParen,
  LeftSquare,
  /** `#{` or `@{`, which a `RightCurly` closes. */
  Interpolation,
  /** The quote, `url(` or slash-star that opens a text with an interpolation in it. */
  Template,
  LeftCurly,
  RightParen,
  RightSquare,
  TemplateEnd,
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
  /** `$name`. */
  Variable,
  /** Characters beside an interpolation, in a template or in a name. */
  Text,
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
  /** The value has to be decoded: the text holds an escape, a NUL or a surrogate, or is a name beyond ASCII. */
  Escaped = 4,
  /** A number with no fraction or exponent. */
  Integer = 8,
  /** A hash that is also an identifier. */
  Id = 16,
  /** The input ended before the token or its bracket did. */
  Unclosed = 32,
  /** A bad string, a bad URL, an unmatched closer or a too deep bracket, or a bracket around one. */
  Faulty = 64,
  /** An at-keyword that is written as a sign. Its link is the word that it stands for. */
  Shorthand = 128,
  /** Its name was looked up and found. Its hash is now the word. */
  Word = 256,
  /** It also spells that word in lower case. */
  LowerWord = 512,
}
