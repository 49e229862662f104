import type { Diagnostic, Dialect } from '../combinators/index.js';
import { check, parseValue, parseWith } from '../library/index.js';
import { type Example, positionOf } from '../notation/index.js';
import { propertyOf } from './names.js';
import { filesOf, type Loaded } from './warning.js';

/** An example of a `.rail` file, and how it fared. */
export interface ExampleResult {
  text: string;
  /** The type, property or descriptor whose value it is. Without one it is a stylesheet. */
  rule: string | undefined;
  expected: 'valid' | 'invalid' | 'warned';
  actual: 'valid' | 'invalid' | 'warned';
  diagnostics: Diagnostic[];
  file: string | undefined;
  line: number;
  column: number;
}

function diagnose({ text, rule }: Example, { dialect, entries }: Loaded): Diagnostic[] {
  if (rule === undefined) return check(text, { dialect });
  const property = propertyOf(rule);
  if (property !== undefined) return parseValue(property, text, { dialect }).diagnostics;
  // The descriptors of a statement are not among the dialect's rules.
  const own = dialect.has(rule) ? undefined : entries.find(({ name }) => name === rule)?.body;
  return (own ? parseWith(own, text, { dialect }) : parseWith(rule, text, { dialect })).diagnostics;
}

function failuresOf(file: Loaded): ExampleResult[] {
  return file.examples.flatMap((example) => {
    const { text, rule, verdict: expected, place } = example;
    const diagnostics = diagnose(example, file);
    const hasError = diagnostics.some(({ severity }) => severity === 'error');
    const actual = hasError ? 'invalid' : diagnostics.length > 0 ? 'warned' : 'valid';
    return actual === expected ? [] : { text, rule, expected, actual, diagnostics, ...positionOf(place) };
  });
}

export function runExamples(dialect: Dialect): { passed: number; failed: ExampleResult[] } {
  const files = filesOf(dialect);
  const failed = files.flatMap(failuresOf);
  return { passed: files.flatMap(({ examples }) => examples).length - failed.length, failed };
}
