// The installed plugin, as PostCSS's loaders and Vite reach it.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { folderWith, lend, projectWithRailcss } from '../support/package.js';

let project: string;
beforeAll(() => {
  project = projectWithRailcss();
  lend(project, 'postcss', 'vite', 'sass');
});

const node = (cwd, ...args) =>
  spawnSync(process.execPath, args, { cwd, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } });

test('require gives the plugin itself', () => {
  const script = `const postcss = require('postcss'), railcss = require('railcss/postcss');
    for (const plugin of [railcss, railcss(), railcss.default({})])
      console.log(postcss([plugin]).process('a { top: red }', { from: 'a.css' }).warnings()[0].column);`;
  expect(node(project, '-e', script)).toMatchObject({ stdout: '10\n10\n10\n', stderr: '' });
});

/** Builds a site with Vite, and gives its CSS and its warnings. */
function build(name, files) {
  const config =
    "export default { build: { cssMinify: false, rollupOptions: { input: 'main.js', output: { assetFileNames: 'out.css' } } } };";
  const site = {
    'vite.config.js': config,
    'main.js': "import './a.css'; import './c.scss';",
    'a.css': '@import "b.css";\na { margin: 0 red; -x-y: 0 }',
    'b.css': '\r\n\r\n\r\nb { colr: red }',
    'c.scss': '$gap: 2px; c { top: $gap * 2 }',
  };
  const cwd = folderWith({ ...site, ...files }, join(project, name));
  const { status, stderr } = node(cwd, '../node_modules/vite/bin/vite.js', 'build');
  expect(status, stderr).toBe(0);
  return { stderr, css: readFileSync(join(cwd, 'dist/out.css'), 'utf8') };
}

test.each([
  ['postcss.config.cjs', "module.exports = { plugins: [require('railcss/postcss')] };", 3],
  ['postcss.config.js', "export default { plugins: { 'railcss/postcss': {} } };", 3],
  ['.postcssrc.json', '{ "plugins": { "railcss/postcss": { "ignore": ["vendor-prefix"] } } }', 2],
])('a Vite build with %s warns at the right places', (file, config, count) => {
  const { stderr, css } = build(`with${file}`, { [file]: config });
  expect(stderr.match(/\[vite:css\]\[postcss\]/g)).toHaveLength(count);
  expect(stderr).toMatch(/Unknown property "colr".* In .*b\.css:4:5\. \[unknown-property\]/);
  expect(stderr).toMatch(/\[invalid-value\]\n.*\n2 +\| +a \{ margin: 0 red; -x-y: 0 \}\n +\| {16}\^{3}\n/);
  expect(css).toMatch(/colr: red[^]*margin: 0 red[^]*top: 4px/);
});

test("in a Vite build, another plugin edits typed values in the plugin's dialect", () => {
  const { css, stderr } = build('typed', {
    'postcss.config.js': `import { loadDialect } from 'railcss/grammar';
      export default { plugins: { './double.js': {}, 'railcss/postcss': { dialect: loadDialect("<'glow'> = <length>") } } };`,
    'double.js': `import { print } from 'railcss'; import { typedValue } from 'railcss/postcss';
      const Once = (root) => root.walkDecls((declaration) => {
        const value = typedValue(declaration);
        if (value.type === 'Dimension') declaration.value = print({ ...value, value: value.value * 2 });
      });
      export default { postcssPlugin: 'double', Once };`,
    'a.css': 'a { glow: 3px }',
  });
  expect([stderr, css]).toEqual(['', expect.stringContaining('glow: 6px')]);
});
