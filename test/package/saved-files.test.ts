// Files as people save them, and as they go wrong, through every subcommand.

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { print } from '../../packages/api/index.js';
import { CLI, folderWith, railcss } from '../support/package.js';
import { BINARY, GRAMMAR, latin1, SAVINGS, STYLESHEET } from '../support/savings.js';

const STACK_TRACE = /^\s+at /m;
const UNPRINTABLE = /[^\P{Cc}\n\t]|\p{Bidi_Control}/u;

/** Each way in which the command reads a file. */
const readers = (sheet, grammar) => [
  ['check', sheet],
  ['check', sheet, '--format', 'json'],
  ['check', sheet, '--format', 'github'],
  ['parse', sheet],
  ['theme', sheet, 'a'],
  ['check', '-', '--grammar', grammar],
  ['diagram', grammar],
  ['generate', grammar, '--out', `${grammar}.out`, '--name', 'a'],
];

test.each(Object.entries(SAVINGS))('files saved with %s, under odd paths', (_, save) => {
  const [sheet, grammar] = ['déjà vu/[id] (1)*.css', 'déjà vu/{a,b} #%.rail'];
  const cwd = folderWith({ [sheet]: save(STYLESHEET), [grammar]: save(GRAMMAR), 'empty.css': save('') });
  const input = save('a { glow: é }');
  const lines = railcss(['check', sheet, 'empty.css', '-', '--grammar', grammar], {
    cwd,
    input,
  }).stdout.split('\n');
  expect(lines[0]).toContain(`${sheet}:4:21: error: `);
  expect(lines[1].slice(lines[2].indexOf('^'))).toBe('red;');
  expect(lines[4]).toBe('Checked 3 files: 1 error, no warnings.');

  const theme = railcss(['theme', sheet, 'a'], { cwd });
  expect([JSON.parse(theme.stdout), theme.stderr]).toEqual([
    { '--é': '"€"', top: 2 },
    expect.stringContaining(`${sheet}:4:21: error: `),
  ]);
});

test('a package is generated from a grammar in UTF-16, as from the clean one', () => {
  const generated = (save) => {
    const cwd = folderWith({ 'é a/glow.rail': save(GRAMMAR) });
    expect(railcss(['generate', 'é a/glow.rail', '--out', 'é b'], { cwd }).status).toBe(0);
    return readFileSync(join(cwd, 'é b/lib/types.d.ts'), 'utf8');
  };
  expect(generated(SAVINGS['UTF-16LE and CRLF'])).toBe(generated(SAVINGS['UTF-8']));
});

test('a binary file is named as one', () => {
  const cwd = folderWith({ 'a.css': BINARY, 'a.rail': BINARY });
  for (const args of readers('a.css', 'a.rail')) {
    const { status, stdout, stderr } = railcss(args, { cwd, input: '' });
    expect(status, args.join(' ')).toBe(args.includes('a.css') ? 1 : 2);
    expect(stdout + stderr).toMatch(/binary file/);
    expect(stdout + stderr).not.toMatch(UNPRINTABLE);
    expect(stderr).not.toMatch(STACK_TRACE);
  }
});

test('invalid bytes are a warning', () =>
  expect(railcss(['check', '-'], { input: latin1('a { content: "é" }') })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('<stdin>:1:15: warning: Some bytes are not valid UTF-8'),
  }));

describe('control characters', () => {
  const CONTROLS = '\x1b[2J\x07\x9b\x7f\u202e\u2066';
  const name = `a${CONTROLS}\r`;
  const sheet = `a { --a: "${CONTROLS}"; top: "${CONTROLS}"; \\1b \\202e : 0 } /* ${CONTROLS} */ @import "${CONTROLS}";`;

  test('in files and in their names reach no output', () => {
    const cwd = folderWith({
      [`${name}.css`]: sheet,
      [`${name}.rail`]: `/** ${CONTROLS} */\n<'a'> = a\\202e b`,
    });
    const others = [
      ['diagram', `${name}.rail`, '--format', 'svg'],
      ['diagram', `${name}.rail`, '--format', 'html'],
      ['check', `--${name}`, `${name}*.gone`],
      ['check', `${name}*.gone`, '--config', `${name}.css`, '.'],
      ['diagram', CONTROLS],
    ];
    for (const args of [...readers(`${name}.css`, `${name}.rail`), ...others]) {
      const { stdout, stderr } = railcss(args, { cwd, input: 'a { a: 0 }' });
      expect(stdout + stderr, args.join(' ')).toContain(
        args[0] === 'parse' || args.includes('json') ? '\\u202e' : '\ufffd',
      );
      expect(stdout + stderr, args.join(' ')).not.toMatch(UNPRINTABLE);
    }
  });

  test('are kept in JSON, as escapes', () => {
    const cwd = folderWith({ [`${name}.css`]: sheet });
    const json = (...args) => JSON.parse(railcss(args, { cwd }).stdout);
    expect(print(json('parse', `${name}.css`))).toBe(sheet);
    expect(json('check', '.', '--format', 'json')[0].file).toBe(`${name}.css`);
    expect(json('theme', `${name}.css`, 'a')['--a']).toContain('\u202e');
  });
});

