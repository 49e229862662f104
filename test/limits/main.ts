// Runs the cases of one dialect, or of `rail`, and prints a line of JSON for each: its name, its fault if it
// has one, and the processor time of its slowest step. Each runs in each dialect, and at full size, with:
//
//   node --max-old-space-size=512 --import tsx test/limits/main.ts scss --full [part of a name]

import assert from 'node:assert/strict';
import { GrammarError, loadDialect } from '../../packages/api/grammar.js';
import { check, css, type Dialect, parse, print, walk } from '../../packages/api/index.js';
import { type Case, casesOf, LANGUAGES, LIMIT_CODES } from './cases.js';
import { GRAMMARS, type GrammarCase } from './grammars.js';

let slowest = 0;

function timed<T>(step: () => T): T {
  const before = process.cpuUsage();
  try {
    return step();
  } finally {
    const { user, system } = process.cpuUsage(before);
    slowest = Math.max(slowest, Math.round((user + system) / 1000));
  }
}

function runStylesheet({ text: make, expected, options }: Omit<Case, 'name'>, dialect: Dialect): void {
  const text = make();
  const checked = timed(() => check(text, { dialect, ...options }));
  const { root, diagnostics } = timed(() => parse(text, { dialect, ...options }));
  // Where the stack runs out before the limit, it does so sooner in `parse` than in `check`.
  if (!diagnostics.some(({ message }) => message.includes('the stack has room for')))
    assert(JSON.stringify(checked) === JSON.stringify(diagnostics), 'check and parse differ');
  assert(timed(() => print(root)) === text, 'it does not print back');
  let depth = 0;
  timed(() => walk(root, (_, { ancestors }) => void (depth = Math.max(depth, ancestors.length))));
  // These two are the host's, and a raised depth may be too much for them. A flat tree is only large.
  if (options?.maxDepth === undefined && (depth > 50 || text.length < 1000))
    assert(JSON.stringify(structuredClone(root)) === JSON.stringify(root), 'its clone differs');

  const found = diagnostics[0]?.message;
  if (expected === 'valid') assert.equal(found, undefined);
  else if (expected === 'invalid')
    assert(
      diagnostics.some(({ severity }) => severity === 'error'),
      'it has no error',
    );
  else if (expected !== 'anything') {
    const limit = diagnostics.find(({ code }) => code === LIMIT_CODES[expected]);
    assert(
      limit?.severity === 'error' && / the limit of \d|the option max/i.test(limit.message),
      `${expected} is not named: ${found}`,
    );
  }
}

function runGrammar({ text, options, error, value, expected = 'valid' }: GrammarCase): void {
  const load = (): Dialect => timed(() => loadDialect(text(), css, options));
  if (error === undefined) return runStylesheet({ text: () => `a{p:${value}}`, expected }, load());
  assert.throws(
    load,
    (thrown) =>
      thrown instanceof GrammarError &&
      /^(?:\S+:)?\d+:\d+: /.test(thrown.message) &&
      thrown.message.includes(error),
  );
}

const [language, size, wanted = ''] = process.argv.slice(2);
const jobs: [string, () => void][] =
  language === 'rail'
    ? Object.entries(GRAMMARS).map(([name, one]) => [name, () => runGrammar(one)])
    : casesOf(language, size === '--full').map((one) => [
        one.name,
        () => runStylesheet(one, LANGUAGES[language].dialect),
      ]);
const builtIn = (): string =>
  [Object.prototype, Object, Object.prototype.toString].map((each) => Reflect.ownKeys(each).length).join();
const untouched = builtIn();

for (const [name, job] of jobs.filter(([each]) => each.includes(wanted))) {
  let fault: string | undefined;
  slowest = 0;
  try {
    job();
    assert(builtIn() === untouched, 'a built-in object was changed');
  } catch (error) {
    fault = String(error).slice(0, 300);
  }
  console.log(JSON.stringify({ name, fault, ms: slowest }));
}
