import { expect, test } from 'vitest';
import { hasOracle } from '../support/chromium.js';
import { compilationsOf, rulesOf } from './oracles.js';

test.skipIf(!hasOracle())('Chromium reads the same rules after either style', async () => {
  const [[written, pretty, compact]] = await rulesOf(['GOV.UK Frontend']);
  expect(written.length).toBeGreaterThan(1000);
  expect(pretty).toEqual(written);
  expect(compact).toEqual(written);
});

test('SCSS compiles to the same CSS after pretty', async () => {
  const [written, pretty] = await compilationsOf('Pico');
  expect(written.length).toBeGreaterThan(50_000);
  expect(pretty).toBe(written);
});
