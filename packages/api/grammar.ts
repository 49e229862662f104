// railcss/grammar

export { css } from './css.js';
export { propertySteps } from '../../grammars/declarations/index.js';
export * from '../combinators/index.js';
export { fromParsimmon } from '../combinators/parsimmon.js';
export { syntax, syntaxes } from '../notation/index.js';
export { type CarriedGrammar, loadGenerated } from './carried.js';
export { parseWith } from './parse.js';
export { toParsimmon } from './parsimmon.js';
export * from './rail.js';
