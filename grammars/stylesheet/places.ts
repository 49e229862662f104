// The places of standard CSS, as at-rules list them.

/** At the top of a file, or in group rules there. */
export const OUTSIDE_STYLE_RULES = ['stylesheet', 'group', 'scope'] as const;
/** Also nested in a style rule. */
export const AMONG_RULES = [...OUTSIDE_STYLE_RULES, 'style'] as const;
/** Also in the body of a function, as conditional rules may. */
export const AMONG_RULES_AND_IN_FUNCTIONS = [...AMONG_RULES, '@function'] as const;
