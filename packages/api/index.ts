// railcss

export { css } from './css.js';
export {
  isCustom,
  isInherit,
  isInitial,
  isRevert,
  isRevertLayer,
  isRevertRule,
  isUnknown,
  isUnset,
  type Metadata,
  metadata,
  needsComputing,
} from './values.js';
export type { Dialect } from '../combinators/index.js';
export type { Diagnostic } from '../combinators/problem.js';
export type { Parsed } from '../combinators/read.js';
export type * from '../tree/nodes.js';
export {
  insertAfter,
  insertBefore,
  type LineAndColumn,
  locator,
  print,
  remove,
  replace,
  semanticEquals,
  type Visitor,
  type WalkContext,
} from '../tree/index.js';
export { buildNode, buildStatement, buildToken, buildValue, type StatementOptions } from './build.js';
export { check, type Options, parse, parseValue, parseWith, walk } from './parse.js';
export type { ComposedTypes, PropertyValue, RuleValue, TypedDialect, Walkable } from './typing.js';
export * from './selectors.js';
