// `npm run oracle -- [--seed N] [--count N] [--show N] [PATTERN]`: prints where our verdicts on values differ
// from Chromium's, and fails if we report a value that Chromium accepts.

import { parseArgs } from 'node:util';
import { withPage } from '../../support/chromium.js';
import { compare, type Findings } from './compare.js';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '60' },
    show: { type: 'string', default: '4' },
  },
});
const [seed, count, show] = (['seed', 'count', 'show'] as const).map((name) => {
  if (!/^\d+$/.test(options[name]))
    throw new Error(`--${name} takes a whole number, but got "${options[name]}".`);
  return Number(options[name]);
});
const only = positionals.length > 0 ? new RegExp(positionals.join('|')) : undefined;

const findings = await withPage((page) => compare(page, { seed, count, only }));
if (findings.length === 0) throw new Error(`No property of Chromium matches ${only}.`);

function section(kind: Exclude<keyof Findings, 'property' | 'compared'>, title: string): void {
  const affected = findings.filter((each) => each[kind].length > 0);
  const total = affected.reduce((sum, each) => sum + each[kind].length, 0);
  console.log(`\n${title}: ${total} in ${affected.length} properties`);
  for (const { property, [kind]: texts } of affected) {
    const shortest = texts
      .toSorted((a, b) => a.length - b.length)
      .slice(0, kind === 'unimplemented' ? undefined : show);
    console.log(
      `  ${property} (${texts.length}): ${shortest.join(kind === 'unimplemented' ? ' ' : '  ;  ')}`,
    );
  }
}

section(
  'unimplemented',
  'Words that we accept and Chromium lacks, which is right for a spec or another browser',
);
section(
  'accepted',
  'Values that we accept and Chromium rejects, which is right only where a spec allows them',
);
section('excused', 'Values that Chromium accepts through a known fault of its parser, and that we report');
section('rejected', 'Values that we report and Chromium accepts, which is always wrong');
const compared = findings.reduce((sum, each) => sum + each.compared, 0);
console.log(`\nCompared ${compared} declarations of ${findings.length} properties, with seed ${seed}.`);
if (findings.some(({ rejected }) => rejected.length > 0)) process.exitCode = 1;
