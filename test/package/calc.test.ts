import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { ROOT } from '../support/package.js';

function loadedText(file: string, seen = new Set<string>()): string {
  if (seen.size === seen.add(file).size) return '';
  const text = readFileSync(join(ROOT, 'dist', file), 'utf8');
  return (
    text +
    [...text.matchAll(/(?:from|import) "\.\/(.+?)"/g)].map(([, name]) => loadedText(name, seen)).join('')
  );
}

it('railcss/calc works without the grammars of properties', async () => {
  const { simplifyCalc } = await import(pathToFileURL(join(ROOT, 'dist/calc.js')).href);
  expect(simplifyCalc('calc(1px + 1in)')).toBe('calc(97px)');
  expect(loadedText('index.js').includes("<'background-color'>")).toBe(true);
  expect(loadedText('calc.js').includes("<'background-color'>")).toBe(false);
});
