// `npm run bench [job…]`: runs the files of bench/jobs, or those named, against the built package.

import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../test/support/package.js';

/**
 * A job as JavaScript, which lies as deep as its source, so that relative paths hold. It cannot run under a loader
 * of TypeScript, since that gives a buffer to another thread, after which V8 checks every use of a typed array.
 */
function compiled(job: string): string {
  const outfile = join(ROOT, 'node_modules/.bench', `${job}.mjs`);
  buildSync({
    entryPoints: [join(ROOT, 'bench/jobs', `${job}.ts`)],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    packages: 'external',
    external: ['../../dist/*'],
  });
  return outfile;
}

const jobs = readdirSync(new URL('jobs', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : jobs;

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`,
);
for (const job of wanted) {
  if (!jobs.includes(job)) throw new Error(`There is no job "${job}". The jobs are ${jobs.join(', ')}.`);
  console.log(`\n== ${job}`);
  // A process of its own, so that no job collects the garbage of another, or runs code tuned for it.
  execFileSync(process.execPath, [compiled(job)], { stdio: 'inherit' });
}
