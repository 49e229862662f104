// Which statements stand where: https://drafts.csswg.org/css-syntax-3/#css-stylesheets and
// https://drafts.csswg.org/css-nesting-1/#syntax

import {
  componentValue,
  contents,
  type Grammar,
  node,
  qualifiedRule,
  ref,
  repeat,
  sequence,
} from '../../packages/combinators/index.js';

const styleRule = ref('<style-rule>');

export const stylesheet: Grammar = {
  name: 'stylesheet',
  rules: {
    '<stylesheet>': contents({
      place: 'stylesheet',
      label: 'outside a rule',
      qualifiedRule: styleRule,
      group: ref('<rule-list>'),
    }),
    '<rule-list>': contents({
      place: 'group',
      label: 'directly inside this at-rule',
      qualifiedRule: styleRule,
    }),
    '<style-block>': contents({
      place: 'style',
      label: 'inside a style rule',
      declaration: ref('<declaration>'),
      qualifiedRule: ref('<nested-style-rule>'),
    }),
    '<style-rule>': qualifiedRule({
      prelude: ref('<selector-list>'),
      block: ref('<style-block>'),
      code: 'invalid-selector',
      subject: 'selector',
    }),
    '<nested-style-rule>': qualifiedRule({
      prelude: ref('<relative-selector-list>'),
      block: ref('<style-block>'),
      code: 'invalid-selector',
      subject: 'selector',
    }),
    '<prelude>': node(
      'Prelude',
      sequence({ children: repeat(componentValue({ except: [';'] }), { min: 1 }) }),
    ),
  },
};
