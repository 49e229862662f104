// https://drafts.csswg.org/css-values-4/#calc-syntax
//
// The syntax alone. How many arguments a function takes and what types they have is checked by check.ts,
// which knows the place where the math stands.

import {
  anyOf,
  block,
  choice,
  comma,
  dimension,
  fn,
  type Grammar,
  guard,
  identifier,
  keywordSet,
  node,
  number,
  optional,
  percentage,
  punctuation,
  ref,
  repeat,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';

// prettier-ignore
const PLAIN_FUNCTIONS = [
  'calc', '-webkit-calc', '-moz-calc', 'min', 'max', 'mod', 'rem', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan',
  'atan2', 'pow', 'sqrt', 'hypot', 'log', 'exp', 'abs', 'sign',
] as const;

/** The functions whose arguments are calculations. */
export const MATH_FUNCTIONS: readonly string[] = [
  ...PLAIN_FUNCTIONS,
  'clamp',
  'round',
  'progress',
  'random',
  'calc-mix',
];

export const ROUNDING_STRATEGIES = ['nearest', 'up', 'down', 'to-zero', 'line-width'] as const;

const sum = ref('<calc-sum>');
const product = ref('<calc-product>');
const value = ref('<calc-value>');
const mathFunction = ref('<math-function>');
const list = <Value>(item: Rule<Value>) => repeat(item, { min: 1, separator: ',' });

const sign = punctuation('+', '-');
const term = node(
  'CalcTerm',
  sequence({ operator: guard(sign, { spaceBefore: true, spaceAfter: true }), operand: product }),
);
const factor = node('CalcFactor', sequence({ operator: punctuation('*', '/'), operand: value }));

/** The channels that relative colours name. */
export const CHANNELS = ['r', 'g', 'b', 'h', 's', 'l', 'w', 'a', 'c', 'x', 'y', 'z', 'alpha'] as const;

/** The words that math knows in some place. Whether one may stand here is for the type check to say. */
const MATH_KEYWORDS = ['e', 'pi', 'infinity', '-infinity', 'nan', 'size', ...CHANNELS] as const;

export const calc: Grammar = {
  name: 'calc',
  summaries: ['<math-function>'],
  rules: {
    '<math-function>': choice(
      node('MathFunction', fn(PLAIN_FUNCTIONS, { arguments: list(sum) })),
      node('ClampFunction', fn('clamp', { arguments: list(choice(keywordSet('none'), sum)) })),
      node(
        'RoundFunction',
        fn('round', { strategy: optional(keywordSet(ROUNDING_STRATEGIES)) }, comma, { arguments: list(sum) }),
      ),
      // https://drafts.csswg.org/css-values-5/#progress
      node(
        'ProgressFunction',
        fn('progress', { noClamp: optional(keywordSet('no-clamp')), arguments: list(sum) }),
      ),
      // https://drafts.csswg.org/css-values-5/#random
      node(
        'RandomFunction',
        fn('random', { key: optional(ref('<random-key>')) }, comma, { arguments: list(sum) }),
      ),
      // https://drafts.csswg.org/css-values-5/#calc-mix
      node('CalcMixFunction', fn('calc-mix', { items: list(ref('<calc-mix-item>')) })),
      // https://drafts.csswg.org/css-values-5/#tree-counting
      node('TreeCountingFunction', fn(['sibling-index', 'sibling-count'])),
    ),
    '<calc-sum>': node('CalcSum', sequence({ first: product, rest: repeat(term) }), { collapse: true }),
    '<calc-product>': node('CalcProduct', sequence({ first: value, rest: repeat(factor) }), {
      collapse: true,
    }),
    '<calc-value>': choice(
      number(),
      dimension(),
      percentage(),
      keywordSet(MATH_KEYWORDS),
      identifier(),
      node('CalcGroup', block('(', { value: sum })),
      mathFunction,
      ref('<anchor()>'),
      ref('<anchor-size()>'),
    ),
    '<calc-mix-item>': sequence({
      value: sum,
      weight: optional(choice(percentage({ range: { min: 0, max: 100 } }), mathFunction)),
    }),
    '<random-key>': choice(
      keywordSet('auto'),
      node(
        'RandomCacheKey',
        anyOf({
          name: identifier({ prefix: '--', label: 'a --name' }),
          element: keywordSet('element-scoped'),
          property: choice(
            keywordSet('property-scoped', 'property-index-scoped'),
            identifier({ prefix: 'ua-', label: 'a ua-name' }),
          ),
        }),
      ),
      node(
        'RandomFixedKey',
        sequence({
          keyword: keywordSet('fixed'),
          value: choice(number({ range: { min: 0, max: 1 } }), mathFunction),
        }),
      ),
    ),
  },
};
