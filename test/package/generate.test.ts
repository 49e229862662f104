import { execFileSync, spawn } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { folderWith, npm, projectWithRailcss, railcss, ROOT, scratchFolder } from '../support/package.js';

let project;
const read = (...path) => readFileSync(join(project, ...path), 'utf8');
const write = (path, text) => writeFileSync(join(project, path), text);
const node = (...args) => {
  try {
    return execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(error.stdout + error.stderr, { cause: error });
  }
};
const run = (code) => node('--input-type=module', '-e', code);
const tsc = (...args) => node(join(ROOT, 'node_modules/typescript/bin/tsc'), ...args);
const generate = (...args) => railcss(['generate', ...args], { cwd: project });
const installedGenerate = (...args) => node('node_modules/railcss/dist/cli.js', 'generate', ...args);

const USES = `
import * as railcss from 'railcss';
import { dialect, isSwell, parseWith, parseValue, TidePhase, toTidePhase } from 'tide';

const phase = parseWith('<tide-phase>', 'ebb').root;
if (phase.type === 'Keyword') phase.value === TidePhase.Ebb || phase.value === 'flood';
const color = parseValue('color', 'sea(1px)').root;
if (color.type === 'ColorSea') color.depth.start;
const swells = railcss.parseValue('swell', '1px', { dialect }).root;
if (swells.type === 'SwellPropertySwells') swells.items.filter(isSwell)[0].height;
railcss.walk(railcss.parse('', { dialect }).root, { Swell: (swell) => swell.breaking, Shadow: ({ color }) => color?.type === 'ColorSea' });
// @ts-expect-error
railcss.parseValue('color', '').root.type === 'ColorSea';
// @ts-expect-error
toTidePhase('ebb') === 'neap';
`;

beforeAll(() => {
  project = projectWithRailcss();
  cpSync(join(ROOT, 'examples/tide'), project, { recursive: true });
  installedGenerate('tide.rail', '--out', 'tide');
  npm(['pack', './tide'], project);
  npm(['install', './tide-0.0.0.tgz'], project);
});

describe('the example package', () => {
  it('loads from its compiled grammar, without Parsimmon', () => {
    const code = `import { check } from 'tide'; import { createRequire } from 'node:module';
      const { length } = check('a { color: sea(1px); color: sea() }');
      console.log(length, Object.keys(createRequire(import.meta.url).cache).some((path) => path.endsWith('/parsimmon.js')));`;
    expect(run(code)).toBe('1 false\n');
  });

  it('compiles strictly with its user', () => {
    write('uses.ts', USES);
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
    const sources = ['--lib', 'es2023', 'uses.ts', 'tide/src/index.ts'];
    tsc('--strict', '--noUnusedLocals', '--module', 'nodenext', '--noEmit', ...types, ...sources);
    expect(read('tide/src/types.ts').replace(/\/\*[^]*?\*\/|'.*?'/g, '')).not.toMatch(/\bany\b/);
  });

  it('lets a bundler keep only the enums and guards in use', () => {
    const contents = "export { isTidePhase } from 'tide'; export { isLineStyle } from 'railcss/types';";
    const options = { bundle: true, write: false, minify: true, format: 'esm' };
    const [{ text }] = buildSync({ stdin: { contents, resolveDir: project }, ...options }).outputFiles;
    expect(text).toContain('slack-water');
    expect(text.length).toBeLessThan(1000);
  });
});

describe('railcss generate', () => {
  it('writes the same from another place, and --check finds what is stale', () => {
    const elsewhere = scratchFolder();
    cpSync(join(ROOT, 'examples/tide'), elsewhere, { recursive: true });
    const check = () => generate(join(elsewhere, 'tide.rail'), '--out', 'tide', '--check');
    expect(check()).toMatchObject({ status: 0, stdout: 'tide is up to date.\n' });
    appendFileSync(join(elsewhere, 'phases.rail'), '<neap> = low | high\n');
    expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining('types.ts is stale') });
    expect(read('tide/src/types.ts')).not.toContain('Neap');
  });

  it('says in one message why it cannot run, and writes nothing', () => {
    write('bad.rail', '<a> = <lenght>');
    expect(generate('bad.rail', '--out', 'bad')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('bad.rail:1:'),
    });
    expect(generate('none.rail', '--out', 'bad').stderr).toBe(
      'railcss: cannot read none.rail: no such file or directory\n',
    );
    expect(existsSync(join(project, 'bad'))).toBe(false);
    expect(generate('tide.rail', '--out', '.')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('will not overwrite'),
    });
  });

  it('follows a file and its new imports with --watch, past a mistake and a new folder', async () => {
    folderWith({ 'rails/live.rail': '<a> = one' }, project);
    const child = spawn(
      process.execPath,
      [join(ROOT, 'dist/cli.js'), 'generate', 'rails/live.rail', '--out', 'live', '--watch'],
      { cwd: project },
    );
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
    const until = (text, wanted) => vi.waitFor(() => expect(text()).toContain(wanted), { timeout: 60_000 });
    try {
      await until(() => output, 'Watching');
      write('rails/live.rail', 'import "part.rail"');
      await until(() => output, 'cannot read rails/part.rail');
      expect(read('live/src/types.ts')).toContain("One = 'one'");
      write('rails/part.rail', '<a> = two');
      await until(() => read('live/src/types.ts'), "Two = 'two'");
      // As a checkout of another branch does.
      rmSync(join(project, 'rails'), { recursive: true });
      folderWith({ 'rails/live.rail': '<a> = three' }, project);
      await until(() => read('live/src/types.ts'), "Three = 'three'");
      write('rails/live.rail', '<a> = four');
      await until(() => read('live/src/types.ts'), "Four = 'four'");
    } finally {
      child.kill();
    }
  });
});

describe('generate', () => {
  it('carries a grammar of combinators with its functions, imports and statements', () => {
    mkdirSync(join(project, 'source'));
    write('even.js', 'export const isEven = ({ value }) => value % 2 === 0;');
    write(
      'source/pairs.js',
      `import { contents, integer, keywordSet, node, refine, sequence } from 'railcss/grammar';
      import { isEven } from '../even.js';
      const statement = node('Pairs', sequence({ word: keywordSet('pairs'), count: refine(integer(), isEven) }));
      export const pairs = { name: 'pairs', rules: { '<stylesheet>': contents({ place: 'stylesheet', statement }) } };`,
    );
    run("import { generate } from 'railcss/codegen'; await generate('source/pairs.js', { out: 'pairs' });");
    expect(readdirSync(join(project, 'pairs/grammar/modules')).sort()).toEqual(['even.js', 'source']);
    write(
      'count.ts',
      `import { check, parse } from './pairs/src/index.js';
      export const counts: number[] = parse('pairs 4').root.children.flatMap((each) => (each.type === 'Pairs' ? each.count.value : []));
      check('');`,
    );
    tsc('--strict', '--module', 'nodenext', '--noEmit', '--lib', 'es2023', '--skipLibCheck', 'count.ts');
    const code =
      "import { check } from './pairs/lib/index.js'; console.log(check('pairs 4').length, check('pairs 3').length)";
    expect(run(code)).toBe('0 1\n');
  });
});
