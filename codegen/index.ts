export { type GrammarChange, releaseFor } from './diff/change.js';
export { diff } from './diff/versions.js';
export { emitTypes } from './emit/types.js';
export { generate, type GenerateOptions, type GenerateResult } from './generate.js';
export { dialectModel } from './model/dialect.js';
export { railInputs } from './package/rail-source.js';
