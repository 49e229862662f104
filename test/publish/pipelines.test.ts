// `railcss check` as a project and its CI use it.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, folderWith, railcss } from '../support/package.js';

const CONFIG = 'railcss.config.json';

function reported(cwd, ...args) {
  const { stdout, stderr } = railcss(['check', '--format', 'json', ...args], { cwd });
  expect(stderr).toBe('');
  return JSON.parse(stdout).map(({ file, code }) => `${file} ${code}`);
}

test('what git ignores is skipped, unless it is named', () => {
  const bad = 'a { top: red }';
  const cwd = folderWith({ '.gitignore': 'out/', 'src/out/a.css': bad, 'src/b.css': bad });
  expect(reported(cwd, 'src')).toEqual(['src/b.css invalid-value']);
  expect(reported(cwd, 'src/out/a.css')).toEqual(['src/out/a.css invalid-value']);
  expect(reported(cwd, '.', '--no-gitignore')).toHaveLength(2);
  expect(reported(cwd, '.', '!src/out/**', '--no-gitignore')).toEqual(['src/b.css invalid-value']);
  expect(railcss(['check', '.', '!src'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no file matches'),
  });
});

describe('a config file', () => {
  const project = () =>
    folderWith({
      [CONFIG]:
        '\ufeff{ "dialect": "tailwind", "grammars": ["rails/glow.rail"], "ignore": ["vendor-prefix"] }',
      'rails/glow.rail': "<'glow'> = on",
      'rails/hum.rail': "<'hum'> = on",
      'src/a.css': 'a { @apply flex; glow: on; -x-y: 0; hum: on }',
      'src/b.scss': '$a: 0; a { @apply flex; glow: on; top: $a }',
      [`other/${CONFIG}`]: '{ "maxDepth": 1 }',
      'other/c.css': 'a { b { top: 0 } }',
    });

  test('is the nearest above each file, with paths from its own folder', () => {
    const cwd = project();
    expect(reported(cwd, '.')).toEqual(['other/c.css nesting-limit', 'src/a.css unknown-property']);
    expect(reported(join(cwd, 'src'), '.')).toEqual(['a.css unknown-property']);
    expect(railcss(['parse', '-'], { cwd: join(cwd, 'src'), input: 'a{glow:on;-x-y:0}' })).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(railcss(['diagram', 'glow'], { cwd }).stdout).toContain('"on"');
  });

  test('gives way to flags', () => {
    const cwd = project();
    expect(reported(cwd, '.', '--grammar', 'rails/hum.rail', '--max-depth', '2')).toEqual([]);
    expect(reported(cwd, 'src/a.css', '--dialect', 'css', '--ignore', 'unknown-property')).toEqual([
      'src/a.css unknown-at-rule',
    ]);
    expect(reported(cwd, 'other', '--config', CONFIG)).toEqual([]);
    expect(reported(cwd, 'src/a.css', '--no-config')).toHaveLength(4);
  });

  test.each([
    ['{ "grammar": [] }', `railcss: ${CONFIG}: Unknown key "grammar". Did you mean "grammars"?\n`],
    ['{ "grammars": ["gone.rail"] }', 'railcss: cannot read gone.rail: no such file or directory\n'],
  ])('that holds %j cannot run', (config, stderr) => {
    const cwd = folderWith({ [CONFIG]: config, 'a.css': 'a { top: red }' });
    expect(railcss(['check', '.'], { cwd })).toMatchObject({ status: 2, stdout: '', stderr });
  });

  test('that is named must exist', () =>
    expect(railcss(['check', '-', '--config', 'gone.json'], { input: '' })).toMatchObject({
      status: 2,
      stderr: 'railcss: cannot read gone.json: no such file or directory\n',
    }));
});

test('--format github escapes, and gives paths from the checkout', () => {
  const root = folderWith({ 'web/a,b: 5%\n.css': 'a {\r\n  color: 1%;\r\n  -x-y: 0;\r\n  top: a(\r\n) }' });
  const { status, stdout } = railcss(['check', '.', '--format', 'github'], {
    cwd: join(root, 'web'),
    env: { GITHUB_WORKSPACE: root },
  });
  const file = 'file=web/a%2Cb%3A 5%25%0A.css';
  expect([status, ...stdout.split('\n').map((line) => line.replace(/(?<=title=[\w-]+::).*/, ''))]).toEqual([
    1,
    `::error ${file},line=2,col=10,endColumn=12,endLine=2,title=invalid-value::`,
    `::warning ${file},line=3,col=3,endColumn=7,endLine=3,title=vendor-prefix::`,
    `::error ${file},line=4,endLine=5,title=invalid-value::`,
    'Checked 1 file: 2 errors, 1 warning.',
    '',
  ]);
  expect(stdout).toContain('but found "1%25".');
});

test.each([
  ['2', 0, ''],
  ['1', 1, 'railcss: 2 warnings, but --max-warnings allows 1\n'],
  ['few', 2, expect.stringContaining('It must be a whole number, 0 or more.')],
])('--max-warnings %s exits with %i', (most, status, stderr) =>
  expect(railcss(['check', '-', '--max-warnings', most], { input: 'a { -x-y: 0; -x-z: 0 }' })).toMatchObject({
    status,
    stderr,
  }),
);

test.each([
  [{ NO_COLOR: '', FORCE_COLOR: '1' }, true],
  [{ NO_COLOR: '1', FORCE_COLOR: '1' }, false],
  [{ NO_COLOR: '', FORCE_COLOR: '0' }, false],
  [{ NO_COLOR: '', FORCE_COLOR: '', CI: 'true' }, false],
])('with %j, colour in a pipe is %s', (env, colored) =>
  expect(railcss(['check', '-'], { input: 'a{q:0}', env }).stdout.includes('\x1b[')).toBe(colored),
);

test.each([
  ['--max-size', '9', '99', 'a { top: 0 }'],
  ['--max-depth', '1', '2', 'a { b { top: 0 } }'],
  ['--max-expansion', '1', '9', 'a { --a: 0 0 0; margin: var(--a) }'],
  ['--max-diagnostics', '1', '2', 'a { -x-y: 0; -x-z: 0 }'],
])('%s sets its limit, and is named past it', (flag, low, high, input) => {
  expect(railcss(['check', '-', flag, low], { input })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(`The flag ${flag} raises it.`),
  });
  expect(railcss(['parse', '-', flag, high], { input }).status).toBe(0);
});

