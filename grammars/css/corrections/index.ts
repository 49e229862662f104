import { dimension, type Grammar } from '../../../packages/combinators/index.js';
import { syntaxes } from '../../../packages/notation/index.js';
import { PROSE } from './prose.js';

/** What the specs and browsers say beyond the imported grammars. These rules replace the imported ones. */
export const corrections: readonly Grammar[] = [
  {
    name: 'corrections',
    rules: {
      ...syntaxes(PROSE),
      // https://drafts.csswg.org/css-speech-1/#mixing-props-voice-volume
      '<decibel>': dimension(['db']),
      // https://drafts.csswg.org/css-speech-1/#voice-props-voice-pitch
      '<semitones>': dimension(['st']),
    },
  },
];
