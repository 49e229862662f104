import type { Node } from '../tree/index.js';
import type { Data } from '../writer/index.js';

type Unparsed<N extends Node> = Exclude<Data<N>, Node>;

// As a mapped type it keeps its name, which the declaration of an exported constant needs.
/** What the constructor of one node type gives: its data, for `print`, `create` or another constructor. */
export type Built<N extends Node> = { [Key in keyof Unparsed<N>]: Unparsed<N>[Key] };

export type EachBuilt<N extends Node> = N extends unknown ? Built<N> : never;

type WithoutType<Each> = Each extends unknown ? Omit<Each, 'type'> : never;

/** Takes the fields of a node. Fixed marks may be left out, and plain strings and numbers stand for leaves. */
export type NodeConstructor<N extends Node> =
  Record<never, never> extends WithoutType<Unparsed<N>>
    ? (fields?: WithoutType<Unparsed<N>>) => EachBuilt<N>
    : (fields: WithoutType<Unparsed<N>>) => EachBuilt<N>;

/** It stands alone, since an import of a value would bring the engine into a bundle. */
function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && 'type' in value ? 'a node' : typeof value;
}

/**
 * The constructor of a node type. Generated code is made of these.
 *
 * @example
 * interface Glow { type: 'Glow'; start: number; end: number; radius: ReturnType<typeof px> }
 * constructorOf<Glow>('Glow')({ radius: px(2) }).type; // 'Glow'
 */
export function constructorOf<N extends Node>(type: N['type']): NodeConstructor<N> {
  return ((fields: object = {}) => {
    const found = kindOf(fields);
    if (found === 'object') return { type, ...fields };
    throw new TypeError(`The constructor of ${type} takes an object of its fields, but got ${found}.`);
  }) as NodeConstructor<N>;
}
