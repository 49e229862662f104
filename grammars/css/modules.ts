import type { Grammar } from '../../packages/combinators/index.js';
import { calc } from '../calc/index.js';
import { conditions } from '../conditions/index.js';
import { selectors } from '../selectors/index.js';
import { declarations } from '../declarations/index.js';
import { atRules } from '../at-rules/index.js';
import { substitutions } from '../declarations/substitutions.js';
import { stylesheet } from '../stylesheet/index.js';
import { numericTypes } from '../values/numeric.js';
import { textualTypes } from '../values/textual.js';
import { corrections } from './corrections/index.js';

/** The written modules of standard CSS, in order. They lie over the imported data. */
export const modules: readonly Grammar[] = [
  textualTypes,
  numericTypes,
  calc,
  declarations,
  stylesheet,
  substitutions,
  ...selectors,
  ...conditions,
  ...corrections,
  ...atRules,
];
