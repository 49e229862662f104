import { expect, test } from 'vitest';
import { fuzz } from './fuzz.js';
import { TARGETS } from './targets.js';

test.each(Object.keys(TARGETS))('%s survives mutated input', (name) => {
  expect([...fuzz(TARGETS[name], 500, 1)]).toEqual([]);
});
