export { enclosed, isProductDistributive } from './arithmetic.js';
export { type CalcOperations, calcOver, type LeafModel } from './leaves.js';
export {
  type CalcConstant,
  CalcError,
  type CalcLeaf,
  type CalcNode,
  type CalcSubstitution,
  isOpen,
  numeric,
  type Opaque,
  type Quantity,
  quantityOf,
  type RoundingStrategy,
  type UnaryType,
} from './nodes.js';
export { type CalcContext, resolve, resolveMap } from './resolve.js';
export { toCss } from './serialize.js';
export { coerceToValue, negate, simplifyAndSort, tryProduct, trySum } from './simplify.js';
export { asLeaf, childrenOf, map, mapLeaves, visitDepthFirst } from './traverse.js';
export {
  type BaseType,
  type CalcType,
  describeType,
  matchesType,
  settle,
  typeNamed,
  type ValueType,
} from './types.js';
export { type CalcOptions, unit } from './typing.js';
export {
  ABSOLUTE_LENGTH_UNITS,
  ANGLE_UNITS,
  findUnit,
  FREQUENCY_UNITS,
  RELATIVE_LENGTH_UNITS,
  RESOLUTION_UNITS,
  TIME_UNITS,
  type UnitDefinition,
  unitNames,
  type Units,
} from './units.js';
