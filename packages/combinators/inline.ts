import { checked, type Group } from './combinators.js';
import { GrammarError } from './problem.js';
import type { Rule } from './rule.js';
import type { Node } from '../tree/index.js';

/**
 * A function or a block that gives no node of its own. Its name, its brackets and its fields join the node
 * around it, which can hold only one such.
 *
 * @example
 * sequence({ dot: punctuation('.') }, inline(fn('*', { count: integer() }))); // has dot, name, count, close
 */
export function inline<Value>(rule: Rule<Value>): Group<Omit<Value, keyof Node | 'layout'>> {
  const enclosed: Rule = checked(rule, 'inline');
  if (enclosed.kind !== 'enclosed') throw new GrammarError('inline takes a function or a block.');
  return { ...enclosed, inline: true } as Group<Omit<Value, keyof Node | 'layout'>>;
}
