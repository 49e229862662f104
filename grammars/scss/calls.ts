// Calls, their arguments, and the parameters that take them:
// https://sass-lang.com/documentation/at-rules/function/

import {
  block,
  choice,
  comma,
  flatNode,
  fn,
  type Grammar,
  guard,
  identifier,
  inline,
  keywordSet,
  node,
  nonEmpty,
  optional,
  punctuation,
  ref,
  refine,
  repeat,
  type Rule,
  sequence,
  variable,
} from '../../packages/combinators/index.js';
import { logic } from '../conditions/logic.js';
import { anything, commaList, touching } from '../parts.js';
import {
  colon,
  dot,
  expression,
  interpolated,
  namespace,
  spaceList,
  trailingComma,
  verbatim,
  whole,
} from './parts.js';
import { isSpecialFunction, isSubstitutedCondition } from './problems.js';

const ellipsis = ref('<sass-ellipsis>');
const value = ref('<sass-argument-value>');

/** Positional arguments come before those with a keyword. A rest argument may stand among either. */
export const argumentList = optional(
  sequence(
    nonEmpty(
      sequence(
        {
          arguments: commaList(
            node('SassRestArgument', sequence({ value, ellipsis: optional(ellipsis) }), { collapse: true }),
            0,
          ),
        },
        comma,
        {
          keywords: commaList(
            choice(ref('<sass-keyword-argument>'), node('SassRestArgument', sequence({ value, ellipsis }))),
            0,
          ),
        },
      ),
    ),
    trailingComma,
  ),
);

export const parameterList = optional(
  sequence(
    nonEmpty(
      sequence({ parameters: commaList(ref('<sass-parameter>'), 0) }, comma, {
        rest: optional(ref('<sass-rest-parameter>')),
      }),
    ),
    trailingComma,
  ),
);

const privateMember = choice(identifier({ pattern: /^[-_]/ }), fn('-*', anything), fn('_*', anything));

/** An optional `module.`, which no private name may follow. */
export const inModule = optional(guard(namespace, { notFollowedBy: privateMember }));

const condition = logic('SassIf', '<sass-if-condition>', '<sass-if-test>');
const test = ref('<sass-if-test>');

/** Tests side by side, where a substitution may stand for the operator. */
const substituted = (operator: string): Rule =>
  refine(
    guard(
      flatNode(
        'SassIfSequence',
        sequence(test, repeat(sequence(optional(keywordSet(operator)), test), { min: 1 })),
      ),
      {
        followedBy: choice(colon, whole(sequence())),
      },
    ),
    isSubstitutedCondition,
  );

export const calls: Grammar = {
  name: 'sass-calls',
  rules: {
    '<sass-call>': choice(
      // https://sass-lang.com/documentation/syntax/special-functions/
      node('VerbatimFunction', fn(['element', 'expression', 'type'], verbatim)),
      node('SassCall', sequence(inModule, inline(fn('*', argumentList)))),
      node('SassCall', sequence({ name: interpolated }, touching(inline(block('(', argumentList))))),
      ref('<sass-if()>'),
      refine(node('VerbatimFunction', fn('-*', verbatim)), isSpecialFunction),
      node(
        'SassProgid',
        sequence({
          prefix: identifier({ pattern: /^(?:-[^-]+-)?progid$/i }),
          colon: touching(colon),
          path: repeat(choice(touching(identifier()), dot)),
          call: ref('<verbatim-function>'),
        }),
      ),
    ),
    // Old filters are written as in `alpha(opacity=50)`.
    '<sass-argument-value>': node('SassAssignment', repeat(spaceList, { min: 1, separator: '=' }), {
      collapse: true,
    }),
    '<sass-keyword-argument>': sequence({ name: variable(), colon, value }),
    '<sass-ellipsis>': flatNode('SassEllipsis', sequence(punctuation('.'), dot, dot), { tight: true }),
    '<sass-parameter>': sequence({ name: variable() }, optional(sequence({ colon, value: spaceList }))),
    '<sass-rest-parameter>': sequence({ name: variable(), ellipsis }),

    // https://sass-lang.com/documentation/breaking-changes/if-function/
    '<sass-if()>': fn('if', {
      branches: repeat(ref('<sass-if-branch>'), { min: 1, separator: ';' }),
      semicolon: optional(punctuation(';')),
    }),
    '<sass-if-branch>': sequence({
      condition: choice(keywordSet('else'), ref('<sass-if-condition>')),
      colon,
      value: expression,
    }),
    '<sass-if-condition>': choice(condition.condition, substituted('and'), substituted('or')),
    '<sass-if-test>': choice(
      condition.group,
      node('SassIfExpression', fn('sass', { value: expression })),
      guard(ref('<verbatim-function>'), { unless: fn(['and', 'or', 'not', 'sass'], anything) }),
      ref('<interpolated-function>'),
      interpolated,
    ),
    '<interpolated-function>': node(
      'VerbatimFunction',
      sequence({ name: interpolated }, touching(inline(block('(', verbatim)))),
    ),
  },
};
