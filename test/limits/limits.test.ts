import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { GrammarError, loadDialect } from '../../packages/api/grammar.js';
import { check, css } from '../../packages/api/index.js';
import { casesOf, LANGUAGES } from './cases.js';
import { GRAMMARS } from './grammars.js';

const folder = mkdtempSync(join(tmpdir(), 'railcss-limits-'));
const main = join(folder, 'main.mjs');

beforeAll(async () => {
  const entryPoints = [fileURLToPath(new URL('main.ts', import.meta.url))];
  await build({ entryPoints, outfile: main, bundle: true, platform: 'node', format: 'esm' });
});
afterAll(() => rmSync(folder, { recursive: true }));

/** A process that runs out of memory makes this throw. */
async function resultsOf(language) {
  const flags = ['--max-old-space-size=512', '--single-threaded-gc'];
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, main, language], {
    timeout: 840_000,
  });
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

test.concurrent.each([...Object.keys(LANGUAGES), 'rail'])(
  '%s holds its limits in 512 MB',
  async (language) => {
    const results = await resultsOf(language);
    expect(results.filter(({ fault }) => fault)).toEqual([]);
    expect(results).toHaveLength(
      (language === 'rail' ? Object.keys(GRAMMARS) : casesOf(language, false)).length,
    );
  },
  900_000,
);

test('a raised limit keeps all diagnostics', () => {
  expect(check('a{colr:red}'.repeat(6000), { maxDiagnostics: 6000 }).map(({ code }) => code)).toEqual(
    Array(6000).fill('unknown-property'),
  );
});

test('variables that double stop at the limit, which can be raised', () => {
  const doubles = Array.from(
    { length: 10 },
    (_, index) => `--a${index + 1}:var(--a${index}),var(--a${index});`,
  );
  const text = `a{--a0:top;${doubles.join('')}will-change:var(--a10)}`;
  expect(check(text, { maxExpansion: 1000 })).toMatchObject([
    { code: 'expansion-limit', message: expect.stringContaining('maxExpansion') },
  ]);
  expect(check(text, { maxExpansion: 10_000 })).toEqual([]);
});

test.each([
  ['.a > + x {}', ['invalid-selector']],
  ['.a! {}', ['invalid-selector']],
  ['a > b ~ c { top: 0 }', []],
])('%s does not nest, and so does not meet the lowest limit', (text, codes) => {
  expect(check(text, { maxDepth: 1 }).map(({ code }) => code)).toEqual(codes);
});

test('a limit that is met only while a mistake is explained gives a diagnostic', () => {
  const dialect = loadDialect("<chain> = a <chain>? b\n<'p'> = <chain>");
  for (let length = 1; length < 30; length++) {
    const text = `a { p: ${'a '.repeat(length)} c }`;
    expect(check(text, { dialect, maxDepth: 2 }), text).toMatchObject([{ severity: 'error' }]);
  }
});

test('a grammar that the stack has no room for is blamed as a grammar', () => {
  const use = () =>
    check('b { a: a a }', {
      dialect: loadDialect(`<'a'> = ${'a? '.repeat(20_000)}`, css, { maxParts: 1e5, maxExpansion: 1e5 }),
    });
  expect(use).toThrow(GrammarError);
});

test.each([0, -1, 1.5, NaN, '3'])('%s is no limit', (limit) => {
  expect(() => check('', { maxDepth: limit })).toThrow('maxDepth must be a positive integer');
  expect(() => loadDialect('', css, { maxParts: limit })).toThrow('maxParts must be a positive integer');
});
