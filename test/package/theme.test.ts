import { spawn, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { bundle } from '../../bench/bundle.js';
import { chromiumPath, withPage } from '../support/chromium.js';
import { railcss, ROOT, scratchFolder } from '../support/package.js';

const eventually = (assertion) => vi.waitFor(assertion, { timeout: 60_000, interval: 100 });

function themeFile(css) {
  const path = join(scratchFolder(), 'theme.css');
  writeFileSync(path, css);
  return path;
}

test('the built worker loads a theme, and the process ends after close', () => {
  const script = `import { Element, parseFile, parseString } from 'railcss/theme';
    const box = Element.named('hbox');
    console.log((await parseString('hbox { top: 1px }')).compute(box).top);
    const watcher = parseFile(process.argv[1], ({ rules }) => (console.log(rules.compute(box).top), watcher.close()));`;
  const args = ['--input-type=module', '-e', script, themeFile('hbox { top: 2px }')];
  const env = { ...process.env, NO_COLOR: '1' };
  const { stdout, status } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    env,
    encoding: 'utf8',
    timeout: 60_000,
  });
  expect([stdout, status]).toEqual(['1\n2\n', 0]);
});

test.skipIf(!chromiumPath)('a bundle computes styles in a browser', async () => {
  const code = await bundle(`import * as theme from 'railcss/theme'; globalThis.theme = theme;`, true);
  const css = `@import "a.css"; @property --n { syntax: "<length>"; inherits: true; initial-value: 0 }
    hbox { margin: var(--n) calc(1em + 5px); color: oklch(62.796% 0.25768 29.234) }
    @media (prefers-color-scheme: dark) and (width > 1px) { hbox { top: 10vw } }`;
  const result = await withPage(async (page) => {
    await page.addScriptTag({ content: code, type: 'module' });
    await page.waitForFunction('globalThis.theme');
    return page.evaluate(async (text) => {
      const { Element, parseFileSync, parseString, parseStringSync, toReactNative } = globalThis.theme;
      const box = Element.named('hbox');
      const rules = parseStringSync(text);
      const later = await parseString(new TextEncoder().encode(text));
      return {
        style: rules.compute(box),
        native: toReactNative(rules.compute(box)).style,
        codes: rules.diagnostics.map(({ code }) => code),
        dark: later.withEnvironment({ 'prefers-color-scheme': 'dark', width: '50em' }).compute(box).top,
        file: await (async () => parseFileSync('theme.css'))().catch(String),
      };
    }, css);
  });
  expect(result).toMatchObject({
    style: { 'margin-top': 0, 'margin-left': 21, color: { r: 255, g: 0, b: 0, a: 1 }, top: 'auto' },
    native: { marginLeft: 21 },
    codes: ['unreadable-import'],
    dark: 80,
    file: expect.stringContaining('needs Node.js'),
  });
});

test.skipIf(process.platform !== 'linux')('only the worker’s thread has a lower priority', () => {
  const script = `import { readdirSync, readFileSync } from 'node:fs';
    import { getPriority } from 'node:os';
    import { parseFile } from 'railcss/theme';
    const usual = getPriority();
    const niceness = (task) => readFileSync('/proc/self/task/' + task + '/stat', 'utf8').split(') ')[1].split(' ')[16];
    const watcher = parseFile(process.argv[1], () => {
      const lower = readdirSync('/proc/self/task').filter((task) => niceness(task) > usual);
      console.log(JSON.stringify([getPriority() - usual, usual === 19 ? 1 : lower.length]));
      watcher.close();
    });`;
  const args = ['--input-type=module', '-e', script, themeFile('')];
  const { stdout } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8', timeout: 60_000 });
  expect(stdout).toBe('[0,1]\n');
});

test('railcss theme prints a computed style', () => {
  const path = themeFile('win { color: red } @media (width > 1px) { win > a + b.c:hover::d { top: 2em } }');
  const { stdout, status } = railcss(['theme', path, 'win > a + b.c:hover::d', '--env', 'width=9px']);
  expect([JSON.parse(stdout), status]).toEqual([{ color: { r: 255, g: 0, b: 0, a: 1 }, top: 32 }, 0]);
  expect(railcss(['theme', themeFile('a { colr: red }'), 'a']).status).toBe(1);
  for (const args of [
    [`${path}.gone`, 'a'],
    [path, 'a >'],
    [path, ':not(a)'],
  ])
    expect(railcss(['theme', ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^railcss: /),
    });
});

test('railcss theme --watch prints each save', async () => {
  const path = themeFile('a { top: 1px }');
  const child = spawn(process.execPath, [join(ROOT, 'dist/cli.js'), 'theme', path, 'a', '--watch']);
  onTestFinished(() => void child.kill());
  let output = '';
  child.stdout.on('data', (data) => (output += data));
  await eventually(() => expect(output).toContain('"top": 1'));
  writeFileSync(path, 'a { top: 2px }');
  await eventually(() => expect(output).toContain('"top": 2'));
});

test.skipIf(spawnSync('tmux', ['-V']).status !== 0)('the Ink example restyles in a terminal', async () => {
  const css = readFileSync(join(ROOT, 'examples/ink-theme/theme.css'), 'utf8');
  const path = themeFile(css);
  const server = ['-u', '-f', '/dev/null', '-L', `railcss-${process.pid}`];
  const tmux = (...args) => spawnSync('tmux', [...server, ...args], { cwd: ROOT, encoding: 'utf8' }).stdout;
  // Ink draws only its last frame where CI is set. With no commands on the path, the scheme is light.
  const env = ['env', '-i', `PATH=${scratchFolder()}`, 'TERM=xterm-256color', 'COLORTERM=truecolor'];
  tmux('new-session', '-d', ...env, process.execPath, 'examples/ink-theme/app.js', path);
  onTestFinished(() => void tmux('kill-server'));
  await eventually(() => expect(tmux('capture-pane', '-pe')).toMatch(/38;2;65;105;225m╭─/));
  writeFileSync(path, css.replace('solid', 'double').replace('royalblue', 'red'));
  await eventually(() => expect(tmux('capture-pane', '-pe')).toMatch(/38;2;255;0;0m╔═/));
});
