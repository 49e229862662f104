import { type Node, typeOfValue } from '../tree/index.js';
import type { Data } from '../writer/index.js';

/** What a constructor gives: the data of a node, for `print`, `create` or another constructor. */
export type Built<N extends Node> = Exclude<Data<N>, Node>;

type WithoutType<Each> = Each extends unknown ? Omit<Each, 'type'> : never;

/** Takes the fields of a node. Fixed marks may be left out, and plain strings and numbers stand for leaves. */
export type NodeConstructor<N extends Node> =
  Record<never, never> extends WithoutType<Built<N>>
    ? (fields?: WithoutType<Built<N>>) => Built<N>
    : (fields: WithoutType<Built<N>>) => Built<N>;

/**
 * The constructor of a node type. Generated code is made of these.
 *
 * @example
 * interface Glow extends Node { type: 'Glow'; radius: Dimension }
 * constructorOf<Glow>('Glow')({ radius: px(2) }).type; // 'Glow'
 */
export function constructorOf<N extends Node>(type: N['type']): NodeConstructor<N> {
  return ((fields: object = {}) => {
    if (typeOfValue(fields) === 'object' && !Array.isArray(fields) && !('type' in fields))
      return { type, ...fields };
    const found = Array.isArray(fields) ? 'an array' : typeOfValue(fields).replace('object', 'a node');
    throw new TypeError(`The constructor of ${type} takes an object of its fields, but got ${found}.`);
  }) as NodeConstructor<N>;
}
