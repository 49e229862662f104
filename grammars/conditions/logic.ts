// What all conditions share: https://drafts.csswg.org/css-values-5/#boolean

import {
  block,
  choice,
  componentValue,
  fn,
  type Grammar,
  keywordSet,
  node,
  ref,
  repeat,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';

/** The rules that combine one kind of test. `and` and `or` never mix without a `group`. */
export interface Logic {
  condition: Rule;
  withoutOr: Rule;
  /** A condition in parentheses. */
  group: Rule;
}

/**
 * The logic over the rule named `operand`, where `self` is the name that `condition` will have. Its nodes
 * are `<prefix>Not`, `<prefix>And`, `<prefix>Or` and `<prefix>Group`. A lone operand gets no node around it.
 */
export function logic(prefix: string, self: string, operand: string): Logic {
  const test = ref(operand);
  const not = node(`${prefix}Not`, sequence({ not: keywordSet('not'), operand: test }));
  const joined = (type: string, separator: string): Rule =>
    node(prefix + type, sequence({ operands: repeat(test, { min: 2, separator }) }));
  const and = joined('And', 'and');
  return {
    condition: choice(test, not, and, joined('Or', 'or')),
    withoutOr: choice(test, not, and),
    group: node(`${prefix}Group`, block('(', { condition: ref(self) })),
  };
}

const children = repeat(componentValue());

export const generalEnclosed: Grammar = {
  name: 'general-enclosed',
  rules: {
    // https://drafts.csswg.org/mediaqueries-5/#typedef-general-enclosed
    '<general-enclosed>': choice(
      node('GeneralEnclosed', block('(', { children })),
      node('GeneralEnclosedFunction', fn('*', { children })),
    ),
  },
};
