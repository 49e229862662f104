// Math with no stylesheet around it.

import { choice, componentValue, fn, type Grammar, node, repeat } from '../../packages/combinators/index.js';
import { SUBSTITUTION_FUNCTIONS } from '../declarations/substitutions.js';
import { CHANNELS } from './index.js';
import type { MathScope } from './read.js';

const anything = { children: repeat(componentValue()) };

/** Lies over `calc` where the rest of CSS is not loaded. It keeps the functions that math refers to whole. */
export const standaloneMath: Grammar = {
  name: 'standalone-math',
  rules: {
    '<anchor()>': fn('anchor', anything),
    '<anchor-size()>': fn('anchor-size', anything),
  },
  additions: {
    '<calc-value>': choice(
      node('CalcSubstitution', fn(SUBSTITUTION_FUNCTIONS, anything)),
      node('CalcSubstitution', fn('--*', anything)),
    ),
  },
};

/** All that math may hold in some place or other. */
export const ANYWHERE: MathScope = {
  keywords: { ...Object.fromEntries(CHANNELS.map((name) => [name, 'number'] as const)), size: 'length' },
  functions: ['anchor', 'anchor-size'],
};
