// QUERIES and SEED, in the environment, give a larger or another sample.

import { describe, expect, it } from 'vitest';
import { hasOracle, withPage } from '../../test/support/chromium.js';
import { PRELUDES, sample } from '../../test/support/queries.js';
import { check } from '../api/index.js';
import { matchesMedia } from './index.js';

const COUNT = Number(process.env.QUERIES ?? 2000);
const SEED = Number(process.env.SEED ?? 1);

const ENVIRONMENT = {
  width: '1024px',
  height: '768px',
  resolution: '2dppx',
  color: 8,
  'color-index': 0,
  'color-gamut': 'srgb',
  monochrome: 0,
  grid: 0,
  'prefers-color-scheme': 'light',
  'prefers-reduced-motion': 'no-preference',
};

const hasError = (text) => check(text).some(({ severity }) => severity === 'error');
const isBalanced = (text) => text.split('(').length === text.split(')').length && !/^[^(]*\)/.test(text);

describe.skipIf(!hasOracle())('Chromium', () => {
  it('matches the same media queries', async () => {
    const queries = sample(PRELUDES.media, COUNT, SEED);
    const { results, input } = await withPage(async (page) => {
      const session = await page.context().newCDPSession(page);
      const metrics = { width: 1024, height: 768, deviceScaleFactor: 2, mobile: false };
      await session.send('Emulation.setDeviceMetricsOverride', metrics);
      return page.evaluate((all) => {
        const matches = (query) => globalThis.matchMedia(query).matches;
        const hover = matches('(hover)') ? 'hover' : 'none';
        const pointer = ['fine', 'coarse', 'none'].find((word) => matches(`(pointer: ${word})`));
        return { results: all.map(matches), input: { hover, pointer } };
      }, queries);
    });
    const environment = { ...ENVIRONMENT, ...input };
    expect(queries.filter((query, index) => matchesMedia(query, environment) !== results[index])).toEqual([]);
    expect(results.filter(Boolean).length / COUNT).toBeGreaterThan(0.2);
  });

  it('drops the conditions that get an error, and no others', async () => {
    const rules = Object.entries(PRELUDES).flatMap(([name, preludes]) =>
      sample(preludes, Math.ceil(COUNT / 3), SEED + 1)
        // A query that is `not all` as written looks like one that was dropped.
        .filter((prelude) => isBalanced(prelude) && !/not\W+all/.test(prelude))
        .map((prelude) => `@${name} ${prelude} {}`),
    );
    const dropped = await withPage((page) =>
      page.evaluate(
        (all) =>
          all.map((text) => {
            const sheet = new globalThis.CSSStyleSheet();
            sheet.replaceSync(text);
            return sheet.cssRules.length === 0 || [...(sheet.cssRules[0].media ?? [])].includes('not all');
          }),
        rules,
      ),
    );
    expect(rules.filter((rule, index) => hasError(rule) !== dropped[index])).toEqual([]);
  });
});
