// An application that has just started, and follows a theme. bench/jobs/theme.ts saves the file.

import { existsSync, openSync, readSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { setInterval } from 'node:timers';
import { Element, parseFile } from '../../dist/theme.js';

const SCHEDULER = '/proc/thread-self/schedstat';
const statistics = existsSync(SCHEDULER) ? openSync(SCHEDULER, 'r') : undefined;
const bytes = new Uint8Array(64);

/** The CPU time of this thread in ms, where the system tells it. */
function cpuTime() {
  if (statistics === undefined) return NaN;
  // This makes Linux bring the figure up to date.
  process.cpuUsage();
  const length = readSync(statistics, bytes, 0, bytes.length, 0);
  return parseInt(String.fromCharCode(...bytes.subarray(0, length))) / 1e6;
}

// A stall is the whole gap between two ticks of a 1 ms timer, whatever the cause.
let last = { time: performance.now(), cpu: cpuTime() };
let worst = { stall: 0, cpu: 0 };
let asked = false;
setInterval(() => {
  const now = { time: performance.now(), cpu: cpuTime() };
  worst = {
    stall: Math.max(worst.stall, now.time - last.time),
    cpu: Math.max(worst.cpu, now.cpu - last.cpu),
  };
  last = now;
  if (!asked) return;
  process.send(worst);
  [worst, asked] = [{ stall: 0, cpu: 0 }, false];
}, 1);

const body = Element.named('body').parent(Element.named('html'));
const input = Element.named('input').class('form-control').parent(body);

function listener(event) {
  if (event.type === 'error') throw event.error;
  const { top } = event.rules.compute(input);
  process.send({ top, time: performance.timeOrigin + performance.now() });
}

process.on('message', ({ path, environment }) => {
  if (path === undefined) asked = true;
  else parseFile(path, listener, { environment });
});
process.on('disconnect', () => process.exit());
process.send({});
