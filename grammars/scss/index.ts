// Sass, as Dart Sass reads it: https://sass-lang.com/documentation/syntax/

import { Dialect, type Grammar } from '../../packages/combinators/index.js';
import { css } from '../css/index.js';
import { UNCLOSED_AS_ERRORS } from '../parts.js';
import { callables } from './callables.js';
import { calls } from './calls.js';
import { computes } from './computes.js';
import { conditions } from './conditions.js';
import { controlRules } from './control.js';
import { expressions } from './expressions.js';
import { indented } from './indented.js';
import { interpolations } from './interpolation.js';
import { modules } from './modules.js';
import { nestedProperties } from './nested.js';
import { roles } from './roles.js';
import { selectors } from './selectors.js';
import { statements } from './statements.js';
import { Feature } from '../../packages/lexer/index.js';

const language: Grammar = {
  name: 'scss',
  features:
    Feature.SingleLineComments |
    Feature.Variables |
    Feature.HashInterpolation |
    Feature.Arithmetic |
    Feature.UrlCalls |
    Feature.VerbatimSlashes,
  severities: UNCLOSED_AS_ERRORS,
  compiledAway: ['<nested-style-rule>', '<nesting-selector>'],
  script: {
    marker: '<script-marker>',
    value: '<script-value>',
    customValue: '<script-custom-value>',
    selector: '<script-selector>',
    prelude: '<script-prelude>',
  },
  extras: {
    statement: '<extra-statement>',
    declaration: '<extra-declaration>',
    descriptor: '<extra-descriptor>',
  },
  computes,
  roles,
};

export const scss: Dialect = new Dialect([
  ...css.grammars,
  interpolations,
  expressions,
  calls,
  selectors,
  conditions,
  controlRules,
  callables,
  modules,
  statements,
  nestedProperties,
  language,
]);

export const sass: Dialect = new Dialect([...scss.grammars, indented]);
