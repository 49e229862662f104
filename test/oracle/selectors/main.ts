// Compares generated selectors with Chromium: npx tsx test/oracle/selectors/main.ts [count] [seed]

import { compareWithChromium } from './compare.js';
import { sampleSelectors } from './generate.js';

const [count = 50_000, seed = 1] = process.argv.slice(2).map(Number);
if (!Number.isInteger(count) || count < 1 || !Number.isInteger(seed)) {
  console.error('The arguments are a count of selectors and a seed, both integers.');
  process.exit(2);
}

const selectors = [...new Set(sampleSelectors(seed, count))];
const { kept, misses } = await compareWithChromium(selectors);
for (const miss of misses.toSorted((a, b) => a.length - b.length)) console.log(miss);
console.log(`${selectors.length} distinct selectors, ${kept} kept by Chromium, ${misses.length} misses`);
process.exitCode = misses.length === 0 ? 0 : 1;
