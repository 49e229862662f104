export { assertNode, fieldNames, type Fields, isLeaf, RESERVED_FIELDS, typeOfValue } from './children.js';
export { insertAfter, insertBefore, remove, replace } from './edit.js';
export { semanticEquals } from './equals.js';
export { type LineAndColumn, locator } from './locator.js';
export type * from './nodes.js';
export { type OuterText, print } from './print.js';
export { commentText } from './spelling.js';
export { type Visitor, walk, type WalkContext } from './walk.js';
