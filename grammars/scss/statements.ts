// Variables, declarations and the at-rules of nesting: https://sass-lang.com/documentation/syntax/structure/

import {
  atKeyword,
  atRule,
  block,
  choice,
  contents,
  declaration,
  fn,
  type Grammar,
  guard,
  hash,
  identifier,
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
  templateText,
  variable,
} from '../../packages/combinators/index.js';
import { SCRIPT_RULES } from './callables.js';
import { anyInterpolation, nameFrom } from './interpolation.js';
import { anything, colon, expression, flag, interpolated, name, namespace, touching } from './parts.js';
import { syntaxError } from './problems.js';

const semicolon = optional(punctuation(';'));
const verbatim = ref('<verbatim>');
const anyBlock = ref('<sass-mixin-block>');
const customStart = choice(identifier({ prefix: '--' }), templateText({ pattern: /^--/ }));
/** The `result` of a CSS function is read like a custom property. */
const plainName = guard(name, { unless: choice(customStart, keywordSet('result')) });

/** A statement that `start` tells from all others, so that its mistakes are worded as its own. */
function claimed(rule: Rule, subject: string, start: Rule): Rule {
  return guard(recover(rule, { until: 'end', code: 'invalid-syntax', subject, syntax: true }), {
    when: start,
  });
}

const variableDeclaration = ref('<sass-variable-declaration>');
const interpolatedDeclaration = ref('<interpolated-declaration>');
const interpolatedComment = ref('<interpolated-comment>');
/** After a colon that it touches, this makes a selector of `a:hover {}`. */
const pseudoName = touching(choice(name, colon, fn('*', anything)));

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
      flags: repeat(flag(keywordSet('default', 'global'))),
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

    // https://sass-lang.com/documentation/style-rules/declarations/#nesting
    '<nested-property>': sequence({
      name: plainName,
      colon: guard(colon, { notFollowedBy: pseudoName }),
      value: optional(expression),
      block: ref('<nested-property-block>'),
    }),
    '<nested-property-block>': contents({
      place: 'nested-property',
      label: 'among nested properties',
      statement: report(
        node(
          'Verbatim',
          sequence({ children: guard(repeat(ref('<verbatim-part>')), { when: customStart }) }),
        ),
        (found) => syntaxError('A custom property cannot be nested in another property.', found),
      ),
      declaration: declaration({ values: [], specified: expression }),
      atRules: [...SCRIPT_RULES, 'include', 'content'],
      syntax: true,
    }),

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
      prelude: node(
        'SassExtend',
        sequence({
          selector: choice(ref('<sass-selector-list>')),
          flag: optional(flag(keywordSet('optional'))),
        }),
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
      claimed(variableDeclaration, 'variable declaration', sequence(optional(namespace), variable())),
      claimed(interpolatedComment, 'comment', template('comment', anything)),
    ),
    '<extra-declaration>': choice(
      ref('<nested-property>'),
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
