// A leaf is a whole node, so an edit can also put it into a parsed tree. It has no text yet, so `print` spells its value.

import type {
  AtKeyword,
  Comment,
  DeclarationName,
  Dimension,
  FunctionName,
  Hash,
  HexColor,
  Identifier,
  Keyword,
  Leaf,
  NumberLiteral,
  Percentage,
  Punctuation,
  Scanned,
  Space,
  StringLiteral,
  UrlLiteral,
} from '../tree/index.js';

const leaf = <Type extends string, Value>(type: Type, value: Value): Leaf<Type, Value> => ({
  type,
  start: 0,
  end: 0,
  value,
  raw: '',
});

/** A number without a unit. In a constructor, a plain number does as well. */
export const number = (value: number): NumberLiteral => leaf('Number', value);

/** A percentage: 50 gives `50%`. */
export const percentage = (value: number): Percentage => leaf('Percentage', value);

/** Short for `percentage`. */
export const percent = (value: number): Percentage => percentage(value);

/** A number with a unit. Each unit of CSS also has a function of its own, such as `px`. */
export const dimension = <const Unit extends string>(value: number, unit: Unit): Dimension<Unit> => ({
  ...leaf('Dimension', value),
  unit,
});

/** A quoted string. Its text is escaped. */
export const string = (text: string): StringLiteral => leaf('String', text);

/** `url(…)`. The address is escaped. */
export const url = (address: string): UrlLiteral => leaf('Url', address);

/** A name of the author's, such as that of an animation. It is escaped. */
export const identifier = (name: string): Identifier => leaf('Identifier', name);

/** A word of the grammar. In a constructor, a plain string does as well. */
export const keyword = <const Word extends string>(word: Word): Keyword<Word> => leaf('Keyword', word);

/** A colour from its hexadecimal digits, with or without `#`. */
export const hexColor = (digits: string): HexColor =>
  leaf('HexColor', typeof digits === 'string' ? digits.replace(/^#/, '').toLowerCase() : digits);

/** `#name`, from the name. It is escaped. */
export const hash = (name: string): Hash => leaf('Hash', name);

/** A comment between statements. Its text cannot end it. */
export const comment = (text: string): Comment => leaf('Comment', text);

/** `@name`, from the name. */
export const atKeyword = <const Name extends string>(name: Name): AtKeyword<Name> => leaf('AtKeyword', name);

/** `name(`, from the name. */
export const functionName = <const Name extends string>(name: Name): FunctionName<Name> =>
  leaf('FunctionName', name);

/** The name of a property or a descriptor. */
export const declarationName = (name: string): DeclarationName => leaf('DeclarationName', name);

/** A mark, such as the `,` or `/` between untyped parts. */
export const punctuation = <const Mark extends string>(mark: Mark): Punctuation<Mark> =>
  leaf('Punctuation', mark);

/** Whitespace that has a meaning, as between two compound selectors. */
export const space = (): Space => ({ ...leaf('Space', ' ' as const), raw: ' ' });

/** A leaf that the grammar writes from a value: `{ a: 2, b: 1 }` is `2n+1`, and `{ from: 0, to: 127 }` is `U+0-7F`. */
export const scanned = <Value>(value: Value): Scanned<Value> => leaf('Scanned', value);
