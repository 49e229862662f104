// The types of CSS Speech, which its spec gives in prose.

import { dimension } from '../../../packages/combinators/index.js';
import { family, mappings, type Mappings } from './correction.js';

export const speech = family('speech', [
  {
    source: 'css-speech-1/#propdef-voice-family',
    rules: {
      '<age>': 'child | young | old',
      '<gender>': 'male | female | neutral',
      '<voice-family-name>': '<string> | <custom-ident except male female neutral child young old preserve>+',
    },
  },
  { source: 'css-speech-1/#propdef-voice-volume', rules: { '<decibel>': () => dimension(['db']) } },
  { source: 'css-speech-1/#propdef-voice-pitch', rules: { '<semitones>': () => dimension(['st']) } },
]);

export const speechShorthands = (): Mappings =>
  mappings('cue pause rest', '*-before, *-after: after | before');
