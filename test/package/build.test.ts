// railcss/build in an installed package, and the constructors of a generated one.

import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { folderWith, projectWithRailcss, railcss, ROOT } from '../support/package.js';

const GRAMMAR = `<color> |= <brand()>
<brand()> = brand( shade:<integer> )
<length-token> |= <dimension "pace">
<'glow'> = <new>
<new> = radius:<length> <color>`;

const USER = `import { brandFn, declaration, newNode, pace, print, px, shadow } from './brand/lib/index.js';

const color = brandFn({ shade: 500 });
console.log(print(shadow({ offsetX: px(1), offsetY: pace(2), color })));
console.log(print(declaration('glow', newNode({ radius: 0, color }))));

export function mistakes(): void {
  // @ts-expect-error A shade is a number.
  brandFn({ shade: 'dark' });
  // @ts-expect-error A colour is no length.
  shadow({ offsetX: color, offsetY: 0 });
  // @ts-expect-error That is no value of the dialect's property.
  declaration('glow', 'none');
}`;

let cwd;
const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

beforeAll(() => {
  cwd = folderWith({ 'brand.rail': GRAMMAR, 'user.ts': USER }, projectWithRailcss());
  cpSync(join(ROOT, 'examples/styling'), cwd, { recursive: true });
  cpSync(join(ROOT, 'test/package/build.types.ts'), join(cwd, 'types.ts'));
  expect(railcss(['generate', 'brand.rail', '--out', 'brand'], { cwd }).stderr).toBe('');
  const types = ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types'), '--lib', 'es2023'];
  const flags = ['--strict', '--declaration', '--skipLibCheck', '--module', 'nodenext', ...types];
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(node(tsc, ...flags, 'button.ts', 'types.ts', 'user.ts').stdout).toBe('');
});

test('the styling helper writes its classes', () => {
  expect(node('button.js').stdout.replace(/\s+/g, ' ').trim()).toBe(
    [
      '<button class="button-1">',
      '.button-1 { --accent: #7c3aed; color: var(--accent); padding: 4px 8px;',
      'font-family: "Fira \\"Sans\\""; transition: 150ms box-shadow; }',
      '.button-1:hover { box-shadow: gray 0 2px 4px; }',
      '@media (min-width: 40em) { .button-1 { padding: 1em; } }',
    ].join(' '),
  );
});

test("a generated package builds with its dialect's nodes and units", () => {
  expect(node('user.js')).toMatchObject({ stdout: 'brand(500) 1px 2pace\nglow: 0 brand(500)\n', stderr: '' });
});

test('a bundle has only the constructors that it uses', () => {
  const contents = `import { px, shadow } from 'railcss/build'; console.log(shadow({ offsetX: px(1), offsetY: 0 }));`;
  const stdin = { contents, resolveDir: cwd };
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles;
  expect(text).toContain('"Shadow"');
  expect(text.length).toBeLessThan(700);
});
