// What an environment makes of a sheet: which conditions hold, and the layers and registrations that follow.

import type { Dialect } from '../../combinators/index.js';
import {
  assertEnvironment,
  compile,
  customTests,
  Device,
  type Environment,
  Feature,
  type Scope,
  type Settings,
  type Test,
  unitContext,
  type Value,
} from '../../media/index.js';
import type { Node } from '../../tree/index.js';
import type { Sheet } from '../sheet/model.js';
import type { Language } from '../values/language.js';
import { matchRegistered } from '../values/registered.js';
import type { Registered } from './variables.js';

/** Whether the condition of that index holds. */
export type Holds = (condition: number) => boolean;

const FONT_SIZE = 16;
const NO_QUERY = { type: 'MediaQueryList', start: 0, end: 0, items: [] } as Node;

const settingsOf = (dialect: Dialect): Settings => ({
  dialect,
  fontSize: FONT_SIZE,
  units: unitContext(FONT_SIZE),
});

/** The value that an environment gives a feature. Throws a TypeError if that is a wrong one. */
export function featureValue(name: string, environment: Environment, dialect: Dialect): Value | undefined {
  const feature = Feature.named(name, dialect);
  return feature && new Device(environment, settingsOf(dialect)).values(feature)[0];
}

/** Throws a TypeError that names the first feature with a wrong value. */
export function checkEnvironment(environment: Environment, dialect: Dialect): void {
  assertEnvironment(environment);
  for (const [name, value] of Object.entries(environment)) {
    // The usual values are known to be right without starting the parser.
    const isSize =
      (name === 'width' || name === 'height') && /^\d+(?:\.\d+)?(?:px|r?em)$/.test(String(value));
    if (!isSize && !Feature.named(name, dialect)?.scale.words.includes(value as string))
      featureValue(name, environment, dialect);
  }
}

/** Each condition is evaluated when it is first asked for. */
export function conditionsOf(sheet: Sheet, dialect: Dialect, environment: Environment): Holds {
  const treeOf = (query: string): Node => sheet.queries.get(query) ?? NO_QUERY;
  const testOf = (tree: Node): Test => compile(tree, scope);
  const scope: Scope = { ...settingsOf(dialect), custom: customTests(sheet.customMedia, treeOf, testOf) };
  const device = new Device(environment, scope);
  const known = sheet.conditions.map((_, index): boolean | undefined => (index === 0 ? true : undefined));
  const evaluate = ({ query, parent }: Sheet['conditions'][number]): boolean =>
    holds(parent) && testOf(treeOf(query))(device) === true;
  const holds: Holds = (condition) => (known[condition] ??= evaluate(sheet.conditions[condition]));
  return holds;
}

/** The rank of each layer: https://drafts.csswg.org/css-cascade-5/#layer-ordering */
export function rankLayers({ layers, mentions }: Sheet, holds: Holds): number[] {
  const inner = layers.map(() => new Set<number>());
  for (const { layer, condition } of mentions) if (holds(condition)) inner[layers[layer]].add(layer);
  const ranks = layers.map(() => 0);
  // A layer outranks its sublayers, and a later one an earlier one.
  const pending = [0];
  for (let rank = layers.length; pending.length > 0; rank--) {
    const layer = pending.pop() as number;
    ranks[layer] = rank;
    for (const each of inner[layer]) pending.push(each);
  }
  return ranks;
}

export function activeRegistrations(
  sheet: Sheet,
  language: Language,
  holds: Holds,
  ranks: number[],
): Map<string, Registered> {
  const registered = new Map<string, Registered>();
  const sorted = sheet.registrations.toSorted((a, b) => ranks[a.layer] - ranks[b.layer]);
  for (const { name, syntax, inherits, initial, condition } of sorted) {
    if (!holds(condition)) continue;
    if (syntax === '*') registered.set(name, { inherits, initial });
    else if (initial !== undefined && matchRegistered(syntax, initial, language))
      registered.set(name, { inherits, initial, syntax });
  }
  return registered;
}
