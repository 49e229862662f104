import { someNode } from '../../../grammars/parts.js';
import type { Declaration, Node } from '../../tree/index.js';
import { child, children } from '../values/nodes.js';

/** Whether a condition of `@supports` holds, which it does for all that the dialect can read. */
export function supports(node: Node | undefined): boolean {
  switch (node?.type) {
    case 'SupportsNot':
      return !supports(child(node, 'operand'));
    case 'SupportsAnd':
      return children(node, 'operands').every(supports);
    case 'SupportsOr':
      return children(node, 'operands').some(supports);
    case 'SupportsGroup':
    case 'ImportSupports':
      return supports(child(node, 'condition'));
    case 'SupportsDeclaration':
      return supports(child(node, 'declaration'));
    case 'Declaration':
      return (node as Declaration).value.type !== 'UnknownValue';
    case 'SupportsSelector':
      return !someNode(node, ({ type }) => type === 'Raw');
    default:
      return false;
  }
}
