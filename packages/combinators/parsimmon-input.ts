import type P from 'parsimmon';
import loadParsimmon from './load-parsimmon.cjs';

/**
 * The text to give a Parsimmon parser. Parsimmon caches line numbers in a plain object under the text itself,
 * so on `__proto__` or `constructor` it would write to the built-in objects. A space after them avoids that.
 */
export function parsimmonInput(text: string): string {
  return text.length < 32 && text in Object.prototype ? `${text} ` : text;
}

/** Parsimmon, which is loaded on the first call. */
export const parsimmon = (): typeof P => loadParsimmon();
