// CSS value definition syntax, read with Parsimmon: https://drafts.csswg.org/css-values-4/#value-defs
// It adds `label:part` to name a field, `<custom-ident except a b>`, and comments.

import P from 'parsimmon';
import {
  allOf,
  anyOf,
  block,
  choice,
  comma,
  dimension,
  fn,
  GrammarError,
  keywordSet,
  lazy,
  nonEmpty,
  number,
  optional,
  punctuation,
  ref,
  repeat,
  sequence,
  type Range,
  type Rule,
  type Rules,
} from '../combinators/index.js';
import type { Node } from '../tree/index.js';
import { textError } from './errors.js';

type Multiplier = (rule: Rule) => Rule;

const blank = P.regexp(/(?:\s|\/\*[^]*?\*\/)*/);
const name = P.regexp(/-{0,2}[\p{L}_][\p{L}\p{N}_-]*/u).desc('a name');

function mark(text: string): P.Parser<string> {
  return P.string(text).skip(blank);
}

/** Runs a combinator, so that what it refuses is a failure at this place in the text. */
function building<T>(parser: P.Parser<T>, build: (value: T) => Rule): P.Parser<Rule> {
  return P.seqMap(
    P((_, index) => P.makeSuccess(index, index)),
    parser,
    (offset, value) => {
      try {
        return build(value);
      } catch (error) {
        throw error instanceof GrammarError ? Object.assign(error, { offset }) : error;
      }
    },
  );
}

const bound = P.alt(
  P.regexp(/[+]?(?:∞|inf(?:inity)?)/i).result({ value: Infinity, unit: '' }),
  P.regexp(/[-−](?:∞|inf(?:inity)?)/i).result({ value: -Infinity, unit: '' }),
  P.seqMap(P.regexp(/[+-]?(?:\d*\.)?\d+/), P.regexp(/[a-z]*%?/i), (value, unit) => ({
    value: Number(value),
    unit,
  })),
)
  .desc('a bound')
  .skip(blank);

const range = P.seqMap(mark('[').then(bound), mark(',').then(bound).skip(mark(']')), (min, max): Range => {
  const unit = (max.unit || min.unit).toLowerCase().replace('%', '');
  return { min: min.value, max: max.value, ...(unit !== '' && { unit }) };
});

const except = P.regexp(/except\s+/).then(name.skip(blank).atLeast(1));
const typeName = P.regexp(/'[\p{L}\p{N}_-]+'|[\p{L}\p{N}_-]+(?:\(\))?/u).desc('a type or a quoted property');

const reference = building(
  P.seq(
    P.string('<').then(typeName).skip(blank),
    range.or(P.of(undefined)),
    except.or(P.of(undefined)).skip(P.string('>')),
  ),
  ([target, bounds, words]) => {
    if (bounds && bounds.min > bounds.max)
      throw new GrammarError(`The range of <${target}> holds no number.`);
    return ref(`<${target}>`, { range: bounds, except: words });
  },
);

/** A literal number, such as the `90deg` of `0deg | 90deg`. */
const numeral = P.seqMap(P.regexp(/-?(?:\d*\.)?\d+/), P.regexp(/[a-z]*/i), (digits, unit) => {
  const options = { range: { min: Number(digits), max: Number(digits) }, label: digits + unit };
  return unit === '' ? number(options) : dimension([unit], options);
});

const literal = building(P.regexp(/[/:;]|'[^'[\]]+'|"[^"]+"/), (text) => {
  const inner = text.length > 1 ? text.slice(1, -1) : text;
  return /[\p{L}\p{N}_]/u.test(inner) ? keywordSet(inner) : punctuation(inner);
});

const counts = P.regexp(/\{\s*\d+\s*(?:,\s*\d*\s*)?\}/).map((text) => {
  const [min, max = min] = text.slice(1, -1).split(',');
  return { min: Number(min), max: max.trim() === '' ? Infinity : Number(max) };
});

