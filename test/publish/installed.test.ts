import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith, install, lend, projectWithRailcss, ROOT } from '../support/package.js';
import { FRAMEWORKS } from '../support/frameworks.js';

let cwd: string;
beforeAll(() => {
  cwd = projectWithRailcss();
});

const run = (command, args, options = {}) => spawnSync(command, args, { cwd, encoding: 'utf8', ...options });
const tool = (name) => join(ROOT, 'node_modules/.bin', name);
const { exports, dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => `railcss${path.slice(1)}`);

test('the command runs', () => {
  expect(run('node_modules/.bin/railcss', ['check', '-'], { input: 'a{colr:red}' })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Did you mean "color"?'),
  });
});

test.each(entries)('%s can be required and imported', (entry) => {
  const script = `const required = require('${entry}');
    import('${entry}').then((all) => {
      const names = Object.keys(all).filter((name) => name !== 'module.exports');
      console.log(names.length > 0 && names.every((name) => all[name] === required[name]));
    });`;
  expect(run(process.execPath, ['-e', script])).toMatchObject({ stdout: 'true\n', stderr: '' });
});

test('the entries share one engine', () => {
  const script = `
    import { check } from 'railcss';
    import { css, keywordSet } from 'railcss/grammar';
    console.log(check('a{glow:on}', { dialect: css.extend({ name: 'glow', rules: { "<'glow'>": keywordSet('on') } }) }).length);`;
  expect(run(process.execPath, ['--input-type=module', '-e', script]).stdout).toBe('0\n');
});

describe('which dependencies are loaded', () => {
  /** The packages that a program asks Node for, beside railcss. */
  function packagesOf(...args) {
    const hooks = `import { writeSync } from 'node:fs';
      export const resolve = (name, context, next) => (writeSync(2, 'asks ' + name + '\\n'), next(name, context));`;
    const register = "import { register } from 'node:module'; register('./hooks.js', import.meta.url);";
    folderWith({ 'hooks.js': hooks, 'register.js': register }, cwd);
    const { status, stderr } = run(process.execPath, ['--import', './register.js', ...args], {
      input: 'a{top:0}',
    });
    expect(status, stderr).toBe(0);
    const names = [...stderr.matchAll(/^asks (.*)/gm)].map(([, name]) => name);
    return Object.keys(dependencies).filter((each) =>
      names.some((name) => name === each || name.startsWith(`${each}/`)),
    );
  }

  test('code that only parses loads no generator, watcher or library of the command', () => {
    const imports = entries
      .filter((entry) => entry !== 'railcss/codegen')
      .map((entry) => `import '${entry}';`);
    const script = `${imports.join('')} import { check, parse } from 'railcss'; import { parseStringSync } from 'railcss/theme';
      for (const read of [check, parse, parseStringSync]) read('a { top: 0; colr: red }');`;
    expect(packagesOf('--input-type=module', '-e', script)).toEqual(['culori']);
  });

  test('checking real stylesheets needs no Parsimmon, and reading notation does', () => {
    const paths = Object.values(FRAMEWORKS).map((path) => join(ROOT, 'node_modules', path));
    const script = `import { check, css } from 'railcss'; import { scss } from 'railcss/scss'; import 'railcss/grammar';
      import { readFileSync } from 'node:fs'; import { createRequire } from 'node:module';
      const tell = () => console.log(Object.keys(createRequire(import.meta.url).cache).some((path) => path.endsWith('parsimmon.js') && !path.includes('dist')));
      for (const path of ${JSON.stringify(paths)}) for (const dialect of [css, scss]) check(readFileSync(path), { dialect });
      tell(); css.definition("<'top'>").rule.get(); tell();`;
    expect(run(process.execPath, ['--input-type=module', '-e', script]).stdout).toBe('false\ntrue\n');
  });

  test('the command checks without the generator and the watcher', () => {
    const loaded = packagesOf('node_modules/railcss/dist/cli.js', 'check', '-');
    expect(loaded).toContain('commander');
    expect(loaded.filter((name) => name === 'ts-morph' || name === 'chokidar')).toEqual([]);
  });
});

test('no workspace and no path of the checkout is named in what is shipped', () => {
  const dist = join(cwd, 'node_modules/railcss/dist');
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /\.\w+$/.test(file),
  );
  const leaks = (text) => text.includes('@railcss/') || text.includes(ROOT);
  expect(files).toContain('index.js');
  expect(files.filter((file) => leaks(readFileSync(join(dist, file), 'utf8')))).toEqual([]);
});

test.each([
  ['publint', ['run', '--strict']],
  ['attw', []],
])('%s finds no fault', (name, args) => {
  const { status, stdout, stderr } = run(tool(name), [...args, process.env.RAILCSS_TARBALL], { cwd: ROOT });
  expect(status, stdout + stderr).toBe(0);
});

describe('types', () => {
  const uses = entries
    .map((entry, index) => `import * as e${index} from '${entry}'; export { e${index} };`)
    .join('\n');
  const plugin = `postcss([railcss({ dialect: 'scss' }), railcss]);
    const value = railcss.typedValue(postcss.decl());
    if (value.type === 'BoxShadowList') value.items.length satisfies number;
    // @ts-expect-error
    railcss({ maxDepth: 'deep' });`;

  beforeAll(() => {
    lend(cwd, 'postcss');
    cpSync(join(ROOT, 'test/package/inference.types.ts'), join(cwd, 'inference.ts'));
    cpSync(join(ROOT, 'test/package/combinators.types.ts'), join(cwd, 'combinators.ts'));
    const files = {
      'imports.ts': `${uses} import postcss from 'postcss'; import railcss from 'railcss/postcss'; ${plugin}`,
      'requires.cts': `${uses} import postcss = require('postcss'); import railcss = require('railcss/postcss'); ${plugin}`,
    };
    folderWith(files, cwd);
  });

  test.each([
    ['nodenext', 'nodenext', ['imports.ts', 'requires.cts', 'inference.ts', 'combinators.ts']],
    ['bundler', 'esnext', ['imports.ts']],
  ])('are whole under %s, and wrong uses do not compile', (moduleResolution, module, files) => {
    const compilerOptions = {
      strict: true,
      module,
      moduleResolution,
      target: 'es2022',
      noEmit: true,
      types: [],
      skipLibCheck: false,
    };
    folderWith({ 'tsconfig.json': JSON.stringify({ compilerOptions, files }) }, cwd);
    expect(run(tool('tsc'), [])).toMatchObject({ status: 0, stdout: '' });
  });

  test('compile with the oldest TypeScript that the manual names', () => {
    const [, version] = /TypeScript (\d+\.\d+) or later/.exec(
      readFileSync(join(ROOT, 'docs/api.md'), 'utf8'),
    );
    const tsc = join(install(`typescript@~${version}.0`), 'node_modules/typescript/bin/tsc');
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022'];
    expect(run(process.execPath, [tsc, ...flags, 'imports.ts', 'inference.ts'])).toMatchObject({
      status: 0,
      stdout: '',
    });
  });
});
