// https://drafts.csswg.org/css-conditional-5/#at-supports-ext
// A test that fails is the purpose of @supports, so what a browser would not support is not reported.

import {
  atKeyword,
  atRule,
  block,
  choice,
  componentValue,
  declaration,
  fn,
  type Grammar,
  groupContents,
  guard,
  identifier,
  node,
  quiet,
  ref,
  repeat,
  report,
  sequence,
} from '../../packages/combinators/index.js';
import { propertySteps } from '../declarations/index.js';
import { AMONG_RULES_AND_IN_FUNCTIONS } from '../stylesheet/places.js';
import { logic } from './logic.js';
import { operatorAsFunction } from './problems.js';

const supports = logic('Supports', '<supports-condition>', '<supports-in-parens>');

/** A bad string, a bad URL or a stray bracket, which makes even a question malformed. */
const badToken = guard(componentValue({ lenient: true }), { unless: componentValue() });

export const supportsQueries: Grammar = {
  name: 'supports-queries',
  summaries: ['<supports-in-parens>'],
  rules: {
    '@supports': atRule({
      prelude: ref('<supports-condition>'),
      block: groupContents,
      places: AMONG_RULES_AND_IN_FUNCTIONS,
    }),
    '<supports-condition>': supports.condition,
    '<supports-in-parens>': choice(
      supports.group,
      ref('<supports-feature>'),
      report(ref('<general-enclosed>'), operatorAsFunction),
    ),
    '<supports-feature>': choice(
      node('SupportsDeclaration', block('(', { declaration: ref('<supports-declaration>') })),
      node('SupportsSelector', fn('selector', { selector: quiet(ref('<complex-selector>')) })),
      node('SupportsFontTech', fn('font-tech', { value: ref('<font-tech>') })),
      node('SupportsFontFormat', fn('font-format', { value: ref('<font-format>') })),
      node('SupportsAtRule', fn('at-rule', { value: atKeyword() })),
      node('SupportsNamedFeature', fn('named-feature', { value: identifier() })),
      node('SupportsEnv', fn('env', { value: identifier() })),
    ),
    '<supports-declaration>': guard(declaration({ ...propertySteps, quiet: true }), {
      unless: sequence(repeat(componentValue()), badToken),
    }),
  },
};
