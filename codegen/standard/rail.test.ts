import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runExamples, grammarWarnings } from '../../packages/author/index.js';
import { loadDialect } from '../../packages/library/index.js';
import { RAIL_FILES } from './rail.js';

test.each(RAIL_FILES)('the examples of %s hold, and nothing in it is misread', (file) => {
  const dialect = loadDialect(readFileSync(new URL(`../../${file}`, import.meta.url)), undefined, { file });
  expect(runExamples(dialect).failed).toEqual([]);
  expect(grammarWarnings(dialect)).toEqual([]);
});
