// Computing styles against Bootstrap, and how soon a saved theme arrives.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { Element, parseFile, parseStringSync } from '../../dist/theme.js';
import { Random } from '../../test/oracle/random.js';
import { frameworkCss } from '../../test/support/frameworks.js';
import { median, printRatio } from '../measure.js';

const ELEMENTS = 5000;
const environment = { width: 1280, height: 800, 'prefers-color-scheme': 'light' };
const bootstrap = frameworkCss('Bootstrap');

// Saves come first, so that the main thread is as cold as in an application that has just started.
const folder = mkdtempSync(join(tmpdir(), 'railcss-bench-'));
const path = join(folder, 'theme.css');
const theme = bootstrap.slice(0, bootstrap.indexOf('\n}\n', 50_000) + 3);
const delay = monitorEventLoopDelay({ resolution: 1 });
const input = Element.named('input').class('form-control').parent(Element.named('body'));
let arrived = (): void => {};
writeFileSync(path, theme);
const watcher = parseFile(
  path,
  (event) => event.type === 'invalidated' && event.rules.compute(input) && arrived(),
  { environment },
);
delay.enable();
await new Promise<void>((resolve) => (arrived = resolve));
const blockedAtStart = delay.max / 1e6;
delay.reset();
const saves: number[] = [];
for (let save = 0; save < 15; save++) {
  await sleep(100);
  const styled = new Promise<void>((resolve) => (arrived = resolve));
  // A synchronous write would count the disk's delays as the theme's.
  await writeFile(path, `${theme} input { top: ${save}px }`);
  const start = performance.now();
  await styled;
  saves.push(performance.now() - start);
}
delay.disable();
await watcher.close();
rmSync(folder, { recursive: true });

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

printRatio('µs for each distinct element against Bootstrap, in the median round', median(rounds), 50);
printRatio('µs in the first round, which also parses the values', rounds[0]);
printRatio('ms from a save of 50 kB to its style, median', median(saves), 100);
printRatio('ms for the slowest save', Math.max(...saves));
printRatio('ms that the main thread was blocked at most by a save', delay.max / 1e6, 16);
printRatio('ms that it was blocked at most by the first load', blockedAtStart, 16);
