// Which of our own parts each entry loads at its start. A part is known by a text that only it has.
// test/publish/installed.test.ts says which dependencies are loaded.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/package.js';

const PARTS = {
  properties: /<'background-attachment'>/,
  scss: /<sass-ellipsis>":/,
  less: /<mixin-definition>":/,
  tailwind: /<theme-reset>":/,
  guards: /function isLineStyle\(/,
  'the .rail reader': /ranged-feature/,
  'SVG diagrams': /shown in outline/,
};

const read = (file) => readFileSync(join(ROOT, 'dist', file), 'utf8');
const partsIn = (files) => {
  const text = [...files].map(read).join('');
  return Object.keys(PARTS).filter((name) => PARTS[name].test(text));
};

function partsLoadedBy(entry) {
  const files = new Set([entry]);
  for (const file of files)
    for (const [, path] of read(file).matchAll(/\b(?:from|import) ?"\.\/([\w$/-]+\.js)"/g)) files.add(path);
  return partsIn(files);
}

test('each part can be found in the package', () => {
  const files = readdirSync(join(ROOT, 'dist')).filter((file) => file.endsWith('.js'));
  expect(partsIn(files)).toEqual(Object.keys(PARTS));
});

test.each([
  ['index.js', ['properties']],
  ['cli.js', ['properties']],
  ['calc.js', []],
  ['media.js', []],
  ['types.js', ['guards']],
  ['scss.js', ['properties', 'scss']],
  ['less.js', ['properties', 'less']],
  ['tailwind.js', ['properties', 'tailwind']],
  ['grammar.js', ['properties', 'the .rail reader']],
])('%s loads only %j', (entry, parts) => expect(partsLoadedBy(entry)).toEqual(parts));
