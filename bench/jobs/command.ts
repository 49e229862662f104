// `railcss check` on many files: one thread against several, and what the command chooses by itself.

import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parse } from '../../packages/api/index.js';
import { threadsFor } from '../../packages/cli/check/threads.js';
import { frameworkCss } from '../../test/support/frameworks.js';
import { CLI, scratchFolder } from '../../test/support/package.js';
import { INPUTS, median, printRatio, printTimes } from '../measure.js';

const ROUNDS = 3;
const FILE_SIZE = 4000;
const COUNTS = [1000, 4000, 16000, 32000];

/** The frameworks, cut between rules into files of a component's size. */
const texts = INPUTS.flatMap((name) => {
  const css = frameworkCss(name);
  const cuts = [0];
  for (const { end } of parse(css).root.children)
    if (end - cuts[cuts.length - 1] >= FILE_SIZE) cuts.push(end);
  return cuts.slice(1).map((end, index) => css.slice(cuts[index], end));
});

function time(cwd: string, threads: number): number {
  const start = performance.now();
  const args = [CLI, 'check', '.', '--threads', String(threads)];
  const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'ignore' });
  if (status !== 0 && status !== 1) throw new Error(`The command ended with ${status}.`);
  return performance.now() - start;
}

const project = scratchFolder();
const sizes: number[] = [];
const table: Record<string, Record<string, number>> = {};
const ratios: [string, number][] = [];
for (const count of COUNTS) {
  while (sizes.length < count) {
    const folder = join(project, String(Math.floor(sizes.length / 50)));
    const text = texts[(sizes.length * 7) % texts.length];
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${sizes.length}.css`), text);
    sizes.push(text.length);
  }
  const chosen = threadsFor(sizes);
  const choices = [...new Set([1, chosen, availableParallelism()])];
  const rounds = Array.from({ length: ROUNDS }, () => choices.map((threads) => time(project, threads)));
  const medians = choices.map((_, index) => median(rounds.map((round) => round[index])));
  const label = `${count} files, ${(sizes.reduce((a, b) => a + b) / 1e6).toFixed(1)} MB`;
  table[label] = Object.fromEntries(
    choices.map((threads, index) => [`--threads ${threads}`, medians[index]]),
  );
  ratios.push([
    `${label}: its own choice (${chosen}) / one thread`,
    medians[choices.indexOf(chosen)] / medians[0],
  ]);
}
printTimes(table);
for (const [label, ratio] of ratios) printRatio(label, ratio);
rmSync(project, { recursive: true });
