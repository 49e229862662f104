// Computing styles against Bootstrap, and how soon a saved theme arrives.

import { fork } from 'node:child_process';
import { on } from 'node:events';
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Element, parseStringSync } from '../../dist/theme.js';
import { Random } from '../../test/oracle/random.js';
import { frameworkCss } from '../../test/support/frameworks.js';
import { ROOT } from '../../test/support/package.js';
import { median, printRatio } from '../measure.js';

const ELEMENTS = 5000;
const TRIALS = 5;
const EDITS = 10;
const REWRITES = 4;
const PAUSE_MS = 100;
/** About as long as the saves take, so that the control meets as much of the machine's noise. */
const IDLE_MS = 2000;
const environment = { width: 1280, height: 800, 'prefers-color-scheme': 'light' };
const bootstrap = frameworkCss('Bootstrap');

const theme = bootstrap.slice(0, bootstrap.indexOf('\n}\n', 50_000) + 3);

/** The longest stall of the main thread in some stretch of time, and the most CPU time that it used in one. */
interface Stalls {
  stall: number;
  cpu: number;
}

interface Trial {
  firstLoad: number;
  edits: number[];
  rewrites: number[];
  stalls: Record<'first load' | 'saves' | 'idle', Stalls>;
}

/** The theme with every length and colour changed. */
const rewritten = (seed: number): string =>
  theme.replace(/#[\da-f]{2}(?=[\da-f]{4}\b)|\d(?=px|r?em|%)/g, (text) =>
    text[0] === '#' ? `#${seed}` : text + seed,
  );

/** A new process loads the theme, and this one saves it as an editor would, in place and by rename in turn. */
async function trial(folder: string): Promise<Trial> {
  const path = join(folder, 'theme.css');
  const child = fork(join(ROOT, 'bench/probes/theme.js'));
  const messages = on(child, 'message', { signal: AbortSignal.timeout(120_000) });
  const next = async (): Promise<Stalls & { top: number; time: number }> => (await messages.next()).value[0];
  const stalls = (): Promise<Stalls> => (child.send({}), next());
  const arrival = async (top: number): Promise<number> => {
    const start = performance.timeOrigin + performance.now();
    for (;;) {
      const style = await next();
      if (style.top === top) return style.time - start;
    }
  };
  try {
    writeFileSync(path, `${theme} input { top: 0 }`);
    await next();
    await stalls();
    await sleep(IDLE_MS);
    const idle = await stalls();
    child.send({ path, environment });
    const firstLoad = await arrival(0);
    const atFirst = await stalls();
    const times: number[] = [];
    for (let save = 1; save <= EDITS + REWRITES; save++) {
      await sleep(PAUSE_MS);
      const text = `${save <= EDITS ? theme : rewritten(save)} input { top: ${save}px }`;
      writeFileSync(save % 2 === 1 ? path : `${path}.new`, text);
      if (save % 2 === 0) renameSync(`${path}.new`, path);
      times.push(await arrival(save));
    }
    const [edits, rewrites] = [times.slice(0, EDITS), times.slice(EDITS)];
    return { firstLoad, edits, rewrites, stalls: { 'first load': atFirst, saves: await stalls(), idle } };
  } finally {
    child.kill();
  }
}

const folder = mkdtempSync(join(tmpdir(), 'railcss-bench-'));
const trials: Trial[] = [];
try {
  while (trials.length < TRIALS) trials.push(await trial(folder));
} finally {
  rmSync(folder, { recursive: true });
}

const random = new Random(1);
const classes = [...new Set(bootstrap.match(/(?<=\.)[a-z][\w-]+(?=[^{};]*\{)/g))];
const randomElement = (): ReturnType<typeof Element.named> =>
  Element.named(random.pick(['div', 'a', 'button', 'input', 'li', 'p', 'h1'])).class(
    random.pick(classes),
    random.pick(classes),
  );

/** Each round has new elements with two random classes, in rows of ten, so hardly any two share a style. */
function freshElements(): ReturnType<typeof randomElement>[] {
  const body = Element.named('body').parent(Element.named('html'));
  return Array.from({ length: ELEMENTS / 10 }, () => {
    const row = Array.from({ length: 10 }, randomElement);
    randomElement()
      .parent(body)
      .append(...row);
    return row;
  }).flat();
}

const rules = parseStringSync(bootstrap, { environment });
const rounds = Array.from({ length: 11 }, () => {
  const elements = freshElements();
  const start = performance.now();
  for (const element of elements) rules.compute(element);
  return ((performance.now() - start) * 1000) / ELEMENTS;
});

printRatio('µs for each distinct element against Bootstrap, in the median round', median(rounds));
printRatio('µs in the first round, which also parses the values', rounds[0]);

const worst = (figure: (trial: Trial) => number | number[]): number => Math.max(...trials.flatMap(figure));
console.log(`\nA theme of 50 kB, in ${TRIALS} new processes, with compute in the listener:`);
printRatio('ms for the first load, median', median(trials.map(({ firstLoad }) => firstLoad)));
printRatio(
  'ms from a save that changes one rule to its style, median',
  median(trials.flatMap(({ edits }) => edits)),
);
printRatio(
  'ms for the worst first save',
  worst(({ edits }) => edits[0]),
);
printRatio(
  'ms for the worst save that changes one rule',
  worst(({ edits }) => edits),
);
printRatio(
  'ms for the worst save that changes every length and colour',
  worst(({ rewrites }) => rewrites),
);
for (const stretch of ['first load', 'saves', 'idle'] as const) {
  const label = stretch === 'idle' ? 'an idle loop, as a control' : `the ${stretch}`;
  printRatio(
    `ms for the main thread's worst stall in ${label}`,
    worst(({ stalls }) => stalls[stretch].stall),
  );
  const cpu = worst(({ stalls }) => stalls[stretch].cpu);
  // Only Linux gives the CPU time of one thread, and elsewhere it arrives as null.
  if (process.platform === 'linux') printRatio('  ms of its own CPU time in one gap, at most', cpu);
}
