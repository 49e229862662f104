import lessCompiler from 'less';
import { expect, test } from 'vitest';
import { format } from '../../packages/api/index.js';
import { less } from '../../packages/api/less.js';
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

test.each([
  '.a { .b, .c { .d:not(.e &) { top: 0 } } }',
  '.a { .a { top: 0 } } .b:extend(.a all) {}',
  'a { @b: () => { c }; --d: @b; }',
])('Less compiles %j to the same CSS after compact', async (source) => {
  const compiled = async (text: string): Promise<string> =>
    (await lessCompiler.render(text, { compress: true })).css;
  expect(await compiled(format(source, { dialect: less, style: 'compact' }))).toBe(await compiled(source));
});
