// What can be done with a calculation without knowing its leaves.

import type { CalcNode } from './nodes.js';

/** The nodes directly inside `node`, in the order of their text. */
export function childrenOf<L>(node: CalcNode<L>): readonly CalcNode<L>[] {
  switch (node.type) {
    case 'Leaf':
    case 'Constant':
      return [];
    case 'Sum':
      return node.terms;
    case 'Product':
      return node.factors;
    case 'MinMax':
    case 'Hypot':
      return node.values;
    case 'Clamp':
      return [node.min, node.center, node.max].filter((child) => child !== 'none');
    case 'Round':
      return node.step ? [node.value, node.step] : [node.value];
    case 'ModRem':
      return [node.dividend, node.divisor];
    case 'Atan2':
      return [node.y, node.x];
    case 'Pow':
      return [node.base, node.exponent];
    case 'Log':
      return node.base ? [node.value, node.base] : [node.value];
    case 'Progress':
      return [node.value, node.from, node.to];
    case 'Random':
      return node.step ? [node.min, node.max, node.step] : [node.min, node.max];
    case 'Mix':
      return node.items.flatMap(({ value, weight }) => (weight ? [value, weight] : [value]));
    default:
      if (node.value === undefined) throw new TypeError(`Expected a CalcNode, but got ${describe(node)}.`);
      return [node.value];
  }
}

function describe(value: unknown): string {
  return typeof value === 'object'
    ? `an object of type ${String((value as CalcNode).type)}`
    : `a ${typeof value}`;
}

/** A node like `node`, with other children in the order of `childrenOf`. */
export function withChildren<M>(node: CalcNode<unknown>, children: CalcNode<M>[]): CalcNode<M> {
  const [first, second, third] = children;
  let next = 0;
  switch (node.type) {
    case 'Leaf':
    case 'Constant':
      return node as CalcNode<M>;
    case 'Sum':
      return { type: 'Sum', terms: children };
    case 'Product':
      return { type: 'Product', factors: children };
    case 'MinMax':
    case 'Hypot':
      return { ...node, values: children };
    case 'Clamp': {
      const min = node.min === 'none' ? 'none' : children[next++];
      return { type: 'Clamp', min, center: children[next++], max: children[next] ?? 'none' };
    }
    case 'Round':
      return { type: 'Round', strategy: node.strategy, value: first, ...(second && { step: second }) };
    case 'ModRem':
      return { type: 'ModRem', op: node.op, dividend: first, divisor: second };
    case 'Atan2':
      return { type: 'Atan2', y: first, x: second };
    case 'Pow':
      return { type: 'Pow', base: first, exponent: second };
    case 'Log':
      return { type: 'Log', value: first, ...(second && { base: second }) };
    case 'Progress':
      return { type: 'Progress', clamped: node.clamped, value: first, from: second, to: third };
    case 'Random':
      return { type: 'Random', key: node.key, min: first, max: second, ...(third && { step: third }) };
    case 'Mix':
      return {
        type: 'Mix',
        items: node.items.map(({ weight }) => ({
          value: children[next++],
          ...(weight && { weight: children[next++] }),
        })),
      };
    default:
      return { type: node.type, value: first };
  }
}

/** A new tree in which `change` has replaced each node, children before their parent. */
export function map<L>(node: CalcNode<L>, change: (node: CalcNode<L>) => CalcNode<L>): CalcNode<L> {
  return change(
    withChildren(
      node,
      childrenOf(node).map((child) => map(child, change)),
    ),
  );
}

/** A tree of the same shape with other leaves, which may be of another type. */
export function mapLeaves<L, M>(node: CalcNode<L>, change: (leaf: L) => M): CalcNode<M> {
  if (node.type === 'Leaf') return { type: 'Leaf', leaf: change(node.leaf) };
  return withChildren(
    node,
    childrenOf(node).map((child) => mapLeaves(child, change)),
  );
}

/** Calls `visit` with each node, children before their parent. */
export function visitDepthFirst<L>(node: CalcNode<L>, visit: (node: CalcNode<L>) => void): void {
  for (const child of childrenOf(node)) visitDepthFirst(child, visit);
  visit(node);
}

/** The leaf that the node is, if it is one. */
export function asLeaf<L>(node: CalcNode<L>): L | undefined {
  return node.type === 'Leaf' ? node.leaf : undefined;
}
