// railcss/author

export {
  type DialectReport,
  explain,
  type Explanation,
  type GrammarWarning,
  grammarWarnings,
  sample,
  type SampleOptions,
  testDialect,
  validateDialect,
} from '../author/index.js';
