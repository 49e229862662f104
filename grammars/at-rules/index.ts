import type { Grammar } from '../../packages/combinators/index.js';
import { animationRules } from './animation.js';
import { cascadeRules } from './cascade.js';
import { counterStyleRule } from './counter-style.js';
import { customRules } from './custom.js';
import { fontRules } from './fonts.js';
import { layoutRules } from './layout.js';
import { syntaxDefinitions } from './syntax-definition.js';

/** The at-rules of standard CSS, but for the conditional ones. */
export const atRules: readonly Grammar[] = [
  syntaxDefinitions,
  cascadeRules,
  animationRules,
  fontRules,
  counterStyleRule,
  layoutRules,
  customRules,
];
