import { mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Element, parseFile, parseFileSync, parseString, parseStringSync } from '../api/theme.js';
import { detectScheme, detectSchemeSync } from './system/detect.js';

let folder;
const at = (name) => join(folder, name);
function write(name, text, mode) {
  mkdirSync(dirname(at(name)), { recursive: true });
  writeFileSync(at(name), text, { mode });
}
function mock(command, output) {
  write('next', `#!/bin/sh\necho "${output}"\n`, 0o755);
  renameSync(at('next'), at(`bin/${command}`));
}
const topOf = (rules) => rules.compute(Element.named('a')).top;
const codesOf = (rules) => rules.diagnostics.map(({ code }) => code);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'railcss-theme-'));
  mkdirSync(at('bin'));
  vi.stubEnv('PATH', at('bin'));
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

function follow(name) {
  const seen = [];
  const watcher = parseFile(at(name), (event) =>
    seen.push(event.type === 'error' ? event.error.code : topOf(event.rules)),
  );
  onTestFinished(() => watcher.close());
  const arrives = (value) =>
    vi.waitFor(() => expect(seen.at(-1)).toBe(value), { timeout: 60_000, interval: 5 });
  return { watcher, seen, arrives };
}

test('imports stay under the theme’s folder', () => {
  write('t-other/out.css', 'a { top: 9px }');
  write('t/main.css', '');
  symlinkSync(at('t-other'), at('t/link'));
  const out = at('t-other/out.css');
  for (const address of [
    '../t-other/out.css',
    '%2e%2e/t-other/out.css',
    out,
    pathToFileURL(out),
    'link/out.css',
  ]) {
    write('t/main.css', `@import "${address}";`);
    const rules = parseFileSync(at('t/main.css'));
    expect([codesOf(rules), topOf(rules)]).toEqual([['forbidden-import'], 'auto']);
    expect(topOf(parseFileSync(at('t/main.css'), { importRoots: [at('t-other')] }))).toBe(9);
  }
  write('t/main.css', '@import "..%2ft-other/out.css"; @import "gone.css"; @import "main.css";');
  expect(codesOf(parseFileSync(at('t/main.css')))).toEqual([
    'unreadable-import',
    'unreadable-import',
    'import-cycle',
  ]);
});

test('an address on a network is a diagnostic', () => {
  const rules = parseStringSync('@import url(https://theme.invalid/a.css); @import "//theme.invalid/a.css";');
  expect(codesOf(rules)).toEqual(['remote-import', 'remote-import']);
});

test('an import takes its layer and conditions, and names its file in diagnostics', () => {
  write('x.css', 'a { top: 1px !important; colr: red }');
  write('y.css', 'a { top: 2px !important }');
  const css =
    '@import "y.css" layer(y) print; @import url("x.css") layer(x) supports(top: 0); a { top: 3px !important }';
  const rules = parseStringSync(css, { base: folder });
  expect([topOf(rules), topOf(rules.withEnvironment({ type: 'print' }))]).toEqual([1, 2]);
  expect(rules.diagnostics).toMatchObject([{ file: expect.stringMatching(/x\.css$/), line: 1 }]);
});

test('the watcher follows saves, renames, bursts, imports and deletion', async () => {
  write('t/main.css', 'a { top: 1px }');
  const { watcher, seen, arrives } = follow('t/main.css');
  await arrives(1);
  write('t/main.tmp', 'a { top: 2px }');
  renameSync(at('t/main.tmp'), at('t/main.css'));
  await arrives(2);
  expect(seen).toEqual([1, 2]);
  for (let top = 3; top <= 30; top++) write('t/main.css', `a { top: ${top}px }`);
  await arrives(30);
  write('t/main.css', '@import "new/part.css";');
  await arrives('auto');
  write('t/new/part.css', 'a { top: 31px }');
  await arrives(31);
  rmSync(at('t/main.css'));
  await arrives('ENOENT');
  expect(topOf(watcher.rules)).toBe(31);
  rmSync(at('t'), { recursive: true });
  write('t/main.css', 'a { top: 32px }');
  await arrives(32);
});

test.skipIf(process.platform !== 'linux')(
  'a change of the system or of the environment is an event',
  async () => {
    write(
      'main.css',
      'a { top: 1px } @media (os-version: linux) and (prefers-color-scheme: dark) { a { top: 2px } }',
    );
    const { watcher, arrives } = follow('main.css');
    await arrives(1);
    mock('gsettings', "'prefer-dark'");
    await arrives(2);
    watcher.setEnvironment({ 'os-version': 'macos' });
    await arrives(1);
  },
);

test.each([
  ['linux', 'gdbus', '(<<uint32 1>>,)', '(<<uint32 2>>,)'],
  ['linux', 'gsettings', "'prefer-dark'", "'default'"],
  ['macos', 'defaults', 'Dark', ''],
  ['windows', 'reg', 'AppsUseLightTheme    REG_DWORD    0x0', 'AppsUseLightTheme    REG_DWORD    0x1'],
])('on %s, %s gives the scheme', async (system, command, dark, light) => {
  expect(detectSchemeSync(system)).toBe('light');
  for (const [scheme, output] of Object.entries({ dark, light })) {
    mock(command, output);
    expect([detectSchemeSync(system), await detectScheme(system)]).toEqual([scheme, scheme]);
  }
});

test.skipIf(process.platform !== 'linux')(
  'the scheme is known to a theme that never mentions it',
  async () => {
    const SCHEME = 'prefers-color-scheme';
    const patience = { timeout: 60_000 };
    write('main.css', 'a { top: 1px }');
    mock('gsettings', "'prefer-dark'");
    await vi.waitFor(() => expect(parseStringSync('').environment[SCHEME]).toBe('dark'), patience);
    const options = { environment: { [SCHEME]: 'light' } };
    const takenBack = (rules) => rules.withEnvironment({ [SCHEME]: undefined }).environment[SCHEME];
    expect(takenBack(parseStringSync('', options))).toBe('dark');
    // The shared worker may have started before the mock was on the path.
    expect(takenBack(await parseString('', options))).toMatch(/^(?:light|dark)$/);

    const seen = [];
    const watcher = parseFile(
      at('main.css'),
      (event) => seen.push(event.type === 'invalidated' && event.rules.environment[SCHEME]),
      options,
    );
    onTestFinished(() => watcher.close());
    await vi.waitFor(() => expect(seen).toEqual(['light']), patience);
    watcher.setEnvironment({ [SCHEME]: undefined });
    await Promise.resolve();
    expect(seen).toEqual(['light', 'dark']);
    mock('gsettings', "'default'");
    await vi.waitFor(() => expect(seen).toEqual(['light', 'dark', 'light']), patience);
  },
);
