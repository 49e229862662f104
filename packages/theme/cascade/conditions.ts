// What an environment makes of a sheet: which conditions hold, and the layers and registrations that follow.

import { definedRule } from '../../../grammars/at-rules/syntax-definition.js';
import type { Dialect } from '../../combinators/index.js';
import { parseRule } from '../../combinators/read.js';
import { compileMedia, type Environment } from '../../media/index.js';
import type { Sheet } from '../sheet/model.js';
import type { Registered } from './variables.js';

const compiled = new WeakMap<Sheet, ((environment: Environment) => boolean)[]>();

/** Throws a TypeError that names the first feature with a wrong value. */
export function checkEnvironment(environment: Environment, dialect: Dialect): void {
  if (typeof environment !== 'object' || environment === null)
    throw new TypeError(
      `The environment must be an object, but is ${environment === null ? 'null' : typeof environment}.`,
    );
  for (const name of Object.keys(environment)) compileMedia(`(${name})`, { dialect })(environment);
}

export function activeConditions(sheet: Sheet, dialect: Dialect, environment: Environment): boolean[] {
  const { conditions, customMedia } = sheet;
  const tests = compiled.get(sheet) ?? [];
  compiled.set(sheet, tests);
  const active = [true];
  for (let index = 1; index < conditions.length; index++) {
    const { query, parent } = conditions[index];
    active.push(
      active[parent] && (tests[index] ??= compileMedia(query, { dialect, customMedia }))(environment),
    );
  }
  return active;
}

/** The rank of each layer: https://drafts.csswg.org/css-cascade-5/#layer-ordering */
export function rankLayers({ layers, mentions }: Sheet, active: boolean[]): number[] {
  const inner = layers.map(() => new Set<number>());
  for (const { layer, condition } of mentions) if (active[condition]) inner[layers[layer]].add(layer);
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
  dialect: Dialect,
  active: boolean[],
  ranks: number[],
): Map<string, Registered> {
  const registered = new Map<string, Registered>();
  const rules = new Map<string, ReturnType<typeof definedRule>>();
  const sorted = sheet.registrations.toSorted((a, b) => ranks[a.layer] - ranks[b.layer]);
  for (const { name, syntax, inherits, initial, condition } of sorted) {
    const rule = rules.get(syntax) ?? definedRule(syntax);
    rules.set(syntax, rule);
    if (!active[condition] || rule === undefined) continue;
    if (rule === '*') registered.set(name, { inherits, initial });
    else if (initial !== undefined && parseRule(rule, initial, dialect, {}).root.type !== 'Raw')
      registered.set(name, { inherits, initial, rule });
  }
  return registered;
}
