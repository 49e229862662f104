// How the command finds a file's grammars: by its name, by what a grammar extends, and in code.

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, railcss, ROOT } from '../support/package.js';

/** The file and the code of each diagnostic. */
function found(files, ...args) {
  const cwd = folderWith({ 'package.json': '{ "type": "module" }', 'node_modules/.keep': '', ...files });
  symlinkSync(ROOT, join(cwd, 'node_modules/railcss'), 'junction');
  const { stdout, stderr, status } = railcss(['check', '--format', 'json', ...args], { cwd });
  return status === 2 ? stderr : JSON.parse(stdout).map(({ file, code }) => `${file} ${code}`);
}

const GLOW = `import { css, syntax } from 'railcss/grammar';
  export const dialect = css.extend({ name: 'glow', rules: { "<'glow'>": syntax('on') } });`;

test('a CSS Module is known by its name', () => {
  const text = '.a { composes: b }';
  const files = {
    'a.css': text,
    'b.module.css': text,
    'c.module.scss': `$a: 1; ${text}`,
    'd.module.less': text,
  };
  expect(found(files, '.')).toEqual(['a.css unknown-property']);
});

test("a config's grammar serves the files of its extensions, over the base that it names", () => {
  const files = {
    'railcss.config.json': '{ "grammars": ["kiosk.rail"] }',
    'kiosk.rail': "rail 2\nextends scss, core\nextensions .kiosk\n<'spacing'> = <length>",
    'a.css': 'a { float: left }',
    'b.kiosk': '$a: 1px; a { spacing: $a; float: left }',
  };
  expect(found(files, '.')).toEqual(['b.kiosk unknown-property']);
});

test('a grammar may be a module or an installed package, and may extend one', () => {
  const files = {
    'glow.js': GLOW,
    'node_modules/glow/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/glow/index.js': GLOW,
    'more.rail': 'rail 2\nextends "glow"\n<\'glow\'> |= off',
    'a.scss': '$a: 1; a { glow: on; glow: off }',
  };
  expect(found(files, 'a.scss', '--grammar', 'glow.js')).toEqual(['a.scss invalid-value']);
  expect(found(files, 'a.scss', '--grammar', 'glow')).toEqual(['a.scss invalid-value']);
  expect(found(files, 'a.scss', '--grammar', 'more.rail')).toEqual([]);
});

test.each([
  ['extends lesss', 'Did you mean "less"?'],
  ['extends "gone"', '"gone" is no installed package'],
])('%s stops the run', (line, words) => {
  expect(found({ 'a.rail': `rail 2\n${line}`, 'a.css': '' }, 'a.css', '--grammar', 'a.rail')).toContain(
    words,
  );
});
