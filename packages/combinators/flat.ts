import type { Node } from '../tree/index.js';
import { checked } from './combinators.js';
import type { NodeOf } from './inference.js';
import { GrammarError } from './problem.js';
import type { Rule } from './rule.js';

/** Throws at a part that would need a node or a field of its own. */
function assertFlat(rule: Rule): void {
  switch (rule.kind) {
    case 'sequence':
      return rule.parts.forEach(assertFlat);
    case 'choice':
      return rule.options.forEach(assertFlat);
    case 'repeat':
      if (rule.separator !== undefined) throw new GrammarError('A repeat in flatNode takes no separator.');
      return assertFlat(rule.rule);
    case 'optional':
    case 'guard':
      return assertFlat(rule.rule);
    case 'reference':
    case 'lazy':
    case 'keywords':
    case 'token':
    case 'space':
      return;
    default:
      throw new GrammarError(`flatNode cannot hold a part of the kind "${rule.kind}". Name it, and use ref.`);
  }
}

/**
 * A node with one array, `children`, of all that `rule` matches. Its sequences, choices and repeats give no
 * nodes of their own, and hold only references and single tokens. With `tight`, a child that an edit adds is
 * printed without a space around it. With `collapse`, an only child stands for the node.
 *
 * @example
 * flatNode('Sum', sequence(integer(), repeat(sequence(punctuation('+'), integer())))); // for 1 + 2 + 3
 */
export function flatNode<const Type extends string>(
  type: Type,
  rule: Rule,
  { tight = false, collapse = false }: { tight?: boolean; collapse?: boolean } = {},
): Rule<NodeOf<Type, { children: Node[] }>> {
  assertFlat(checked(rule, 'flatNode'));
  return {
    kind: 'node',
    type,
    rule: { kind: 'field', name: 'children', rule: { kind: 'repeat', rule, min: 1, max: 1 } },
    ...(collapse && { collapse }),
    template: tight ? '~ children[]' : 'children[]',
  };
}
