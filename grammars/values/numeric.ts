// https://drafts.csswg.org/css-values-4/#numeric-types

import {
  choice,
  dimension,
  fn,
  comma,
  node,
  type Rule,
  type Grammar,
  integer,
  number,
  percentage,
  ref,
} from '../../packages/combinators/index.js';
import {
  ABSOLUTE_LENGTH_UNITS,
  ANGLE_UNITS,
  FREQUENCY_UNITS,
  RELATIVE_LENGTH_UNITS,
  RESOLUTION_UNITS,
  TIME_UNITS,
} from './units.js';

/** What a math function can resolve to. */
export type MathType =
  | 'number'
  | 'integer'
  | 'percentage'
  | 'flex'
  | 'resolution'
  | 'length'
  | 'length-percentage'
  | 'angle'
  | 'angle-percentage'
  | 'time'
  | 'time-percentage'
  | 'frequency'
  | 'frequency-percentage';

/** What math may hold in one place, beside what it may hold everywhere. */
export interface MathOptions {
  keywords?: Readonly<Record<string, MathType>>;
  functions?: readonly ('anchor' | 'anchor-size')[];
}

/** A math function that resolves to `type`. */
export const math: (type: MathType, options?: MathOptions) => Rule = () => ref('<math-function>');

const zero = number({ range: { min: 0, max: 0 }, label: '0' });
const lengthUnits = {
  ...ABSOLUTE_LENGTH_UNITS,
  ...Object.fromEntries(RELATIVE_LENGTH_UNITS.map((unit) => [unit, 1])),
};

const rules = {
  '<length-token>': dimension(lengthUnits),
  '<angle-token>': dimension(ANGLE_UNITS),
  '<time-token>': dimension(TIME_UNITS),
  '<frequency-token>': dimension(FREQUENCY_UNITS),

  '<zero>': zero,
  '<integer>': choice(integer(), math('integer')),
  '<number>': choice(number(), math('number')),
  '<percentage>': choice(percentage(), math('percentage')),
  '<dimension>': choice(dimension(), math('length')),
  '<length>': choice(ref('<length-token>'), zero, math('length')),
  '<angle>': choice(ref('<angle-token>'), math('angle')),
  '<time>': choice(ref('<time-token>'), math('time')),
  '<frequency>': choice(ref('<frequency-token>'), math('frequency')),
  '<resolution>': choice(
    dimension(RESOLUTION_UNITS, { range: { min: 0, max: Infinity } }),
    math('resolution'),
  ),
  '<flex>': choice(dimension(['fr']), math('flex')),
  '<length-percentage>': choice(ref('<length-token>'), percentage(), zero, math('length-percentage')),
  '<angle-percentage>': choice(ref('<angle-token>'), percentage(), math('angle-percentage')),
  '<time-percentage>': choice(ref('<time-token>'), percentage(), math('time-percentage')),
  '<frequency-percentage>': choice(ref('<frequency-token>'), percentage(), math('frequency-percentage')),
  '<inset-math>': math('length-percentage', { functions: ['anchor', 'anchor-size'] }),
  '<size-math>': math('length-percentage', { functions: ['anchor-size'] }),
  '<calc-size()>': node(
    'CalcSize',
    fn('calc-size', { basis: choice(ref('<calc-size()>'), ref('<calc-sum>')) }, comma, {
      value: ref('<calc-sum>'),
    }),
  ),
};

export const numericTypes: Grammar = { name: 'numeric-types', rules, summaries: Object.keys(rules) };
