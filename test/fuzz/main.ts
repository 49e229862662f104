// `npm run fuzz [inputs for each target] [seed] [target…]`

import { fuzz } from './fuzz.js';
import { TARGETS } from './targets.js';

const [count = '120000', seed = '1', ...names] = process.argv.slice(2);

for (const name of names.length > 0 ? names : Object.keys(TARGETS)) {
  if (!Object.hasOwn(TARGETS, name))
    throw new Error(`There is no target "${name}". The targets are ${Object.keys(TARGETS).join(', ')}.`);
  const faults = fuzz(TARGETS[name], Number(count), Number(seed));
  console.log(`${name}: ${faults.size === 0 ? `no fault in ${count} inputs` : `${faults.size} faults`}`);
  for (const [text, fault] of faults)
    console.log(`  ${JSON.stringify(text)}: ${fault.replace(/\s+/g, ' ').slice(0, 200)}`);
  if (faults.size > 0) process.exitCode = 1;
}
