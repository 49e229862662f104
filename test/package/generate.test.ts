import { execFileSync, spawn, spawnSync } from 'node:child_process';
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
let author;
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
const installed = (...args) =>
  spawnSync(process.execPath, [join(project, 'node_modules/railcss/dist/cli.js'), ...args], {
    cwd: author,
    encoding: 'utf8',
  });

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

/** Builds a value, types a style object with it, and reads that back. */
const STYLES = `
import { colorSea, create, expand, format, parseValue, print, px, type Style, styleToCss, swell } from 'tide';

const waves = create(swell({ height: px(2), color: colorSea({ depth: px(3) }) }));
const style: Style = { swell: print(waves) as \`\${string} \${string}\`, color: 'sea(1px)', marginTop: 4 };
// @ts-expect-error
export const typo: Style = { swell: 'clam' };
const { root } = parseValue('swell', String(style.swell));
console.log(root.type === 'SwellPropertySwells' && print(root.items[0].height));
console.log(format(\`a { \${styleToCss(style).css} }\`, { style: 'compact' }));
console.log(expand('border-top', print(colorSea({ depth: px(1) })))?.['border-top-color']);
`;

beforeAll(() => {
  project = projectWithRailcss();
  author = scratchFolder();
  cpSync(join(ROOT, 'examples/tide'), author, { recursive: true });
  expect(installed('generate', 'tide.rail', '--out', 'tide').stderr).toBe('');
  npm(['pack', './tide'], author);
  npm(['install', join(author, 'tide-0.0.0.tgz')], project);
  cpSync(author, project, { recursive: true });
});

describe('the example package', () => {
  it('loads from its compiled grammar, without Parsimmon', () => {
    const code = `import { check } from 'tide'; import { createRequire } from 'node:module';
      const { length } = check('a { color: sea(1px); color: sea() }');
      console.log(length, Object.keys(createRequire(import.meta.url).cache).some((path) => path.endsWith('/parsimmon.js')));`;
    expect(run(code)).toBe('1 false\n');
  });

  it('compiles strictly with its user, who builds a value, types a style and reads it back', () => {
    write('uses.ts', USES);
    write('styles.ts', STYLES);
    const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')];
    const sources = ['--lib', 'es2023', 'uses.ts', 'styles.ts', 'tide/src/index.ts'];
    tsc('--strict', '--noUnusedLocals', '--module', 'nodenext', '--outDir', 'built', ...types, ...sources);
    expect(node('built/styles.js')).toBe(
      '2px\na{swell:2px sea(3px);color:sea(1px);margin-top:4px}\nsea(1px)\n',
    );
    expect(read('tide/src/types.ts').replace(/\/\*[^]*?\*\/|'.*?'/g, '')).not.toMatch(/\bany\b/);
  });

  it.each([
    ['publint', ['run', '--strict']],
    ['attw', ['--profile', 'esm-only']],
  ])('passes %s', (name, args) => {
    const tool = join(ROOT, 'node_modules/.bin', name);
    const { status, stdout, stderr } = spawnSync(tool, [...args, 'tide-0.0.0.tgz'], {
      cwd: author,
      encoding: 'utf8',
    });
    expect(status, stdout + stderr).toBe(0);
  });

  it('has its next grammar compared with it by diff', () => {
    const next = read('tide.rail').replace('period:<time>?', 'period:<time [0s,60s]>{1,2}?');
    writeFileSync(join(author, 'next.rail'), next);
    const { status, stdout } = installed('diff', 'tide.rail', 'next.rail');
    expect(status).toBe(1);
    expect(stdout).toContain('major  The field period of Swell was one node, and is now a list.\n');
    expect(stdout).toContain('Valid before, and not now: foo { swell: 1px 400s; }\n');
    expect(stdout).toMatch(/This is a major release.\n$/);
    expect(installed('diff', join(project, 'node_modules/tide'), 'tide.rail')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Nothing changes'),
    });
  });

  it('lets a bundler keep only the enums and guards in use', () => {
    const contents = "export { isTidePhase } from 'tide'; export { isLineStyle } from 'railcss/types';";
    const options = { bundle: true, write: false, minify: true, format: 'esm' };
    const [{ text }] = buildSync({ stdin: { contents, resolveDir: project }, ...options }).outputFiles;
    expect(text).toContain('slack-water');
    expect(text.length).toBeLessThan(1000);
  });
});

