// railcss/codegen

export { generate, type Generated, type GenerateOptions } from '../../codegen/generate.js';
