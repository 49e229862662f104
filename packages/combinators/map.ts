import { checked, report } from './combinators.js';
import type { AsNode, Flat } from './inference.js';
import { GrammarError } from './problem.js';
import type { Rule } from './rule.js';

/** A node that `mapMatch` has given a value. */
export type Mapped<Match, Value> = Match extends { readonly mapped: unknown }
  ? Flat<Omit<Match, 'mapped'>> & { readonly mapped: Value }
  : Match & { readonly mapped: Value };

/**
 * The rule, with what `convert` makes of its node in that node's `mapped`. The tree stays as it is: the property is
 * not enumerable, so `print`, `walk` and JSON pass over it. Inner nodes are mapped first.
 *
 * @example
 * const point = mapMatch(sequence({ x: number(), y: number() }), ({ x, y }) => [x.value, y.value]);
 * const { root } = parseWith(point, '4 3');
 * 'mapped' in root && root.mapped; // [4, 3]
 */
export function mapMatch<Match, Value>(
  rule: Rule<Match>,
  convert: (node: AsNode<Match>) => Value,
): Rule<Mapped<AsNode<Match>, Value>>;
export function mapMatch(rule: Rule, convert: (node: never) => unknown): Rule {
  if (typeof convert !== 'function') throw new GrammarError('mapMatch takes a rule and a function.');
  // The engine may ask about one node several times.
  const converted = new WeakSet<object>();
  return report(checked(rule, 'mapMatch'), (node) => {
    if (converted.has(node)) return undefined;
    if (Object.keys(node).includes('mapped'))
      throw new GrammarError(`In ${node.type}, map needs the name of the field "mapped" for its value.`);
    converted.add(node);
    Object.defineProperty(node, 'mapped', { value: convert(node as never), configurable: true });
    return undefined;
  });
}
