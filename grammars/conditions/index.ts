import type { Grammar } from '../../packages/combinators/index.js';
import { mediaFeatures } from '../media-features/index.js';
import { containerQueries } from './container.js';
import { generalEnclosed } from './logic.js';
import { mediaQueries } from './media.js';
import { supportsQueries } from './supports.js';

/** `@media`, `@custom-media`, `@supports` and `@container`. */
export const conditions: readonly Grammar[] = [
  generalEnclosed,
  mediaFeatures,
  mediaQueries,
  supportsQueries,
  containerQueries,
];
