// What the properties of standard CSS mean. No module holds this, so `parse` and `check` neither read nor bundle it.

import type { Grammar } from '../../packages/combinators/index.js';
import type { Facts } from '../../packages/properties/index.js';
import { animationShorthands } from './corrections/animations.js';
import { backgroundShorthands } from './corrections/backgrounds.js';
import { borderShorthands } from './corrections/borders.js';
import { boxShorthands } from './corrections/box.js';
import type { Mappings } from './corrections/correction.js';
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

function importedFacts(name: string): Facts | undefined {
  const start = FACTS.indexOf(`\n${name}|`) + 1;
  if (start === 0) return undefined;
  const lineAt = (offset: number): string => FACTS.slice(offset, FACTS.indexOf('\n', offset));
  const [, flags, initial, aliasOf] = lineAt(start).split('|');
  const page = FACTS.lastIndexOf('\nhttps:', start) + 1;
  return {
    inherited: flags.includes('i'),
    logical: flags.includes('l'),
    initial: initial || undefined,
    aliasOf,
    spec: page > 0 ? lineAt(page).replace('*', name) : undefined,
  };
}

let written: { corrected: [string, Facts][]; mappings: Mappings[] } | undefined;

/** The facts of a property, if the module is the last one of standard CSS. */
export function standardFacts(module: Grammar, name: string): Facts | undefined {
  if (module !== css.grammars.at(-1)) return undefined;
  written ??= { corrected: correctedFacts(), mappings: SHORTHANDS.map((make) => make()) };
  const facts = importedFacts(name) ?? {};
  for (const entry of written.corrected) if (entry[0] === name) Object.assign(facts, entry[1]);
  const longhands = written.mappings.find((each) => Object.hasOwn(each, name))?.[name];
  return longhands === undefined ? facts : { ...facts, longhands, aliasOf: undefined };
}
