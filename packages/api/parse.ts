import { css } from '../../grammars/css/index.js';
import type { Dialect } from '../combinators/index.js';
import type { Diagnostic } from '../combinators/problem.js';
import {
  checkStylesheet,
  type Parsed,
  parsePropertyValue,
  parseStylesheet,
  type ReadOptions,
} from '../combinators/read.js';
import type { Node, Stylesheet } from '../tree/index.js';

export interface Options extends ReadOptions {
  /** The language to read. The default is standard CSS. */
  dialect?: Dialect;
}

/**
 * Parses a stylesheet into a tree that keeps all of its text. Bad CSS gives diagnostics, and never throws.
 *
 * @example
 * const { root, diagnostics } = parse('a { margin: 0 auto }');
 */
export function parse(source: string | Uint8Array, options: Options = {}): Parsed<Stylesheet> {
  return parseStylesheet(source, options.dialect ?? css, options);
}

/**
 * The diagnostics that `parse` would give, without the cost of a tree.
 *
 * @example
 * check('a { colr: red }')[0].message; // 'Unknown property "colr". Did you mean "color"?'
 */
export function check(source: string | Uint8Array, options: Options = {}): Diagnostic[] {
  return checkStylesheet(source, options.dialect ?? css, options);
}

/**
 * Parses the value of a property, without `!important`.
 *
 * @example
 * const { root } = parseValue('margin', '0 auto');
 */
export function parseValue(property: string, text: string, options: Options = {}): Parsed<Node> {
  return parsePropertyValue(property, text, options.dialect ?? css, options);
}