const multiplier = P.alt<Multiplier>(
  P.string('#?').result((rule: Rule) => repeat(rule, { separator: ',' })),
  P.string('#')
    .then(counts.or(P.of({ min: 1 })))
    .map((bounds) => (rule: Rule) => repeat(rule, { ...bounds, separator: ',' })),
  counts.map((bounds) => (rule: Rule) => repeat(rule, bounds)),
  P.string('*').result((rule: Rule) => repeat(rule)),
  P.string('+').result((rule: Rule) => repeat(rule, { min: 1 })),
  P.string('?').result(optional),
  P.string('!').result(nonEmpty),
).desc('a multiplier');

function joined(
  part: P.Parser<Rule>,
  operator: P.Parser<unknown>,
  join: (...parts: Rule[]) => Rule,
): P.Parser<Rule> {
  return P.sepBy1(part, operator).map((parts) => (parts.length === 1 ? parts[0] : join(...parts)));
}

/** A choice, with neighbouring keywords in one set. */
export function alternatives(...options: Rule[]): Rule {
  const merged: Rule[] = [];
  for (const option of options.flatMap((each) => (each.kind === 'choice' ? each.options : [each]))) {
    const last = merged.at(-1);
    if (option.kind === 'keywords' && last?.kind === 'keywords')
      merged[merged.length - 1] = keywordSet(last.words, option.words);
    else merged.push(option);
  }
  return merged.length === 1 ? merged[0] : choice(...merged);
}

/** A whole definition, with any blank text after it. */
export const expression: P.Parser<Rule> = P.lazy(() => {
  const inside = (close: string): P.Parser<Rule[]> => blank.then(expression.atMost(1)).skip(P.string(close));
  const word = P.seqMap(name, P.string('(').then(inside(')')).atMost(1), (text, [body]) =>
    body ? fn(text, ...body) : keywordSet(text),
  );
  const term = P.alt<Rule>(
    reference,
    word,
    mark('[').then(expression).skip(P.string(']')),
    P.string(',').result(comma),
    P.string("'['")
      .then(inside("']'"))
      .map((body) => block('[', ...body)),
    P.string('(')
      .then(inside(')'))
      .map((body) => block('(', ...body)),
    P.string('{')
      .then(inside('}'))
      .map((body) => block('{', ...body)),
    numeral,
    literal,
  );
  const label = P.regexp(/([\p{L}_][\p{L}\p{Nd}_]*):(?=\S)/u, 1);
  const part = building(P.seq(label.atMost(1), term, multiplier.many()), ([[field], inner, multipliers]) => {
    const rule = multipliers.reduce((multiplied, multiply) => multiply(multiplied), inner);
    return field === undefined ? rule : { kind: 'field', name: field, rule };
  }).skip(blank);
  const juxtaposed = part.atLeast(1).map((parts) => (parts.length === 1 ? parts[0] : sequence(...parts)));
  return joined(joined(joined(juxtaposed, mark('&&'), allOf), mark('||'), anyOf), mark('|'), alternatives);
});

const whole = blank.then(expression);

/**
 * The rule that a text in CSS value definition syntax stands for. `label:` before a part names its field.
 *
 * @example
 * syntax('x:<length> y:<length> && <color>? && inset?');
 */
export function syntax<Value extends Node = Node>(text: string): Rule<NoInfer<Value>> {
  let result: P.Result<Rule>;
  try {
    result = whole.parse(text);
  } catch (error) {
    throw error instanceof GrammarError && 'offset' in error
      ? textError(error.message, text, error.offset as number)
      : error;
  }
  if (result.status) return result.value as Rule<Value>;
  const { offset } = result.index;
  const found =
    offset < text.length ? `"${String.fromCodePoint(text.codePointAt(offset) as number)}"` : 'end';
  const closers = result.expected.filter((expected) => /^'(?:[\])}>]|'\]')'$/.test(expected));
  throw textError(
    `Unexpected ${found} in the grammar${closers.length > 0 ? `, where ${closers.join(' or ')} is missing` : ''}.`,
    text,
    offset,
  );
}

/** Rules from texts by name, for a dialect. Each text is read when its rule is first used. */
export function syntaxes(texts: Readonly<Record<string, string>>): Rules {
  const rules: Record<string, Rule> = {};
  for (const [ruleName, text] of Object.entries(texts)) rules[ruleName] = lazy(() => syntax(text));
  return rules;
}
