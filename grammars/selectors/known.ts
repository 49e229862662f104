// The pseudos that a dialect knows, read from its rules, so that a suggestion can name one that it adds.

import type { Dialect, Rule } from '../../packages/combinators/index.js';
import { Kind } from '../../packages/lexer/index.js';

/** The rules in which the name of a pseudo may stand. */
function partsOf(rule: Rule): readonly Rule[] {
  if (rule.kind === 'lazy') return [rule.get()];
  if ('parts' in rule) return rule.parts;
  if ('options' in rule) return rule.options;
  return 'rule' in rule ? [rule.rule] : [];
}

const known = new WeakMap<Dialect, ReadonlySet<string>>();

/** The pseudos that a dialect names, spelled `:hover`, `:not()`, `::before` and `::part()`. */
export function pseudoNames(dialect: Dialect): ReadonlySet<string> {
  const cached = known.get(dialect);
  if (cached !== undefined) return cached;
  const names = new Set<string>();
  const seen = new Set<string>();
  const collect = (rule: Rule, colons: string): void => {
    if (rule.kind === 'keywords') for (const word of rule.words) names.add(colons + word);
    else if (rule.kind === 'enclosed') {
      if (rule.open.token === Kind.Function)
        for (const word of rule.open.words ?? []) names.add(`${colons}${word}()`);
    } else if (rule.kind === 'reference') follow(rule.name, colons);
    else for (const inner of partsOf(rule)) collect(inner, colons);
  };
  const follow = (name: string, colons: string): void => {
    if (seen.has(colons + name)) return;
    seen.add(colons + name);
    const { rule, additions } = dialect.definition(name);
    for (const each of [rule, ...additions]) collect(each, colons);
  };
  follow('<pseudo-class>', ':');
  follow('<pseudo-element>', '::');
  known.set(dialect, names);
  return names;
}
