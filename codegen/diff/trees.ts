// How two trees of one text differ.

import { fieldNames, type Fields, isLeaf, type Node } from '../../packages/tree/index.js';

interface Child {
  field: string;
  node: Node;
}

function childrenOf(parent: Node): Child[] {
  if (isLeaf(parent)) return [];
  return fieldNames(parent)
    .flatMap((field) => [(parent as Fields)[field] as Node | Node[]].flat().map((node) => ({ field, node })))
    .sort((a, b) => a.node.start - b.node.start);
}

/** The first difference that code would see, as a clause. */
export function treeDifference(before: Node, after: Node, source: string): string | undefined {
  const textOf = ({ start, end }: Node): string => `\`${source.slice(start, end)}\``;
  if (before.type !== after.type)
    return `${textOf(before)} was of the type ${before.type}, and is now of the type ${after.type}`;
  const others = childrenOf(after);
  for (const [index, { field, node }] of childrenOf(before).entries()) {
    const other = others.at(index);
    const place = `${textOf(node)} was in the field ${field} of ${before.type}`;
    if (other !== undefined && other.field !== field) return `${place}, and is now in ${other.field}`;
    if (other?.node.end !== node.end) return `${place}, and is now grouped otherwise`;
    const difference = treeDifference(node, other.node, source);
    if (difference !== undefined) return difference;
  }
  return undefined;
}
