import { choice, type DeclarationOptions, ref } from '../../packages/combinators/index.js';

const DESCRIBED = [
  '@font-face',
  '@page',
  '@property',
  '@counter-style',
  '@font-palette-values',
  '@view-transition',
];
const RANGED = Object.fromEntries(
  ['font-weight', 'font-style', 'font-stretch', 'font-width'].map((name) => [
    name,
    choice(ref(`<'${name}'>`), ref(`@font-face <'${name}'>`)),
  ]),
);

/** Properties and descriptors alike, for a mixin, which does not know where it will be put. */
export const ANY_NAME: DeclarationOptions['values'] = [RANGED, 'properties', ...DESCRIBED];
