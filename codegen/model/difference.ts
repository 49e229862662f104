// A dialect that adds to `<color>` changes every type that can hold a colour. This finds all such types.

import { type Grammar, mentions } from '../../packages/combinators/index.js';
import {
  type Base,
  type DeclaredType,
  type Member,
  membersOf,
  type Model,
  type Place,
  STATEMENT_TYPES,
} from './model.js';

export const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Whether a member is one of the named types, or a statement, which holds the values of its whole dialect. */
export function isAmong(names: ReadonlySet<string>, member: Member): boolean {
  return member.kind === 'builtin' ? STATEMENT_TYPES.includes(member.type) : names.has(member.name);
}

/** The names of `first`, and of each type that `depends` on the names so far. */
export function closure(
  types: readonly DeclaredType[],
  first: readonly DeclaredType[],
  depends: (type: DeclaredType, names: ReadonlySet<string>) => boolean,
): Set<string> {
  const names = new Set(first.map(({ name }) => name));
  for (let size = -1; size < names.size;) {
    size = names.size;
    for (const type of types) if (depends(type, names)) names.add(type.name);
  }
  return names;
}

/**
 * What `model` cannot take from `base`: the types that the author's grammars define, those that differ, and all
 * that hold one. `added` are all grammars that the base lacks.
 */
export function difference(model: Model, base: Base, authored: readonly Grammar[], added = authored): Model {
  const isRestricted = added.some(({ restrictions }) => restrictions !== undefined);
  const baseTypes = new Map(base.model.types.map((type) => [type.name, type]));
  const isDefined = (rule: string): boolean => authored.some(({ rules = {} }) => Object.hasOwn(rules, rule));
  const different = model.types.filter(
    (type) => isDefined(type.rule) || !same(type, baseTypes.get(type.name)),
  );
  const changed = closure(model.types, different, (type, names) =>
    membersOf(type).some((member) => isAmong(names, member)),
  );
  const own = different.filter(({ rule }) => authored.some((grammar) => mentions(grammar, rule)));

  const entries = (table: 'properties' | 'rules' | 'nodes'): [string, Member[]][] => {
    const before = new Map(base.model[table]);
    return model[table].filter(
      ([key, members]) =>
        members.some((member) => isAmong(changed, member)) || !same(members, before.get(key)),
    );
  };
  const removed = (table: 'properties' | 'rules' | 'nodes'): string[] => {
    const kept = new Map(model[table]);
    return base.model[table].map(([key]) => key).filter((key) => !kept.has(key));
  };
  const gained = (place: Place): string[] =>
    model.places[place].filter((type) => !base.model.places[place].includes(type));
  return {
    ...model,
    types: model.types.filter(({ name }) => changed.has(name)),
    properties: entries('properties'),
    rules: entries('rules'),
    nodes: entries('nodes'),
    places: { value: gained('value'), prelude: gained('prelude'), statement: gained('statement') },
    partial: {
      base,
      own: new Set(own.map(({ name }) => name)),
      removed: {
        properties: removed('properties'),
        rules: removed('rules'),
        nodes: isRestricted ? removed('nodes') : [],
      },
      kept: isRestricted ? model.types : undefined,
    },
  };
}
