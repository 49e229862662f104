import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/package.js';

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

test('each link leads to a file, and to a heading in it', () => {
  const anchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const all = [
    'README.md',
    'examples/README.md',
    'examples/tide/README.md',
    ...pages.map((page) => `docs/${page}`),
  ];
  const broken = all.flatMap((page) =>
    [
      ...read(page)
        .replace(/^```[^]*?^```|`.*?`/gm, '')
        .matchAll(/\]\((?!https?:)([^#)]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, file, hash]) => {
      const target = file === '' ? page : join(dirname(page), file);
      const headings = () =>
        read(target)
          .match(/(?<=^#+ ).*/gm)
          .map(anchor);
      return existsSync(join(ROOT, target)) && (hash === undefined || headings().includes(hash))
        ? []
        : `${page} ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
