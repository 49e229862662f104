// A compiled grammar names the functions that it needs. A name is the one that a module's `callbacks` give, or else
// says where the function stands: `<length> 0 1` is the second one in the rule, and `<length> 2 0` the first in its
// second addition.

import { type Dialect, GrammarError, type Rule } from '../combinators/index.js';
import type { Callback } from './data.js';

function callbacksIn(value: unknown, found = new Set<Callback>()): Set<Callback> {
  if (typeof value === 'function') found.add(value as Callback);
  else if (typeof value === 'object' && value !== null)
    for (const each of Object.values(value)) callbacksIn(each, found);
  return found;
}

const forced = (rule: Rule): Rule => (rule.kind === 'lazy' ? forced(rule.get()) : rule);

function partsOf(dialect: Dialect, name: string): Rule[] {
  const { rule, additions } = dialect.definition(name);
  return [rule, ...additions];
}

/** The name of a function that stands in the rule `owner`. */
export function callbackName(dialect: Dialect, owner: string, callback: Callback): string {
  for (const { callbacks = {} } of dialect.grammars)
    for (const [name, each] of Object.entries(callbacks))
      if (each === callback && callbackNamed(dialect, name) === callback) return name;
  for (const [part, rule] of partsOf(dialect, owner).entries()) {
    const index = [...callbacksIn(forced(rule))].indexOf(callback);
    if (index >= 0) return `${owner} ${part} ${index}`;
  }
  throw new GrammarError(`${owner} holds a function that its definition lacks.`);
}

export function callbackNamed(dialect: Dialect, name: string): Callback {
  const declared = dialect.grammars.findLast(({ callbacks }) => callbacks && Object.hasOwn(callbacks, name));
  if (declared?.callbacks !== undefined) return declared.callbacks[name];
  const [, owner, part, index] = /^(.*) (\d+) (\d+)$/.exec(name) as RegExpExecArray;
  return [...callbacksIn(forced(partsOf(dialect, owner)[Number(part)]))][Number(index)];
}
