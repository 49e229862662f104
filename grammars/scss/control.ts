// Flow control and messages: https://sass-lang.com/documentation/at-rules/control/

import {
  atRule,
  choice,
  fn,
  type Grammar,
  groupContents,
  inline,
  keywordSet,
  node,
  optional,
  ref,
  repeat,
  type Rule,
  sequence,
  variable,
} from '../../packages/combinators/index.js';
import { commaList, expression } from './parts.js';

export const CONTROL_RULES = ['if', 'else', 'elseif', 'each', 'for', 'while'];

const control = (prelude: Rule, after?: string[]): Rule =>
  atRule({ prelude, block: groupContents, after, syntax: true });
const message = atRule({ prelude: expression, syntax: true });
const AFTER_IF = ['if', 'else', 'elseif'];

/** A keyword and an expression. A keyword that touches a bracket, as in `@else if($a)`, is one token with it. */
function clause(...words: string[]): Rule {
  return choice(
    node('SassClause', sequence({ name: keywordSet(words), value: expression })),
    node(
      'SassClause',
      sequence(inline(fn(words, { value: expression })), { operations: repeat(ref('<sass-operation>')) }),
    ),
  );
}

export const controlRules: Grammar = {
  name: 'sass-control',
  rules: {
    '@if': control(expression),
    '@else': control(node('SassElse', sequence({ condition: optional(clause('if')) })), AFTER_IF),
    '@elseif': control(expression, AFTER_IF),
    '@each': control(node('SassEach', sequence({ variables: commaList(variable()), in: clause('in') }))),
    '@for': control(
      node('SassFor', sequence({ variable: variable(), from: clause('from'), to: clause('through', 'to') })),
    ),
    '@while': control(expression),
    '@debug': message,
    '@warn': message,
    '@error': message,
  },
};
