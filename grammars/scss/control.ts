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
  punctuation,
  ref,
  repeat,
  type Rule,
  sequence,
  templateText,
  variable,
} from '../../packages/combinators/index.js';
import { commaList } from '../parts.js';
import { expression, parenthesized } from './parts.js';

export const CONTROL_RULES = ['if', 'else', 'elseif', 'each', 'for', 'while'];

const control = (prelude: Rule, after?: string[]): Rule =>
  atRule({ prelude, block: groupContents, after, syntax: true });
const message = atRule({ prelude: expression, syntax: true });
const AFTER_IF = ['if', 'else', 'elseif'];

/** A keyword and an expression. A keyword that touches a bracket, as in `@else if($a)`, is one token with it. */
function clause(...words: string[]): Rule {
  const keyword = choice(
    keywordSet(words),
    templateText({ pattern: new RegExp(`^(?:${words.join('|')})$`) }),
  );
  return choice(
    node('SassClause', sequence({ name: keyword, value: expression })),
    node(
      'SassClause',
      sequence(
        inline(fn(words, parenthesized)),
        { operations: repeat(ref('<sass-operation>')) },
        optional(sequence({ separator: optional(punctuation(',')), rest: expression })),
      ),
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
