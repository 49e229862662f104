import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { projectWithRailcss, railcss, ROOT } from '../support/package.js';

const DOCS = readFileSync(join(ROOT, 'docs/media.md'), 'utf8');
const blocks = (language) =>
  [...DOCS.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);

let project;
beforeAll(() => {
  project = projectWithRailcss();
});

function run(code) {
  writeFileSync(join(project, 'main.js'), code);
  return execFileSync(process.execPath, ['main.js'], { cwd: project, encoding: 'utf8' });
}

it.each([
  [
    'desktop.js',
    `import { css, discreteFeature, keywordSet } from 'railcss/grammar';
     export default css.extend({ name: 'desktop', additions: { '<media-feature>': discreteFeature('os-version', keywordSet('macos', 'linux', 'windows')) } });`,
    `(await import('./desktop.js')).default`,
  ],
  [
    'desktop.rail',
    'discrete-feature os-version = macos | linux | windows\n',
    `loadDialect(readFileSync('desktop.rail', 'utf8'))`,
  ],
])('one line in %s adds a feature that parses, evaluates and has an enum', (file, text, load) => {
  writeFileSync(join(project, file), text);
  const out = `out-${file.split('.')[1]}`;
  const output = run(`
    import { readFileSync } from 'node:fs';
    import { parse } from 'railcss';
    import { generate } from 'railcss/codegen';
    import { loadDialect } from 'railcss/grammar';
    import { matchesMedia } from 'railcss/media';

    const dialect = ${load};
    const { root, diagnostics } = parse('@media (os-version: LINUX) {}', { dialect });
    await generate('${file}', { out: '${out}' });
    const { OsVersion } = await import('./${out}/lib/index.js');
    const matches = Object.values(OsVersion).map((os) => matchesMedia('(os-version: linux)', { 'os-version': os }, { dialect }));
    console.log(JSON.stringify({ query: root.children[0].prelude.items[0], diagnostics, OsVersion, matches }));
  `);
  expect(JSON.parse(output)).toMatchObject({
    query: { type: 'OsVersionFeature', value: { type: 'Keyword', value: 'linux' } },
    diagnostics: [],
    OsVersion: { Macos: 'macos', Linux: 'linux', Windows: 'windows' },
    matches: [false, true, false],
  });
});

it('the docs show the diagrams that the command draws', () => {
  const declarations = DOCS.match(/(?<=`)(?:boolean|discrete|ranged)-feature [^`]+/g);
  writeFileSync(join(project, 'three.rail'), declarations.join('\n'));
  const { stdout } = railcss(['diagram', 'three.rail'], { cwd: project });
  const lines = blocks('text').flatMap((diagram) => diagram.trimEnd().split('\n'));
  expect(declarations).toHaveLength(3);
  expect(lines.filter((line) => !stdout.includes(line))).toEqual([]);
});
