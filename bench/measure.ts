import type { Framework } from '../test/support/frameworks.js';

/** The stylesheets that ratios are taken on. */
export const INPUTS: Framework[] = ['Bootstrap', 'Bulma', 'UIkit', 'Foundation', 'GOV.UK Frontend'];

/** Work to time, by the name of who does it. */
export type Contenders = Record<string, () => unknown>;

const WARM_UP_ROUNDS = 8;
const ROUNDS = 21;

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The median milliseconds of each contender. They take turns, so a change in load falls on all alike. */
export function race(
  contenders: Contenders,
  rounds = ROUNDS,
  warmUp = WARM_UP_ROUNDS,
): Record<string, number> {
  const entries = Object.entries(contenders).map(([name, work]) => ({ name, work, times: [] as number[] }));
  for (let round = -warmUp; round < rounds; round++) {
    // The order rotates, so that none always inherits the garbage of the same rival.
    entries.push(entries.shift() as (typeof entries)[number]);
    for (const { work, times } of entries) {
      const start = performance.now();
      work();
      if (round >= 0) times.push(performance.now() - start);
    }
  }
  const medians = new Map(entries.map(({ name, times }) => [name, median(times)]));
  return Object.fromEntries(Object.keys(contenders).map((name) => [name, medians.get(name) as number]));
}

export function printTimes(times: Record<string, Record<string, number>>): void {
  const rounded = (row: Record<string, number>): object =>
    Object.fromEntries(Object.entries(row).map(([name, ms]) => [name, Number(ms.toFixed(1))]));
  console.table(Object.fromEntries(Object.entries(times).map(([input, row]) => [input, rounded(row)])));
}

export function printRatio(label: string, ratio: number): void {
  console.log(`${ratio.toFixed(2).padStart(6)}  ${label}`);
}
