import type { Dialect } from '../combinators/index.js';
import { Random, Sampler } from '../sampler/index.js';
import { ambiguities } from './ambiguity.js';
import { type ExampleResult, runExamples } from './examples.js';
import { shiftingFields } from './fields.js';
import { misreadings } from './misreadings.js';
import { shadowedOptions } from './shadowed.js';
import { Subject } from './subject.js';
import { unusedRules } from './unused.js';
import { validateDialect } from './validate.js';
import { filesOf, type GrammarWarning, inOrder, type Loaded } from './warning.js';

/** What `testDialect` found. */
export interface DialectReport {
  /** How many examples hold. */
  passed: number;
  /** The examples that do not. */
  failed: ExampleResult[];
  /** Those of `grammarWarnings`, and those that take longer to find. */
  warnings: GrammarWarning[];
}

function inRules(file: Loaded): GrammarWarning[] {
  // The names of one statement share its rule.
  const entries = file.entries.filter(({ body }, index, all) => !body || body !== all[index - 1]?.body);
  const sampler = new Sampler(file.dialect, new Random(1));
  return entries.flatMap((entry) => {
    const subject = new Subject(entry, file, sampler);
    const { warnings, options } = shadowedOptions(subject);
    return [...warnings, ...ambiguities(subject, options), ...shiftingFields(subject)];
  });
}

/**
 * Validates a dialect, runs the examples of its `.rail` files, and looks in those for unused rules, options that never
 * win, ambiguity and fields whose names would shift.
 *
 * @example
 * const { passed, failed, warnings } = testDialect(loadDialect(`rail 2\n<'glow'> = <color> | red\n valid "blue"`));
 * [passed, failed.length, warnings[0].code]; // [1, 0, 'shadowed-option']
 */
export function testDialect(dialect: Dialect): DialectReport {
  validateDialect(dialect);
  const files = filesOf(dialect);
  const warnings = files.flatMap((file, index) => [
    ...misreadings(file),
    ...unusedRules(file, files.slice(index + 1)),
    ...inRules(file),
  ]);
  return { ...runExamples(dialect), warnings: inOrder(warnings) };
}
