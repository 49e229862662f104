// `npm run build`: bundles each entry of package.json into dist/, and emits the type declarations.

import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { buildPlayground } from './playground.js';
import { licences } from './licences.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, string | { default: string }>;
};
const entries = Object.values(manifest.exports).flatMap((target) =>
  typeof target === 'string' ? [] : basename(target.default, '.js'),
);

const worker = await build({
  entryPoints: ['packages/theme/system/worker.ts'],
  bundle: true,
  minify: true,
  format: 'cjs',
  platform: 'node',
  target: 'node20',
  banner: { js: "const { moduleUrl } = require('node:worker_threads').workerData;" },
  define: { 'import.meta.url': 'moduleUrl' },
  metafile: true,
  write: false,
});
const inlineWorker: Plugin = {
  name: 'inline-worker',
  setup: (bundler) =>
    bundler.onLoad({ filter: /theme.worker-source\.ts$/ }, () => ({
      contents: `export const WORKER_SOURCE = ${JSON.stringify(worker.outputFiles[0].text)};`,
    })),
};

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    ...Object.fromEntries(entries.map((name) => [name, `packages/api/${name}.ts`])),
    // In a chunk of its own, the bridge brings Parsimmon only into the bundles that use it.
    bridge: 'packages/api/parsimmon.ts',
    cli: 'packages/cli/main.ts',
    'check-worker': 'packages/cli/check/worker.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  packages: 'external',
  external: ['node:*'],
  target: 'node20',
  logLevel: 'warning',
  plugins: [inlineWorker],
});
writeFileSync('dist/licenses.txt', licences(worker.metafile));
chmodSync('dist/cli.js', 0o755);

if (!process.argv.includes('--no-types')) {
  await buildPlayground('dist/playground');
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
}
