// `npm run conformance [name…]`: prints each suite's score and misses, and fails when one is below its floor.

import { existsSync, readdirSync } from 'node:fs';
import { CASES, type Suite } from './suite.js';

async function main(filters: string[]): Promise<void> {
  const suites: Suite[] = [];
  for (const file of readdirSync(new URL('suites', import.meta.url))) {
    suites.push(...((await import(`./suites/${file}`)) as { default: Suite[] }).default);
  }

  const scores: string[] = [];
  for (const suite of suites.filter(
    ({ name }) => filters.length === 0 || filters.some((filter) => name.includes(filter)),
  )) {
    const results = await suite.run();
    const misses = results.filter((miss) => miss !== undefined);
    const score = (100 * (results.length - misses.length)) / results.length;
    const passed = score >= suite.floor;
    if (!passed) process.exitCode = 1;
    for (const miss of misses) console.log(`${suite.name}: ${miss}`);
    const tally = `${results.length - misses.length}/${results.length}`;
    scores.push(
      `${passed ? 'ok  ' : 'FAIL'} ${suite.name.padEnd(36)} ${tally.padStart(10)} ${score.toFixed(2).padStart(7)}%  floor ${suite.floor}%`,
    );
  }
  for (const file of filters.length > 0 ? [] : readdirSync(CASES)) {
    if (file.endsWith('.jsonl') && !suites.some(({ name }) => name.startsWith(file)))
      scores.push(`none ${file.padEnd(36)} no suite reads these cases`);
  }
  console.log(`\n${scores.join('\n')}`);
}

const MISSING = 'there is no folder ../shared/cases, and RAILCSS_CASES names no other.';

if (existsSync(CASES)) await main(process.argv.slice(2));
else if (process.env.CI === 'true') throw new Error(`CI needs the conformance cases, but ${MISSING}`);
else console.log(`Skipped the conformance cases: ${MISSING}`);
