export { type ExampleResult, runExamples } from './examples.js';
export { explain, type Explanation } from './explain.js';
export { grammarWarnings } from './misreadings.js';
export { ruleNamed, similarRule } from './names.js';
export { sample, type SampleOptions } from './sample.js';
export { type DialectReport, testDialect } from './test-dialect.js';
export { validateDialect } from './validate.js';
export type { GrammarWarning } from './warning.js';
