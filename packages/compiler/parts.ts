import { isRule, type Rule } from '../combinators/index.js';
import { isAboutWriting } from './data.js';

/** A shaped rule and all rules inside it. References are not followed. */
export function partsOfShaped(rule: Rule): Rule[] {
  // A set is visited in the order it grows.
  const objects = new Set<object>([rule]);
  for (const object of objects) {
    for (const key in object) {
      const value = (object as Record<string, unknown>)[key];
      if (typeof value === 'object' && value !== null && !(isAboutWriting(key) && isRule(object)))
        objects.add(value);
    }
  }
  return [...objects].filter(isRule);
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
