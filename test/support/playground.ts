// The installed playground, and a visit to it in Chromium.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { chromiumPath } from './chromium.js';

/** Runs the project's `railcss playground` on a free port. */
export async function startPlayground(project: string) {
  const cli = join(project, 'node_modules/railcss/dist/cli.js');
  const server = spawn(process.execPath, [cli, 'playground', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output] = await once(server.stdout, 'data');
  return { cli, server, url: /http\S+/.exec(String(output))?.[0] as string };
}

/** One tab for all tests, since a browser's process is slow to start. No host's name resolves in it. */
export async function openTab() {
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  page.on('dialog', (dialog) => void dialog.accept());
  return { browser, page };
}

let visits = 0;

/** Loads the page afresh. The test fails if the page logs anything, or asks for a file that is not its own. */
export async function visit(
  page: Page,
  url: string,
  { width = 900, height = 640, colorScheme = 'light' as 'light' | 'dark' } = {},
) {
  const address = new URL(url);
  const complaints: string[] = [];
  for (const event of ['request', 'response', 'console', 'pageerror']) page.removeAllListeners(event);
  page.on('request', (sent) => sent.url().startsWith(`${address.origin}/`) || complaints.push(sent.url()));
  page.on('response', (reply) => reply.ok() || complaints.push(`${reply.status()}: ${reply.url()}`));
  page.on('console', (message) => complaints.push(message.text()));
  page.on('pageerror', (error) => complaints.push(String(error)));
  onTestFinished(() => expect(complaints).toEqual([]));
  await page.setViewportSize({ width, height });
  await page.emulateMedia({ colorScheme });
  // An address that differed only after its # would not load the page again.
  address.search = String(visits++);
  const settled = () => page.waitForSelector('main:has(#tree[aria-busy]):not(:has([aria-busy=true]))');
  const editor = (name: string) => page.locator(`[role=textbox][aria-label="${name}"]`);
  await page.goto(address.href);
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
