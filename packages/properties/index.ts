export { fit } from './fit.js';
export { literalsOf, MappingError } from './mapping.js';
export { type BuiltInFacts, type Expansion, type Facts, PropertyTable, type Value } from './table.js';
export { typesOf } from './types.js';
