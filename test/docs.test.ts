import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/package.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const pages = readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'));

test('the docs list every diagnostic code', () => {
  const sources = ['packages', 'grammars']
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
        join(folder, file),
      ),
    )
    .filter((path) => /(?<!\.test)\.ts$/.test(path));
  const codes = new Set(
    sources.flatMap((path) =>
      [...read(path).matchAll(/(?:code: |warning\()'([a-z-]+)'/g)].map(([, code]) => code),
    ),
  );
  const page = read('docs/diagnostics.md');
  expect(codes.size).toBeGreaterThan(30);
  expect([...codes].filter((code) => !page.includes(`\`${code}\``))).toEqual([]);
});

test('the README links to every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`(docs/${page})`))).toEqual([]);
});
