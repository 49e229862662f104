import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../packages/playground/examples.js';
import { toFragment } from '../../packages/playground/link.js';
import { chromiumPath } from '../support/chromium.js';
import { frameworkCss } from '../support/frameworks.js';
import { projectWithRailcss } from '../support/package.js';
import { openTab, startPlayground, visit } from '../support/playground.js';

let project, cli, server, url;

beforeAll(async () => {
  project = projectWithRailcss();
  ({ cli, server, url } = await startPlayground(project));
});
afterAll(() => void server?.kill());

const run = (...args) => spawnSync(process.execPath, [cli, ...args], { cwd: project, encoding: 'utf8' });
const eventually = (read) => expect.poll(read, { timeout: 20_000 });

describe('the server', () => {
  // Unlike fetch, this sends the path as it is written.
  async function statusOf(path, method = 'GET') {
    const [response] = await once(request(url, { path, method }).end(), 'response');
    return response.resume().statusCode;
  }

  test('serves the page on the loopback address, under a strict policy', async () => {
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const policy = (await fetch(url)).headers.get('content-security-policy');
    expect(policy).toMatch(/^default-src 'none'; script-src 'self';.*frame-ancestors 'none'$/);
    expect(policy).not.toMatch(/unsafe|data:|\*/);
    const notices = await (await fetch(`${url}licenses.txt`)).text();
    for (const name of ['@codemirror/view', 'parsimmon', 'ts-morph'])
      expect(notices).toContain(`\n${name}\n`);
  });

  test('serves nothing but the files of the page', async () => {
    for (const path of ['/cli.js', '/../cli.js', '/%2e%2e/cli.js', '/..%2f..%2fpackage.json', '//', '/%'])
      expect([path, await statusOf(path)]).toEqual([path, 404]);
    expect(await statusOf('/', 'POST')).toBe(405);
    expect(await statusOf('/page.js?x', 'HEAD')).toBe(200);
  });

  test('says why it cannot use a port', () => {
    const { port } = new URL(url);
    const failure = (words) => ({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
    expect(run('playground', '--port', port)).toMatchObject(
      failure(`port ${port} is in use. Choose another`),
    );
    expect(run('playground', '--port', '65536')).toMatchObject(failure('from 0 to 65535'));
  });

  test('ends on Ctrl-C, though a connection is open', async () => {
    const other = await startPlayground(project);
    await fetch(`${other.url}page.js`);
    other.server.kill('SIGINT');
    expect(await once(other.server, 'exit')).toEqual([0, null]);
  });
});

describe.skipIf(!chromiumPath)('the page', () => {
  const CURRENT = '#tree [aria-selected=true]';
  let browser, tab;
  const open = (fragment = '', options = {}) => visit(tab, url + fragment, options);

  beforeAll(async () => {
    ({ browser, page: tab } = await openTab());
  });
  afterAll(() => browser?.close());

  test('follows the typing in both editors, and the base dialect', async () => {
    const { page, editor, texts, settled, paste } = await open();
    expect(await texts('#stylesheet .cm-lintRange-error')).toEqual(['botom', 'colr']);
    await editor('Grammar').press('ControlOrMeta+End');
    await page.keyboard.type("<'colr'> = <colr>");
    await settled();
    expect(await texts('#grammar .cm-lintRange-error')).toEqual(['<colr>']);
    expect(await texts('.problem .place')).toEqual(['grammar 8:12', 'stylesheet 8:13', 'stylesheet 9:3']);
    expect(await page.textContent('#stand-in')).toContain('last working version');

    for (const key of ['ArrowLeft', 'ArrowLeft', 'o']) await page.keyboard.press(key);
    await settled();
    expect(await texts('.problem .message')).toEqual([expect.stringContaining('Did you mean "bottom"?')]);
    expect(await texts('#diagrams h3')).toEqual(["<'glow'>", '<glow>', '<glow-edge>', "<'colr'>"]);

    await paste('Stylesheet', '$a: red; b { colr: $a }');
    expect(await page.textContent('#problem-count')).toMatch(/error/);
    await page.getByLabel('Base dialect').selectOption('SCSS');
    await settled();
    expect(await page.textContent('#problem-count')).toBe('None');
  });

  test('shows the text that railcss generate writes', async () => {
    const { page, texts, settled, paste, copy } = await open();
    const odd = '/** */ <odd> = "é" | <ident "1n"> | <ident "it\'s `${a}`"> | "日本"\n';
    const grammar = EXAMPLES.slice(0, 3).reduce((all, example) => all + example.grammar, odd);
    await paste('Grammar', grammar);
    await page.getByRole('tab', { name: 'TypeScript' }).click();
    writeFileSync(join(project, 'all.rail'), grammar);
    expect(run('generate', 'all.rail', '--out', 'all').stderr).toBe('');
    await settled();
    await page.getByLabel('Go to').selectOption('GlowEdge');
    await eventually(() => texts('#types .cm-line')).toContain('export enum GlowEdge {');
    const written = readFileSync(join(project, 'all/src/types.ts'), 'utf8');
    expect(await copy('Generated TypeScript')).toBe(written.replace(/^\/\/.*\n\n/, ''));
  });

  test('works by keyboard alone, and links the tree and the text both ways', async () => {
    const { page, texts, focused } = await open();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const stops = [];
    while (stops.at(-1) !== 'tree' && stops.length < 30) {
      await press('Tab');
      stops.push(await focused());
      const ringed = await page.evaluate(() =>
        [document.activeElement, document.activeElement.closest('.pane')].some(
          (each) => each && getComputedStyle(each).outlineStyle !== 'none',
        ),
      );
      expect([stops.at(-1), ringed]).toEqual([stops.at(-1), true]);
    }
    expect(stops.join(' ')).toMatch(/^examples open-reference copy-link base Grammar Stylesheet .* tree$/);

    await press('ArrowLeft');
    expect((await texts('.cm-linked')).join('')).toBe('4px gold top');
    await press('ArrowLeft');
    await eventually(() => texts(`${CURRENT} .preview`)).toEqual(['4px gold top']);
    await press('ArrowDown', 'Enter', 'x');
    expect(await texts('#stylesheet .cm-line')).toContain('  glow: 4px gold top, x;');
    await press('ControlOrMeta+Home', 'ArrowRight', 'ArrowRight');
    await eventually(() => texts(`${CURRENT} .preview`)).toEqual(['"card"']);

    await eventually(() => page.textContent('#problem-count')).toBe('3 errors');
    await press('Tab', 'Tab', 'End', 'Enter');
    expect([await focused(), await page.evaluate(() => String(getSelection()))]).toEqual([
      'Stylesheet',
      'colr',
    ]);

    await press('ControlOrMeta+k');
    await page.keyboard.type('flex-d');
    await eventually(() => texts('#reference-diagrams svg text')).toContain('column-reverse');
    await page.keyboard.type('irectoin');
    await eventually(() => page.textContent('#result-count')).toContain('Did you mean "flex-direction"?');
    await press('Escape');
    expect(await focused()).toBe('Stylesheet');
  });

  test('keeps the state in a link and in the history, and says when a link is damaged', async () => {
    const first = await open();
    const mine = '@a: "é😀";\nb { glow: @a }';
    await first.page.getByLabel('Base dialect').selectOption('Less');
    await first.paste('Stylesheet', mine);
    await first.page.getByRole('button', { name: 'Copy link' }).click();
    await first.page.getByText('Copied').waitFor();
    const { hash } = new URL(await first.page.evaluate(() => navigator.clipboard.readText()));

    const { page, copy, texts } = await open(hash);
    expect([await page.inputValue('#base'), await copy('Grammar')]).toEqual(['less', EXAMPLES[0].grammar]);
    await page.getByLabel('Example').selectOption('Drawn rules');
    await eventually(() => texts('#diagrams h3')).toEqual(["<'tide'>", '<tide-phase>']);
    await page.goBack();
    await eventually(() => copy('Stylesheet')).toBe(mine);

    await page.goto(new URL(hash.slice(0, -9), page.url()).href);
    await eventually(() => page.textContent('#notice-text')).toMatch(/damaged.*The texts are as they were/);
    await page.reload();
    await eventually(() => page.textContent('#notice-text')).toMatch(/damaged.*An example is shown/);
  });

  test("keeps users' text as text", async () => {
    const markup = '</text></svg></style><img src=missing.png onerror=console.log(1)><b class=made>';
    const grammar = `/** ${markup} \`${markup}\` @see javascript:1 */\n<'a'> = <ident "${markup}">`;
    const stylesheet = `@import "missing.css"; /*${markup}*/ b { a: "${markup}"; background: url(missing.png) }`;
    const { page, texts, settled } = await open(`#${await toFragment({ base: 'css', grammar, stylesheet })}`);
    expect(await texts('#diagrams svg text')).toEqual([expect.stringContaining('</svg></style><img')]);
    expect(await texts('#diagrams p code')).toEqual([markup]);
    expect((await texts('#tree .preview')).join()).toContain('</svg></style><img');
    expect((await texts('.problem .message')).join()).toContain('</text></svg>');
    await page.locator('#stylesheet .cm-lintRange').first().hover();
    await page.locator('.cm-diagnostic').waitFor();
    await page.goto(new URL(`#type.${markup}`, page.url()).href);
    await eventually(() => page.textContent('#result-count')).toContain('Nothing has that name.');
    await settled();
    expect(await page.locator('.made, img[onerror], a[href^=javascript]').count()).toBe(0);
  });

  test('draws few rows for a large stylesheet with many problems', async () => {
    const { page, texts, paste, settled } = await open();
    await paste('Stylesheet', `${frameworkCss('Bootstrap')}\n${'a { colr: red }\n'.repeat(1000)}`);
    await page.keyboard.type('b{top:7px');
    await settled();
    expect(await texts(`${CURRENT} .preview`)).toEqual(['7 px']);
    expect(await page.textContent('#problem-count')).toMatch(/^1,00\d errors/);
    expect(await page.locator('[role=treeitem], .problem').count()).toBeLessThan(400);
  });

  test('in one column, scrolls the page only to follow the focus', async () => {
    const { page, editor } = await open('', { width: 390, height: 400 });
    const scrolled = () =>
      page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(scrollY)))),
      );
    await editor('Stylesheet').press('Tab');
    await scrolled();
    expect((await page.locator('#problem-list').boundingBox()).y).toBeLessThan(380);
    await page.focus('#tree');
    const atTree = await scrolled();
    await page.keyboard.press('ArrowUp');
    expect(await scrolled()).toBe(atTree);
    await page.keyboard.press('Enter');
    await eventually(scrolled).toBeLessThan(atTree - 400);
  });

  test.each([
    ['light', 1100],
    ['dark', 320],
  ])('passes axe in the %s scheme, %i pixels wide', async (colorScheme, width) => {
    const { page } = await open('', { colorScheme, width });
    await page.evaluate(axe.source);
    const violations = async () =>
      (
        await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'], preload: false }))
      ).violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(' ')}`);
    expect(await violations()).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    await page.locator('#diagrams a', { hasText: '<length' }).click();
    await page.locator('#reference-diagrams h3', { hasText: '<length>' }).waitFor();
    expect(await violations()).toEqual([]);
  });
});
