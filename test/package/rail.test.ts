import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { chromiumPath, withPage } from '../support/chromium.js';
import { railcss, scratchFolder } from '../support/package.js';

const HOSTILE = '</text></svg><script>document.title = 1</script> & more';

const cwd = scratchFolder();
const run = (...args) => railcss(args, { cwd });
const write = (name, text) => writeFileSync(join(cwd, name), text);
mkdirSync(join(cwd, 'parts'));
write('parts/edge.rail', Buffer.from('\ufeff<glow-edge>\r\n │├─╮─ "top" ─╭┤│\r\n    ╰ bottom ─╯', 'utf16le'));
write(
  'glow.rail',
  `import "parts/edge.rail"
  /** ${HOSTILE} */
  <'glow'> = <color> && <glow-edge>? | "${HOSTILE}"
  ranged-feature depth = <length>`,
);
write('good.css', '@media (depth > 1px) { a { glow: top red } }');

describe('--grammar', () => {
  test('gives check and parse the dialect', () => {
    expect(run('check', 'good.css').status).toBe(1);
    expect(run('check', '--grammar', 'glow.rail', 'good.css').stdout).toContain('no errors, no warnings');
    expect(run('parse', '--grammar', 'glow.rail', 'good.css').stdout).toContain('"glowEdge"');
  });

  test('shows the place of a fault, and exits with 2', () => {
    write('parts/loop.rail', '\nimport "link.rail"');
    symlinkSync('loop.rail', join(cwd, 'parts/link.rail'));
    write('latin.rail', Buffer.from('/* café */', 'latin1'));
    for (const [file, message] of [
      ['parts/loop.rail', 'parts/loop.rail:2:1: The imports form a cycle'],
      ['latin.rail', 'latin.rail:1:7: Some bytes are not valid UTF-8'],
      ['absent.rail', 'cannot read absent.rail: no such file'],
    ]) {
      expect(run('check', '--grammar', file, 'good.css')).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`railcss: ${message}`),
      });
    }
  });
});

describe('railcss diagram', () => {
  test('draws a file as a file that accepts the same', () => {
    write('drawn.rail', run('diagram', 'glow.rail').stdout);
    expect(run('parse', '--grammar', 'drawn.rail', 'good.css').stdout).toBe(
      run('parse', '--grammar', 'glow.rail', 'good.css').stdout,
    );
  });

  test('draws a property as a file that accepts the same', () => {
    write('grid.rail', run('diagram', 'grid').stdout);
    write('grid.css', 'a { grid: auto-flow dense / 1fr; grid: "a" "b b"; grid: dense }');
    const { stdout } = run('check', '--grammar', 'grid.rail', 'grid.css');
    expect(stdout).toContain('2 errors');
    expect(stdout).toBe(run('check', 'grid.css').stdout);
  });

  test('suggests a name', () => {
    expect(run('diagram', 'backgrond')).toMatchObject({
      status: 2,
      stderr: 'railcss: "backgrond" is no property, rule or file. Did you mean "background"?\n',
    });
  });

  test.skipIf(!chromiumPath)(
    'gives pages whose text stays text, fits its boxes, and links to what is there',
    () =>
      withPage(async (page) => {
        for (const format of ['svg', 'html']) {
          for (const target of ['glow.rail', 'background']) {
            write(`page.${format}`, run('diagram', target, '--format', format).stdout);
            await page.goto(`file://${join(cwd, `page.${format}`)}`);
            const found = await page.evaluate(() => {
              const all = (selector) => [...document.querySelectorAll(selector)];
              const anchors = all('a[href^="#"]').map((link) => link.getAttribute('href').slice(1));
              const boxes = all('.literal, .rule');
              return {
                links: anchors.length,
                dead: anchors.filter((id) => !document.getElementById(id)),
                foreign: all('script, parsererror').length,
                overflowing: boxes.filter((box) => box.nextSibling.getBBox().width > box.getBBox().width)
                  .length,
                texts: boxes.map((box) => box.nextSibling.textContent),
              };
            });
            expect(found).toMatchObject({ dead: [], foreign: 0, overflowing: 0 });
            expect(found.links).toBeGreaterThan(0);
            expect(found.texts).toContain(target === 'background' ? '<bg-layer>' : HOSTILE);
          }
        }
      }),
  );
});
