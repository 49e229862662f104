// The places of standard CSS, as at-rules list them.

import type { Rule } from '../../packages/combinators/index.js';

/** At the top of a file, or in group rules there. */
export const OUTSIDE_STYLE_RULES = ['stylesheet', 'group', 'scope'] as const;
/** Also nested in a style rule. */
export const AMONG_RULES = [...OUTSIDE_STYLE_RULES, 'style'] as const;
/** Also in the body of a function, as conditional rules may. */
export const AMONG_RULES_AND_IN_FUNCTIONS = [...AMONG_RULES, '@function'] as const;

/** An override that lets an at-rule stand in any place, and at any stage of a file. */
export function anywhere(inherited: Rule): Rule {
  return inherited.kind === 'atRule' ? { ...inherited, places: undefined, stages: undefined } : inherited;
}
