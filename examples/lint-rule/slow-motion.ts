// A lint rule: no transition or animation may last longer than half a second. A long delay is fine, and so is an
// endless animation. In a shorthand only the grammar can tell a duration from a delay, or a name from a keyword.

import { readFileSync } from 'node:fs';
import { type Diagnostic, locator, parse, print, walk } from 'railcss';
import { CalcError, parseTime } from 'railcss/calc';
import { isTime, type Time } from 'railcss/types';

const LONGEST = 0.5;

/** Undefined for math that depends on the element, such as `calc(sibling-index() * 1s)`. */
function seconds(time: Time): number | undefined {
  try {
    return parseTime(print(time)).resolve().value;
  } catch (error) {
    if (error instanceof CalcError) return undefined;
    throw error;
  }
}

function slowMotion(text: string): Diagnostic[] {
  const locate = locator(text);
  const found: Diagnostic[] = [];

  function judge(duration: unknown): void {
    if (!isTime(duration) || (seconds(duration) ?? 0) <= LONGEST) return;
    const { start, end } = duration;
    const message = `${print(duration)} is longer than ${LONGEST}s.`;
    found.push({ code: 'slow-motion', severity: 'warning', message, start, end, ...locate(start) });
  }

  walk(parse(text).root, {
    SingleTransition: ({ duration }) => judge(duration),
    SingleAnimation({ duration, iterationCount }) {
      if (iterationCount?.type !== 'Keyword') judge(duration);
    },
    TransitionDurationProperty: ({ items }) => items.forEach(judge),
    AnimationDurationProperty: ({ items }) => items.forEach(judge),
  });
  return found;
}

for (const file of process.argv.slice(2)) {
  for (const { line, column, message } of slowMotion(readFileSync(file, 'utf8'))) {
    console.log(`${file}:${line}:${column}: ${message}`);
    process.exitCode = 1;
  }
}
