// What a new grammar changes for the users of a package: in its rules, in its types, and in how it reads texts.

import type { Dialect, Grammar, Rule } from '../../packages/combinators/index.js';
import { partsOfShaped, Resolver } from '../../packages/compiler/index.js';
import { fingerprint } from '../../packages/library/index.js';
import { buildModel } from '../model/build.js';
import type { Model } from '../model/model.js';
import { type GrammarChange, gravestFirst, listed, major, minor, titleOf } from './change.js';
import { factChanges } from './facts.js';
import { removalWitness, Side, textChanges } from './texts.js';
import { typeChanges } from './types.js';

/** The modules that the other dialect lacks. */
const ownModules = (dialect: Dialect, other: Dialect): Grammar[] =>
  dialect.grammars.filter((each) => !other.grammars.includes(each));

const namesIn = ({ rules, additions, overrides }: Grammar): string[] =>
  Object.keys({ ...rules, ...additions, ...overrides });

function differs(name: string, ...dialects: Dialect[]): boolean {
  const [a, b] = dialects.map((dialect) => fingerprint(Resolver.of(dialect), name));
  return a.text !== b.text || a.functions.join() !== b.functions.join();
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

/** What modules say beside their rules. */
function settingChanges(before: Dialect, after: Dialect): GrammarChange[] {
  const changes: GrammarChange[] = [];
  if ((before.features & ~after.features) !== 0 || !before.indentation !== !after.indentation)
    changes.push(major('Texts are cut into other tokens.'));
  const [was, is] = [before, after].map(({ grammars }) => ({
    severities: new Map(grammars.flatMap(({ severities = {} }) => Object.entries(severities))),
    docs: new Map(grammars.flatMap(({ docs = {} }) => Object.entries(docs))),
  }));
  for (const code of new Set([...was.severities.keys(), ...is.severities.keys()])) {
    const [from, to] = [was, is].map(({ severities }) => severities.get(code));
    const message = `The severity of ${code} was ${from ?? 'the default'}, and is now ${to ?? 'the default'}.`;
    if (from !== to) changes.push(to === 'error' || to === undefined ? major(message) : minor(message));
  }
  const documented = [...new Set([...was.docs.keys(), ...is.docs.keys()])]
    .filter((name) => before.has(name) === after.has(name))
    .filter((name) => JSON.stringify(was.docs.get(name)) !== JSON.stringify(is.docs.get(name)));
  if (documented.length > 0)
    changes.push({ release: 'patch', message: `The documentation of ${listed(documented)} changes.` });
  return changes;
}

/** The changes from one dialect to another, with the gravest first. */
export function diffDialects(before: Dialect, after: Dialect): GrammarChange[] {
  const modules = [...ownModules(before, after), ...ownModules(after, before)];
  const names = [...new Set(modules.flatMap(namesIn))].sort();
  const removed = names.filter((name) => !after.has(name));
  const added = names.filter((name) => !before.has(name));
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
    ...removed.map((name) => ({
      ...major(`${titleOf(name)} is removed${withTypes(name, models[0])}`),
      witness: removalWitness(name, old, now),
    })),
    ...added.map((name) => minor(`${titleOf(name)} is new${withTypes(name, models[1])}`)),
    ...typeChanges(...models, new Set([...removed, ...added])),
    ...changed.flatMap((name) => textChanges(name, old, now)),
  );
  // A rule that only gained may yet take a text from its neighbour. A break that is known would be told again for each use.
  if (!changes.some(({ release }) => release === 'major')) {
    const further = dependents(after, kept, changed).flatMap((name) => textChanges(name, old, now));
    changes.push(...further.filter(({ release }) => release === 'major'));
  }
  if (changes.every(({ release }) => release === 'patch'))
    changes.push({
      release: 'patch',
      message: `${listed(changed)} changed, but no type or text is found to differ.`,
    });
  return gravestFirst(changes);
}
