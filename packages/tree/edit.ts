// Edits that find a node's place in its parent. Nodes do not know their parents, so each takes both.

import { assertNode, fieldNames, type Fields } from './children.js';
import { breaksLine } from './lines.js';
import type { Container, Leaf, Node } from './nodes.js';

/** A field of `parent`, and where that is an array, the index in it. */
interface Place {
  parent: Fields;
  field: string;
  list?: Node[];
  index: number;
}

function placeOf(parent: Node | undefined, node: Node, others: Node[], caller: string): Place {
  if (parent === undefined) throw new TypeError(`${caller} needs the node's parent, and the root has none.`);
  for (const each of [parent, node, ...others]) assertNode(each, caller);
  for (const field of fieldNames(parent)) {
    const value = (parent as Fields)[field];
    const list = Array.isArray(value) ? (value as Node[]) : undefined;
    const index = list?.indexOf(node) ?? -1;
    if (value === node || index >= 0) return { parent: parent as Fields, field, list, index };
  }
  throw new TypeError(
    `${caller} takes a parent and then its child, but this ${parent.type} does not hold that ${node.type}.`,
  );
}

function listAt({ parent, field, list }: Place, caller: string): Node[] {
  if (list !== undefined) return list;
  throw new TypeError(`The ${field} of a ${parent.type} holds one node, so ${caller} cannot add another.`);
}

/** Whether a statement is a comment that ends the line of the one before it. */
function isTrailingComment({ layout = [] }: Container, node: Node | undefined): boolean {
  const slots = layout[layout.indexOf('children') + 1];
  if (node?.type !== 'Comment' || typeof slots !== 'object' || !slots.includes(node.start)) return false;
  const at = slots.indexOf(node.start);
  const after = slots[at + 3] ?? layout.at(-1);
  return (
    !breaksLine(slots[at + 1] as string) && ((node as Leaf).raw?.startsWith('//') || breaksLine(`${after}`))
  );
}

/**
 * Puts other nodes in the place of a child, between the same whitespace and comments. Only a list takes
 * several, and with none the child is removed. A walk does not visit them.
 *
 * @example
 * const { root } = parse('a { border: 1px solid #f00 }');
 * walk(root, { HexColor: (node, { parent }) => replace(parent, node, buildNode('<color>', 'teal')) });
 * print(root); // 'a { border: 1px solid teal }'
 */
export function replace(parent: Node | undefined, node: Node, ...replacements: Node[]): void {
  const place = placeOf(parent, node, replacements, 'replace');
  if (replacements.length === 0) return remove(parent, node);
  if (place.list === undefined && replacements.length === 1) place.parent[place.field] = replacements[0];
  else listAt(place, 'replace').splice(place.index, 1, ...replacements);
}

/**
 * Takes a child out of its list or its field. A statement's line goes with it, and an item's comma.
 *
 * @example
 * const { root } = parse('a { top: 0 !important }');
 * walk(root, { Important: (node, { parent }) => remove(parent, node) });
 * print(root); // 'a { top: 0 }'
 */
export function remove(parent: Node | undefined, node: Node): void {
  const place = placeOf(parent, node, [], 'remove');
  if (place.list === undefined) delete place.parent[place.field];
  else place.list.splice(place.index, 1);
}

/**
 * Adds nodes before an item of a list. A walk that has reached that item does not visit them.
 *
 * @example
 * const { root } = parse('a { top: 0 }');
 * walk(root, { Declaration: (node, { parent }) => insertBefore(parent, node, buildStatement('left: 0')) });
 * print(root); // 'a { left: 0; top: 0 }'
 */
export function insertBefore(parent: Node | undefined, node: Node, ...added: Node[]): void {
  const place = placeOf(parent, node, added, 'insertBefore');
  listAt(place, 'insertBefore').splice(place.index, 0, ...added);
}

/** Adds nodes after an item of a list, and after a comment that ends its line. A walk goes on to visit them. */
export function insertAfter(parent: Node | undefined, node: Node, ...added: Node[]): void {
  const place = placeOf(parent, node, added, 'insertAfter');
  const list = listAt(place, 'insertAfter');
  list.splice(place.index + (isTrailingComment(place.parent, list[place.index + 1]) ? 2 : 1), 0, ...added);
}
