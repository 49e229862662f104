// What a declaration's value can be, beside what its name specifies.

import {
  choice,
  componentValue,
  declaration,
  type DeclarationOptions,
  fn,
  type Grammar,
  keywordSet,
  node,
  optional,
  punctuation,
  ref,
  repeat,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';
import { CSS_WIDE_KEYWORDS } from '../values/textual.js';

export const SUBSTITUTION_FUNCTIONS = ['var', 'env', 'attr', 'if'] as const;

const components = (type: string, item: Rule): Rule => node(type, sequence({ children: repeat(item) }));
const valueComponent = componentValue({ except: [';', '!'] });
const fallback = optional(sequence({ comma: punctuation(','), fallback: repeat(valueComponent) }));

/** The steps by which a property's value is read. Spread them into `declaration` to replace some. */
export const propertySteps = {
  values: 'properties',
  custom: ref('<custom-value>'),
  substitution: ref('<substitution>'),
  computed: ref('<computed-value>'),
  wide: ref('<css-wide-keyword>'),
  unknown: ref('<unknown-value>'),
} as const satisfies DeclarationOptions;

export const declarations: Grammar = {
  name: 'declarations',
  rules: {
    '<declaration>': declaration(propertySteps),
    '<css-wide-keyword>': sequence({ keyword: keywordSet(CSS_WIDE_KEYWORDS) }),
    // https://drafts.csswg.org/css-variables-2/#syntax
    '<custom-value>': components('CustomValue', valueComponent),
    '<computed-value>': components('ComputedValue', valueComponent),
    '<unknown-value>': components('UnknownValue', componentValue({ lenient: true })),
    // https://drafts.csswg.org/css-values-5/#arbitrary-substitution
    '<substitution>': choice(
      fn('var', { property: ref('<custom-property-name>') }, fallback),
      fn(['env', 'attr', 'if'], repeat(componentValue(), { min: 1 })),
    ),
  },
};
