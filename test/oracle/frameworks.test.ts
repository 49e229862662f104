import { describe, expect, test } from 'vitest';
import { parse } from '../../packages/api/index.js';
import { hasOracle, keptByChromium } from '../support/chromium.js';
import { type Framework, frameworkCss, FRAMEWORKS } from '../support/frameworks.js';
import { statementsAt } from '../support/trees.js';

describe.skipIf(!hasOracle())('Chromium', () => {
  test('drops each statement of the frameworks that has an error', async () => {
    // Each stands alone in the rules around it, where no other declaration can hide that it was kept.
    const pairs = (Object.keys(FRAMEWORKS) as Framework[]).flatMap((name) => {
      const text = frameworkCss(name);
      const { root, diagnostics } = parse(text);
      return diagnostics
        .filter(({ severity }) => severity === 'error')
        .map(({ start }) => {
          const around = statementsAt(root, start);
          const faulty = around.pop();
          const openers = around.map((rule) => text.slice(rule.start, rule.block.open.end)).join('');
          return [openers + text.slice(faulty.start, faulty.end), openers];
        });
    });
    const kept = await keptByChromium(pairs.flat());
    expect(pairs.length).toBeGreaterThan(0);
    expect(pairs.filter((_, index) => kept[2 * index] !== kept[2 * index + 1])).toEqual([]);
  });
});
