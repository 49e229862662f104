// railcss/codegen

export { generate, type GenerateOptions, type GenerateResult } from '../../codegen/index.js';
