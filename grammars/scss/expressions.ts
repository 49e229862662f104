// SassScript: https://sass-lang.com/documentation/operators/#order-of-operations

import {
  block,
  choice,
  dimension,
  fn,
  type Grammar,
  guard,
  hash,
  hexColor,
  identifier,
  keywordSet,
  node,
  number,
  optional,
  percentage,
  precedence,
  punctuation,
  ref,
  repeat,
  type Rule,
  scan,
  sequence,
  urlToken,
  variable,
} from '../../packages/combinators/index.js';
import { anything, collapsing, commaList, touching } from '../parts.js';
import { nameFrom } from './interpolation.js';
import {
  colon,
  expression,
  flag,
  interpolated,
  namespace,
  parenthesized,
  quoted,
  spaceList,
  trailingComma,
} from './parts.js';

/** Where no operand has come yet, these are plain words. */
const operatorWord = { ...identifier({ label: '<sass-operand>' }), words: ['and', 'or'] } as Rule;
export const operation = (operator: Rule, right: Rule): Rule =>
  node('SassOperation', sequence({ operator, right: choice(right, operatorWord) }));

/** One level of precedence. Its operations apply from left to right. */
export const level = (type: string, operand: string, operator: Rule, ...others: Rule[]): Rule =>
  precedence(ref(operand), { type, operation: (right) => choice(operation(operator, right), ...others) });

/** A word that touches a bracket, as in `$a and($b)`, is one token with it. */
const touchingBracket = (word: string): Rule => node('SassBracketedOperation', fn(word, parenthesized));

/** Diagnostics do not list these one by one. */
export const sign = (...characters: string[]): Rule =>
  choice(...characters.map((character) => ({ ...punctuation(character), label: 'an operator' })));

/** An operator of two characters. */
export const withEquals = (...first: string[]): Rule =>
  node('SassOperator', sequence({ first: sign(...first), equals: touching(punctuation('=')) }));

export const OPERATORS = {
  or: keywordSet('or'),
  and: keywordSet('and'),
  equality: withEquals('=', '!'),
  relation: choice(withEquals('<', '>'), sign('<', '>')),
  sum: sign('+', '-'),
  product: sign('*', '/', '%'),
};

const range = scan(
  'a range such as +0-7F',
  (text) => {
    const [written] =
      /^\+(?:[\da-f]{1,6}-[\da-f]{1,6}|(?=[\da-f?]{1,6}(?![\da-f?]*\?|(?<!\?)[\da-f-]))[\da-f]*\?*)/i.exec(
        text,
      ) ?? [];
    return written === undefined ? undefined : { length: written.length, value: written };
  },
  { form: 'sass-unicode-range', write: (written) => written },
);

const word = choice(
  identifier({ except: ['and', 'or', 'not', 'u'] }),
  // Sass knows its operators only in lower case.
  identifier({ pattern: /^(?![a-z]*$)(?:[aA][nN][dD]|[oO][rR]|[nN][oO][tT])$/ }),
  guard(identifier({ pattern: /^u$/i }), { notFollowedBy: touching(punctuation('+')) }),
);

export const commaSeparated = (item: Rule): Rule =>
  collapsing('SassCommaList', sequence({ items: commaList(item) }, trailingComma));
export const spaceSeparated = (item: Rule): Rule => collapsing('SassSpaceList', repeat(item, { min: 1 }));

export const wordList = collapsing(
  'SassWordList',
  sequence({
    word: operatorWord,
    operations: repeat(ref('<sass-operation>')),
    items: repeat(ref('<sass-or>')),
  }),
);

export const expressions: Grammar = {
  name: 'sass-expressions',
  summaries: ['<sass-operand>', '<sass-expression>'],
  rules: {
    '<sass-expression>': commaSeparated(spaceList),
    '<sass-space-list>': choice(spaceSeparated(ref('<sass-or>')), wordList),
    '<sass-or>': level('SassOr', '<sass-and>', OPERATORS.or, touchingBracket('or')),
    '<sass-and>': level('SassAnd', '<sass-equality>', OPERATORS.and, touchingBracket('and')),
    '<sass-equality>': level('SassEquality', '<sass-relation>', OPERATORS.equality),
    '<sass-relation>': level('SassRelation', '<sass-sum>', OPERATORS.relation),
    '<sass-sum>': level('SassSum', '<sass-product>', OPERATORS.sum),
    '<sass-product>': level('SassProduct', '<sass-operand>', OPERATORS.product),
    // In a media feature, a comparison ends the expression.
    '<sass-uncompared>': commaSeparated(spaceSeparated(ref('<sass-uncompared-or>'))),
    '<sass-uncompared-or>': level('SassOr', '<sass-uncompared-and>', OPERATORS.or, touchingBracket('or')),
    '<sass-uncompared-and>': level(
      'SassAnd',
      '<sass-uncompared-equality>',
      OPERATORS.and,
      touchingBracket('and'),
    ),
    '<sass-uncompared-equality>': level('SassEquality', '<sass-sum>', OPERATORS.equality),
    '<sass-operation>': operation(choice(...Object.values(OPERATORS)), ref('<sass-or>')),

    '<sass-operand>': choice(
      variable(),
      number(),
      percentage(),
      dimension(),
      quoted,
      hexColor(),
      nameFrom(choice(hash(), punctuation('#')), 1),
      hash({ id: true }),
      urlToken(),
      ref('<interpolated-url>'),
      node(
        'SassUnary',
        sequence({
          operator: choice(keywordSet('not'), punctuation('-', '+', '/')),
          operand: choice(ref('<sass-operand>'), operatorWord),
        }),
      ),
      node('SassBracketedNot', fn('not', parenthesized)),
      keywordSet('null', 'true', 'false'),
      word,
      guard(interpolated, { notFollowedBy: touching(block('(', anything)) }),
      ref('<sass-module-variable>'),
      ref('<sass-call>'),
      node('SassParentheses', block('(', { value: optional(expression) })),
      node('SassMap', block('(', { entries: commaList(ref('<sass-map-entry>')) }, trailingComma)),
      node('SassBracketedList', block('[', { value: optional(expression) })),
      node('SassUnicodeRange', sequence({ prefix: keywordSet('u'), range: touching(range) })),
      node('SassParentSelector', sequence({ ampersand: punctuation('&') })),
      flag(keywordSet('important')),
      punctuation('%'),
    ),
    '<sass-map-entry>': sequence({ key: spaceList, colon, value: spaceList }),
    '<sass-module-variable>': sequence(namespace, {
      name: variable({ pattern: /^[^-_]/, label: 'a public $variable' }),
    }),
  },
};
