// A lint rule: no transition or animation may last longer than half a second. A long delay is fine, and so is an
// endless animation. In a shorthand only the grammar can tell a duration from a delay, or a name from a keyword.

import { readFileSync } from 'node:fs';
import {
  css,
  declarationsIn,
  type Dialect,
  type Diagnostic,
  locator,
  type Node,
  parse,
  print,
  typesIn,
  walk,
} from 'railcss';
import { CalcError, parseTime } from 'railcss/calc';
import { scss } from 'railcss/scss';

const LONGEST = 0.5;

/** Undefined for math that depends on a variable or on the element, such as `calc(sibling-index() * 1s)`. */
function seconds(time: Node): number | undefined {
  try {
    return parseTime(print(time)).resolve().value;
  } catch (error) {
    if (error instanceof CalcError) return undefined;
    throw error;
  }
}

/** The durations of endless animations. */
function endless(value: Node): Set<Node | undefined> {
  const durations = new Set<Node | undefined>();
  walk(value, {
    SingleAnimation({ duration, iterationCount }) {
      if (iterationCount?.type === 'Keyword') durations.add(duration);
    },
    // Beside a variable the words are untyped, so any time may be that of the endless one.
    Identifier(word) {
      if (word.value.toLowerCase() === 'infinite') walk(value, (node) => void durations.add(node));
    },
  });
  return durations;
}

function slowMotion(text: string, dialect: Dialect): Diagnostic[] {
  const locate = locator(text);
  const found: Diagnostic[] = [];
  for (const { name, value } of declarationsIn(parse(text, { dialect }).root, { dialect })) {
    if (!/^(?:transition|animation)(?:-duration)?$/.test(name)) continue;
    const exempt = endless(value);
    for (const [part, { types, field }] of typesIn(value, { dialect, rule: `<'${name}'>` })) {
      const isDuration = types.includes('<time>') && (field === 'duration' || name.endsWith('-duration'));
      if (!isDuration || exempt.has(part) || (seconds(part) ?? 0) <= LONGEST) continue;
      const { start, end } = part;
      const message = `${print(part)} is longer than ${LONGEST}s.`;
      found.push({ code: 'slow-motion', severity: 'warning', message, start, end, ...locate(start) });
    }
  }
  return found;
}

for (const file of process.argv.slice(2)) {
  const dialect = file.endsWith('.scss') ? scss : css;
  for (const { line, column, message } of slowMotion(readFileSync(file, 'utf8'), dialect)) {
    console.log(`${file}:${line}:${column}: ${message}`);
    process.exitCode = 1;
  }
}
