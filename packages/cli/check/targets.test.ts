import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { folderWith, scratchFolder } from '../../../test/support/package.js';
import { expand, globOf } from './targets.js';

const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

let made = 0;
const project = (files: Record<string, string>, ...empty: string[]) =>
  folderWith(
    { ...Object.fromEntries(empty.map((path) => [path, ''])), ...files },
    join(scratch, String(made++)),
  );

/** The files of a target, and then its faults. */
function found(root: string, target = '.', gitignore = true): string[] {
  const faults: string[] = [];
  const files = expand(`${root}/${target}`, gitignore, ({ message }) =>
    faults.push(message.replace(`${root}/`, '')),
  );
  return [...files.map((file) => relative(root, file)), ...faults];
}

test('it leaves out what git does', () => {
  const folders = ['', 'a/', 'b/', 'a/b/', 'a/b/a/', 'a/[é x]/', 'b/.../'];
  const files = folders
    .slice(0, -1)
    .flatMap((folder) => ['x.css', 'X.css', '#y.css'].map((name) => folder + name));
  const patterns =
    'a b/ /a /b a/b * */ *.css x.css /x.css **/b a/** b/* a/**/x.css #y.css \\#y.css [a-b] ?.css *x?';
  const line = fc.tuple(
    fc.constantFrom('', '', '!'),
    fc.constantFrom(...patterns.split(' ')),
    fc.constantFrom('\n', '\r\n', ' \n'),
  );
  const rules = fc.array(line, { maxLength: 3 }).map((lines) => lines.flat().join(''));
  const places = ['.git/info/exclude', '.gitignore', 'a/.gitignore', 'a/b/.gitignore'];
  const root = project({}, ...files, 'b/.../z.txt');
  const git = (...args) =>
    execFileSync('git', ['-c', 'core.excludesFile=', '-c', 'core.ignoreCase=false', ...args], {
      cwd: root,
      encoding: 'utf8',
    });
  git('init', '-q');

  const agrees = (texts: Record<string, string>) => {
    folderWith(texts, root);
    const kept = git('ls-files', '-z', '--others', '--exclude-standard')
      .split('\0')
      .filter((path) => path.endsWith('.css'))
      .sort();
    for (const target of ['.', '**/*.css'])
      expect(found(root, target).filter((each) => !each.startsWith('no '))).toEqual(kept);
    const inside = kept.filter((path) => path.startsWith('a/b/'));
    if (inside.length > 0) expect(found(root, 'a/b')).toEqual(inside);
  };
  fc.assert(fc.property(fc.record(Object.fromEntries(places.map((place) => [place, rules]))), agrees), {
    seed: 1,
    numRuns: 150,
  });
});

test('what is named outright is checked', () => {
  const root = project(
    { '.git/HEAD': '', '.gitignore': '\ufeffdist\nnode_modules\n*.min.css' },
    'dist/a.min.css',
    'node_modules/x/dist/b.css',
  );
  for (const target of ['dist', 'dist/a.min.css', 'dist/*.css'])
    expect(found(root, target)).toEqual(['dist/a.min.css']);
  for (const target of ['node_modules/x', '**/node_modules/**/*.css'])
    expect(found(root, target)).toEqual(['node_modules/x/dist/b.css']);
  expect(found(root)).toEqual([expect.stringMatching(/^no stylesheet is in \..*--no-gitignore/)]);
  expect(found(root, '.', false)).toEqual(['dist/a.min.css']);
});

test('rules stop at the root of a repository', () => {
  const root = project(
    { '.gitignore': 'a.css', 'inner/.git/info/exclude': 'b.css' },
    'a.css',
    'b.css',
    'inner/a.css',
    'inner/b.css',
  );
  expect(found(root)).toEqual(['b.css', 'inner/a.css']);
  expect(found(root, 'inner')).toEqual(['inner/a.css']);
});

test("a worktree has its repository's excludes", () => {
  const files = {
    'main/.git/info/exclude': 'a.css',
    'main/.git/worktrees/w/commondir': '../..\n',
    'w/.git': 'gitdir: ../main/.git/worktrees/w\n',
  };
  expect(found(project(files, 'w/a.css', 'w/b.css'), 'w')).toEqual(['w/b.css']);
});

test('a path that exists is no glob', () => {
  const root = project({}, '[id]/(a) é/{b,c}.css', '[id]/!d*.SCSS', 'i/e.css', '[id]/.hidden.css');
  expect(found(root, '[id]')).toEqual(['[id]/!d*.SCSS', '[id]/(a) é/{b,c}.css']);
  for (const target of ['[id]/**/*.css', '[id]/(a) é/{b,c}.css', 'i/../[id]/*/*.css'])
    expect(found(root, target)).toEqual(['[id]/(a) é/{b,c}.css']);
  expect(found(root, '[ij]/*.css')).toEqual(['i/e.css']);
  expect(found(root, '{i,gone}/*.css')).toEqual(['i/e.css']);
});

test('links are followed, but not round a loop', () => {
  const root = project({}, 'outside.css', 'src/a.css', 'shared/b.css');
  mkdirSync(join(root, 'src/folder.css'));
  const links = {
    'src/self': '.',
    'src/up': '..',
    'src/shared': '../shared',
    'shared/back': '../src',
    'src/c.css': 'c.css',
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(root, path));
  for (const target of ['src', 'src/**/*.css'])
    expect(found(root, target)).toEqual(['src/a.css', 'src/c.css', 'src/shared/b.css']);
});

test.each([
  ['[core]\n\tignorecase = true', ['b.css']],
  ['[Core] IgnoreCase\n[user]\nignorecase = false', ['b.css']],
  ['[core]\nignorecase = true\n[core]\nignorecase = off', ['Dist/a.css', 'b.css', 'c/X.CSS']],
  ['[core]\n# ignorecase = true', ['Dist/a.css', 'b.css', 'c/X.CSS']],
])('the git config %j decides whether case counts', (config, files) => {
  const rules = { '.git/config': config, '.gitignore': 'dist', 'c/.gitignore': 'x.css' };
  expect(found(project(rules, 'Dist/a.css', 'b.css', 'c/X.CSS'))).toEqual(files);
});

test('a backslash parts the steps of a glob on Windows, and escapes elsewhere', () => {
  expect(globOf(String.raw`C:\src\**\*.css`, '\\')).toBe('C:/src/**/*.css');
  expect(globOf(String.raw`src\*.css`, '\\')).toBe('src/*.css');
  expect(globOf(String.raw`src\a.css`, '\\')).toBeUndefined();
  expect(globOf(String.raw`src\*.css`, '/')).toBeUndefined();
});
