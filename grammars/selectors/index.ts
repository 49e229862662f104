import type { Grammar } from '../../packages/combinators/index.js';
import { pseudoClasses } from './pseudo-classes.js';
import { pseudoElements } from './pseudo-elements.js';
import { simpleSelectors } from './simple.js';
import { structure } from './structure.js';
import { vendorPseudos } from './vendor.js';

export const selectors: readonly Grammar[] = [
  structure,
  simpleSelectors,
  pseudoClasses,
  pseudoElements,
  vendorPseudos,
];
