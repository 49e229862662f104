import type { Dialect } from '../combinators/index.js';
import { lowerCase } from '../lexer/index.js';
import { type Declaration, type Node, print } from '../tree/index.js';
import { type Options, parseValue } from './parse.js';
import type { DeclarationOf } from './typing.js';

/**
 * Whether a node is a declaration of the property. It narrows `value` to what `parseValue` gives for that property.
 * A descriptor of the same name counts only if its value is also one of the property.
 *
 * @example
 * const [rule] = parse('a { box-shadow: 0 1px red }').root.children;
 * const first = rule.type === 'QualifiedRule' && rule.block.children[0];
 * isDeclaration(first, 'box-shadow') && first.value.type === 'BoxShadowList' && first.value.items.length; // 1
 */
export function isDeclaration<Name extends string, D extends Dialect = never>(
  node: unknown,
  property: Name,
  options: Options<D> = {},
): node is NoInfer<DeclarationOf<Name, D>> {
  if (typeof property !== 'string')
    throw new TypeError('isDeclaration takes a node and the name of a property, such as "color".');
  if ((node as Node | null | undefined)?.type !== 'Declaration') return false;
  const { name, value } = node as Declaration;
  if (name.value !== (property.startsWith('--') ? property : lowerCase(property))) return false;
  // A node does not know where it stands, so only the property's grammar can tell its value from a descriptor's.
  const { root }: { root: Node } = parseValue<string, Dialect>(property, print(value), options);
  return value.type === root.type || value.type === 'UnknownValue';
}
