/** A set of lexer features: members of `Feature` joined with `|`. */
export type Feature = number;

const FLAGS = {
  /** `// foo` is one comment, up to the newline. */
  SingleLineComments: 1,
  /** Each run of spaces, of tabs or of newlines is a token of its own. */
  SeparateWhitespace: 2,
} as const;

/**
 * Departures from the tokens of standard CSS.
 *
 * @example
 * new Lexer(text, Feature.SingleLineComments | Feature.SeparateWhitespace);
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
