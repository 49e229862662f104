// What a declaration's value can be, beside what its name specifies.

import {
  componentValue,
  declaration,
  type DeclarationOptions,
  type Grammar,
  keywordSet,
  node,
  ref,
  repeat,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';
import { CSS_WIDE_KEYWORDS } from '../values/textual.js';
import { HACKS } from './hacks.js';

const components = (type: string, item: Rule): Rule => node(type, sequence({ children: repeat(item) }));
const valueComponent = componentValue({ except: [';', '!'] });

/** The steps by which a property's value is read. Spread them into `declaration` to replace some. */
export const propertySteps = {
  values: 'properties',
  custom: ref('<custom-value>'),
  substitution: ref('<substitution>'),
  computed: ref('<computed-value>'),
  variable: 'var',
  wide: ref('<css-wide-keyword>'),
  unknown: ref('<unknown-value>'),
} as const satisfies DeclarationOptions;

export const declarations: Grammar = {
  name: 'declarations',
  hacks: HACKS,
  rules: {
    '<declaration>': declaration(propertySteps),
    '<css-wide-keyword>': sequence({ keyword: keywordSet(CSS_WIDE_KEYWORDS) }),
    // https://drafts.csswg.org/css-variables-2/#syntax
    '<custom-value>': components('CustomValue', valueComponent),
    '<computed-value>': components('ComputedValue', valueComponent),
    '<unknown-value>': components('UnknownValue', componentValue({ lenient: true })),
  },
};
