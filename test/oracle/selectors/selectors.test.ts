import { describe, expect, it } from 'vitest';
import { check, parse, print } from '../../../packages/api/index.js';
import { hasOracle } from '../../support/chromium.js';
import { compareWithChromium } from './compare.js';
import { sampleSelectors } from './generate.js';

const selectors = sampleSelectors(1, 3000);

it('prints generated selectors back, and checks them as it parses them', () => {
  for (const selector of selectors) {
    const text = `${selector}{}`;
    const { root, diagnostics } = parse(text);
    expect(print(root)).toBe(text);
    expect(check(text)).toEqual(diagnostics);
  }
}, 60_000);

describe.skipIf(!hasOracle())('Chromium', () => {
  it('gives the same verdict on generated and mutated selectors', async () => {
    const { kept, misses } = await compareWithChromium(selectors);
    expect(misses).toEqual([]);
    expect(Math.min(kept, selectors.length - kept)).toBeGreaterThan(selectors.length / 4);
  }, 60_000);
});
