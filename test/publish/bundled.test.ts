// Desktop applications are bundled, and ship without node_modules.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { beforeAll, expect, test } from 'vitest';
import webpack from 'webpack';
import { folderWith, projectWithRailcss } from '../support/package.js';

const APP = `import { writeFileSync } from 'node:fs';
  import { Element, parseFile, parseString } from 'railcss/theme';
  const top = (rules) => rules.compute(Element.named('box')).top;
  parseString('box { top: 1px }').then((rules) => {
    console.log(top(rules));
    const watcher = parseFile('theme.css', ({ rules, error }) => {
      if (error) throw error;
      console.log(top(rules));
      if (top(rules) === 2) writeFileSync('theme.css', 'box { top: 3px }');
      else watcher.close();
    });
  });`;

let entry;
beforeAll(() => {
  entry = join(folderWith({ 'app.js': APP }, projectWithRailcss()), 'app.js');
});

const withEsbuild = (format) => (outfile) =>
  esbuild.build({ entryPoints: [entry], outfile, format, bundle: true, minify: true, platform: 'node' });

test.each([
  ['esbuild, as a module', 'app.mjs', withEsbuild('esm')],
  ['esbuild, as CommonJS', 'app.cjs', withEsbuild('cjs')],
  [
    'Vite',
    'app.mjs',
    (_, outDir) =>
      vite.build({
        configFile: false,
        logLevel: 'error',
        root: join(entry, '..'),
        ssr: { noExternal: true },
        build: {
          ssr: entry,
          outDir,
          emptyOutDir: false,
          rollupOptions: { output: { entryFileNames: 'app.mjs' } },
        },
      }),
  ],
  [
    'webpack',
    'app.cjs',
    async (_, path) => {
      const output = { path, filename: 'app.cjs' };
      const stats = await promisify(webpack)({
        mode: 'production',
        optimization: { minimize: false },
        target: 'node',
        entry,
        output,
      });
      expect(stats.toString('errors-warnings')).toBe('webpack compiled successfully');
    },
  ],
])('a theme loads and is watched in a bundle of %s', async (_, file, bundle) => {
  const cwd = folderWith({ 'theme.css': 'box { top: 2px }' });
  await bundle(join(cwd, file), cwd);
  const env = { ...process.env, NO_COLOR: '1' };
  const ran = spawnSync(process.execPath, [file], { cwd, env, encoding: 'utf8', timeout: 60_000 });
  expect(ran).toMatchObject({ stderr: '', stdout: '1\n2\n3\n', status: 0 });
});
