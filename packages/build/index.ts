// Nothing here loads a grammar. The constructors only make data, which `create` and `print` judge.

export * from './generated/constructors.js';
export * from './leaves.js';
export { type Built, constructorOf, type NodeConstructor } from './nodes.js';
export * from './statements.js';
