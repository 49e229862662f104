// The compiled grammars in the package are those that the compiler gives.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { compileGrammar } from '../../packages/compiler/index.js';
import * as fresh from '../../packages/library/index.js';
import { frameworkCss, FRAMEWORKS } from '../support/frameworks.js';
import { ROOT } from '../support/package.js';
import { frameworkScss } from '../support/scss.js';

const built = (file) => import(pathToFileURL(join(ROOT, 'dist', file)).href);
const BASES = {
  ...Object.fromEntries(Object.keys(fresh.BUILT_IN).map((name) => [name, 'css'])),
  css: undefined,
  sass: 'scss',
  scss2: 'scss',
  sass2: 'scss2',
};

test.each(Object.keys(BASES))('the shipped grammar of %s equals a freshly compiled one', async (name) => {
  const { default: shipped } = await built(`grammars/${name}.js`);
  expect(shipped).toEqual(compileGrammar(fresh[name], fresh[BASES[name]]));
});

test.each(Object.keys(BASES))(
  'the built modules of %s still compile to it, so its callbacks are found',
  async (name) => {
    const dialectOf = async (each) =>
      (
        await built(
          { css: 'index.js', sass: 'scss.js', scss2: 'scss.js', sass2: 'scss.js' }[each] ?? `${each}.js`,
        )
      )[each];
    const { default: shipped } = await built(`grammars/${name}.js`);
    expect(compileGrammar(await dialectOf(name), BASES[name] && (await dialectOf(BASES[name]))).hash).toBe(
      shipped.hash,
    );
  },
);

test('the package reads real stylesheets as the sources do', async () => {
  const [{ check }, { scss }] = await Promise.all([built('index.js'), built('scss.js')]);
  for (const name of Object.keys(FRAMEWORKS))
    expect(check(frameworkCss(name)), name).toEqual(fresh.check(frameworkCss(name)));
  for (const { text } of frameworkScss('Bootstrap'))
    expect(check(text, { dialect: scss })).toEqual(fresh.check(text, { dialect: fresh.scss }));
});
