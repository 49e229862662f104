// `npx tsx test/format/main.ts`: asks the oracles about every framework, which takes too long for a test.

import { isDeepStrictEqual } from 'node:util';
import { type Framework, FRAMEWORKS } from '../support/frameworks.js';
import { compilationsOf, rulesOf, SOURCES } from './oracles.js';

function report(subject: string, before: unknown, after: unknown): void {
  const same = isDeepStrictEqual(before, after);
  if (!same) process.exitCode = 1;
  console.log(`${same ? 'same   ' : 'DIFFERS'} ${subject}`);
}

const names = Object.keys(FRAMEWORKS) as Framework[];
for (const [index, [written, pretty, compact]] of (await rulesOf(names)).entries()) {
  report(`${names[index]}: Chromium's rules after pretty`, written, pretty);
  report(`${names[index]}: Chromium's rules after compact`, written, compact);
}
for (const name of Object.keys(SOURCES) as (keyof typeof SOURCES)[]) {
  const [written, pretty] = await compilationsOf(name);
  report(`${name}: ${written.length} characters compiled after pretty`, written, pretty);
}
