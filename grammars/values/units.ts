// https://drafts.csswg.org/css-values-4/#numeric-types
// Math converts between units, so the tables live with it.

export {
  ABSOLUTE_LENGTH_UNITS,
  ANGLE_UNITS,
  FREQUENCY_UNITS,
  RELATIVE_LENGTH_UNITS,
  RESOLUTION_UNITS,
  TIME_UNITS,
} from '../../packages/calc/index.js';
