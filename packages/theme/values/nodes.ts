// Reading the labelled fields of typed nodes.

import { type Fields, isLeaf, type Leaf, type Node, print } from '../../tree/index.js';

export function child(node: Node | undefined, field: string): Node | undefined {
  return (node as Fields | undefined)?.[field] as Node | undefined;
}

export function children(node: Node, field: string): Node[] {
  return ((node as Fields)[field] as Node[] | undefined) ?? [];
}

/** The value of a leaf, or else the node's text. */
export function textOf(node: Node): string {
  return isLeaf(node) ? String((node as Leaf).value) : print(node);
}

export function keywordOf(node: Node | undefined): string | undefined {
  return node?.type === 'Keyword' ? textOf(node) : undefined;
}
