// Tailwind CSS 4. The grammar is tailwind.rail, which `npm run generate` turns into data. Here is the little
// that the notation cannot say: three changes to rules of the base.

import {
  componentValue,
  Dialect,
  fn,
  type Grammar,
  guard,
  repeat,
} from '../../packages/combinators/index.js';
import { css } from '../css/index.js';
import { grammar } from './generated/grammar.js';

const FUNCTIONS = ['--value', '--modifier', '--alpha', '--spacing', '--theme'];

const adjustments: Grammar = {
  name: 'tailwind',
  summaries: ['<utility-class>', '<variant-name>', '<name-part>'],
  overrides: {
    // Tailwind puts each imported file in place, so an import may stand anywhere.
    '@import': (rule) => (rule.kind === 'atRule' ? { ...rule, places: undefined, stages: undefined } : rule),
    '@keyframes': (rule) =>
      rule.kind === 'atRule' ? { ...rule, places: rule.places && [...rule.places, '@theme'] } : rule,
    // To CSS these are an author's own functions, which take any arguments.
    '<dashed-function>': (rule) => guard(rule, { unless: fn(FUNCTIONS, repeat(componentValue())) }),
  },
};

export const tailwind: Dialect = new Dialect([...css.grammars, grammar, adjustments]);
