// What the nodes of Less mean to tools.

import type { Roles } from '../../packages/combinators/index.js';
import { type Leaf, type Node, print } from '../../packages/tree/index.js';
import { copies } from './computes.js';

interface Reference extends Node {
  name: Leaf<string, string>;
  open?: Leaf;
  indirect?: Leaf;
}

function variable(node: Node, ancestors: readonly Node[]): string | undefined {
  const { name, open, indirect } = node as Reference;
  // In `@map[@key]`, the key is a name in the map.
  if (node.type === 'VariableReference')
    return ancestors.at(-1)?.type === 'LookupKey' && indirect === undefined ? undefined : `@${name.value}`;
  const isVariable = node.type === 'Interpolation' && open?.raw === '@{' && name.type !== 'VariableReference';
  return isVariable ? `@${name.type === 'Identifier' ? name.value : print(name)}` : undefined;
}

export const roles: Roles = {
  declarations: ['ComputedDeclaration'],
  variable,
  copies,
  spacedSelectors: true,
};
