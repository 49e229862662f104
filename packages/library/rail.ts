import { css } from './css.js';
import { Dialect } from '../combinators/index.js';
import { decodeGrammar, type RailOptions, readRail } from '../notation/index.js';
import { typeOfValue } from '../tree/index.js';

/** Where a grammar's text came from, and how to read the files that it imports. */
export type LoadOptions = Omit<RailOptions, 'base'>;

/**
 * The dialect that a `.rail` file declares over `base`, which stays as it is. A bad grammar throws one
 * `GrammarError` that shows the place.
 *
 * @example
 * const dialect = loadDialect("<'glow'> = none | <color>");
 * check('a { glow: red }', { dialect }); // []
 */
export function loadDialect(
  railText: string | Uint8Array,
  base: Dialect = css,
  options: LoadOptions = {},
): Dialect {
  if (typeof railText !== 'string' && !ArrayBuffer.isView(railText))
    throw new TypeError(`The grammar must be a string or a Uint8Array, but is ${typeOfValue(railText)}.`);
  if (!(base instanceof Dialect)) throw new TypeError(`The base must be a Dialect, but is ${typeof base}.`);
  const text = typeof railText === 'string' ? railText : decodeGrammar(railText, options.file);
  return base.extend(readRail(text, { ...options, base }));
}
