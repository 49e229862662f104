import { type Dialect, ref, type Rule } from '../../packages/combinators/index.js';

const properties = new WeakMap<Dialect, ReadonlySet<string>>();

/** The names of a dialect's properties. */
export function propertiesOf(dialect: Dialect): ReadonlySet<string> {
  let names = properties.get(dialect);
  if (names === undefined) {
    names = new Set(dialect.names().flatMap((name) => (name.startsWith("<'") ? name.slice(2, -2) : [])));
    properties.set(dialect, names);
  }
  return names;
}

const grammars = new Map<string, Rule>();

/** A reference to the rule of that name. It is the same each time, and so is compiled once. */
export function grammarOf(key: string): Rule {
  if (!grammars.has(key)) grammars.set(key, ref(key));
  return grammars.get(key) as Rule;
}
