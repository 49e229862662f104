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
import { type Node, type Visitor, walk as walkTree } from '../tree/index.js';
import type { NodeTypes } from './generated/types.js';
import type { PropertyValue, RootOf, Walkable } from './typing.js';

/** How to read a text. */
export interface Options<D extends Dialect = Dialect> extends ReadOptions {
  /** The language to read. The default is standard CSS. */
  dialect?: D;
}

/**
 * Parses a stylesheet into a tree that keeps all of its text. Bad CSS gives diagnostics, and never throws.
 *
 * @example
 * const { root, diagnostics } = parse('a { margin: 0 auto }');
 */
export function parse<D extends Dialect = never>(
  source: string | Uint8Array,
  options: Options<D> = {},
): Parsed<RootOf<D>> {
  return parseStylesheet(source, options.dialect ?? css, options) as Parsed<RootOf<D>>;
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
 * Parses the value of a property, without `!important`. The root is what the property's grammar gives, or a
 * `CssWideKeyword`, a `ComputedValue` or an `UnknownValue`.
 *
 * @example
 * const { root } = parseValue('box-shadow', '0 1px red');
 * if (root.type === 'BoxShadowList') console.log(root.items.length);
 */
export function parseValue<Name extends string, D extends Dialect = never>(
  property: Name,
  text: string,
  options: Options<D> = {},
): NoInfer<Parsed<PropertyValue<Name, D>>> {
  // Without NoInfer, tsc takes a minute to infer from the return type of a generic caller.

  return parsePropertyValue(property, text, options.dialect ?? css, options) as Parsed<
    PropertyValue<Name, D>
  >;
}

/**
 * Visits `node` and everything in it, parents first, in the order of the text. The visitor is one function,
 * or functions keyed by node type. `Nodes` maps each type to its node: those of the dialect for a root that
 * `parse` gave, and else those of standard CSS.
 *
 * @example
 * walk(parse('a { top: 1px }').root, { Dimension: (node) => console.log(node.value, node.unit) });
 */
export function walk<Nodes = NodeTypes>(
  node: Node & Walkable<Nodes>,
  visitor: Visitor<NoInfer<Nodes>>,
): void {
  walkTree<Nodes>(node, visitor);
}
