// Nodes from data, and text from nodes.

import { Dialect } from '../combinators/index.js';
import { assertNode, type Node, printed } from '../tree/index.js';
import type { NodeTypes } from '../types/generated/types.js';
import { type Data, Writer } from '../writer/index.js';
import type { StatementOptions } from './build.js';
import { css } from './css.js';
import { originOf, withOrigin } from './origins.js';
import type { Options } from './parse.js';

/** The nodes of a dialect by their types. With no dialect, `D` is `never`. */
type NodeTypesOf<D> = [D] extends [never]
  ? NodeTypes
  : D extends { '~generated': { nodes: infer Nodes } }
    ? Nodes
    : Record<string, Node>;

/** A node may be for any stylesheet, so each prefix of a namespace may have been declared. */
class EveryPrefix extends Set<string> {
  override has(): boolean {
    return true;
  }
}

const isRoot = (node: Node): boolean => originOf(node) !== undefined;

function writerFor(dialect: Dialect, options: Options | undefined): Writer {
  if (!(dialect instanceof Dialect))
    throw new TypeError(`The option dialect must be a Dialect, but is ${typeof dialect}.`);
  return new Writer(dialect, { ...options, facts: [['namespaces', new EveryPrefix()]] }, isRoot);
}

/**
 * A node from its type and its fields, to any depth and in any order. It is the node that parsing its text would
 * give. Throws a `TypeError` that names the field if no text says what the data says.
 *
 * @example
 * const offset = { type: 'Dimension', value: 2, unit: 'px' } as const;
 * print(create({ type: 'Shadow', offsetY: offset, offsetX: 0, color: 'red' })); // 'red 0 2px'
 */
export function create<Type extends keyof NodeTypesOf<D> & string, D extends Dialect = never>(
  data: { type: Type } & NoInfer<Data<Extract<NodeTypesOf<D>[Type], Node>>>,
  options: StatementOptions<D> = {},
): NoInfer<NodeTypesOf<D>[Type]> {
  const { dialect = css, within } = options;
  const root = writerFor(dialect, options).create(data, within);
  return withOrigin({ root }, dialect).root as NodeTypesOf<D>[Type];
}

/**
 * The text of a node. An untouched tree gives back exactly the text that was parsed. After an edit all other text
 * stays, and only what the edit calls for is added or dropped: a comma, a slash, a semicolon, a space, or a statement's
 * line and indentation. A node that was never parsed is written as by `create`. Throws a `TypeError` that names the
 * field if the text would say something else than the tree.
 *
 * @example
 * const { root } = parse('a { color: red }');
 * walk(root, { Declaration: (node) => { node.value = buildValue('color', 'blue'); } });
 * print(root); // 'a { color: blue }'
 */
export function print(node: Node | Data, options?: Options): string;
export function print(node: Node): string;
export function print(node: Node | Data, options?: Options): string {
  assertNode(node, 'print');
  // Most calls are for untouched nodes, and need no writer.
  let made: Writer | undefined;
  const writer = (): Writer => (made ??= writerFor(options?.dialect ?? originOf(node) ?? css, options));
  return printed(node, {
    isRoot,
    create: (literal) => writer().create(literal),
    review: (edited, text, children) => writer().review(edited, text, children),
  }).text;
}
