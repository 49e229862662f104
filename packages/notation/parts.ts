// The rules that some spellings stand for, where that is more than one combinator.

import {
  atKeyword,
  dimension,
  GrammarError,
  guard,
  type GuardRule,
  keywordSet,
  number,
  punctuation,
  type Rule,
  sequence,
  withLetters,
} from '../combinators/index.js';
import { Kind, Lexer, type Token } from '../lexer/index.js';

/** A choice, with inner choices opened and neighbouring keywords in one set. */
export function alternatives(options: readonly Rule[]): Rule {
  const runs: (Rule | string[])[] = [];
  for (const option of options.flatMap((each) => (each.kind === 'choice' ? each.options : [each]))) {
    const last = runs.at(-1);
    if (option.kind !== 'keywords') runs.push(option);
    else if (Array.isArray(last)) for (const word of option.words) last.push(word);
    else runs.push([...option.words]);
  }
  const merged = runs.map((run): Rule => (Array.isArray(run) ? keywordSet(run) : run));
  return merged.length === 1 ? merged[0] : { kind: 'choice', options: merged };
}

export const NUMERAL = /(-?(?:\d*\.)?\d+)([a-z]*)/i;

/** A literal number, such as the `90deg` of `0deg | 90deg`. */
export function literalNumber(label: string): Rule {
  const [, digits, unit] = NUMERAL.exec(label) as RegExpExecArray;
  const options = { range: { min: Number(digits), max: Number(digits) }, label };
  return unit === '' ? number(options) : dimension([unit], options);
}

const atName = withLetters(String.raw`^@[\p{L}_-][\p{L}\p{N}_-]*$`);
const markedWord = withLetters(String.raw`^([!$%&*+,./:;<=>?^|~]+)([\p{L}_][\p{L}\p{N}_-]*)$`);

function tokenRule(token: Token): Rule {
  if (token.kind === Kind.Ident) return keywordSet(token.value);
  if (token.kind === Kind.AtKeyword) return atKeyword(token.value);
  if (NUMERAL.exec(token.raw)?.[0] === token.raw) return literalNumber(token.raw);
  if (token.raw.length === 1) return punctuation(token.raw);
  throw new GrammarError(`Quoted text holds only words, numbers and marks, but this has ${token.raw}.`);
}

/** The tokens that CSS cuts a text into. They touch where they do in the text. */
function tokensOf(text: string): Rule {
  const tokens = [...new Lexer(text)];
  const parts = tokens.flatMap((token, index) => {
    if (token.kind === Kind.Whitespace) return [];
    const touches = index > 0 && tokens[index - 1].kind !== Kind.Whitespace;
    return touches ? guard(tokenRule(token), { spaceBefore: false }) : tokenRule(token);
  });
  if (parts.length === 0) throw new GrammarError('Quoted text holds more than whitespace.');
  return parts.length === 1 ? parts[0] : sequence(...parts);
}

/** What `(?= … )` and `(?! … )` are read as, until they are joined to the part beside them. */
export function lookahead(wanted: boolean, rule: Rule): Rule {
  const ahead = withLeadingComma(rule);
  return guard(AHEAD, wanted ? { when: ahead } : { unless: ahead });
}

/** A comma that starts a lookahead is the one that is looked for, so it is never left out. */
function withLeadingComma(rule: Rule): Rule {
  if (rule.kind === 'comma') return punctuation(',');
  if (rule.kind === 'choice') return { ...rule, options: rule.options.map(withLeadingComma) };
  if (rule.kind !== 'sequence') return rule;
  return { ...rule, parts: rule.parts.map((part, index) => (index === 0 ? withLeadingComma(part) : part)) };
}

const AHEAD = sequence();
export const isLookahead = (rule: Rule): boolean => rule.kind === 'guard' && rule.rule === AHEAD;

/** Parts in a row. A lookahead guards the part after it, or at the end the part before it. */
export function inSequence(parts: readonly Rule[]): Rule {
  const guarded: Rule[] = [];
  const waiting: GuardRule[] = [];
  for (const part of parts) {
    if (isLookahead(part)) waiting.push(part as GuardRule);
    else guarded.push(waiting.splice(0).reduceRight((rule: Rule, ahead) => ({ ...ahead, rule }), part));
  }
  if (guarded.length === 0) return waiting[0];
  for (const { when, unless } of waiting)
    guarded.push(guard(guarded.pop() as Rule, when ? { followedBy: when } : { notFollowedBy: unless }));
  return guarded.length === 1 ? guarded[0] : { kind: 'sequence', parts: guarded };
}

/** A keyword, a number, an at-keyword, or punctuation such as `/`, `>=` and `!important`, whose parts must touch. */
export function quotedText(text: string, format = 1): Rule {
  if (NUMERAL.exec(text)?.[0] === text) return literalNumber(text);
  if (format > 1) return tokensOf(text);
  if (atName(text)) return atKeyword(text.slice(1));
  const [, marks, word] = markedWord(text) ?? [];
  if (word === undefined && /\w|^--|[^\0-\x7f]/.test(text)) return keywordSet(text);
  const [first, ...rest]: Rule[] = [...(marks ?? text)].map((character) => punctuation(character));
  if (word !== undefined) rest.push(keywordSet(word));
  return rest.length === 0
    ? first
    : sequence(first, ...rest.map((part) => guard(part, { spaceBefore: false })));
}
