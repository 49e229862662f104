import type { Dialect } from '../combinators/index.js';
import { Resolver } from '../compiler/index.js';
import { partsOf } from './fit.js';

/**
 * The types that can stand in a property's value, outside any function or bracket. One that diagnostics only name,
 * such as `<color>`, is listed without those that it is made of.
 */
export function typesOf(property: string, dialect: Dialect): string[] {
  const resolver = Resolver.of(dialect);
  const summaries = new Set(dialect.grammars.flatMap((grammar) => grammar.summaries ?? []));
  const types = new Set<string>();
  const pending = new Set([resolver.named(`<'${property}'>`)]);
  for (const rule of pending) {
    if (rule.kind === 'reference') {
      if (!rule.name.endsWith("'>")) types.add(rule.name);
      if (!summaries.has(rule.name)) pending.add(resolver.named(rule.name));
    } else if (rule.kind === 'lazy') pending.add(resolver.target(rule));
    else if (rule.kind !== 'enclosed') for (const part of partsOf(rule)) pending.add(part);
  }
  return [...types].sort();
}
