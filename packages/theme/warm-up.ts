// Code is slow the first time it runs. Before it hands out rules, the main thread runs what `compute` will
// need, a little in each turn of the event loop.

import { ref } from '../combinators/index.js';
import { parseRule } from '../combinators/read.js';
import type { Environment } from '../media/index.js';
import { conditionsOf, featureValue } from './cascade/conditions.js';
import { startStyle } from './cascade/finish.js';
import { Element } from './element.js';
import { createRules, parserOf, type Setup } from './rules.js';
import type { Declared, Sheet } from './sheet/model.js';
import { buildIndex } from './sheet/selectors.js';
import type { PackedSheet } from './transfer/format.js';
import { initialValue } from './values/compute.js';
import { type Language, languageOf } from './values/language.js';
import { ALWAYS_PRESENT } from './values/tables.js';
import { templateOf } from './values/templates.js';

/** Work that may pause at each `yield`. */
type Steps = Generator<unknown, void>;

const SLICE_MS = 0.5;
const MAX_PREPARED = 50;

/** The types that most properties share, from the inside out, so that no one step compiles all their grammars. */
const TYPES = `<ident>:a; <calc-value>:1; <number>:1; <percentage>:1%; <length>:1px; <length>:calc(1px + 1em);
  <length-percentage>:1px; <angle>:1deg; <named-color>:red; <system-color>:canvas; <rgb()>:rgb(0 0 0);
  <hsl()>:hsl(0 0% 0%); <hwb()>:0; <lab()>:0; <lch()>:0; <oklab()>:0; <oklch()>:0; <ictcp()>:0;
  <jzazbz()>:0; <jzczhz()>:0; <color()>:0; <color-mix()>:0; <color-function>:rgb(0, 0, 0);
  <color-base>:red; <color>:red; <anchor-size()>:anchor-size();
  <anchor()>:anchor(top); <position>:top; <url>:url(a); <image>:url(a); <substitution>:var(--a)`;

/** The types and properties whose grammars this thread has compiled. */
const compiled = new WeakMap<Language, Set<string>>();

/** A timer, so that the thread sleeps between slices and the system lets it run when it wakes. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** It takes no turn at all if there is nothing to do. Each generator starts with a `yield`, to tell. */
async function inSlices(steps: Steps, stopped: () => boolean): Promise<void> {
  for (let end = 0; !stopped() && !steps.next().done;) {
    if (performance.now() < end) continue;
    await nextTurn();
    end = performance.now() + SLICE_MS;
  }
}

function sheetOf(declarations: Declared[], values?: Sheet['values']): Sheet {
  return {
    blocks: [declarations],
    index: buildIndex([
      { selector: { tests: [] }, specificity: [0, 0, 0], block: 0, layer: 0, condition: 0 },
    ]),
    conditions: [{ query: 'all', parent: 0 }],
    layers: [0],
    mentions: [],
    registrations: [],
    customMedia: {},
    queries: new Map(),
    diagnostics: [],
    values,
  };
}

/** Computes a child and its parent, which both have only these declarations. */
function rehearse(declarations: Declared[], setup: Setup, values?: Sheet['values']): void {
  createRules(sheetOf(declarations, values), setup, () => 'light', {}).compute(
    Element.named('a').parent(Element.named('a')),
  );
}

function* common(setup: Setup, environment: Environment): Steps {
  yield;
  yield templateOf('var(--a)');
  const features = { 'prefers-color-scheme': 'light', ...environment };
  for (const name of Object.keys(features)) yield featureValue(name, features, setup.language.dialect);
  for (const name of ALWAYS_PRESENT) yield initialValue(name);
  yield startStyle({ r: 0, g: 0, b: 0, a: 1 });
  yield createRules(sheetOf([]), setup, () => 'light', environment);
  // The initial values of a toolkit's own properties come with the sheet.
  const standard = { ...setup, language: languageOf({}) };
  yield rehearse([], standard);
  rehearse([['--a', 'var(--b, 0)', false]], standard);
}

function* particular(
  sheet: Sheet,
  { samples, unforeseen }: PackedSheet,
  setup: Setup,
  environment: Environment,
): Steps {
  const { language } = setup;
  const known = compiled.get(language) ?? new Set();
  compiled.set(language, known);
  const types = unforeseen.length === 0 ? [] : TYPES.split(/;\s*/).map((each) => each.split(':'));
  for (const [subject, text] of [...types, ...unforeseen]) {
    if (known.has(subject)) continue;
    yield known.add(subject);
    if (!subject.startsWith('<')) language.parse(subject, text);
    else if (language.dialect.has(subject))
      parseRule(ref(subject), text, language.dialect, { validate: false });
  }
  if (samples.length === 0) return;
  yield;
  for (const [property, text] of samples) {
    yield language.expand(property, text, parserOf(sheet, language));
    yield rehearse([[property, text, false]], setup, sheet.values);
  }
  const holds = conditionsOf(sheet, language.dialect, environment);
  for (const index of sheet.conditions.keys()) yield holds(index);
  for (const lookup of Object.values(sheet.index)) yield lookup.keys();
  // These rules, with those of `:root`, are part of nearly every style.
  for (const { block } of sheet.index.rest.slice(0, MAX_PREPARED)) {
    for (const [property, text] of sheet.blocks.at(block) as Declared[])
      yield language.expand(property, text, parserOf(sheet, language));
  }
  createRules(sheet, setup, () => 'light', environment).compute(Element.named('a').class('a'));
  yield;
}

/** Runs what every theme needs, while the worker starts. */
export function warmUp(
  setup: Setup,
  environment: Environment,
  stopped = (): boolean => false,
): Promise<void> {
  return inSlices(common(setup, environment), stopped);
}

/** Runs what this sheet needs. After a save that is nothing, unless it brings values that need a grammar. */
export function warmUpFor(
  sheet: Sheet,
  packed: PackedSheet,
  setup: Setup,
  environment: Environment,
  stopped = (): boolean => false,
): Promise<void> {
  return inSlices(particular(sheet, packed, setup, environment), stopped);
}
