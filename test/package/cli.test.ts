import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { print } from '../../packages/api/index.js';
import { railcss, ROOT, scratchFolder } from '../support/package.js';

let cwd: string;
beforeAll(() => {
  cwd = scratchFolder();
  for (const folder of ['my styles/déjà', 'my styles/node_modules', 'empty'])
    mkdirSync(join(cwd, folder), { recursive: true });
  writeFileSync(join(cwd, 'good.css'), 'a { top: 0 }\n');
  writeFileSync(join(cwd, 'my styles/déjà/bad.css'), 'a {\r\n\tpadding: auto;\r\n}\r\n');
  writeFileSync(join(cwd, 'my styles/node_modules/other.css'), 'a { q: 0 }');
});

describe('check', () => {
  test('the example is clean', () => {
    expect(railcss(['check', 'examples/theme.css'], { cwd: ROOT })).toMatchObject({
      status: 0,
      stdout: 'Checked 1 file: no errors, no warnings.\n',
    });
  });

  test('a folder gives a frame with what was expected', () => {
    const { status, stdout } = railcss(['check', 'my styles'], { cwd });
    expect(status).toBe(1);
    expect(stdout.split('\n')).toEqual([
      'my styles/déjà/bad.css:2:11: error: Invalid value for "padding": expected <length-percentage [0,∞]>, but found "auto". [invalid-value]',
      '  2 |   padding: auto;',
      '    |            ^^^^',
      '',
      'Checked 1 file: 1 error, no warnings.',
      '',
    ]);
  });

  test('globs, standard input and JSON', () => {
    const { stdout } = railcss(['check', '**/*.css', '-', '--format', 'json'], { cwd, input: 'a{colr:red}' });
    expect(JSON.parse(stdout)).toMatchObject([
      { file: 'my styles/déjà/bad.css', code: 'invalid-value', line: 2 },
      { file: '<stdin>', code: 'unknown-property', start: 2, end: 6 },
    ]);
  });

  test('warnings and ignored codes exit with 0', () => {
    expect(
      railcss(['check', '-', '--ignore', 'unknown-property,invalid-value'], {
        input: 'a{q:0;top:red;-x-y:0}',
      }),
    ).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('no errors, 1 warning'),
    });
  });

  test('a frame is short, and holds no control character', () => {
    const { stdout } = railcss(['check', '-'], {
      input: `${'a{top:0}'.repeat(500)}a{top:\x1b[2J]}${'a{top:0}'.repeat(500)}`,
    });
    expect(stdout).not.toContain('\x1b');
    expect(stdout.split('\n')[1].length).toBeLessThan(120);
  });

  test.each([
    [['check', 'nothing.css'], 'railcss: cannot read nothing.css: no such file or directory\n'],
    [['parse', 'nothing.css'], 'railcss: cannot read nothing.css: no such file or directory\n'],
    [['check', '*.nothing'], 'railcss: no file matches *.nothing\n'],
    [['check', 'empty'], 'railcss: no stylesheet is in empty\n'],
    [['check', '--nothing'], "error: unknown option '--nothing'\n"],
  ])('%j cannot run', (args, stderr) => expect(railcss(args, { cwd })).toMatchObject({ status: 2, stderr }));

  test('a missing file does not stop the others', () => {
    expect(railcss(['check', 'nothing.css', 'good.css'], { cwd })).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('Checked 1 file'),
    });
  });
});

test('parse prints a tree that prints back', () => {
  const { status, stdout } = railcss(['parse', 'good.css'], { cwd });
  expect([status, print(JSON.parse(stdout))]).toEqual([0, 'a { top: 0 }\n']);
  expect(railcss(['parse', '-'], { input: 'a{q:0}' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('unknown-property'),
  });
});

test('--version and --help', () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(railcss(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(railcss(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('Exit codes') });
});
