// CSS value definition syntax, read with Parsimmon: https://drafts.csswg.org/css-values-4/#value-defs
// What it adds to that is listed in docs/notation.md.

import type { Parser } from 'parsimmon';
import {
  block,
  comma,
  componentValue,
  dimension,
  fn,
  GrammarError,
  guard,
  keywordSet,
  lazy,
  lettersPattern,
  needsUnicode,
  node,
  nonEmpty,
  optional,
  parsimmon,
  parsimmonInput,
  punctuation,
  type Range,
  ref,
  repeat,
  type Rule,
  type Rules,
} from '../combinators/index.js';
import type { Node } from '../tree/index.js';
import { describeCharacter, Fault, locating } from './errors.js';
import { MAX_NESTING } from './file/limits.js';
import {
  alternatives,
  inSequence,
  isLookahead,
  literalNumber,
  lookahead,
  NUMERAL,
  quotedText,
} from './parts.js';

type Multiplier = (rule: Rule) => Rule;

const MAX_MULTIPLIERS = 4;

/** The state of the one text being read. Parsimmon has no place for it. */
let depth = 0;
let deepest = MAX_NESTING;
let offsets: Map<Rule, number> | undefined;
let unicode = false;
let format = 1;

function createParser(): Parser<Rule> {
  const P = parsimmon();

  /** A pattern with letters of any script. See `letters.ts`. */
  function lettered(source: string): Parser<string> {
    const [ascii, any] = [false, true].map((wide) => P.lazy(() => P.regexp(lettersPattern(source, wide))));
    return picking(() => (unicode ? any : ascii));
  }

  const blank = P.regexp(/\s*(?:\/\*[^]*?\*\/\s*)*/);
  const name = lettered(String.raw`-{0,2}[\p{L}_][\p{L}\p{M}\p{N}_-]*`).desc('a name');
  const quoted = P.regexp(/"[^"\n\r]+"|'[^'\n\r]+'/).map((text) => text.slice(1, -1));

  function mark(text: string): Parser<string> {
    return P.string(text).skip(blank);
  }

  /** Runs a combinator, so that what it refuses is a fault at this place in the text. */
  function building<T>(parser: Parser<T>, build: (value: T) => Rule, isPart = true): Parser<Rule> {
    return P.seqMap(
      P((_, index) => P.makeSuccess(index, index)),
      parser,
      (offset, value) => {
        try {
          const rule = build(value);
          if (isPart && offsets?.has(rule) === false) offsets.set(rule, offset);
          return rule;
        } catch (error) {
          throw error instanceof GrammarError ? new Fault(error.message, offset) : error;
        }
      },
    );
  }

  const bound = P.alt(
    P.regexp(/[+]?(?:∞|inf(?:inity)?)/i).result({ value: Infinity, unit: '' }),
    P.regexp(/[-−](?:∞|inf(?:inity)?)/i).result({ value: -Infinity, unit: '' }),
    P.seqMap(P.regexp(/[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?/), P.regexp(/[a-z]*%?/i), (value, unit) => ({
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

  const except = P.regexp(/except\s+/).then(name.or(quoted).skip(blank).atLeast(1));
  const naming = P.seqMap(P.regexp(/(declares|uses|declared)\s+/, 1), name.skip(blank), (role, kind) => ({
    [role]: kind,
  }));
  const typeName = lettered(String.raw`'[\p{L}\p{M}\p{N}_-]+'|[\p{L}\p{M}\p{N}_-]+(?:\(\))?`).desc(
    'a type or a quoted property',
  );

  const fullReference = building(
    P.seq(
      P.string('<').then(typeName).skip(blank),
      quoted.skip(blank).many(),
      range.or(P.of(undefined)),
      naming.or(P.of(undefined)),
      except.or(P.of(undefined)).skip(P.string('>')),
    ),
    ([target, names, bounds, role, words]) => {
      if (role && (names.length > 0 || target === 'component-value'))
        throw new GrammarError('Only a rule, such as <ident>, declares or uses a name.');
      if (bounds && bounds.min > bounds.max)
        throw new GrammarError(`The range of <${target}> holds no number.`);
      if (target === 'component-value' && names.length === 0 && !bounds) {
        punctuation(...(words ?? []).filter((word) => !/^[([{]$/.test(word)));
        return componentValue({ except: words });
      }
      if (names.length === 0) return ref(`<${target}>`, { range: bounds, except: words, ...role });
      if (target === 'ident' && !bounds && !words) return keywordSet(names);
      if (target === 'dimension' && !words) return dimension(names, bounds && { range: bounds });
      throw new GrammarError('Quoted names stand only in <ident "word"> and <dimension "unit">.');
    },
  );

  const reference = P.regexp(/<(?!component-value>)(?:'[a-z-]+'|[a-z-]+(?:\(\))?)>/)
    .map((text) => ref(text))
    .or(fullReference);

  const descriptor = lettered(String.raw`@[\p{L}\p{M}\p{N}_-]+ <'[\p{L}\p{M}\p{N}_-]+'>`).map((text) =>
    ref(text),
  );

  const numeral = P.regexp(NUMERAL).map(literalNumber);

  /** Quoted text, but for brackets, which come in pairs. */
  const literal = building(
    P.alt(
      P.regexp(/\/(?!\*)|[:;]/),
      P.notFollowedBy(P.regexp(/(["'])(?:[[\]{})]|[^"'\n\r]*\()\1/)).then(quoted),
    ),
    (text) => quotedText(text, format),
  );

  const counts = P.seqMap(
    P.regexp(/\{\s*(\d+\s*(?:,\s*\d*\s*)?)/, 1),
    P.regexp(/by\s*/).then(name.or(quoted)).skip(blank).atMost(1).skip(P.string('}')),
    (text, [separator]) => {
      const [min, max = min] = text.split(',');
      return {
        min: Number(min),
        max: max.trim() === '' ? Infinity : Number(max),
        ...(separator && { separator }),
      };
    },
  );

  const multiplier = P.alt<Multiplier>(
    P.string('#?').result((rule: Rule) => repeat(rule, { separator: ',' })),
    P.string('#')
      .then(counts.or(P.of({ min: 1 })))
      .map((bounds) => (rule: Rule) => repeat(rule, { separator: ',', ...bounds })),
    counts.map((bounds) => (rule: Rule) => repeat(rule, bounds)),
    P.string('*').result((rule: Rule) => repeat(rule)),
    P.string('+').result((rule: Rule) => repeat(rule, { min: 1 })),
    P.string('?').result(optional),
    P.string('!').result(nonEmpty),
  ).desc('a multiplier');

  /** Lets the text ahead pick the parser, since Parsimmon pays for each option that it tries in vain. */
  function picking<T>(pick: (text: string, index: number) => Parser<T>): Parser<T> {
    return P<Parser<T>>((text, index) => P.makeSuccess(index, pick(text, index))).chain((parser) => parser);
  }

  const NO_MULTIPLIERS = P.of<Multiplier[]>([]);
  const someMultipliers = multiplier.many();
  const multipliers = picking((text, index) =>
    /[#{*+?!]/.test(text.charAt(index)) ? someMultipliers : NO_MULTIPLIERS,
  );

  /** The operators from the loosest to the tightest, which is none at all, and what each makes of its parts. */
  const OPERATORS: [string, (parts: Rule[]) => Rule][] = [
    ['|', alternatives],
    ['||', (parts) => ({ kind: 'anyOf', parts })],
    ['&&', (parts) => ({ kind: 'allOf', parts })],
    ['', inSequence],
  ];

  /** One rule of parts, each with the operator before it. */
  function grouped(parts: [operator: string, rule: Rule][], level = 0): Rule {
    const lone =
      level < OPERATORS.length &&
      parts.every(([operator, rule], index) => isLookahead(rule) && (index === 0 || operator === ''));
    if (lone) throw new GrammarError('A lookahead takes no token, so it needs a part before or after it.');
    if (parts.length === 1) return parts[0][1];
    const [operator, join] = OPERATORS[level];
    const groups: (typeof parts)[] = [];
    for (const part of parts) {
      if (groups.length === 0 || part[0] === operator) groups.push([part]);
      else groups[groups.length - 1].push(part);
    }
    return groups.length === 1
      ? grouped(parts, level + 1)
      : join(groups.map((group) => grouped(group, level + 1)));
  }

  /** What stands after an opening bracket, up to its closer. */
  function nested<T>(inside: Parser<T>, closer: Parser<unknown>): Parser<T> {
    const enter = P((_, index) => {
      if (++depth > deepest)
        throw new Fault(
          `Brackets nest more than ${deepest} deep here. The option maxDepth raises it.`,
          index - 1,
        );
      return P.makeSuccess(index, undefined);
    });
    return P.seqMap(enter, blank, inside, closer, (_, __, value) => {
      depth--;
      return value;
    });
  }

  /** A bracket of the input. A square one must be quoted, since a bare one makes a group. */
  function bracket(character: string): Parser<string> {
    const spellings = [`'${character}'`, `"${character}"`, ...('[]'.includes(character) ? [] : [character])];
    return P.alt(...spellings.map(P.string)).desc(`'${spellings.length > 2 ? character : spellings[0]}'`);
  }

  const KEYWORDS = /[a-z][a-z\d-]*(?: \| [a-z][a-z\d-]*){0,200}(?= \| | ?\]|$)/i;
  const STARTS_KEYWORDS = new RegExp(`^${KEYWORDS.source}`, 'i');

  /** A whole definition, with any blank text after it. */
  const expression: Parser<Rule> = P.lazy(() => {
    const inside = (close: string): Parser<Rule[]> => nested(expression.atMost(1), bracket(close));
    const functionName = P.alt(name.skip(P.string('(')), P.regexp(/(["'])([^"'\n\r]+)\(\1/, 2));
    const blocks = (['()', '[]', '{}'] as const).map(([open, close]) =>
      P.seqMap(bracket(open), inside(close), (_, body) => block(open as '(', ...body)),
    );
    const group = P.seqMap(P.string('['), nested(expression, P.string(']')), (_, rule) => rule);
    const other = P.alt<Rule>(
      P.seqMap(name, P.notFollowedBy(P.string('(')), (word) => keywordSet(word)),
      P.seqMap(functionName, inside(')'), (text, body) => fn(text, ...body)),
      P.regexp(/,|","/).result(comma),
      descriptor,
      ...blocks,
      numeral,
      literal,
    );
    const ahead = P.seqMap(P.regexp(/\(\?[=!]/), nested(expression, P.string(')')), (opener, rule) =>
      lookahead(opener.endsWith('='), rule),
    );
    const term = picking((text, index) => {
      if (text.startsWith('(?', index)) return ahead;
      return text[index] === '<' ? reference : text[index] === '[' ? group : other;
    });
    const part = building(
      P.seq(lettered(String.raw`(?:[\p{L}_][\p{L}\p{Nd}_]*::?(?=\S))?~?`), term, multipliers, blank),
      ([head, inner, all]) => {
        if (all.length > MAX_MULTIPLIERS)
          throw new GrammarError(`A part takes at most ${MAX_MULTIPLIERS} multipliers.`);
        if (isLookahead(inner) && (head !== '' || all.length > 0))
          throw new GrammarError('A lookahead takes no label, "~" or multiplier.');
        const first = head.endsWith('~') ? guard(inner, { spaceBefore: false }) : inner;
        const rule = all.reduce((multiplied, multiply) => multiply(multiplied), first);
        const [label] = head.split(/[:~]/, 1);
        if (label === '') return rule;
        return head.includes('::') ? node(label, rule) : { kind: 'field', name: label, rule };
      },
    );
    // Most options are bare keywords, and a run of them is read at once.
    const keywords = building(P.regexp(KEYWORDS).skip(blank), (run) => keywordSet(run.split(' | ')));
    const option = picking((text, index) => (STARTS_KEYWORDS.test(text.slice(index)) ? keywords : part));
    const onward = (operator: string, parser: Parser<Rule>): Parser<[string, Rule]> =>
      (operator === '' ? parser : mark(operator).then(parser)).map((rule) => [operator, rule]);
    const [bar, bars, ampersands, beside] = OPERATORS.map(([operator]) =>
      onward(operator, operator === '|' ? option : part),
    );
    const end = P.fail('an operator');
    const next = picking((text, index) => {
      if (text[index] === '|') return text[index + 1] === '|' ? bars : bar;
      if (index === text.length || text[index] === ']' || text[index] === ')') return end;
      return text[index] === '&' ? ampersands : beside;
    });
    return building(P.seq(option, next.many()), ([first, rest]) => grouped([['', first], ...rest]), false);
  });

  return blank.then(expression);
}

let whole: Parser<Rule> | undefined;

/** Reads a definition, or throws a `Fault`. `starts` gets the offset of each part. */
export function readExpression(
  text: string,
  starts?: Map<Rule, number>,
  maxDepth = MAX_NESTING,
  version = 1,
): Rule {
  format = version;
  depth = 0;
  deepest = maxDepth;
  offsets = starts;
  unicode = needsUnicode(text);
  const result = (whole ??= createParser()).parse(parsimmonInput(text));
  offsets = undefined;
  if (result.status) return result.value;
  const { offset } = result.index;
  if (text.startsWith('/*', offset)) throw new Fault('This comment is never closed.', offset);
  const closers = result.expected.filter((expected) => /^'(?:[\])}>]|'\]')'$/.test(expected));
  const missing =
    closers.length > 0 ? `, where ${closers.join(' or ').replace("'']''", `"']'"`)} is missing` : '';
  throw new Fault(`Unexpected ${describeCharacter(text, offset)} in the grammar${missing}.`, offset);
}

/**
 * The rule that a text in CSS value definition syntax stands for. `label:` before a part names its field.
 *
 * @example
 * syntax('x:<length> y:<length> && <color>? && inset?');
 */
export function syntax<Value extends Node = Node>(text: string): Rule<NoInfer<Value>> {
  if (typeof text !== 'string') throw new GrammarError(`syntax takes a string, but got ${typeof text}.`);
  return locating(
    (offset) => ({ source: { text }, offset }),
    () => readExpression(text) as Rule<Value>,
  );
}

/** Rules from texts by name, for a dialect. Each text is read when its rule is first used. */
export function syntaxes(...tables: Readonly<Record<string, string>>[]): Rules {
  const rules: Record<string, Rule> = {};
  for (const texts of tables)
    for (const ruleName of Object.keys(texts)) rules[ruleName] = lazy(() => syntax(texts[ruleName]));
  return rules;
}
