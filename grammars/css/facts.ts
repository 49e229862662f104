// What the properties of standard CSS mean. No module holds this, so `parse` and `check` neither read nor bundle it.

import type { Grammar } from '../../packages/combinators/index.js';
import type { Facts } from '../../packages/properties/index.js';
import { animationShorthands } from './corrections/animations.js';
import { backgroundShorthands } from './corrections/backgrounds.js';
import { borderShorthands } from './corrections/borders.js';
import { boxShorthands } from './corrections/box.js';
import { correctedFacts } from './corrections/facts.js';
import { fontShorthands } from './corrections/fonts.js';
import { gridShorthands } from './corrections/grid.js';
import { layoutShorthands } from './corrections/layout.js';
import { speechShorthands } from './corrections/speech.js';
import { svgShorthands } from './corrections/svg.js';
import { textShorthands } from './corrections/text.js';
import { vendorShorthands } from './corrections/vendors.js';
import { webkitShorthands } from './corrections/webkit.js';
import { FACTS } from './generated/facts.js';
import { css } from './index.js';

const SHORTHANDS = [
  animationShorthands,
  backgroundShorthands,
  borderShorthands,
  boxShorthands,
  fontShorthands,
  gridShorthands,
  layoutShorthands,
  speechShorthands,
  svgShorthands,
  textShorthands,
  vendorShorthands,
  webkitShorthands,
];

function readFacts(): Map<string, Facts> {
  const all = new Map<string, Facts>();
  const add = (name: string, facts: Facts): unknown => all.set(name, { ...all.get(name), ...facts });
  let page: string | undefined;
  for (const line of FACTS.split('\n')) {
    if (line.startsWith('https:')) page = line;
    else {
      const [name, flags = '', initial, aliasOf] = line.split('|');
      const [inherited, logical] = [flags.includes('i'), flags.includes('l')];
      all.set(name, {
        inherited,
        logical,
        initial: initial || undefined,
        aliasOf,
        spec: page?.replace('*', name),
      });
    }
  }
  for (const [name, facts] of correctedFacts()) add(name, facts);
  for (const mappings of SHORTHANDS)
    for (const [name, longhands] of Object.entries(mappings())) add(name, { longhands, aliasOf: undefined });
  return all;
}

let known: Map<string, Facts> | undefined;

/** The facts of a property, if the module is the last one of standard CSS. */
export function standardFacts(module: Grammar, name: string): Facts | undefined {
  return module === css.grammars.at(-1) ? (known ??= readFacts()).get(name) : undefined;
}
