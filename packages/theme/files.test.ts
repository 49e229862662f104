import {
  mkdirSync,
  mkdtempSync,
  renameSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { check } from '../api/index.js';
import { Element, parseFile, parseFileSync, parseString, parseStringSync } from '../api/theme.js';
import { detectScheme, detectSchemeSync } from './system/detect.js';
import { Shell } from './system/shell.js';
import { localUrl } from './system/files.js';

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

test('a long chain of imports loads, and past a limit the diagnostic names its option', () => {
  for (let n = 0; n <= 100; n++) write(`${n}.css`, `@import "${n + 1}.css" layer(l) screen;`);
  write('101.css', `${':is('.repeat(290)}a${')'.repeat(290)} { top: 1px }`);
  expect(topOf(parseFileSync(at('1.css')))).toBe(1);
  expect(parseFileSync(at('1.css'), { maxImports: 99 }).diagnostics).toMatchObject([
    { code: 'import-limit', message: expect.stringContaining('maxImports') },
  ]);
  expect(parseFileSync(at('0.css'), { maxImports: Infinity }).diagnostics).toMatchObject([
    { code: 'import-limit', message: expect.stringContaining('100, which no option raises') },
  ]);
  expect(codesOf(parseFileSync(at('0.css'), { maxSize: 200 }))).toEqual(['size-limit']);
  for (let n = 0; n < 60; n++) write(`${n}.css`, `@import "${n + 1}.css"; @import "${n + 1}.css";`);
  expect(new Set(codesOf(parseFileSync(at('0.css'))))).toEqual(new Set(['import-limit']));
});

const CLEAN = '@import "a é%.css";\n@media screen {\n a { top: 1px;\n colr: red;\n font-family: "é" } }';
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['UTF-8 with a mark', `\ufeff${CLEAN}`],
  ['UTF-16LE', utf16(CLEAN)],
  ['UTF-16BE', utf16(CLEAN).swap16()],
  ['Windows-1252', Buffer.from(`@charset "windows-1252";${CLEAN}`, 'latin1')],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR and tabs', CLEAN.replaceAll('\n ', '\r\t')],
  [
    'upper case',
    CLEAN.replace(/import|media screen|a \{ top: 1px|font-family/g, (word) => word.toUpperCase()),
  ],
])('a theme saved in %s is read as a clean one', async (_, content) => {
  write('my thèmes #1/main.css', content);
  write('my thèmes #1/a é%.css', utf16('a { left: 2px }'));
  const fromBytes = await parseString(Buffer.from(content), { base: at('my thèmes #1') });
  for (const rules of [parseFileSync(at('my thèmes #1/main.css')), fromBytes]) {
    expect(rules.compute(Element.named('a'))).toMatchObject({ top: 1, left: 2, 'font-family': ['é'] });
    expect(rules.diagnostics).toMatchObject([{ code: 'unknown-property', line: 4, column: 2 }]);
  }
});

test('bad bytes, pasted characters and files that cannot be read are named', async () => {
  const latin = Buffer.from('a { font-family: "é" }', 'latin1');
  write('latin.css', latin);
  for (const rules of [
    parseFileSync(at('latin.css')),
    parseStringSync('@import "latin.css";', { base: folder }),
    await parseString(latin),
  ])
    expect(codesOf(rules)).toEqual(['invalid-encoding']);
  expect(
    parseStringSync(Buffer.from([0x89, 0x50, 0, 0, 0xff]))
      .diagnostics.map(({ message }) => message)
      .join(),
  ).toMatch(/binary/);
  const pasted = 'a { top:\u00a01px; content: “a” }';
  expect(parseStringSync(pasted).diagnostics).toEqual(check(pasted));
  write('empty.css', '');
  expect(codesOf(parseFileSync(at('empty.css')))).toEqual([]);
  symlinkSync('loop.css', at('loop.css'));
  expect(() => parseFileSync(at('loop.css'))).toThrow(/ELOOP/);
  expect(codesOf(parseStringSync('@import "loop.css"; @import "bin";', { base: folder }))).toEqual([
    'unreadable-import',
    'unreadable-import',
  ]);
});

test('a file that is too large to decode is past maxSize', () => {
  write('huge.css', '');
  truncateSync(at('huge.css'), 600_000_000);
  for (const rules of [
    parseFileSync(at('huge.css')),
    parseFileSync(at('huge.css'), { maxSize: 200_000_000 }),
    parseStringSync('@import "huge.css";', { base: folder }),
    parseStringSync(new Uint8Array(99), { maxSize: 9 }),
  ])
    expect(rules.diagnostics).toMatchObject([
      { code: 'size-limit', message: expect.stringContaining('maxSize') },
    ]);
  const wide = 'a{top:1px}/*日本語日本語日本語*/';
  expect(topOf(parseStringSync(Buffer.from(wide), { maxSize: wide.length }))).toBe(1);
});

test('a wrong initial value is refused by every loader', async () => {
  const options = { properties: { glow: { syntax: '<color>', initial: '1px' } } };
  write('main.css', '');
  expect(() => parseFileSync(at('main.css'), options)).toThrow(/initial value/);
  await expect(parseString('', options)).rejects.toThrow(/initial value/);
  const event = await new Promise((resolve) => {
    const watcher = parseFile(at('main.css'), resolve, options);
    onTestFinished(() => watcher.close());
  });
  expect(event).toMatchObject({ type: 'error', error: { message: expect.stringMatching(/initial value/) } });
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
  write('t/main.css', Buffer.from('a { top: 33px } /*é*/', 'latin1'));
  await arrives(33);
  expect(codesOf(watcher.rules)).toEqual(['invalid-encoding']);
  write('t/main.tmp', 'a { top: 33px } /*\ufffd*/');
  renameSync(at('t/main.tmp'), at('t/main.css'));
  await vi.waitFor(() => expect(codesOf(watcher.rules)).toEqual([]), { timeout: 60_000, interval: 5 });
  write('t/main.css', '');
  await arrives('auto');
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

test.skipIf(process.platform !== 'linux')(
  'the shell answers in order, and outlives a command that hangs',
  async () => {
    mock('first', 'one');
    write('bin/hangs', '#!/bin/sh\nexec /bin/sleep 30\n', 0o755);
    const { ask } = new Shell();
    const answers = await Promise.all(['first', 'missing', 'hangs', 'echo $HOME *'].map(ask));
    expect(answers).toEqual(['one\n', '', undefined, '$HOME *\n']);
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

test('the portal has the last word, also if it has no preference', async () => {
  mock('gdbus', '(<<uint32 0>>,)');
  mock('gsettings', "'prefer-dark'");
  expect([detectSchemeSync('linux'), await detectScheme('linux')]).toEqual(['light', 'light']);
});

test('a theme on a share imports from that machine, and from no other', () => {
  const folder = new URL('file://nas/themes/dark/');
  expect(localUrl('parts/a.css', folder)?.href).toBe('file://nas/themes/dark/parts/a.css');
  expect(localUrl('file://other/themes/a.css', folder)).toBeUndefined();
  expect(localUrl('file://nas/themes/a.css', new URL('file:///themes/'))).toBeUndefined();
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
