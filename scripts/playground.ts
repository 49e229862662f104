// Bundles the playground into a folder of static files.

import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { STYLE } from '../packages/notation/diagrams/markup.js';
import { POLICY } from '../packages/playground/policy.js';
import { licences } from './licences.js';

const SOURCE = 'packages/playground';
const LIBRARY_FILES = /^const libFiles = \[\{[^]*?^\s*\}\];$/m;

/** The compiler's source files that hold its version, its enums and its scanner. */
const COMPILER_PARTS = ['corePublic', 'core', 'debug', 'types', 'scanner'];

/** Those parts of the compiler's bundle, in which a comment heads each source file, as a module. */
function scannerOf(compiler: string): string {
  const sections = compiler.split(/^(?=\/\/ src\/)/m);
  const parts = COMPILER_PARTS.map((name) => {
    const part = sections.find((section) => section.startsWith(`// src/compiler/${name}.ts`));
    if (part === undefined) throw new Error(`Cannot find ${name}.ts in the compiler that ts-morph holds.`);
    return part;
  }).join('');
  const enums = [...parts.matchAll(/^\}\)\((\w+) \|\| \{\}\);$/gm)].map(([, name]) => name);
  // The messages only ever go to an error callback, and ts-morph gives the scanner none.
  return `${parts}\nconst Diagnostics = {};\nmodule.exports = { version, createScanner, ${enums.join()} };`;
}

/**
 * The generator prints with ts-morph and compiles nothing. So the page leaves out the library files and most of
 * the compiler, which are nine tenths of its size. A test holds the page's text to the command's.
 */
const withoutCompiler: Plugin = {
  name: 'without-compiler',
  setup(bundler) {
    bundler.onLoad({ filter: /@ts-morph.common.dist.typescript\.js$/ }, ({ path }) => ({
      contents: scannerOf(readFileSync(path, 'utf8')),
    }));
    bundler.onLoad({ filter: /ts-morph-common\.js$/ }, ({ path }) => {
      const text = readFileSync(path, 'utf8');
      if (!LIBRARY_FILES.test(text)) throw new Error(`Cannot find the list of library files in ${path}.`);
      return { contents: text.replace(LIBRARY_FILES, 'const libFiles = [];') };
    });
  },
};

/** The generator's index also leads to the parts that read and write files, which the page does not use. */
const withoutFiles: Plugin = {
  name: 'without-files',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^(?:node:|chokidar$)/ }, ({ importer }) =>
      importer.includes('node_modules') ? undefined : { external: true },
    ),
};

export async function buildPlayground(outdir: string): Promise<void> {
  const { metafile } = await build({
    entryPoints: {
      page: `${SOURCE}/page/main.ts`,
      style: `${SOURCE}/styles/index.css`,
      'analysis-worker': `${SOURCE}/workers/analysis.ts`,
      'types-worker': `${SOURCE}/workers/types.ts`,
    },
    outdir,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2023',
    banner: { css: STYLE },
    legalComments: 'none',
    metafile: true,
    plugins: [withoutCompiler, withoutFiles],
    logLevel: 'warning',
  });
  const page = readFileSync(`${SOURCE}/index.html`, 'utf8');
  writeFileSync(join(outdir, 'index.html'), page.replace('%POLICY%', POLICY));
  copyFileSync(`${SOURCE}/icon.svg`, join(outdir, 'icon.svg'));
  const bundled = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([path, { bytesInOutput }]) =>
      bytesInOutput > 0 && !path.startsWith('(disabled)') ? path : [],
    );
  // The compiler's scanner comes through ts-morph, which does not carry its licence.
  writeFileSync(join(outdir, 'licenses.txt'), licences([...bundled, 'node_modules/typescript']));
}
