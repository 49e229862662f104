import { check } from '../../../packages/api/index.js';
import { withPage } from '../../support/chromium.js';

const sheet = (selector: string): string => `@namespace svg "svg";${selector}{}`;

/** For each selector, whether Chromium keeps a rule that has it. The prefix `svg` is declared. */
export function keptByChromium(selectors: readonly string[]): Promise<boolean[]> {
  return withPage((page) =>
    page.evaluate(
      (texts) =>
        texts.map((text) => {
          const parsed = new CSSStyleSheet();
          parsed.replaceSync(text);
          return parsed.cssRules.length === 2;
        }),
      selectors.map(sheet),
    ),
  );
}

/** What a mutation can make that the specs allow and Chromium drops. */
const BEYOND_CHROMIUM = [
  /\|(?:\/\*\*\/)?\|/,
  /:lang\([^)]*,/,
  /[~|^$*]\/\*\*\/=/,
  /:current\(/,
  /::view-transition-\w+\(\*\s/,
];

export interface Comparison {
  /** How many selectors Chromium keeps. */
  kept: number;
  /** A line for each selector on which the verdicts differ without good reason. */
  misses: string[];
}

export async function compareWithChromium(selectors: readonly string[]): Promise<Comparison> {
  const kept = await keptByChromium(selectors);
  const misses = selectors.flatMap((selector, index) => {
    const diagnostics = check(sheet(selector));
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (kept[index]) return error ? [`rejected ${selector}: ${error.message}`] : [];
    const excused =
      diagnostics.some(({ code }) => code === 'vendor-prefix') ||
      BEYOND_CHROMIUM.some((pattern) => pattern.test(selector));
    return error || excused ? [] : [`accepted ${selector}`];
  });
  return { kept: kept.filter(Boolean).length, misses };
}
