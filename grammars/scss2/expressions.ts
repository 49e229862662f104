// `/` parts the items of a list, tighter than a comma and looser than a space. It divides only in a calculation:
// https://github.com/sass/sass/blob/main/accepted/slash-separator.md

import {
  block,
  choice,
  fn,
  type Grammar,
  guard,
  node,
  punctuation,
  ref,
  repeat,
  type Rule,
} from '../../packages/combinators/index.js';
import { anything, collapsing, commaList } from '../parts.js';
import {
  commaSeparated,
  level,
  operation,
  OPERATORS,
  sign,
  spaceSeparated,
  wordList,
} from '../scss/expressions.js';
import { trailingComma } from '../scss/parts.js';

// prettier-ignore
export const CALCULATIONS = [
  'abs', 'acos', 'asin', 'atan', 'atan2', 'calc', 'calc-size', 'clamp', 'cos', 'exp', 'hypot', 'log', 'max', 'min',
  'mod', 'pow', 'rem', 'round', 'sign', 'sin', 'sqrt', 'tan',
];

const operators = { ...OPERATORS, product: sign('*', '%') };
const slash = punctuation('/');
const calculation = ref('<sass-calculation>');

const slashed = (item: Rule): Rule => collapsing('SassSlashList', repeat(item, { min: 1, separator: '/' }));

/** An operand may start with a slash, as in `1, / 2`. After another item, a slash ends the list. */
const spaced = (item: Rule): Rule =>
  choice(spaceSeparated(guard(item, { unless: slash })), guard(spaceSeparated(item), { when: slash }));

export const expressions: Grammar = {
  name: 'sass2-expressions',
  summaries: ['<sass-calculation-operand>'],
  rules: {
    '<sass-space-list>': slashed(ref('<sass-slash-item>')),
    '<sass-slash-item>': choice(spaced(ref('<sass-or>')), wordList),
    '<sass-uncompared>': commaSeparated(slashed(spaced(ref('<sass-uncompared-or>')))),
    '<sass-product>': level('SassProduct', '<sass-operand>', operators.product),
    '<sass-operation>': operation(choice(...Object.values(operators)), ref('<sass-or>')),

    // With anything else in it, as in `min($a % 2, 1)`, a call is one of a function of Sass.
    '<sass-calculation>': spaceSeparated(ref('<sass-calculation-sum>')),
    '<sass-calculation-sum>': level('SassSum', '<sass-calculation-product>', operators.sum),
    '<sass-calculation-product>': level('SassProduct', '<sass-calculation-operand>', sign('*', '/')),
    '<sass-calculation-operand>': choice(
      node('SassParentheses', block('(', { value: calculation })),
      guard(ref('<sass-operand>'), { unless: choice(punctuation('-', '+', '/', '%'), block('(', anything)) }),
    ),
  },
  overrides: {
    '<sass-call>': (inherited) =>
      choice(
        node('SassCall', fn(CALCULATIONS, { arguments: commaList(calculation) }, trailingComma)),
        inherited,
      ),
  },
};
