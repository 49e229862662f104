import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith, npm, projectWithRailcss, railcss, ROOT, scratchFolder } from '../support/package.js';

/** A comment keeps its spaces, and a command has its quotes taken off. */
const wordsOf = (line) =>
  line.startsWith('#') ? line.split(' ') : line.match(/'.*?'|\S+/g).map((word) => word.replaceAll("'", ''));

/** A block under a file's name is that file. A shell block is run, and its comments are in what it prints. */
test('the guide works from its first step to its last', () => {
  const cwd = projectWithRailcss();
  const programs = {
    railcss: ['node_modules/railcss/dist/cli.js'],
    tsc: [join(ROOT, 'node_modules/typescript/bin/tsc')],
    node: [],
  };
  const guide = readFileSync(join(ROOT, 'docs/dialects.md'), 'utf8');
  const blocks = [...guide.matchAll(/^(?:`(\S+)`:\n\n)?```(\w+)\n([^]*?)^```/gm)];
  expect(blocks.length).toBeGreaterThan(10);
  for (const [, file, language, text] of blocks) {
    if (language !== 'sh') {
      writeFileSync(join(cwd, file), text);
      continue;
    }
    let output = '';
    for (const [word, ...rest] of text.trim().split('\n').map(wordsOf)) {
      if (word === '#') expect(output).toContain(rest.join(' '));
      else if (word === 'npm') npm(rest, cwd);
      else {
        const env = { ...process.env, NO_COLOR: '1' };
        const run = spawnSync(process.execPath, [...programs[word], ...rest], { cwd, env, encoding: 'utf8' });
        output = run.stdout;
        expect(run.status, run.stdout + run.stderr).toBe(/^(?:\S+: )?error: /m.test(output) ? 1 : 0);
      }
    }
  }
}, 120_000);

describe('the command', () => {
  const FILES = {
    'plain.css': 'a { top: 0 }',
    'one.scss': '$a: 1px; a { top: $a }',
    'two.sass': '$a: 1px\na\n  top: $a\n',
    'deep/THREE.LESS': '@a: 1px; a { top: @a }',
    'notes.txt': '@a: 1px;',
  };
  let cwd;
  const run = (line, input?) => railcss(line.split(' '), { cwd, input });
  const failing = (line, input?) => [
    ...new Set(JSON.parse(run(`${line} --format json`, input).stdout).map(({ file }) => file)),
  ];

  beforeAll(() => {
    cwd = scratchFolder();
    mkdirSync(join(cwd, 'deep'));
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
    writeFileSync(join(cwd, 'glow.rail'), "<'glow'> = <color>");
  });

  test('reads each file of a folder once, by its extension', () => {
    expect(run('check . plain.css ./plain.css')).toMatchObject({
      status: 0,
      stdout: 'Checked 4 files: no errors, no warnings.\n',
    });
    expect(failing('check notes.txt -', '$a: 1;')).toEqual(['notes.txt', '<stdin>']);
    expect(JSON.parse(run('parse deep/THREE.LESS').stdout).children[0].type).toBe('VariableDeclaration');
  });

  test('follows the Sass that each file has installed, unless it is told a language', () => {
    const text = 'a { top: $a / 2 }';
    const cwd = folderWith({
      'node_modules/sass/package.json': '{ "version": "2.3.0" }',
      'a.scss': text,
      'src/b.sass': 'a\n  top: $a / 2\n',
      'old/node_modules/sass-embedded/package.json': '{ "version": "1.99.0" }',
      'old/c.scss': text,
    });
    const failing = (...flags) =>
      JSON.parse(railcss(['check', '.', '--format', 'json', ...flags], { cwd }).stdout).map(
        ({ file }) => file,
      );
    expect(failing()).toEqual(['a.scss', join('src', 'b.sass')]);
    expect(failing('--dialect', 'tailwind')).toEqual(['a.scss', join('src', 'b.sass')]);
    expect(railcss(['check', 'a.scss', '--dialect', 'scss'], { cwd }).status).toBe(0);
    expect(railcss(['check', 'old/c.scss', '--dialect', 'scss2'], { cwd }).status).toBe(1);
  });

  test('--dialect overrides the extension', () => {
    expect(failing('check notes.txt plain.css one.scss --dialect less')).toEqual(['one.scss']);
    expect(failing('check deep --dialect css')).toEqual([join('deep', 'THREE.LESS')]);
  });

  test.each(['scss,tailwind', 'tailwind --dialect scss'])('--dialect %s composes', (names) => {
    const text = 'a { $b: 1px; @apply md:flex; top: $b; glow: red }';
    expect(run(`check - --grammar glow.rail --dialect ${names}`, text).status).toBe(0);
    expect(run('check - --grammar glow.rail --dialect scss', text).stdout).toContain('"@apply"');
  });

  test.each([
    ['tailwnd', 'Did you mean "tailwind"?'],
    ['less,scss', 'cannot be in both scss and less'],
  ])('--dialect %s cannot run', (names, message) => {
    expect(run(`check . --dialect ${names}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  test("draws a dialect's rules", () => {
    expect(run('diagram @theme --dialect tailwind').stdout).toMatch(/custom-properties[^]*<theme-reset>/);
    expect(run('diagram <mixin-definition> --dialect less').stdout).toContain('<guard>');
  });
});
