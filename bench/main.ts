// `npm run bench [job…]`: runs the files of bench/jobs, or those named, against the built package.

import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const jobs = readdirSync(new URL('jobs', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const wanted = process.argv.length > 2 ? process.argv.slice(2) : jobs;

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`,
);
for (const job of wanted) {
  if (!jobs.includes(job)) throw new Error(`There is no job "${job}". The jobs are ${jobs.join(', ')}.`);
  console.log(`\n== ${job}`);
  // A process of its own, so that no job collects the garbage of another, or runs code tuned for it.
  const file = fileURLToPath(new URL(`jobs/${job}.ts`, import.meta.url));
  execFileSync(process.execPath, [...process.execArgv, file], { stdio: 'inherit' });
}
