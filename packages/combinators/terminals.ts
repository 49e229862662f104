import { Kind, lowerCase } from '../lexer/index.js';
import {
  type AtKeyword,
  type ComponentValue,
  declareForm,
  type Dimension,
  type Hash,
  type HexColor,
  type Identifier,
  type Keyword,
  type NumberLiteral,
  type Percentage,
  type Punctuation,
  type Scanned,
  type Space,
  type StringLiteral,
  type TemplateText,
  type UrlLiteral,
  type Variable,
} from '../tree/index.js';
import { GrammarError } from './problem.js';
import type { KeywordsRule, Range, Rule, TokenRule } from './rule.js';

const PUNCTUATION_KINDS = new Map([
  [':', Kind.Colon],
  [';', Kind.Semicolon],
  [',', Kind.Comma],
]);

function token(kind: Kind, leaf: string, label: string, options: Partial<TokenRule> = {}): TokenRule {
  const { range } = options;
  if (range !== undefined && !(range.min <= range.max)) {
    throw new GrammarError(`The range [${range.min},${range.max}] of ${label} holds no number.`);
  }
  return { kind: 'token', token: kind, leaf, ...options, label: options.label ?? label };
}

/** A rule for some keywords, which also lists them. */
export type KeywordSet<Word extends string> = Rule<Keyword<Word>> & KeywordsRule & { words: readonly Word[] };

/**
 * One of some keywords, in any case. The node's value is in lower case.
 *
 * @example
 * const edge = keywordSet('top', 'bottom'); // gives Keyword<'top' | 'bottom'>
 */
export function keywordSet<const Word extends string>(
  ...words: (Word | readonly Word[])[]
): KeywordSet<Lowercase<Word>> {
  const list: unknown[] = words.flat();
  if (list.length === 0 || list.some((word) => typeof word !== 'string' || word === '')) {
    throw new GrammarError('keywordSet takes one or more words.');
  }
  return { kind: 'keywords', words: [...new Set((list as string[]).map(lowerCase))] as Lowercase<Word>[] };
}

/** What narrows a token of text. */
export interface TextOptions {
  /** A pattern that the value, with its escapes resolved, must match. */
  pattern?: RegExp;
  /** What diagnostics call it. */
  label?: string;
}

/** What narrows an identifier. */
export interface IdentifierOptions extends TextOptions {
  /** Words that it must not be, in any case. */
  except?: readonly string[];
  /** How it must start. */
  prefix?: string;
}

/** Any identifier, with its case kept. Where a keyword of the grammar would also match, that goes first. */
export function identifier(options: IdentifierOptions = {}): Rule<Identifier> {
  return token(Kind.Ident, 'Identifier', 'an identifier', {
    ...options,
    except: options.except?.map(lowerCase),
  });
}

/** A quoted string. */
export function string(options?: TextOptions): Rule<StringLiteral> {
  return token(Kind.String, 'String', 'a string', options);
}

/** `url(…)` without quotes. With quotes it is a function. */
export function urlToken(): Rule<UrlLiteral> {
  return token(Kind.Url, 'Url', 'url()');
}

/** `#name`. With `id`, the name must be an identifier. */
export function hash({ id, ...options }: TextOptions & { id?: boolean } = {}): Rule<Hash> {
  return token(Kind.Hash, 'Hash', 'a #name', { ...options, strict: id });
}

/** `#` and 3, 4, 6 or 8 hexadecimal digits. */
export function hexColor(): Rule<HexColor> {
  return token(Kind.Hash, 'HexColor', 'a hex colour', {
    pattern: /^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i,
  });
}

/** `@name`, for one of `names` or, with none, for any name. */
export function atKeyword<const Name extends string = string>(...names: Name[]): Rule<AtKeyword<Name>> {
  const words = names.length === 0 ? undefined : names.map(lowerCase);
  return token(Kind.AtKeyword, 'AtKeyword', words ? `@${words.join(', @')}` : 'an @name', { words });
}

/** `$name`. It needs `Feature.Variables`. */
export function variable(options?: TextOptions): Rule<Variable> {
  return token(Kind.Variable, 'Variable', 'a $variable', options);
}

/** The characters beside an interpolation, in a `template` or in a name that touches it. */
export function templateText(options?: TextOptions): Rule<TemplateText> {
  return token(Kind.Text, 'TemplateText', 'a name', options);
}