describe('a grammar that extends a package and a module', () => {
  it('generates a package that depends on the one and carries the other, and is compared', () => {
    // Beside the folder `tide`, that name would be a path.
    mkdirSync(join(project, 'atoll'));
    const reef = (words) =>
      `rail 2\nextends "tide", "./coral.js"\n<'reef'> = <tide-phase> | <coral> | ${words}`;
    write(
      'atoll/coral.js',
      "import { loadDialect } from 'railcss/grammar';\nexport default loadDialect('<coral> = fan');",
    );
    write('atoll/reef.rail', reef('high | low'));
    write('atoll/lower.rail', reef('low'));
    const own = (...args) =>
      spawnSync(process.execPath, ['node_modules/railcss/dist/cli.js', ...args], {
        cwd: project,
        encoding: 'utf8',
      });
    expect(own('generate', 'atoll/reef.rail', '--out', 'reef').stderr).toBe('');
    expect(JSON.parse(read('reef/package.json')).dependencies).toEqual({ tide: '^0.0.0' });
    expect(read('reef/src/types.ts')).not.toContain('enum TidePhase');
    const { status, stdout } = own('diff', 'reef', 'atoll/lower.rail');
    expect(stdout).toContain('Valid before, and not now: foo { reef: high; }');
    expect(status).toBe(1);
    rmSync(join(project, 'atoll/coral.js'));
    const code = `import { check, TidePhase } from './reef/lib/index.js';
      console.log(TidePhase.Ebb, check('a { reef: ebb; reef: fan; color: sea(1px); reef: x }').length);`;
    expect(run(code)).toBe('ebb 1\n');
  });
});

describe('railcss generate', () => {
  it('writes less than 150 kB for two lines that add a colour, even to the longest list of them', () => {
    write('sea.rail', '<sea> = deep | shallow\n<named-color> |= <sea>\n');
    expect(generate('sea.rail', '--out', 'sea', '--const-objects').status).toBe(0);
    const files = readdirSync(join(project, 'sea'), { recursive: true }).filter((path) => path.includes('.'));
    const text = files.map((path) => read('sea', path)).join('');
    expect(Buffer.byteLength(text)).toBeLessThan(150_000);
    expect(text).toContain("export type Sea = 'deep' | 'shallow';");
  });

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

  it('takes a base and the limits, which the package keeps', () => {
    write('glow.rail', "<'glow'> = none | <number>{1,20000}");
    const args = ['glow.rail', '--out', 'glow', '--dialect', 'scss'];
    expect(generate(...args).stderr).toContain('The flag --grammar-limit maxExpansion=N raises it');
    expect(generate(...args, '--grammar-limit', 'maxExpansion=20000')).toMatchObject({
      status: 0,
      stderr: '',
    });
    // As under another release of railcss, which has to read the file again.
    write('glow/lib/dialect.js', read('glow/lib/dialect.js').replace('"key":"', '"key":"other'));
    const code =
      "import { check } from './glow/lib/index.js'; console.log(check('$a: 1; a { glow: $a; glow: b }').length)";
    expect(run(code)).toBe('1\n');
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
  it('carries a grammar of combinators with its functions, imports, statements and files', () => {
    mkdirSync(join(project, 'source'));
    write('even.js', 'export const isEven = ({ value }) => value % 2 === 0;');
    write(
      'source/pairs.js',
      `import { readFileSync } from 'node:fs';
      import { contents, integer, loadDialect, node, ref, refine, sequence } from 'railcss/grammar';
      import { isEven } from '../even.js';
      const statement = node('Pairs', sequence({ word: ref('<word>'), count: refine(integer(), isEven) }));
      const base = loadDialect(readFileSync(new URL('./word.rail', import.meta.url)));
      export const pairs = base.extend({ name: 'pairs', rules: { '<stylesheet>': contents({ place: 'stylesheet', statement }) } });`,
    );
    write('source/word.rail', '<word> = pairs');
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
    expect(read('pairs/lib/dialect.js')).toContain('compiled: ');

    // This finds the file only from the author's working folder.
    write('source/pairs.js', read('source/pairs.js').replace(/new URL\(.*?\)/, "'source/word.rail'"));
    expect(() =>
      node('node_modules/railcss/dist/cli.js', 'generate', 'source/pairs.js', '--out', 'pairs'),
    ).toThrow(/would not load.*word\.rail.*import\.meta\.url/);
    rmSync(join(project, 'source'), { recursive: true });
    expect(run(code)).toBe('0 1\n');
  });
});
