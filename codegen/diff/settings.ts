// What changes in all that modules say beside their rules.

import type { Dialect, Grammar, Rule } from '../../packages/combinators/index.js';
import { check } from '../../packages/library/index.js';
import { accepts, Random, Sampler } from '../../packages/sampler/index.js';
import { type GrammarChange, listed, major, minor, titleOf } from './change.js';

type Pair = readonly [before: Dialect, after: Dialect];

const FOLLOWER_SAMPLES = 60;

/** One table of all modules, in each dialect, and the keys of both. */
function tables<Value>(
  pair: Pair,
  tableOf: (module: Grammar) => Readonly<Record<string, Value>> | undefined,
) {
  const [was, is] = pair.map(
    ({ grammars }) => new Map(grammars.flatMap((each) => Object.entries(tableOf(each) ?? {}))),
  );
  return { was, is, keys: [...new Set([...was.keys(), ...is.keys()])] };
}

/** What a list of all modules loses and gains. */
function lists(pair: Pair, listOf: (module: Grammar) => readonly string[] | undefined) {
  const [was, is] = pair.map(({ grammars }) => new Set(grammars.flatMap((each) => listOf(each) ?? [])));
  return { lost: [...was].filter((each) => !is.has(each)), gained: [...is].filter((each) => !was.has(each)) };
}

function tokenChanges([before, after]: Pair): GrammarChange[] {
  if (!before.indentation !== !after.indentation)
    return [major(`Indentation ${after.indentation ? 'now makes' : 'no longer makes'} blocks.`)];
  if (before.features === after.features) return [];
  // A custom property takes any tokens, so each feature changes how some valid text is read.
  const way = (before.features & ~after.features) === 0 ? 'on' : 'off';
  return [major(`A feature of the lexer is switched ${way}, so a valid text may give other tokens.`)];
}

function severityChanges(pair: Pair): GrammarChange[] {
  const { was, is, keys } = tables(pair, ({ severities }) => severities);
  return keys.flatMap((code) => {
    const [from, to] = [was.get(code), is.get(code)];
    const message = `The severity of ${code} was ${from ?? 'the default'}, and is now ${to ?? 'the default'}.`;
    // The default may be an error.
    const mayFail = from !== 'error' && (to === 'error' || to === undefined);
    return from === to ? [] : (mayFail ? major : minor)(message);
  });
}

function roleChanges(pair: Pair): GrammarChange[] {
  const isKept = (name: string): boolean => pair.every((dialect) => dialect.has(name));
  const holes = lists(pair, ({ interpolations }) => interpolations);
  const extensions = lists(pair, (each) => each.extensions);
  const deprecated = lists(pair, ({ deprecations }) =>
    deprecations?.map(({ rule, option }) => (option === undefined ? rule : `${option} in ${rule}`)),
  );
  return [
    ...holes.lost.filter(isKept).map((name) => major(`${titleOf(name)} is no longer an interpolation.`)),
    ...holes.gained.filter(isKept).map((name) => minor(`${titleOf(name)} is now an interpolation.`)),
    ...extensions.lost.map((each) => major(`Files that end in ${each} are no longer of this dialect.`)),
    ...extensions.gained.map((each) => minor(`Files that end in ${each} are now of this dialect.`)),
    ...deprecated.gained.map((each) => minor(`The use of ${each} is now deprecated.`)),
  ];
}

/** A table of followers replaces what CSS allows, so to gain or lose one can break. */
function followerChanges(pair: Pair): GrammarChange[] {
  const { was, is, keys } = tables(pair, ({ followers }) => followers);
  return keys.flatMap((key) => {
    const rules = [was.get(key), is.get(key)];
    const isKnown =
      key.includes('*') || pair.every((dialect) => check(`${key} {}`, { dialect }).length === 0);
    if (!isKnown) return [];
    if (rules[0] === undefined || rules[1] === undefined)
      return major(`Other selectors may now follow ${key}.`);
    const [lost, gained] = [0, 1].map((side) =>
      new Sampler(pair[side], new Random(1))
        .samples(rules[side] as Rule, FOLLOWER_SAMPLES)
        .sort((a, b) => a.length - b.length)
        .find((text) => !accepts(pair[1 - side], rules[1 - side] as Rule, text)),
    );
    if (lost !== undefined) return major(`\`${lost}\` may no longer follow ${key}.`);
    return gained === undefined ? [] : minor(`\`${gained}\` may now follow ${key}.`);
  });
}

function docChanges(pair: Pair): GrammarChange[] {
  const { was, is, keys } = tables(pair, ({ docs }) => docs);
  const names = keys
    .filter((name) => pair[0].has(name) === pair[1].has(name))
    .filter((name) => JSON.stringify(was.get(name)) !== JSON.stringify(is.get(name)));
  return names.length === 0
    ? []
    : [{ release: 'patch', message: `The documentation of ${listed(names)} changes.` }];
}

export function settingChanges(...pair: Pair): GrammarChange[] {
  return [tokenChanges, severityChanges, roleChanges, followerChanges, docChanges].flatMap((each) =>
    each(pair),
  );
}