/** One of some delims, or a `:`, `;` or `,`, as a node. For a comma that may be left out, see `comma`. */
export function punctuation<const Text extends string>(...characters: Text[]): Rule<Punctuation<Text>> {
  const options = characters.map((character): TokenRule => {
    if (!/^[!#-&*-/:-@\\^`|~]$/.test(character)) {
      const hint = character?.length > 1 ? ' For several, use mark.' : '';
      throw new GrammarError(
        `punctuation takes single characters other than brackets, but got "${character}".${hint}`,
      );
    }
    const kind = PUNCTUATION_KINDS.get(character);
    return token(kind ?? Kind.Delim, 'Punctuation', `"${character}"`, { words: [character] });
  });
  return options.length === 1 ? options[0] : { kind: 'choice', options };
}

/** What narrows a number, a percentage or a dimension. */
export interface NumericOptions {
  range?: Range;
  /** What diagnostics call it. */
  label?: string;
}

/** A number without a unit. */
export function number(options?: NumericOptions): Rule<NumberLiteral> {
  return token(Kind.Number, 'Number', 'a number', options);
}

/** A number that is written with no fraction and no exponent. */
export function integer(options?: NumericOptions): Rule<NumberLiteral> {
  return token(Kind.Number, 'Number', 'an integer', { ...options, strict: true });
}

/** A number and `%`. */
export function percentage(options?: NumericOptions): Rule<Percentage> {
  return token(Kind.Percentage, 'Percentage', 'a percentage', options);
}

/**
 * A number with one of `units`, or with any unit. Given as a record, each unit maps to its size in the
 * canonical unit, so that a range holds across units.
 *
 * @example
 * dimension({ s: 1, ms: 0.001 }, { range: { min: 0, max: 60 } });
 */
export function dimension<const Unit extends string = string>(
  units?: readonly Unit[] | Readonly<Record<Unit, number>>,
  options?: NumericOptions,
): Rule<Dimension<string extends Unit ? string : Lowercase<Unit>>> {
  if (units === undefined) return token(Kind.Dimension, 'Dimension', 'a dimension', options);
  if (typeof units !== 'object')
    throw new GrammarError(`dimension takes an array of units, as in ['px'], but got ${typeof units}.`);
  const sizes = Array.isArray(units)
    ? units.map((unit: string) => [unit, 1] as const)
    : Object.entries<number>(units as Record<Unit, number>);
  const scales = Object.fromEntries(sizes.map(([unit, size]) => [lowerCase(unit), size]));
  const words = Object.keys(scales);
  return token(Kind.Dimension, 'Dimension', `a number in ${words.join(' or ')}`, {
    ...options,
    words,
    scales,
  });
}

/**
 * Any one token or bracket, but for the punctuation in `except`. Bad strings, bad URLs and unmatched
 * brackets match only when it is `lenient`.
 */
export function componentValue(
  options: { except?: readonly string[]; lenient?: boolean } = {},
): Rule<ComponentValue> {
  return { kind: 'component', except: options.except ?? [], lenient: options.lenient ?? false };
}

/** How to print the edited value of a `Scanned` leaf. */
export interface Writer<Value> {
  /** A name for this small language, which its leaves carry. A copy of one finds its writer by that. */
  form: string;
  write(value: Value): string;
}

/**
 * Reads characters with a function, for a small language that tokens cut up badly. `read` gets the text
 * from the next token to the end of the enclosing value or bracket, and must stop where a token ends. With a
 * `writer`, `read` must also give a leaf's value from its text alone.
 */
export function scan<Value>(
  label: string,
  read: (text: string) => { length: number; value: Value } | undefined,
  writer?: Writer<Value>,
): Rule<Scanned<Value>> {
  if (writer === undefined) return { kind: 'scan', label, scan: read };
  if (typeof writer.form !== 'string' || typeof writer.write !== 'function')
    throw new GrammarError(`The writer of ${label} needs a form, which is a name, and a function write.`);
  declareForm(writer.form, { read, write: writer.write });
  return { kind: 'scan', label, scan: read, form: writer.form, write: writer.write };
}

/** A comma between parts. It gives no node, and is left out when the parts on one side of it are. */
export const comma: Rule<undefined> = { kind: 'comma' };

/** Whitespace that has a meaning, such as the descendant combinator. */
export const space: Rule<Space> = { kind: 'space' };
