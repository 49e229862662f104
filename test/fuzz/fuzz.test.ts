import { expect, test } from 'vitest';
import { fuzz } from './fuzz.js';
import { TARGETS } from './targets.js';

test.each(Object.keys(TARGETS))('%s survives mutated input', (name) => {
  expect([...fuzz(TARGETS[name], 500, 1)]).toEqual([]);
});

test.each([['rail', '<n>│├╮┤│']])('%s survives %j, which once broke it', (name, text) => {
  expect(() => TARGETS[name].check(text)).not.toThrow();
});
