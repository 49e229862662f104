import { css } from './css.js';
import { grammarOf } from '../../grammars/index.js';
import type { AsNode, Diagnostic, Dialect, Rule } from '../combinators/index.js';
import {
  checkStylesheet,
  type Parsed,
  parsePropertyValue,
  parseRule,
  parseStylesheet,
  type ReadOptions,
} from '../engine/index.js';
import { type Node, type Raw, type Visitor, walk as walkTree } from '../tree/index.js';
import type { NodeTypes } from '../types/generated/types.js';
import { withOrigin } from './origins.js';
import type { NodesIn, NodesOf, PropertyValue, RootOf, RuleName, RuleValue, Walkable } from './typing.js';
import { checkVariables } from './variables/check.js';

/** How to read a text. */
export interface Options<D extends Dialect = Dialect> extends ReadOptions {
  /** The language to read. The default is standard CSS. */
  dialect?: D;
}

const inspected = (options: ReadOptions): ReadOptions & { inspect: typeof checkVariables } => ({
  ...options,
  inspect: checkVariables,
});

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
  const parsed = parseStylesheet(source, options.dialect ?? css, inspected(options));
  return withOrigin(parsed, options.dialect) as Parsed<RootOf<D>>;
}

/**
 * The diagnostics that `parse` would give, without the cost of a tree.
 *
 * @example
 * check('a { colr: red }')[0].message; // 'Unknown property "colr". Did you mean "color"?'
 */
export function check(source: string | Uint8Array, options: Options = {}): Diagnostic[] {
  return checkStylesheet(source, options.dialect ?? css, inspected(options));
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

  const parsed = parsePropertyValue(property, text, options.dialect ?? css, inspected(options));
  return withOrigin(parsed, options.dialect) as Parsed<PropertyValue<Name, D>>;
}

/**
 * Parses all of a text with one rule, given as itself or by its name in the dialect. Text that the rule rejects
 * gives a `Raw` root and a diagnostic.
 *
 * @example
 * parseWith('<color>', '#c0ffee').root.type; // 'HexColor'
 * parseWith(node('Size', sequence({ width: number(), height: number() })), '4 3').root.type; // 'Size'
 */
export function parseWith<Value>(
  rule: Rule<Value>,
  text: string,
  options?: Options,
): Parsed<(AsNode<Value> | Raw) & Walkable<NodesIn<AsNode<Value>>>>;
export function parseWith<Name extends RuleName<D>, D extends Dialect = never>(
  rule: Name,
  text: string,
  options?: Options<D>,
): NoInfer<Parsed<RuleValue<Name, D> | Raw>>;
export function parseWith(rule: Rule | string, text: string, options: Options = {}): Parsed<unknown> {
  const grammar = typeof rule === 'string' ? grammarOf(rule) : rule;
  return withOrigin(parseRule(grammar, text, options.dialect ?? css, inspected(options)), options.dialect);
}

/**
 * Visits `node` and everything in it, parents first, in the order of the text. The visitor is one function,
 * or functions keyed by node type. `Nodes` maps each type to its node: those of the dialect for a root that
 * `parse` gave, those of the rule for one that `parseWith` gave, and else those of standard CSS.
 *
 * @example
 * walk(parse('a { top: 1px }').root, { Dimension: (node) => console.log(node.value, node.unit) });
 */
export function walk<Nodes = NodeTypes>(node: Node & Walkable<Nodes>, visitor: Visitor<NoInfer<Nodes>>): void;
/** For a root that may be of one of several dialects. The visitor has the nodes of each. */
export function walk<Root extends Node & Walkable<unknown>>(
  node: Root,
  visitor: Visitor<NoInfer<NodesOf<Root>>>,
): void;
export function walk(node: Node, visitor: unknown): void {
  walkTree(node, visitor as Visitor);
}
