// The units that a dialect adds to those of CSS, and those that it takes away.

import { type UnitDefinition, unitNames, type Units } from '../../packages/calc/index.js';
import { type Dialect, ref, type Rule } from '../../packages/combinators/index.js';
import { Kind } from '../../packages/lexer/index.js';

const TYPES = ['length', 'angle', 'time', 'frequency', 'resolution', 'flex'] as const;

const known = new WeakMap<Dialect, Units>();

/** The units of the dimensions that a rule matches on their own. `seen` holds the names followed so far. */
function unitsIn(rule: Rule, dialect: Dialect, seen: Set<string>): readonly string[] {
  if (rule.kind === 'token') return rule.token === Kind.Dimension ? (rule.words ?? []) : [];
  if (rule.kind === 'choice') return rule.options.flatMap((option) => unitsIn(option, dialect, seen));
  if (rule.kind === 'lazy') return unitsIn(rule.get(), dialect, seen);
  if (rule.kind !== 'reference' || seen.has(rule.name)) return [];
  seen.add(rule.name);
  const { rule: defined, additions } = dialect.definition(rule.name);
  return [defined, ...additions].flatMap((each) => unitsIn(each, dialect, seen));
}

/** The units that the dialect's `<length>`, `<angle>` and so on take and CSS lacks. Their sizes are unknown. */
export function addedUnits(dialect: Dialect): Units {
  let units = known.get(dialect);
  if (units === undefined) {
    const standard = new Set(unitNames());
    const entries = TYPES.flatMap((type) =>
      unitsIn(ref(`<${type}>`), dialect, new Set())
        .filter((name) => !standard.has(name))
        .map((name): [string, UnitDefinition] => [name, { type }]),
    );
    known.set(dialect, (units = Object.fromEntries(entries)));
  }
  return units;
}

const removed = new WeakMap<Dialect, readonly string[]>();

/** The units of CSS that a restriction has taken from the dialect. */
export function removedUnits(dialect: Dialect): readonly string[] {
  let units = removed.get(dialect);
  if (units === undefined) {
    const isRestricted = dialect.grammars.some(({ restrictions }) => restrictions !== undefined);
    const left = isRestricted && TYPES.flatMap((type) => unitsIn(ref(`<${type}>`), dialect, new Set()));
    removed.set(dialect, (units = left ? unitNames().filter((name) => !left.includes(name)) : []));
  }
  return units;
}
