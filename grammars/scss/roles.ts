// What the nodes of Sass mean to tools.

import type { Roles } from '../../packages/combinators/index.js';
import type { Identifier, Node, Variable } from '../../packages/tree/index.js';
import { copies } from './computes.js';

/** The fields in which a variable is given a value, or is only named. */
const NAMING = ['name', 'variable', 'variables', 'members'];

function isRead(node: Node, parent: Node | undefined): boolean {
  if (parent === undefined) return true;
  const fields = parent as unknown as Record<string, unknown>;
  // Outside an interpolation, text that Sass copies is no expression.
  return !parent.type.startsWith('Verbatim') && !NAMING.some((name) => [fields[name]].flat().includes(node));
}

function variable(node: Node, ancestors: readonly Node[]): string | undefined {
  const isVariable = node.type === 'Variable' || node.type === 'SassModuleVariable';
  if (!isVariable || !isRead(node, ancestors.at(-1))) return undefined;
  if (node.type === 'Variable') return `$${(node as Variable).value}`;
  const { namespace, name } = node as Node & { namespace: Identifier; name: Variable };
  return `${namespace.value}.$${name.value}`;
}

export const roles: Roles = { declarations: ['NestedProperty', 'InterpolatedDeclaration'], variable, copies };
