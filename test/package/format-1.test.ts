// What was written or generated in format version 1 must keep working. Nothing in test/fixtures/format-1 is ever
// edited or generated again: a change that needs that needs a new format version.

import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { projectWithRailcss, railcss, ROOT } from '../support/package.js';

const TSC = [
  join(ROOT, 'node_modules/typescript/bin/tsc'),
  ...['--strict', '--module', 'nodenext', '--lib', 'es2023'],
  ...['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')],
];

let cwd;
const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
const read = (path) => readFileSync(join(cwd, path), 'utf8');

beforeAll(() => {
  cwd = projectWithRailcss();
  cpSync(join(ROOT, 'test/fixtures/format-1'), cwd, { recursive: true });
  cpSync(join(cwd, 'package'), join(cwd, 'node_modules/every-form'), { recursive: true });
});

test('the file and the package give what they gave, and the types compile', () => {
  expect(node(...TSC, 'user.ts').stdout).toBe('');
  expect(node('user.js')).toMatchObject({ stderr: '', stdout: read('output.txt') });
});

test('generating onto the package warns of a break, and keeps what its author added', () => {
  cpSync(join(cwd, 'package'), join(cwd, 'again'), { recursive: true });
  const added = { version: '1.0.0', license: 'MIT', name: '@sea/every-form' };
  writeFileSync(
    join(cwd, 'again/package.json'),
    JSON.stringify({ ...JSON.parse(read('package/package.json')), ...added }),
  );
  writeFileSync(join(cwd, 'next.rail'), read('every-form.rail').replace('veering | backing', 'veering'));
  expect(railcss(['generate', 'next.rail', '--out', 'again'], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/SailTurn loses "backing"[^]*This is a major release/),
  });
  expect(JSON.parse(read('again/package.json'))).toMatchObject(added);
});

test('a program still compiles and runs after its package is generated again, which keeps every name', () => {
  const again = projectWithRailcss();
  const inAgain = (...args) => spawnSync(process.execPath, args, { cwd: again, encoding: 'utf8' });
  cpSync(join(ROOT, 'test/fixtures/format-1'), again, { recursive: true });
  expect(railcss(['generate', 'every-form.rail', '--out', 'package'], { cwd: again }).status).toBe(0);
  cpSync(join(again, 'package'), join(again, 'node_modules/every-form'), { recursive: true });
  const names = read('package/src/types.ts').match(/(?<=^export \w+ )\w+/gm);
  writeFileSync(join(again, 'names.ts'), `export type { ${names.join(', ')} } from 'every-form';`);
  expect(inAgain(...TSC, 'user.ts', 'names.ts').stdout).toBe('');
  expect(inAgain('user.js')).toMatchObject({ stderr: '', stdout: read('output.txt') });
});

test('a package of a later format is refused, with what to do', () => {
  const later = read('package/lib/dialect.js').replace('formatVersion = 1', 'formatVersion = 2');
  writeFileSync(join(cwd, 'package/lib/dialect.js'), later);
  expect(node('package/lib/index.js').stderr).toContain(
    'The package every-form has format version 2, but this railcss reads only version 1. Generate it again',
  );
});

test('a file of a later format is refused at its first line, whatever follows', () => {
  writeFileSync(join(cwd, 'later.rail'), 'rail 3\n\nmacro %a = §\n');
  expect(railcss(['check', '--grammar', 'later.rail', '-'], { cwd, input: '' })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/later\.rail:1:\d+: .*format 3/),
  });
});
