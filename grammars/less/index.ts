// Less 4: https://lesscss.org/features/

import {
  atKeyword,
  choice,
  Dialect,
  type Grammar,
  interpolation,
  punctuation,
  ref,
  sequence,
  template,
  variable,
} from '../../packages/combinators/index.js';
import { sharedPlugin } from '../at-rules/plugin.js';
import { css } from '../css/index.js';
import { anything, touching, UNCLOSED_AS_ERRORS } from '../parts.js';
import { atRulesOfLess } from './at-rules.js';
import { blocks } from './blocks.js';
import { computes } from './computes.js';
import { conditions } from './conditions.js';
import { mixins } from './mixins.js';
import { roles } from './roles.js';
import { selectorsOfLess } from './selectors.js';
import { statements } from './statements.js';
import { values } from './values.js';
import { variables } from './variables.js';
import { Feature } from '../../packages/lexer/index.js';

const language: Grammar = {
  name: 'less',
  features:
    Feature.SingleLineComments |
    Feature.Variables |
    Feature.AtInterpolation |
    Feature.Arithmetic |
    Feature.UrlCalls |
    Feature.VerbatimSlashes,
  compiledAway: ['<nested-style-rule>', '<nesting-selector>'],
  script: {
    marker: '<script-marker>',
    value: '<script-value>',
    customValue: '<script-custom-value>',
    selector: '<script-selector>',
    prelude: '<script-prelude>',
  },
  extras: { statement: '<extra-statement>', declaration: '<extra-declaration>' },
  computes,
  roles,
  severities: UNCLOSED_AS_ERRORS,
  rules: {
    // What makes a value, a selector or a prelude one of Less, even where CSS would take it too.
    '<script-marker>': choice(
      atKeyword(),
      variable(),
      interpolation(anything),
      template('string', anything),
      template('url', anything),
      sequence(punctuation('~'), touching(ref('<string>'))),
    ),
  },
};

export const less: Dialect = new Dialect([
  ...css.grammars,
  sharedPlugin,
  variables,
  values,
  conditions,
  mixins,
  blocks,
  selectorsOfLess,
  statements,
  atRulesOfLess,
  language,
]);
