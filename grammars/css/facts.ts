// What the properties of standard CSS mean. No module holds this, so `parse` and `check` neither read nor bundle it.

import type { BuiltInFacts, Facts } from '../../packages/properties/index.js';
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

/** The facts of the properties of standard CSS, as those of its last module. */
export function standardFacts(): BuiltInFacts {
  const corrected = new Map<string, Facts>();
  for (const [name, facts] of correctedFacts()) corrected.set(name, { ...corrected.get(name), ...facts });
  const mappings: Mappings = Object.assign(Object.create(null), ...SHORTHANDS.map((make) => make()));
  return {
    module: css.grammars[css.grammars.length - 1],
    of: (name) => ({
      ...importedFacts(name),
      ...corrected.get(name),
      ...(name in mappings && { longhands: mappings[name], aliasOf: undefined }),
    }),
  };
}
