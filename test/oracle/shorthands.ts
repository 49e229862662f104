// Compares `expand` with what Chromium makes of a shorthand.

import { expand } from '../../packages/api/index.js';
import { withPage } from '../support/chromium.js';

export interface Declared {
  property: string;
  value: string;
}

type Expanded = Declared & { longhands?: Record<string, string> };

/** Runs in the page. Nothing is rendered, so no value is a result of layout, and every line has a style and so a width. */
function inChromium(cases: Expanded[]): (string | null)[] {
  document.head.appendChild(document.createElement('style')).textContent =
    'p { display: none; border-style: solid; outline-style: solid; rule-style: solid }';
  const [whole, split] = [0, 1].map(() =>
    document.body.appendChild(document.createElement('div')).appendChild(document.createElement('p')),
  );
  return cases.map(({ property, value, longhands }) => {
    whole.style.cssText = split.style.cssText = '';
    whole.style.setProperty(property, value);
    if (whole.style.length === 0) return null;
    if (longhands === undefined) return 'is not expanded';
    for (const [name, text] of Object.entries(longhands))
      split.style.setProperty(name === 'font-width' ? 'font-stretch' : name, text);
    const [theirs, ours] = [whole, split].map((element) => getComputedStyle(element));
    const set = [...split.style];
    const faults = [...new Set([...whole.style, ...set])].flatMap((name) => {
      if (!set.includes(name)) return `${name} is not set`;
      const [expected, found] = [theirs, ours].map((style) => style.getPropertyValue(name));
      return expected === found ? [] : `${name} is ${found}, not ${expected}`;
    });
    return faults.join('; ');
  });
}

/**
 * For each declaration, how its longhands differ from it: '' if they set all that it sets and give the same computed
 * style, and null if Chromium drops it.
 */
export function differences(cases: readonly Declared[]): Promise<(string | null)[]> {
  const expanded = cases.map(({ property, value }) => ({
    property,
    value,
    longhands: expand(property, value),
  }));
  return withPage(async (page) => {
    const answer = await page.evaluate(`JSON.stringify((${inChromium})(${JSON.stringify(expanded)}))`);
    return JSON.parse(answer as string);
  });
}
