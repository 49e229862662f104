import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { install, ROOT, scratchFolder } from '../support/package.js';

/** A repository of the checkout as it is now, whatever is committed. */
function repository(): string {
  const cwd = scratchFolder();
  cpSync(ROOT, cwd, {
    recursive: true,
    filter: (path) => !['.git', 'node_modules', 'dist'].includes(basename(path)),
  });
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'].flatMap(
    (each) => ['-c', each],
  );
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'All'],
  ])
    execFileSync('git', [...settings, ...args], { cwd });
  return cwd;
}

test('it installs from a git URL, and checks a stylesheet', { timeout: 600_000 }, () => {
  const cwd = install(`git+${pathToFileURL(repository())}`);
  const run = (command, ...args) => spawnSync(command, args, { cwd, input: 'a{colr:red}', encoding: 'utf8' });
  expect(run('node_modules/.bin/railcss', 'check', '-')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Did you mean "color"?'),
  });
  const script = "import { check } from 'railcss'; console.log(check('a{top:red}')[0].code);";
  expect(run(process.execPath, '--input-type=module', '-e', script).stdout).toBe('invalid-value\n');
  expect(existsSync(join(cwd, 'node_modules/railcss/dist/types/packages/api/index.d.ts'))).toBe(true);
});
