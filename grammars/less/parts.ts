// Small pieces that the modules of Less share.

import {
  block,
  componentValue,
  guard,
  optional,
  punctuation,
  ref,
  repeat,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';
import { anything } from '../parts.js';

export const some = (rule: Rule, separator?: string): Rule => repeat(rule, { min: 1, separator });

export const colon = punctuation(':');
export const anyBlock = block('{', anything);
/** The end of the statement or bracket. */
export const end = guard(sequence(), { notFollowedBy: componentValue({ lenient: true }) });
/** The rest of a statement that has a block. */
export const upToBlock = sequence(anything, anyBlock, end);

/** The bound keeps a long list of colours, each of which could be a namespace, from taking quadratic time. */
export const namespaces = repeat(ref('<mixin-namespace>'), { max: 16 });

/** The last statement of a block needs none. */
export const semicolon = { semicolon: optional(punctuation(';')) };
export const important = { important: optional(ref('<important-flag>')) };
