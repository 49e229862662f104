// The examples of the manual compile and run against the installed package. A line that ends in a comment
// which is a string, a number or a boolean says what that line gives.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectWithRailcss, ROOT } from '../support/package.js';

const PAGES = [
  'README.md',
  'docs/parsing.md',
  'docs/combinators.md',
  'docs/sass.md',
  'docs/less.md',
  'docs/tailwind.md',
];
const CLAIM = /^((?:if \([^)]*\) )?)(\S.*);\s+\/\/ ('.*'|true|false|-?[\d.]+)$/gm;

test('the examples give what they say', () => {
  const cwd = projectWithRailcss();
  const examples = PAGES.flatMap((page) =>
    [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code),
  );
  const files = examples.map((code, index) => {
    const claims = code.match(CLAIM)?.length ?? 0;
    const checked = code.replace(CLAIM, '$1claim($2, $3);');
    const script = `let held = 0;
      function claim(actual: unknown, said: unknown): void { if (actual !== said) throw new Error(String(actual)); held++; }
      ${checked}
      if (held < ${Math.max(claims, 1)}) throw new Error('Not every claim ran.');`;
    writeFileSync(join(cwd, `example${index}.ts`), script);
    return `example${index}.ts`;
  });
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    types: [],
    skipLibCheck: true,
  };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const run = (script) => spawnSync(process.execPath, [script], { cwd, encoding: 'utf8' });

  expect(run(join(ROOT, 'node_modules/typescript/bin/tsc'))).toMatchObject({ status: 0, stdout: '' });
  for (const file of files) expect(run(file.replace(/ts$/, 'js')).stderr).toBe('');
});
