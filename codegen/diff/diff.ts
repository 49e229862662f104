// What a new grammar changes for the users of a package: in its rules, in its types, and in how it reads texts.

import type { Dialect, Grammar, Rule } from '../../packages/combinators/index.js';
import { partsOfShaped, Resolver } from '../../packages/compiler/index.js';
import { fingerprint } from '../../packages/library/index.js';
import { buildModel } from '../model/build.js';
import type { Model } from '../model/model.js';
import { type GrammarChange, gravestFirst, listed, major, minor, releaseFor, titleOf } from './change.js';
import { exportChanges } from './exports.js';
import { factChanges } from './facts.js';
import { settingChanges } from './settings.js';
import { removalWitness, Side, takeovers, textChanges } from './texts.js';
import { typeChanges } from './types.js';

/** A grammar can take away hundreds of properties at once, and a witness for each would tell nothing more. */
const MOST_REMOVALS_SHOWN = 50;

/** The modules that the other dialect lacks. */
const ownModules = (dialect: Dialect, other: Dialect): Grammar[] =>
  dialect.grammars.filter((each) => !other.grammars.includes(each));

const namesIn = ({ rules, additions, overrides, restrictions }: Grammar): string[] =>
  Object.keys({ ...rules, ...additions, ...overrides, ...restrictions });

function differs(name: string, ...dialects: Dialect[]): boolean {
  const [a, b] = dialects.map((dialect) => fingerprint(Resolver.of(dialect), name));
  const [from, to] = dialects.map(({ grammars }) =>
    JSON.stringify(grammars.flatMap(({ statements }) => statements?.[name] ?? [])),
  );
  return a.text !== b.text || a.functions.join() !== b.functions.join() || from !== to;
}

/** Those of `names` that refer to a changed rule, at any distance. */
function dependents(dialect: Dialect, names: readonly string[], changed: readonly string[]): string[] {
  const users = new Map<string, string[]>();
  // A set is visited in the order it grows.
  const reached = new Set(names);
  for (const user of reached) {
    for (const name of fingerprint(Resolver.of(dialect), user).references) {
      users.set(name, [...(users.get(name) ?? []), user]);
      if (dialect.has(name)) reached.add(name);
    }
  }
  const affected = new Set(changed);
  for (const name of affected) for (const user of users.get(name) ?? []) affected.add(user);
  return names.filter((name) => affected.has(name) && !changed.includes(name));
}

const partsIn = (dialect: Dialect, names: readonly string[]): Rule[] =>
  names.flatMap((name) => (dialect.has(name) ? partsOfShaped(Resolver.of(dialect).named(name)) : []));

/** The changes from one dialect to another, with the gravest first. */
export function diffDialects(before: Dialect, after: Dialect): GrammarChange[] {
  const modules = [...ownModules(before, after), ...ownModules(after, before)];
  const names = [...new Set(modules.flatMap(namesIn))].sort();
  const removed = before
    .names()
    .filter((name) => !after.has(name))
    .sort();
  const added = after
    .names()
    .filter((name) => !before.has(name))
    .sort();
  const kept = names.filter((name) => before.has(name) && after.has(name));
  const changed = kept.filter((name) => differs(name, before, after));
  const properties = [...new Set(modules.flatMap((each) => Object.keys(each.properties ?? {})))].filter(
    (name) => before.has(`<'${name}'>`) && after.has(`<'${name}'>`),
  );
  const changes = [
    ...settingChanges(before, after),
    ...properties.flatMap((name) => factChanges(name, before, after)),
  ];
  if (removed.length + added.length + changed.length === 0) return gravestFirst(changes);

  const old = new Side(before, partsIn(after, [...changed, ...added]));
  const now = new Side(after, partsIn(before, [...changed, ...removed]));
  const models = [buildModel(before), buildModel(after)] as const;
  const withTypes = (name: string, { types }: Model): string => {
    const own = types.filter(({ rule }) => rule === name).map((type) => type.name);
    return own.length === 0 ? '.' : `, with ${listed(own)}.`;
  };
  changes.push(
    ...removed.map((name, index) => ({
      ...major(`${titleOf(name)} is removed${withTypes(name, models[0])}`),
      witness: index < MOST_REMOVALS_SHOWN ? removalWitness(name, old, now) : undefined,
    })),
    ...added.map((name) => minor(`${titleOf(name)} is new${withTypes(name, models[1])}`)),
    ...added.flatMap((name) => takeovers(name, old, now)),
    ...exportChanges(...models),
    ...typeChanges(...models, new Set([...removed, ...added])),
    ...changed.flatMap((name) => textChanges(name, old, now)),
  );
  // A rule that only gained may yet take a text from its neighbour. A break that is known would be told again for each use.
  if (!changes.some(({ release }) => release === 'major')) {
    const further = dependents(after, kept, changed).flatMap((name) => textChanges(name, old, now));
    changes.push(...further.filter(({ release }) => release === 'major'));
  }
  if (changed.length > 0 && releaseFor(changes) === 'patch')
    changes.push({
      release: 'patch',
      message: `${listed(changed)} changed, but no type or text is found to differ.`,
    });
  return gravestFirst(changes);
}
