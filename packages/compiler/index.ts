export { callbackNamed } from './callbacks.js';
export { compileGrammar } from './compile.js';
export type { CompiledGrammar } from './data.js';
export { type First, FirstSets, wordBit } from './first.js';
export { withCompiled } from './layers.js';
export { fromPortable, toPortable } from './portable.js';
export { Resolver } from './resolver.js';
export { type NodeSchema, schemaOf, schemasOf } from './schema.js';
export { deprecationProblem, Names, type Occurrence } from './remarks.js';
