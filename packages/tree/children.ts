import type { Node } from './nodes.js';

/** A node, read by field name. */
export type Fields = Node & Record<string, unknown>;

/** The names that a grammar cannot give to a field. */
export const RESERVED_FIELDS: readonly string[] = [
  'type',
  'start',
  'end',
  'layout',
  'raw',
  'outerText',
  '__proto__',
];

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && typeof (value as Node).type === 'string';
}

/** A leaf built by hand may lack `raw`, and is then known by a `value` that is no node. */
export function isLeaf(node: Node): boolean {
  const { raw, value, layout } = node as Fields;
  return (
    raw !== undefined || (layout === undefined && (typeof value === 'string' || typeof value === 'number'))
  );
}

/** The names of the fields that hold a node or an array, in the order of their text when parsed. */
export function fieldNames(node: Node): string[] {
  return Object.keys(node).filter((key) => {
    const value = (node as Fields)[key];
    return isNode(value) || (Array.isArray(value) && !RESERVED_FIELDS.includes(key));
  });
}

/** `typeof` for the message about a wrong argument, in which null is no object. */
export function typeOfValue(value: unknown): string {
  return value === null ? 'null' : typeof value;
}

/** Throws unless `value` is a node, naming the function that wanted one. */
export function assertNode(value: unknown, caller: string): asserts value is Node {
  if (isNode(value)) return;
  const hint = isNode((value as { root?: unknown } | undefined)?.root)
    ? ' Pass the `root` of the result.'
    : '';
  throw new TypeError(`${caller} takes a node, but got ${typeOfValue(value)}.${hint}`);
}