test('a minified line is cut, between characters', () => {
  const filler = `/*${'😀'.repeat(5000)}*/`;
  const cwd = folderWith({
    'a.css': `${filler}a{top:red} ${filler}`,
    'a.rail': `${filler}<a> = <lenght> ${filler}`,
  });
  const lines = railcss(['check', 'a.css'], { cwd }).stdout.split('\n');
  expect(lines[1]).toMatch(/^ {2}1 \| …😀{20}\*\/a\{top:red\} \/\*😀{22}…$/u);
  expect(railcss(['diagram', 'a.rail'], { cwd }).stderr.length).toBeLessThan(500);
});

test('a link that leads to itself cannot be read', () => {
  const name = 'a\x1b\n';
  const cwd = folderWith({ 'good.css': '' });
  for (const path of [`${name}.css`, `${name}.rail`]) symlinkSync(path, join(cwd, path));
  symlinkSync('.', join(cwd, 'loop'));
  const stderr = expect.stringMatching(
    /^railcss: cannot read a\ufffd\ufffd\.\w+: too many symbolic links[^\n]*\n$/,
  );
  for (const args of readers(`${name}.css`, `${name}.rail`))
    expect(railcss(args, { cwd, input: '' })).toMatchObject({ status: 2, stderr });
  expect(railcss(['check', '.'], { cwd })).toMatchObject({
    status: 2,
    stderr,
    stdout: 'Checked 1 file: no errors, no warnings.\n',
  });
});

test('a file or a folder without permission is reported, and the others are checked', () => {
  const cwd = folderWith({ 'a.css': '', 'a.rail': '', 'good.css': '' });
  mkdirSync(join(cwd, 'shut'));
  for (const path of ['a.css', 'a.rail', 'shut']) chmodSync(join(cwd, path), 0);
  // The superuser reads everything, unless it gives up that right.
  const [program, ...prefix] = [
    ...(process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : []),
    process.execPath,
    CLI,
  ];
  const run = (args) => spawnSync(program, [...prefix, ...args], { cwd, input: '', encoding: 'utf8' });
  for (const args of readers('a.css', 'a.rail'))
    expect(run(args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^railcss: cannot read a\.\w+: permission denied\n$/),
    });
  expect(run(['check', '.'])).toMatchObject({
    status: 2,
    stdout: 'Checked 1 file: no errors, no warnings.\n',
    stderr: 'railcss: cannot read shut: permission denied\nrailcss: cannot read a.css: permission denied\n',
  });
  chmodSync(join(cwd, 'shut'), 0o700);
});

test.each([
  ['stdout', 'check . --threads 2', 1],
  ['stdout', 'check . --format json', 1],
  ['stdout', 'parse a.css --ignore invalid-value', 0],
  ['stdout', 'diagram color', 0],
  ['stdout', 'theme empty.css a --watch', 0],
  ['stderr', 'parse a.css', 1],
  ['stderr', 'check gone.css', 2],
])('with its %s closed, %s exits with %i', async (closed, command, status) => {
  const cwd = folderWith({ 'a.css': 'a { top: red }\n'.repeat(2000), 'empty.css': '' });
  const child = spawn(process.execPath, [CLI, ...command.split(' ')], { cwd, timeout: 60_000 });
  child[closed].destroy();
  const [other, [code]] = await Promise.all([
    text(closed === 'stdout' ? child.stderr : child.stdout),
    once(child, 'exit'),
  ]);
  expect([code, closed === 'stdout' ? other : '']).toEqual([status, '']);
});
