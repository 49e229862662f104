// Mixins and functions: https://sass-lang.com/documentation/at-rules/mixin/

import {
  atRule,
  block,
  choice,
  componentValue,
  contents,
  fn,
  type Grammar,
  guard,
  identifier,
  inline,
  keywordSet,
  node,
  optional,
  qualifiedRule,
  ref,
  report,
  type Rule,
  sequence,
  templateText,
  urlToken,
} from '../../packages/combinators/index.js';
import { anything } from '../parts.js';
import { argumentList, inModule, parameterList } from './calls.js';
import { CONTROL_RULES } from './control.js';
import { expression, noInterpolatedAtRule } from './parts.js';
import { functionProblem, mixinProblem, repeatedName } from './problems.js';

/** The at-rules that run where they stand, and give no CSS of their own. */
export const SCRIPT_RULES = [...CONTROL_RULES, 'debug', 'warn', 'error'];

const definition = { notInside: ['mixin', 'include', ...CONTROL_RULES], syntax: true };
const mixinBlock = ref('<sass-mixin-block>');

/** A name with a list in brackets, which a space may come before. */
const named = (list: Rule): Rule[] => [
  inline(fn('*', list)),
  sequence({ name: identifier() }, inline(block('(', list))),
];
const bare = sequence({ name: identifier() });

const using = choice(
  node('SassUsing', sequence({ name: keywordSet('using') }, inline(block('(', parameterList)))),
  node('SassUsing', fn('using', parameterList)),
);
const include = (...rest: Rule[]): Rule =>
  choice(
    report(
      node('SassInclude', sequence(inModule, choice(...named(argumentList), bare), ...rest)),
      repeatedName,
    ),
    // A mixin may be named `url`, and the lexer gives `url(a)` as an address.
    node('SassUrlInclude', sequence({ call: choice(urlToken(), ref('<interpolated-url>')) }, ...rest)),
  );

export const callables: Grammar = {
  name: 'sass-callables',
  rules: {
    '@mixin': atRule({
      ...definition,
      prelude: choice(report(node('SassSignature', choice(...named(parameterList), bare)), mixinProblem), {
        ...urlToken(),
        pattern: /^$/,
        label: 'a function',
      } as Rule),
      block: mixinBlock,
    }),
    '@include': atRule({
      statement: include(),
      prelude: include(sequence({ using: optional(using) })),
      block: mixinBlock,
      syntax: true,
    }),
    '@content': atRule({
      prelude: node('SassContent', sequence(optional(inline(block('(', argumentList))))),
      inside: ['mixin'],
      syntax: true,
    }),
    '@return': atRule({ prelude: expression, inside: ['function'], syntax: true }),

    '<sass-mixin-block>': contents({
      place: 'style',
      label: 'inside a mixin',
      admits: ['stylesheet', 'group', '@page', '@font-feature-values'],
      // Its declarations are given in nested.ts, since they may be nested properties.
      qualifiedRule: qualifiedRule({
        prelude: choice(ref('<relative-selector-list>'), ref('<keyframe-selectors>')),
        block: mixinBlock,
        code: 'invalid-selector',
        subject: 'selector',
      }),
    }),
    '<sass-function-block>': contents({
      place: 'sass-function',
      label: 'inside a Sass function',
      statement: noInterpolatedAtRule,
      atRules: [...SCRIPT_RULES, 'return'],
      syntax: true,
    }),
  },
  additions: {
    // A name that starts with `--` makes a function of CSS.
    '@function': atRule({
      ...definition,
      when: guard(componentValue(), {
        unless: choice(fn('--*', anything), templateText({ pattern: /^--/ }), identifier({ prefix: '--' })),
      }),
      prelude: report(node('SassSignature', choice(...named(parameterList))), functionProblem),
      block: ref('<sass-function-block>'),
    }),
  },
};
