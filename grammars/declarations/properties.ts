import type { Dialect } from '../../packages/combinators/index.js';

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