test("a theme's limits are set by flags", () => {
  const cwd = folderWith({ 'a.css': '@import "b.css"; a { b { top: 0 } }', 'b.css': '' });
  const { stderr } = railcss(['theme', 'a.css', 'a', '--max-depth', '1', '--max-imports', '0'], { cwd });
  expect(stderr).toMatch(/The flag --max-imports raises it[^]*The flag --max-depth raises it/);
});

test("a grammar's limits are set by a flag or the config file", () => {
  const cwd = folderWith({
    [CONFIG]: '{ "grammarLimits": { "maxSize": 5 } }',
    'a.rail': "<'glow'> = on",
    'a.css': 'a { glow: on }',
  });
  expect(railcss(['diagram', 'a.rail'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('The flag --grammar-limit maxSize=N raises it.'),
  });
  expect(reported(cwd, '.', '--grammar', 'a.rail', '--grammar-limit', 'maxSize=99')).toEqual([]);
});

test.each(['check', 'parse'])('%s ends cleanly on a depth that no stack holds', (command) => {
  const { status, stderr } = railcss([command, '-', '--max-depth', '100000'], { input: 'a{'.repeat(50_000) });
  expect(status).toBeGreaterThan(0);
  expect(stderr).not.toMatch(/RangeError|^\s+at /m);
});

describe('many files', () => {
  const KINDS = { css: '', scss: '$a: 0;', less: '@a: 0;', sass: '' };
  const project = (count, padding) =>
    folderWith({
      'glow.rail': "<'glow'> = on",
      ...Object.fromEntries(
        Array.from({ length: count }, (_, index) => {
          const [extension, head] = Object.entries(KINDS)[index % 4];
          const rules = 'b { margin: 0 auto }\n'.repeat(index % 7 === 0 ? padding : 0);
          const text =
            extension === 'sass'
              ? 'a\n  glow: on'
              : `${head}${rules}a { @apply flex; glow: ${index % 100 < 3 ? 'off' : 'on'} }`;
          return [`${index % 10}/${index}.${extension}`, text];
        }),
      ),
    });
  const FLAGS = ['--dialect', 'tailwind', '--grammar', 'glow.rail'];

  test('give the same output in the same order on any number of threads', () => {
    const cwd = project(2000, 500);
    const run = (threads) => {
      const args = ['check', '.', 'gone.css', '-', ...FLAGS, '--threads', threads];
      const { status, stdout, stderr } = railcss(args, { cwd, input: 'a { glow: 1 }' });
      return { status, stdout, stderr };
    };
    const alone = run('1');
    expect(alone).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('Checked 2001 files: 61 errors, no warnings.'),
    });
    expect(run('3')).toEqual(alone);
  });

  test('show progress on a terminal, and leave none of it', () => {
    const cwd = project(600, 3000);
    const tmux = (...args) =>
      execFileSync('tmux', ['-S', 'tmux.socket', '-f', '/dev/null', ...args], {
        cwd,
        encoding: 'utf8',
        timeout: 120_000,
      });
    const command = `NO_COLOR=1 '${process.execPath}' '${CLI}' check . ${FLAGS.join(' ')} --threads 2`;
    const signal = (verb) => `tmux -S tmux.socket wait-for ${verb}`;
    tmux(
      'new-session',
      '-d',
      '-x',
      '200',
      '-y',
      '200',
      '-c',
      cwd,
      `${signal('go')}; ${command}; ${signal('-S done')}; sleep 120`,
    );
    try {
      tmux('pipe-pane', `cat > '${cwd}/raw.log'`);
      tmux('wait-for', '-S', 'go');
      tmux('wait-for', 'done');
      expect(tmux('capture-pane', '-p').trim()).toBe(
        railcss(['check', '.', ...FLAGS], { cwd }).stdout.trim(),
      );
      expect(readFileSync(join(cwd, 'raw.log'), 'utf8')).toMatch(/\rChecking: \d+ of 600 files/);
    } finally {
      tmux('kill-server');
    }
  });
});
