import type P from 'parsimmon';
import { css } from './css.js';
import type { AsNode, Rule } from '../combinators/index.js';
import { ruleToParsimmon } from '../engine/index.js';
import type { Options } from './parse.js';

/**
 * Makes a rule a Parsimmon parser. It skips leading whitespace, and takes the longest text that matches.
 * The offsets of its nodes are those of the whole input.
 *
 * @example
 * P.string('paint ').then(toParsimmon(ref('<color>'))).tryParse('paint #c0ffee');
 */
export function toParsimmon<Value>(
  rule: Rule<Value>,
  options: Pick<Options, 'dialect'> = {},
): P.Parser<AsNode<Value>> {
  return ruleToParsimmon(rule, options.dialect ?? css);
}
