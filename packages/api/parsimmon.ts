import type P from 'parsimmon';
import { css } from '../../grammars/css/index.js';
import type { AsNode, Rule } from '../combinators/index.js';
import { ruleToParsimmon } from '../combinators/parsimmon.js';
import { type Parsed, parseRule } from '../combinators/read.js';
import type { Raw } from '../tree/index.js';
import type { Options } from './parse.js';

/**
 * Parses all of a text with one rule. Text that the rule rejects gives a `Raw` root and a diagnostic.
 *
 * @example
 * parseWith(node('Size', sequence({ width: ref('<length>'), height: ref('<length>') })), '4px 2em');
 */
export function parseWith<Value>(
  rule: Rule<Value>,
  text: string,
  options: Options = {},
): Parsed<AsNode<Value> | Raw> {
  return parseRule(rule, text, options.dialect ?? css, options);
}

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
