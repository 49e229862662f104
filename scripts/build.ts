// `npm run build`: bundles each entry of package.json into dist/, and emits the type declarations.

import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { buildPlayground } from './playground.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, string | { default: string }>;
};
const entries = Object.values(manifest.exports).flatMap((target) =>
  typeof target === 'string' ? [] : basename(target.default, '.js'),
);

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    ...Object.fromEntries(entries.map((name) => [name, `packages/api/${name}.ts`])),
    // In a chunk of its own, the bridge brings Parsimmon only into the bundles that use it.
    bridge: 'packages/api/parsimmon.ts',
    cli: 'packages/cli/main.ts',
    'check-worker': 'packages/cli/check/worker.ts',
    'theme-worker': 'packages/theme/system/worker.ts',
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
});
chmodSync('dist/cli.js', 0o755);

if (!process.argv.includes('--no-types')) {
  await buildPlayground('dist/playground');
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
}
