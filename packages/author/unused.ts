import { type Entry, partsOf } from '../notation/index.js';
import { type GrammarWarning, type Loaded, warningAt } from './warning.js';

/** The rules that a dialect reads by their names alone. */
const IMPLIED = /^<(?:extra|script)-/;

/**
 * The types that no stylesheet can come to. `later` are the files that lie over this one. A file that has only types is
 * there to be imported, and an imported one may serve other files too, so theirs do not count.
 */
export function unusedRules(file: Loaded, later: readonly Loaded[]): GrammarWarning[] {
  const { entries, base, source } = file;
  const isType = ({ kind, name, role }: Entry): boolean =>
    kind === 'rule' && !role && /^<[^' ]+>$/.test(name) && !base.has(name) && !IMPLIED.test(name);
  const types = new Map<string, Entry[]>();
  for (const entry of entries.filter(isType))
    types.set(entry.name, [...(types.get(entry.name) ?? []), entry]);
  // A set is visited in the order it grows.
  const used = new Set([
    ...entries.filter((entry) => !isType(entry)),
    ...later.flatMap((each) => each.entries),
  ]);
  if (used.size === 0) return [];
  for (const { body } of used) {
    for (const part of body ? partsOf(body) : [])
      if (part.kind === 'reference') for (const entry of types.get(part.name) ?? []) used.add(entry);
  }
  return entries
    .filter((entry) => !used.has(entry) && !entry.extends && entry.place.source === source)
    .map(({ name, place }) =>
      warningAt(
        place,
        'unused-rule',
        `${name} is unused: no property, at-rule or other statement leads to it.`,
      ),
    );
}
