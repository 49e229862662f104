// The nodes that math functions and constants stand for: https://drafts.csswg.org/css-values-4/#calc-internal

import {
  type CalcConstant,
  type CalcNode,
  enclosed,
  type RoundingStrategy,
  type UnaryType,
} from '../../packages/calc/index.js';

/** What a function's text holds beside its calculations. */
export interface Details {
  strategy?: RoundingStrategy;
  noClamp?: boolean;
  key?: string;
}

type Make = (values: CalcNode[], details: Details) => CalcNode;

/** Stands among the arguments for the keyword `none`. */
export const NONE: CalcNode = { type: 'Constant', name: 'NaN' };

/** The constants by their keywords in lower case. */
export const CONSTANTS = new Map<string, CalcConstant>([
  ['e', 'e'],
  ['pi', 'pi'],
  ['infinity', 'infinity'],
  ['-infinity', '-infinity'],
  ['nan', 'NaN'],
]);

interface Signature {
  fewest: number;
  most: number;
  make: Make;
}

const takes = (fewest: number, most: number, make: Make): Signature => ({ fewest, most, make });
const unary = (type: UnaryType): Signature => takes(1, 1, (values) => ({ type, value: values[0] }));
const brackets = takes(1, 1, (values) => enclosed(values[0]));
const bound = (value: CalcNode): CalcNode | 'none' => (value === NONE ? 'none' : value);

/** For each function, how many calculations it takes, and its node. */
export const FUNCTIONS: Readonly<Record<string, Signature>> = {
  calc: brackets,
  '-webkit-calc': brackets,
  '-moz-calc': brackets,
  min: takes(1, Infinity, (values) => ({ type: 'MinMax', op: 'min', values })),
  max: takes(1, Infinity, (values) => ({ type: 'MinMax', op: 'max', values })),
  clamp: takes(3, 3, ([min, center, max]) => ({ type: 'Clamp', min: bound(min), center, max: bound(max) })),
  round: takes(1, 2, ([value, step], { strategy = 'nearest' }) =>
    step ? { type: 'Round', strategy, value, step } : { type: 'Round', strategy, value },
  ),
  mod: takes(2, 2, ([dividend, divisor]) => ({ type: 'ModRem', op: 'mod', dividend, divisor })),
  rem: takes(2, 2, ([dividend, divisor]) => ({ type: 'ModRem', op: 'rem', dividend, divisor })),
  hypot: takes(1, Infinity, (values) => ({ type: 'Hypot', values })),
  abs: unary('Abs'),
  sign: unary('Sign'),
  sin: unary('Sin'),
  cos: unary('Cos'),
  tan: unary('Tan'),
  asin: unary('Asin'),
  acos: unary('Acos'),
  atan: unary('Atan'),
  atan2: takes(2, 2, ([y, x]) => ({ type: 'Atan2', y, x })),
  pow: takes(2, 2, ([base, exponent]) => ({ type: 'Pow', base, exponent })),
  sqrt: unary('Sqrt'),
  log: takes(1, 2, ([value, base]) => (base ? { type: 'Log', value, base } : { type: 'Log', value })),
  exp: unary('Exp'),
  progress: takes(3, 3, ([value, from, to], { noClamp }) => ({
    type: 'Progress',
    clamped: !noClamp,
    value,
    from,
    to,
  })),
  random: takes(2, 3, ([min, max, step], { key = 'auto' }) => ({
    type: 'Random',
    key,
    min,
    max,
    ...(step && { step }),
  })),
};
