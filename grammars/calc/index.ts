// https://drafts.csswg.org/css-values-4/#calc-syntax

import {
  block,
  choice,
  dimension,
  fn,
  type Grammar,
  guard,
  identifier,
  node,
  number,
  percentage,
  punctuation,
  ref,
  repeat,
  sequence,
} from '../../packages/combinators/index.js';

// prettier-ignore
export const MATH_FUNCTIONS = [
  'calc', '-webkit-calc', '-moz-calc', 'min', 'max', 'clamp', 'round', 'mod', 'rem', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan',
  'atan2', 'pow', 'sqrt', 'hypot', 'log', 'exp', 'abs', 'sign', 'progress',
];

const sum = ref('<calc-sum>');
const product = ref('<calc-product>');
const value = ref('<calc-value>');
const addition = sequence({
  operator: guard(punctuation('+', '-'), { spaceBefore: true, spaceAfter: true }),
  operand: product,
});
const multiplication = sequence({ operator: punctuation('*', '/'), operand: value });

export const calc: Grammar = {
  name: 'calc',
  summaries: ['<math-function>'],
  rules: {
    '<math-function>': choice(
      node('MathFunction', fn(MATH_FUNCTIONS, { arguments: repeat(sum, { min: 1, separator: ',' }) })),
      node('TreeCountingFunction', fn(['sibling-index', 'sibling-count'])),
    ),
    '<calc-sum>': node('CalcSum', sequence({ first: product, rest: repeat(node('CalcTerm', addition)) }), {
      collapse: true,
    }),
    '<calc-product>': node(
      'CalcProduct',
      sequence({ first: value, rest: repeat(node('CalcFactor', multiplication)) }),
      { collapse: true },
    ),
    '<calc-value>': choice(
      number(),
      dimension(),
      percentage(),
      identifier(),
      node('CalcGroup', block('(', { value: sum })),
      ref('<math-function>'),
      ref('<anchor()>'),
      ref('<anchor-size()>'),
    ),
  },
};
