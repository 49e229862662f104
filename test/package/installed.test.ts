import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { projectWithRailcss, ROOT } from '../support/package.js';

let cwd: string;
beforeAll(() => {
  cwd = projectWithRailcss();
});

const run = (command, args, input?) => spawnSync(command, args, { cwd, input, encoding: 'utf8' });
const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `railcss${path.slice(1)}`);

test('the command runs', () => {
  expect(run('node_modules/.bin/railcss', ['check', '-'], 'a{colr:red}')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Did you mean "color"?'),
  });
});

test.each(entries)('%s can be imported and required', (entry) => {
  const script = `import('${entry}').then((all) => console.log(Object.keys(all).length > 0 && all === require('${entry}')))`;
  expect(run(process.execPath, ['-e', script]).stdout).toBe('true\n');
});

test('the entries share one engine', () => {
  const script = `
    import { check } from 'railcss';
    import { css, keywordSet } from 'railcss/grammar';
    console.log(check('a{glow:on}', { dialect: css.extend({ name: 'glow', rules: { "<'glow'>": keywordSet('on') } }) }).length);`;
  expect(run(process.execPath, ['--input-type=module', '-e', script]).stdout).toBe('0\n');
});

test('types are inferred, and wrong uses do not compile', () => {
  cpSync(join(ROOT, 'test/package/inference.types.ts'), join(cwd, 'main.ts'));
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', noEmit: true, types: [] };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  expect(run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')])).toMatchObject({
    status: 0,
    stdout: '',
  });
});
