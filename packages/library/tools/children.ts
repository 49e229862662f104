import { fieldNames, type Fields, isLeaf, type Node } from '../../tree/index.js';

/** The nodes directly in a node. */
export function childrenOf(node: Node): Node[] {
  return isLeaf(node) ? [] : fieldNames(node).flatMap((field) => (node as Fields)[field] as Node | Node[]);
}
