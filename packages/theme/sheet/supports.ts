import { someNode } from '../../../grammars/index.js';
import type { Dialect } from '../../combinators/index.js';
import { lowerCase } from '../../lexer/index.js';
import type { Declaration, Node } from '../../tree/index.js';
import { child, children, textOf } from '../values/nodes.js';
import { isForeign, OTHER_ENGINE } from '../values/vendors.js';

/** The tests of what draws the widgets, which a theme knows nothing of. They are false. */
export const UNANSWERED = ['SupportsFontTech', 'SupportsFontFormat', 'SupportsNamedFeature', 'SupportsEnv'];

function failsSelector(node: Node): boolean {
  if (node.type !== 'PseudoClass' && node.type !== 'PseudoElement') return node.type === 'Raw';
  return OTHER_ENGINE.test(textOf(child(node, 'name') as Node));
}

/** Whether a condition of `@supports` holds, which it does for what the dialect reads and is not another engine's. */
export function supports(node: Node | undefined, dialect: Dialect): boolean {
  const holds = (inner: Node | undefined): boolean => supports(inner, dialect);
  switch (node?.type) {
    case 'SupportsNot':
      return !holds(child(node, 'operand'));
    case 'SupportsAnd':
      return children(node, 'operands').every(holds);
    case 'SupportsOr':
      return children(node, 'operands').some(holds);
    case 'SupportsGroup':
    case 'ImportSupports':
      return holds(child(node, 'condition'));
    case 'SupportsDeclaration':
      return holds(child(node, 'declaration'));
    case 'Declaration': {
      const { name, value } = node as Declaration;
      return value.type !== 'UnknownValue' && !isForeign(name.value, value, dialect);
    }
    case 'SupportsSelector':
      return !someNode(node, failsSelector);
    case 'SupportsAtRule': {
      const name = lowerCase(textOf(child(node, 'value') as Node));
      // `@charset` only looks like an at-rule.
      return name !== 'charset' && !OTHER_ENGINE.test(name) && dialect.has(`@${name}`);
    }
    default:
      return false;
  }
}
