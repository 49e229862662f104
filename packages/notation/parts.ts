// The rules that some spellings stand for, where that is more than one combinator.

import {
  atKeyword,
  dimension,
  guard,
  keywordSet,
  number,
  punctuation,
  type Rule,
  sequence,
  withLetters,
} from '../combinators/index.js';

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

/** A keyword, a number, an at-keyword, or punctuation such as `/`, `>=` and `!important`, whose parts must touch. */
export function quotedText(text: string): Rule {
  if (NUMERAL.exec(text)?.[0] === text) return literalNumber(text);
  if (atName(text)) return atKeyword(text.slice(1));
  const [, marks, word] = markedWord(text) ?? [];
  if (word === undefined && /\w|^--|[^\0-\x7f]/.test(text)) return keywordSet(text);
  const [first, ...rest]: Rule[] = [...(marks ?? text)].map((character) => punctuation(character));
  if (word !== undefined) rest.push(keywordSet(word));
  return rest.length === 0
    ? first
    : sequence(first, ...rest.map((part) => guard(part, { spaceBefore: false })));
}
