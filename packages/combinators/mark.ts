import type { Scanned } from '../tree/index.js';
import { GrammarError } from './problem.js';
import type { Rule, ScanRule } from './rule.js';
import { scan } from './terminals.js';

/** Punctuation other than brackets, quotes and the start of a comment. */
const MARK = /^(?!.*\/\*)[!#-&*-/:-@^`|~]+$/;

/**
 * The longest of some marks that stands here, as one leaf. Nothing may come between its characters.
 *
 * @example
 * parseWith(mark('<', '<=', '=>'), '<=').root.type; // 'Scanned'
 */
export function mark<const Text extends string>(...texts: Text[]): Rule<Scanned<Text>> {
  if (texts.length === 0) throw new GrammarError('mark takes one or more marks.');
  for (const text of texts) {
    if (typeof text !== 'string' || !MARK.test(text))
      throw new GrammarError(`A mark is punctuation with no bracket, quote or comment, but got "${text}".`);
  }
  const longestFirst = texts.toSorted((a, b) => b.length - a.length);
  const read = (rest: string): { length: number; value: Text } | undefined => {
    const value = longestFirst.find((text) => rest.startsWith(text));
    return value === undefined ? undefined : { length: value.length, value };
  };
  const label = texts.map((text) => `"${text}"`).join(' or ');
  return { ...(scan(label, read, { form: 'mark', write: (text) => text }) as ScanRule), texts };
}
