// Nodes from data, and text from nodes.

import { Dialect } from '../combinators/index.js';
import type { Node } from '../tree/index.js';
import type { NodeTypes } from '../types/generated/types.js';
import { type Data, Writer } from '../writer/index.js';
import type { StatementOptions } from './build.js';
import { css } from './css.js';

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

function writerFor({ dialect = css, ...limits }: StatementOptions): Writer {
  if (!(dialect instanceof Dialect))
    throw new TypeError(`The option dialect must be a Dialect, but is ${typeof dialect}.`);
  return new Writer(dialect, { ...limits, facts: [['namespaces', new EveryPrefix()]] });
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
  return writerFor(options).create(data, options.within) as NodeTypesOf<D>[Type];
}
