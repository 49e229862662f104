// The programs in examples/, compiled and run against the installed package.

import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { npm, projectWithRailcss, railcss, ROOT, scratchFolder } from '../support/package.js';

let cwd;
const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
const read = (...path) => readFileSync(join(...path), 'utf8');
const recolor = (...files) => node('recolor.js', '#0d6efd', '#7c3aed', ...files);

beforeAll(() => {
  cwd = projectWithRailcss();
  for (const name of ['lint-rule', 'recolor', 'logical'])
    cpSync(join(ROOT, 'examples', name), cwd, { recursive: true });
  for (const file of ['forecast.ts', 'harbour.css'])
    cpSync(join(ROOT, 'examples/tide', file), join(cwd, file));
  const author = scratchFolder();
  railcss(['generate', join(ROOT, 'examples/tide/tide.rail'), '--out', 'tide'], { cwd: author });
  npm(['pack', './tide'], author);
  npm(['install', join(author, 'tide-0.0.0.tgz')], cwd);
  cpSync(join(ROOT, 'test/package/editing.types.ts'), join(cwd, 'editing.ts'));
  cpSync(join(ROOT, 'test/package/create.types.ts'), join(cwd, 'create.ts'));
  const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types'), '--lib', 'es2023'];
  const flags = ['--strict', '--declaration', '--skipLibCheck', '--module', 'nodenext', ...types];
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(
    node(
      tsc,
      ...flags,
      'slow-motion.ts',
      'recolor.ts',
      'logical.ts',
      'forecast.ts',
      'editing.ts',
      'create.ts',
    ).stdout,
  ).toBe('');
});

test('the lint rule tells durations from delays', () => {
  expect(node('slow-motion.js', 'menu.css')).toMatchObject({
    status: 1,
    stdout: `menu.css:2:41: 0.8S is longer than 0.5s.
menu.css:3:32: calc(2 * 400ms) is longer than 0.5s.
menu.css:7:30: 600ms is longer than 0.5s.
menu.css:12:23: 1s is longer than 0.5s.
`,
  });
});

test('the codemod changes colours, and nothing that only looks like one', () => {
  const same =
    '\ufeff#0d6efd , [a="#0d6efd"] { /* #0d6efd */ mask: url(#0d6efd); color: rgb(13 110 254) }\r\n';
  const sheet = (hex, r, g, b) =>
    `${same}$a: (b: ${hex}80, c: rgba(${r},${g},${b}, .5)); // #0d6efd
    a{--a : ${hex};border:var(--b) RGB( ${r} /**/ ${g} ${b}/50% );color:darken(${hex},1%);fill:${hex}!important}`;
  writeFileSync(join(cwd, 'a.scss'), sheet('#0D6EFD', 13, 110, 253));
  expect(recolor('a.scss')).toMatchObject({ stdout: 'a.scss\n', stderr: '' });
  expect(read(cwd, 'a.scss')).toBe(sheet('#7c3aed', 124, 58, 237));
});

test('the codemod keeps bytes that are not UTF-8, and an alpha that is a variable', () => {
  const sheet = (hex, rgb) =>
    Buffer.from(`/* caf\xe9 */a{color:${hex};fill:rgb(${rgb} / var(--a))}`, 'latin1');
  writeFileSync(join(cwd, 'old.css'), sheet('#0D6EFD', '13 110 253'));
  recolor('old.css');
  expect(readFileSync(join(cwd, 'old.css'))).toEqual(sheet('#7c3aed', '124 58 237'));
});

test("the codemod leaves all else of Bootstrap's CSS and SCSS byte for byte", () => {
  const bootstrap = join(ROOT, 'node_modules/bootstrap');
  const sources = readdirSync(join(bootstrap, 'scss'), { recursive: true }).map((file) => `scss/${file}`);
  const files = ['dist/css/bootstrap.css', 'dist/css/bootstrap.min.css', ...sources].filter((file) =>
    file.endsWith('css'),
  );
  for (const file of files) cpSync(join(bootstrap, file), join(cwd, file));
  expect(recolor(...files).stdout).toContain('bootstrap.min.css\nscss/_variables.scss\n');
  for (const file of files) {
    const expected = read(bootstrap, file)
      .replaceAll('#0d6efd', '#7c3aed')
      .replace(/(rgba\()13(, ?)110(, ?)253/g, (_, name, a, b) => `${name}124${a}58${b}237`);
    expect(read(cwd, file) === expected, file).toBe(true);
  }
});

test('the logical codemod renames sides, splits what is lopsided, and names what it cannot', () => {
  const sheet = (a, b) => `@supports (left: 0) { a {\n  ${a};\n  margin: 0 auto; /* left */ ${b};
  padding: $a $b $c $d; margin: { left: 0 } overflow: clip auto; float: left } }\n`;
  writeFileSync(
    join(cwd, 'b.scss'),
    sheet('inset: 0 1px 0 2px !important', 'Border-Left : $w solid; width: 1px'),
  );
  const { stdout, stderr } = node('logical.js', 'b.scss');
  const insets = ['block-start: 0', 'inline-end: 1px', 'block-end: 0', 'inline-start: 2px'];
  expect(read(cwd, 'b.scss')).toBe(
    sheet(
      insets.map((each) => `inset-${each} !important`).join(';\n  '),
      'border-inline-start : $w solid; inline-size: 1px',
    ),
  );
  expect([stdout, stderr]).toEqual([
    'b.scss\n',
    'b.scss:4:3: Check this padding by hand.\nb.scss:4:35: Check this margin-left by hand.\n',
  ]);
});

test('the logical codemod leaves Bootstrap’s grid valid, and with nothing for a second run', () => {
  cpSync(join(ROOT, 'node_modules/bootstrap/dist/css/bootstrap-grid.css'), join(cwd, 'logical.css'));
  expect(node('logical.js', 'logical.css', 'logical.css').stdout).toBe('logical.css\n');
  expect(read(cwd, 'logical.css')).not.toMatch(/^ *(?:(?:margin|padding|border)-)?(?:left|right):/m);
  expect(railcss(['check', 'logical.css'], { cwd }).status).toBe(0);
});

test('a generated package works in a second project', () => {
  expect(node('forecast.js').stdout.trim().split('\n')).toEqual([
    'ebb tide',
    'still water',
    'flood tide',
    'breaking waves of 4px',
    'gentle waves of 1px',
    'the colour of 20px of water',
    'the colour of 5px of water',
  ]);
});
