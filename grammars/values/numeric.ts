// https://drafts.csswg.org/css-values-4/#numeric-types

import {
  choice,
  dimension,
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

const math = ref('<math-function>');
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
  '<integer>': choice(integer(), math),
  '<number>': choice(number(), math),
  '<percentage>': choice(percentage(), math),
  '<dimension>': choice(dimension(), math),
  '<length>': choice(ref('<length-token>'), zero, math),
  '<angle>': choice(ref('<angle-token>'), math),
  '<time>': choice(ref('<time-token>'), math),
  '<frequency>': choice(ref('<frequency-token>'), math),
  '<resolution>': choice(dimension(RESOLUTION_UNITS, { range: { min: 0, max: Infinity } }), math),
  '<flex>': choice(dimension(['fr']), math),
  '<length-percentage>': choice(ref('<length-token>'), percentage(), zero, math),
  '<angle-percentage>': choice(ref('<angle-token>'), percentage(), math),
  '<time-percentage>': choice(ref('<time-token>'), percentage(), math),
  '<frequency-percentage>': choice(ref('<frequency-token>'), percentage(), math),
};

export const numericTypes: Grammar = { name: 'numeric-types', rules, summaries: Object.keys(rules) };
