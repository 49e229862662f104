// The installed playground, and a visit to it in Chromium.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

/** Runs the project's `railcss playground` on a free port. */
export async function startPlayground(project: string) {
  const cli = join(project, 'node_modules/railcss/dist/cli.js');
  const server = spawn(process.execPath, [cli, 'playground', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output] = await once(server.stdout, 'data');
  return { cli, server, url: /http\S+/.exec(String(output))?.[0] as string };
}

/** Opens the page for one test, which fails if it logs anything or asks for a file that is not its own. */
export async function visit(browser: Browser, url: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
  const complaints: string[] = [];
  onTestFinished(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });
  const { origin } = new URL(url);
  await context.route(
    (address) => address.origin !== origin,
    (route) => {
      complaints.push(`Outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  context.on('response', (reply) => reply.ok() || complaints.push(`${reply.status()}: ${reply.url()}`));
  context.on('console', (message) => complaints.push(message.text()));
  context.on('weberror', (error) => complaints.push(String(error.error())));
  const page = await context.newPage();
  const settled = () => page.waitForSelector('main:has(#tree[aria-busy]):not(:has([aria-busy=true]))');
  const editor = (name: string) => page.getByRole('textbox', { name, exact: true });
  await page.goto(url);
  await settled();
  return {
    page,
    settled,
    editor,
    texts: (selector: string) => page.locator(selector).allTextContents(),
    /** The id of what has the focus, or else its name. */
    focused: () =>
      page.evaluate(() => {
        const active = document.activeElement?.shadowRoot?.activeElement ?? document.activeElement;
        return active?.id || active?.ariaLabel || active?.textContent;
      }),
    /** All of an editor's text, of which the page holds only what is in view. */
    async copy(name: string) {
      await editor(name).press('ControlOrMeta+a');
      return editor(name).evaluate((content) => {
        const clipboardData = new DataTransfer();
        content.dispatchEvent(new ClipboardEvent('copy', { clipboardData, bubbles: true }));
        return clipboardData.getData('text/plain');
      });
    },
    async paste(name: string, text: string) {
      await editor(name).press('ControlOrMeta+a');
      await editor(name).evaluate((content, pasted) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', pasted);
        content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
      }, text);
      await settled();
    },
  };
}
