// `npm run build`: bundles each entry of package.json into dist/, and emits the type declarations.

import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, isAbsolute, join } from 'node:path';
import { build, type OutputChunk, type Plugin } from 'rolldown';
import { licences } from './licences.js';
import { buildPlayground } from './playground.js';
import { GRAMMAR_MODULES, shippedGrammars } from './shipped.js';
import { buildTypes, isTypesEntry } from './types.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, string | { default: string }>;
};
const entries = Object.values(manifest.exports).flatMap((target) =>
  typeof target === 'string' ? [] : basename(target.default, '.js'),
);

async function bundleWorker(): Promise<OutputChunk> {
  const { output } = await build({
    input: 'packages/theme/system/worker.ts',
    platform: 'node',
    transform: { target: 'node20', define: { 'import.meta.url': 'moduleUrl' } },
    treeshake: { moduleSideEffects: false },
    plugins: [shippedGrammars],
    write: false,
    output: {
      format: 'cjs',
      minify: true,
      codeSplitting: false,
      intro: "const { moduleUrl } = require('node:worker_threads').workerData;",
    },
  });
  return output[0];
}

/** Files that the bundles import. `browser` in package.json names those that a page does without. */
const worker = await bundleWorker();
const apart = new Map([
  ...GRAMMAR_MODULES,
  ['./theme-worker.js', `export default ${JSON.stringify(worker.code)};\n`],
  ['./nothing.js', 'export default undefined;\n'],
]);
const workerSource: Plugin = {
  name: 'worker-source',
  load: (id) =>
    /theme.worker-source\.ts$/.test(id)
      ? "export { default as WORKER_SOURCE } from './theme-worker.js';"
      : undefined,
};

rmSync('dist', { recursive: true, force: true });
await build({
  input: {
    ...Object.fromEntries(
      entries.filter((name) => !isTypesEntry(name)).map((name) => [name, `packages/api/${name}.ts`]),
    ),
    cli: 'packages/cli/main.ts',
    'check-worker': 'packages/cli/check/worker.ts',
    probe: 'codegen/package/probe.ts',
  },
  platform: 'neutral',
  external: (id) =>
    apart.has(id) ||
    id.endsWith('.cjs') ||
    !(id.startsWith('.') || isAbsolute(id) || id.startsWith('packages/')),
  makeAbsoluteExternalsRelative: false,
  transform: { target: 'node20' },
  treeshake: { moduleSideEffects: false },
  preserveEntrySignatures: 'strict',
  plugins: [workerSource, shippedGrammars],
  output: {
    dir: 'dist',
    comments: { jsdoc: false },
    // Node takes most of a millisecond for each module, so what nearly all entries need is in a few.
    codeSplitting: {
      groups: [
        { name: 'tokens', test: /packages.lexer./ },
        { name: 'engine', test: /packages.(?:tree|combinators|compiler|engine|calc)./ },
      ],
    },
  },
});
for (const name of entries.filter(isTypesEntry)) buildTypes(name);
mkdirSync('dist/grammars');
for (const [path, text] of apart) writeFileSync(join('dist', path), text);
copyFileSync('packages/combinators/load-parsimmon.cjs', 'dist/load-parsimmon.cjs');
writeFileSync(
  'dist/licenses.txt',
  licences(Object.keys(worker.modules).filter((id) => worker.modules[id].renderedLength > 0)),
);
chmodSync('dist/cli.js', 0o755);

if (!process.argv.includes('--no-types')) {
  await buildPlayground('dist/playground');
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
}
