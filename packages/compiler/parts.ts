import { isRule, type Rule } from '../combinators/index.js';
import { isAboutWriting } from './data.js';

function collect(value: object, found: Rule[]): void {
  if (isRule(value)) found.push(value);
  for (const key in value) {
    const each = (value as Record<string, unknown>)[key];
    if (typeof each === 'object' && each !== null && !(isAboutWriting(key) && isRule(value)))
      collect(each, found);
  }
}

/** A shaped rule and all rules inside it. References are not followed. */
export function partsOfShaped(rule: Rule): Rule[] {
  const found: Rule[] = [];
  collect(rule, found);
  return found;
}

/** The words that a token is compared with, in this part alone. */
export function wordsOf(part: Rule): readonly string[] {
  switch (part.kind) {
    case 'keywords':
      return part.words;
    case 'token':
      return [...(part.words ?? []), ...(part.except ?? [])];
    case 'reference':
      return part.except ?? [];
    case 'repeat':
      return part.separator === undefined ? [] : [part.separator];
    default:
      return [];
  }
}
