// Variables, declarations and the at-rules of nesting: https://sass-lang.com/documentation/syntax/structure/

import {
  atKeyword,
  atRule,
  block,
  choice,
  fn,
  type Grammar,
  guard,
  hash,
  keywordSet,
  node,
  nonEmpty,
  optional,
  punctuation,
  recover,
  ref,
  repeat,
  report,
  type Rule,
  sequence,
  template,
  variable,
} from '../../packages/combinators/index.js';
import { anything, touching } from '../parts.js';
import { anyInterpolation, nameFrom } from './interpolation.js';
import { colon, customStart, expression, flag, interpolated, name } from './parts.js';
import { extendProblem } from './problems.js';

const semicolon = optional(punctuation(';'));
const verbatim = ref('<verbatim>');
const anyBlock = ref('<sass-mixin-block>');

/** A statement that `start` tells from all others, so that its mistakes are worded as its own. */
function claimed(rule: Rule, subject: string, start: Rule): Rule {
  return guard(recover(rule, { until: 'end', code: 'invalid-syntax', subject, syntax: true }), {
    when: start,
  });
}

const variableDeclaration = ref('<sass-variable-declaration>');
const interpolatedDeclaration = ref('<interpolated-declaration>');
const interpolatedComment = ref('<interpolated-comment>');

export const statements: Grammar = {
  name: 'sass-statements',
  rules: {
    '<script-marker>': choice(variable(), anyInterpolation, keywordSet('null'), fn('if', anything)),
    '<script-value>': expression,
    '<script-custom-value>': verbatim,
    '<script-prelude>': verbatim,

    '<sass-variable-declaration>': sequence({
      name: choice(variable(), ref('<sass-module-variable>')),
      colon,
      value: expression,
      flags: repeat(flag(touching(keywordSet('default', 'global')))),
      semicolon,
    }),
    '<interpolated-declaration>': choice(
      node(
        'InterpolatedDeclaration',
        sequence({ name: guard(interpolated, { when: customStart }), colon, value: verbatim, semicolon }),
      ),
      node(
        'InterpolatedDeclaration',
        sequence({ name: guard(interpolated, { unless: customStart }), colon, value: expression, semicolon }),
      ),
    ),
    // Only old browsers read names such as `*zoom`.
    '<hack-declaration>': sequence(
      choice(sequence({ prefix: punctuation('*', ':', '.', '#'), name }), sequence({ name: hash() })),
      { colon, value: expression, semicolon },
    ),

    '<interpolated-at-rule>': sequence(
      { name: nameFrom(choice(atKeyword(), punctuation('@')), 1) },
      {
        prelude: optional(
          nonEmpty(
            node(
              'Verbatim',
              sequence({
                children: repeat(
                  guard(ref('<verbatim-part>'), { unless: choice(punctuation(';'), block('{', anything)) }),
                ),
              }),
            ),
          ),
        ),
      },
      choice(sequence({ block: anyBlock }), sequence({ semicolon })),
    ),

    '@extend': atRule({
      prelude: report(
        node(
          'SassExtend',
          sequence({
            selector: ref('<sass-selector-list>'),
            flag: optional(flag(keywordSet('optional'))),
          }),
        ),
        extendProblem,
      ),
      syntax: true,
    }),
    '@at-root': atRule({
      prelude: node(
        'SassAtRoot',
        optional(
          choice(
            sequence({
              query: node(
                'SassAtRootQuery',
                block('(', { name: expression }, optional(sequence({ colon, value: expression }))),
              ),
            }),
            sequence({ selector: ref('<script-selector>') }),
          ),
        ),
      ),
      block: anyBlock,
      syntax: true,
    }),
  },
  overrides: {
    // Sass moves an at-rule such as @font-face out of the style rules around it.
    '<style-block>': (inherited) => ({ ...inherited, admits: ['group'] }) as Rule,
  },
  additions: {
    '<extra-statement>': choice(
      variableDeclaration,
      interpolatedComment,
      ref('<interpolated-at-rule>'),
      claimed(variableDeclaration, 'variable declaration', variable()),
      claimed(interpolatedComment, 'comment', template('comment', anything)),
    ),
    '<extra-declaration>': choice(
      interpolatedDeclaration,
      report(ref('<hack-declaration>'), () => ({
        code: 'browser-hack',
        severity: 'warning',
        message: 'This is a hack for old browsers. Current ones drop it.',
      })),
      claimed(
        interpolatedDeclaration,
        'declaration',
        sequence(interpolated, colon, anything, punctuation(';')),
      ),
    ),
  },
};
