// What Chromium, Dart Sass and Less make of the frameworks before and after formatting.

import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import lessCompiler from 'less';
import { compileString, Logger } from 'sass';
import { globSync } from 'tinyglobby';
import { type Dialect, format } from '../../packages/api/index.js';
import { less } from '../../packages/api/less.js';
import { sass, scss } from '../../packages/api/scss.js';
import { keptByChromium } from '../support/chromium.js';
import { type Framework, frameworkCss } from '../support/frameworks.js';
import { folderWith, ROOT } from '../support/package.js';

/** The package of each framework that ships sources, and the files in it that import the rest. */
export const SOURCES = {
  Bootstrap: ['bootstrap', 'scss/bootstrap.scss'],
  Bulma: ['bulma', 'bulma.scss'],
  'Bulma, indented': ['bulma-indented', 'bulma.sass'],
  Primer: ['@primer/css', 'index.scss'],
  UIkit: [
    'uikit',
    'src/scss/variables-theme.scss',
    'src/scss/mixins-theme.scss',
    'src/scss/uikit-theme.scss',
  ],
  'UIkit, Less': ['uikit', 'src/less/uikit.theme.less'],
  Foundation: ['foundation-sites', 'assets/foundation.scss'],
  Pico: ['@picocss/pico', 'scss/pico.scss'],
  'Font Awesome': ['@fortawesome/fontawesome-free', 'scss/fontawesome.scss'],
  'GOV.UK Frontend': ['govuk-frontend', 'dist/govuk/index.scss'],
};

const DIALECTS: Record<string, Dialect> = { scss, sass, less };
const MODULES = join(ROOT, 'node_modules');

/** Chromium writes a condition that it does not know or that is of `@supports`, and a value with a substitution, with the author's whitespace. */
function comparable(rules: string): string[] {
  return rules
    .split(/(?<=[;{])\s/)
    .map((part) =>
      /@(?:supports|media)|^(?!\s*--)[^]*\b(?:var|env|attr)\(/.test(part)
        ? part.replace(/\s+/g, ' ').replace(/ ?([(,:*/]) ?| (?=\))/g, '$1')
        : part,
    );
}

/** For each framework, its rules as written, after `pretty` and after `compact`. */
export async function rulesOf(names: Framework[]): Promise<string[][][]> {
  const texts = names
    .map(frameworkCss)
    .flatMap((text) => [text, format(text), format(text, { style: 'compact' })]);
  const rules = (await keptByChromium(texts)).map(comparable);
  return names.map((_, index) => rules.slice(3 * index, 3 * index + 3));
}

/** Compressed, since both compilers otherwise copy some of the source's whitespace, such as a line break between selectors. */
async function compiled(folder: string, entries: string[]): Promise<string> {
  const imports = entries.map((entry) => `@import "${entry}";`).join('');
  if (entries[0].endsWith('.less')) {
    const { css } = await lessCompiler.render(imports, { paths: [folder], compress: true });
    return css.replace(/ +!important/g, ' !important');
  }
  return compileString(imports, { loadPaths: [folder, MODULES], style: 'compressed', logger: Logger.silent })
    .css;
}

/** The CSS that a framework's sources compile to, as written and after `pretty`. */
export async function compilationsOf(name: keyof typeof SOURCES): Promise<string[]> {
  const [module, ...entries] = SOURCES[name];
  const cwd = join(MODULES, module);
  const copies = globSync('**/*.{scss,sass,less,css,svg}', { cwd }).map((path) => {
    const text = readFileSync(join(cwd, path), 'utf8');
    const dialect = DIALECTS[path.slice(-4)];
    return [path, dialect === undefined ? text : format(text, { dialect })];
  });
  const folder = folderWith(Object.fromEntries(copies));
  try {
    return [await compiled(cwd, entries), await compiled(folder, entries)];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
