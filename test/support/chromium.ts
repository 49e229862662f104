import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Page } from 'playwright-core';

/** The browser that `CHROMIUM` names, or the first on the path. */
export const chromiumPath: string | undefined =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find((path) => existsSync(path));

/** Older ones differ in some verdicts and computed values. */
const OLDEST_ORACLE = 156;

/** Whether there is a Chromium that is new enough to compare with. */
export function hasOracle(): boolean {
  const version = chromiumPath && spawnSync(chromiumPath, ['--version'], { encoding: 'utf8' }).stdout;
  return Number(/\d+/.exec(version ?? '')?.[0]) >= OLDEST_ORACLE;
}

/** Does `work` on a blank page in standards mode, in a headless Chromium of its own. */
export async function withPage<T>(work: (page: Page) => Promise<T>): Promise<T> {
  if (chromiumPath === undefined)
    throw new Error('Chromium is not on the path. Install it, or set CHROMIUM.');
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: ['--disable-gpu', '--disable-quic', '--no-pings'],
  });
  try {
    const page = await browser.newPage();
    await page.context().setOffline(true);
    await page.setContent('<!doctype html>');
    // tsx wraps named functions in a helper, which functions sent to the page still call.
    await page.evaluate('globalThis.__name = (value) => value');
    return await work(page);
  } finally {
    await browser.close();
  }
}

/** What Chromium keeps of each stylesheet, as its CSSOM writes it. */
export function keptByChromium(texts: string[]): Promise<string[]> {
  return withPage((page) =>
    page.evaluate(
      (sheets) =>
        sheets.map((text) => {
          const style = document.head.appendChild(
            Object.assign(document.createElement('style'), { textContent: text }),
          );
          const kept = [...(style.sheet as CSSStyleSheet).cssRules].map((rule) => rule.cssText).join('\n');
          style.remove();
          return kept;
        }),
      texts,
    ),
  );
}
