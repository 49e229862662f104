// A dialect that adds to `<color>` changes every type that can hold a colour. This finds all such types.

import { type DeclaredType, type Member, type Model, type Place, STATEMENT_TYPES } from './model.js';

function membersOf(type: DeclaredType): Member[] {
  switch (type.kind) {
    case 'enum':
      return [];
    case 'node':
      return type.fields.flatMap(({ one, many }) => [...one, ...many]);
    case 'union':
      return type.members;
    case 'atRule':
      return type.prelude;
  }
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** What `model` cannot take from `base`: the types of `ownRules`, those that differ, and all that hold one. */
export function difference(model: Model, base: Model, ownRules: ReadonlySet<string>): Model {
  const baseTypes = new Map(base.types.map((type) => [type.name, type]));
  const changed = new Set(
    model.types
      .filter((type) => ownRules.has(type.rule) || !same(type, baseTypes.get(type.name)))
      .map(({ name }) => name),
  );
  const isChanged = (member: Member): boolean =>
    member.kind === 'builtin' ? STATEMENT_TYPES.includes(member.type) : changed.has(member.name);
  for (let size = -1; size < changed.size;) {
    size = changed.size;
    for (const type of model.types) if (membersOf(type).some(isChanged)) changed.add(type.name);
  }

  const entries = (table: 'properties' | 'rules' | 'nodes'): [string, Member[]][] => {
    const before = new Map(base[table]);
    return model[table].filter(
      ([key, members]) => members.some(isChanged) || !same(members, before.get(key)),
    );
  };
  const added = (place: Place): string[] =>
    model.places[place].filter((type) => !base.places[place].includes(type));
  return {
    ...model,
    types: model.types.filter(({ name }) => changed.has(name)),
    properties: entries('properties'),
    rules: entries('rules'),
    nodes: entries('nodes'),
    places: { value: added('value'), prelude: added('prelude'), statement: added('statement') },
    partial: true,
  };
}
