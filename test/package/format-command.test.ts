import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, folderWith, railcss } from '../support/package.js';

const PRETTY = 'a {\n  top: 0;\n}\n';

test('prints standard input in the style, the indent and the dialect of the flags', () => {
  const input = 'a{top:$b}';
  const result = railcss(['format', '-', '--dialect', 'scss', '--indent', 'tab'], { input });
  expect(result).toMatchObject({ status: 0, stdout: 'a {\n\ttop: $b;\n}\n', stderr: '' });
  expect(railcss(['format', '-', '--style', 'compact'], { input: PRETTY }).stdout).toBe('a{top:0}');
  expect(railcss(['format', '-', '--write'], { input }).status).toBe(2);
});

test('checks and writes a folder, by its config and in the encoding of each file', () => {
  const cwd = folderWith({
    'railcss.config.json': '{ "grammars": ["glow.rail"] }',
    'glow.rail': "<'glow'> = <color>#",
    'done.css': PRETTY,
    'old.css': Buffer.from('@charset "latin1";.é{glow:red,red}', 'latin1'),
    'wide.less': Buffer.from('\ufeff@a:1;', 'utf16le'),
  });
  expect(railcss(['format', '.', '--check'], { cwd })).toMatchObject({
    status: 1,
    stdout: 'old.css\nwide.less\nChecked 3 files: 2 would change.\n',
  });
  expect(railcss(['format', '.', '--write'], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, 'old.css'), 'latin1')).toBe(
    '@charset "latin1";\n.é {\n  glow: red, red;\n}\n',
  );
  expect(readFileSync(join(cwd, 'wide.less'), 'utf16le')).toBe('\ufeff@a: 1;\n');
  expect(railcss(['format', '.', '--check'], { cwd }).status).toBe(0);
});

test('reports errors, formats around them, and leaves bytes that it cannot read', () => {
  const cwd = folderWith({ 'a.css': 'a{left:red;top:0}', 'b.css': Buffer.from('.é{top:0}', 'latin1') });
  const { status, stderr } = railcss(['format', '.', '--write'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/invalid-value[^]*invalid-encoding/);
  expect(readFileSync(join(cwd, 'a.css'), 'utf8')).toBe('a {\n  left:red;\n  top: 0;\n}\n');
  expect(readFileSync(join(cwd, 'b.css'), 'latin1')).toBe('.é{top:0}');
});

test.skipIf(process.platform === 'win32')('a write that fails half way leaves the old file whole', () => {
  const text = 'a{top:0}'.repeat(500);
  const cwd = folderWith({ 'large.css': text, 'small.css': 'a{top:0}' });
  const limited = ['-c', 'trap "" XFSZ; ulimit -f 2; exec "$@"', 'sh', process.execPath, CLI];
  const { status, stderr } = spawnSync('sh', [...limited, 'format', '.', '--write'], {
    cwd,
    encoding: 'utf8',
  });
  expect(stderr).toBe('railcss: cannot write large.css: file too large\n');
  expect(status).toBe(2);
  expect(readdirSync(cwd).map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual([text, PRETTY]);
});
