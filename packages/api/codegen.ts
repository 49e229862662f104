// railcss/codegen

export {
  generate,
  type GenerateOptions,
  type GenerateResult,
  type GrammarChange,
} from '../../codegen/index.js';
