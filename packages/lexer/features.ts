/** A set of lexer features: members of `Feature` joined with `|`. */
export type Feature = number;

const FLAGS = {
  /** `// foo` is one comment, up to the newline. */
  SingleLineComments: 1,
  /** Each run of spaces, of tabs or of newlines is a token of its own. */
  SeparateWhitespace: 2,
  /** `$name` is one token. */
  Variables: 4,
  /** `#{` opens a bracket, also in a string, in a URL, and in a comment between statements. */
  HashInterpolation: 8,
  /** `@{` or `${` before a name opens a bracket, also in a string and in a URL. */
  AtInterpolation: 16,
  /** A sign after an operand is an operator, as in `1+2` and `1px-2px`. In `1 -2` it stays a sign. */
  Arithmetic: 32,
  /** `url(` is a function where no plain URL follows, as in `url($base + "a.png")`. */
  UrlCalls: 64,
  /** `//` starts no comment in the value of a custom property, or after the scheme in `url-prefix()`. */
  VerbatimSlashes: 128,
} as const;

/**
 * Departures from the tokens of standard CSS.
 *
 * @example
 * new Lexer('// a', Feature.SingleLineComments | Feature.SeparateWhitespace);
 */
export const Feature = {
  ...FLAGS,
  /** The set of every feature. */
  all: (): Feature => Object.values(FLAGS).reduce<Feature>((set, flag) => set | flag, 0),
  /** The empty set: standard CSS. */
  none: (): Feature => 0,
  /** Whether `set` has every feature of `other`. */
  contains: (set: Feature, other: Feature): boolean => (set & other) === other,
  /** Whether `set` has any feature of `other`. */
  intersects: (set: Feature, other: Feature): boolean => (set & other) !== 0,
} as const;
