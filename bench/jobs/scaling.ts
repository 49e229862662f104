// Whether time and memory grow in a line: 10 MB beside 1 MB, in lines and as one line.

import { execFileSync } from 'node:child_process';
import { ROOT } from '../../test/support/package.js';
import { FRAMEWORKS } from '../../test/support/frameworks.js';
import { median, printRatio } from '../measure.js';

const COPIES = 4;
const JOBS = { check: 'check(text)', 'parse and walk': 'walk((kept = parse(text).root), () => {})' };

/** The milliseconds of one warm call, and the most memory beyond that of the warm process, in a process of its own. */
function cost(job: string, path: string, copies: number): { time: number; memory: number } {
  const script = `import { check, parse, walk } from 'railcss'; import { readFileSync } from 'node:fs';
    const one = readFileSync('node_modules/${path}', 'utf8').replace(/^@charset.*?;/, '');
    let text = one, kept;
    for (let round = 0; round < 15; round++) ${job};
    text = Buffer.from(one.repeat(${copies})).toString();
    const used = () => { gc(); const { heapUsed, arrayBuffers } = process.memoryUsage(); return heapUsed + arrayBuffers; };
    kept = undefined;
    const before = used(), start = performance.now();
    ${job};
    console.log(JSON.stringify({ time: performance.now() - start, memory: used() - before }));`;
  const runs = Array.from({ length: 5 }, () => {
    const flags = ['--expose-gc', '--input-type=module', '-e', script];
    return JSON.parse(execFileSync(process.execPath, flags, { cwd: ROOT, encoding: 'utf8' })) as ReturnType<
      typeof cost
    >;
  });
  return { time: median(runs.map(({ time }) => time)), memory: median(runs.map(({ memory }) => memory)) };
}

for (const [shape, path] of [
  ['in lines', FRAMEWORKS.Bootstrap],
  ['as one line', FRAMEWORKS.Bootstrap.replace('.css', '.min.css')],
]) {
  for (const [name, job] of Object.entries(JOBS)) {
    const [small, large] = [COPIES, 10 * COPIES].map((copies) => cost(job, path, copies));
    printRatio(`${name}, ${shape}: the time of ten times the text`, large.time / small.time);
    if (job !== JOBS.check) printRatio(`${name}, ${shape}: the memory`, large.memory / small.memory);
  }
}
