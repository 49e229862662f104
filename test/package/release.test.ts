// A program written against a release works in every later one. test/fixtures/release-0.1 holds such programs, and
// what they printed with that release.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { readSurface } from '../api/surface.js';
import { lend, projectWithRailcss, ROOT } from '../support/package.js';

const RELEASE = '562eaef';
const FIXTURES = join(ROOT, 'test/fixtures');
const PROGRAMS = ['trees', 'codemod', 'dialect', 'applications', 'command'];

/** To change one of these is to break a promise. A later release or format gets a folder of its own. */
const PINNED = {
  'format-1': '656f55665400ebbdce80bca42f3887dfe1a4e292ff59ebeff00e1302d59abd99',
  'format-2': '21a4bee0e470d9ca389b2257624b723f4701371cd60c789ba777ec166624ed59',
  'release-0.1': 'a880ba1c45101b9f66b67240838f475ff1f3c23b17744d53ca17cd620448d8ba',
};

test.each(Object.entries(PINNED))('test/fixtures/%s is as it was released', (name, pinned) => {
  const folder = join(FIXTURES, name);
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
  const hash = createHash('sha256');
  for (const path of paths.sort())
    hash
      .update(`${path}\0`)
      .update(readFileSync(join(folder, path)))
      .update('\0');
  expect(hash.digest('hex')).toBe(pinned);
});

describe('the programs of release 0.1', () => {
  let cwd;
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

  beforeAll(() => {
    cwd = projectWithRailcss();
    lend(cwd, 'postcss');
    cpSync(join(FIXTURES, 'release-0.1'), cwd, { recursive: true });
  });

  test('compile', () => {
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types'), '--lib', 'es2023'];
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    const sources = PROGRAMS.map((name) => `${name}.ts`);
    expect(node(tsc, '--strict', '--module', 'nodenext', ...types, ...sources).stdout).toBe('');
  });

  test.each(PROGRAMS)('%s prints what it printed', (name) => {
    const { stdout, stderr } = node(`${name}.js`);
    expect(stderr).toBe('');
    expect(stdout).toBe(readFileSync(join(cwd, `output/${name}.txt`), 'utf8'));
  });
});

const git = (...args) => spawnSync('git', args, { cwd: ROOT, encoding: 'utf8', maxBuffer: 1 << 26 });

/** The names that a report exports, and `Name.member` for each member of an interface, a class or an enum. */
function namesIn(report) {
  const names = new Set();
  let owner;
  for (const line of report.split('## Mentioned by the exports')[0].split('\n')) {
    const declared = /^(?:interface|type|class|enum|function|const) ([\w$]+)|^([\w$]+) \/\/ /.exec(line);
    const member = /^ {2}(?:readonly |static )*([\w$]+|'[^']+')\??(?:[:(<]| =)/.exec(line);
    if (declared) names.add(declared[1] ?? declared[2]);
    if (/^\S/.test(line))
      owner = /^(?:interface|class|enum) ([\w$]+)/.exec(line)?.[1] ?? (/^[>=]/.test(line) && owner);
    else if (member && owner) names.add(`${owner}.${member[1]}`);
  }
  return names;
}

const reports = git('ls-tree', '--name-only', RELEASE, 'packages/api/report/').stdout?.match(
  /\S*railcss\S*/g,
);

// A tarball or a shallow clone has no history to compare with.
test.runIf(reports)('every released name and member is still in its entry', () => {
  const entries = readSurface();
  for (const path of reports) {
    const { exports } = entries.find(({ name }) => path.endsWith(`/${name.replaceAll('/', '-')}.txt`));
    const now = new Set(
      exports.flatMap(({ name, symbol, members }) => {
        const own = name === 'default' ? symbol.name : name;
        return [own, ...members().map((member) => `${own}.${member}`)];
      }),
    );
    const released = [...namesIn(git('show', `${RELEASE}:${path}`).stdout)];
    expect(released.length, path).toBeGreaterThan(0);
    expect(
      released.filter((name) => !now.has(name.replaceAll("'", ''))),
      path,
    ).toEqual([]);
  }
});
