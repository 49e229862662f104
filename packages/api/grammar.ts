// railcss/grammar

export { css } from '../../grammars/css/index.js';
export { propertySteps } from '../../grammars/declarations/index.js';
export * from '../combinators/index.js';
export { syntax } from '../notation/index.js';
export { type CarriedGrammar, loadGenerated } from './carried.js';
export { parseWith, toParsimmon } from './rules.js';
export * from './features.js';
export * from './rail.js';
