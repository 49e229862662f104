// A block whose `}` was forgotten swallows the rest of the file, where much is then out of place. That is one
// mistake, so it gets one diagnostic.

import { Kind } from '../../lexer/index.js';
import type { Run } from '../run.js';
import { type Located, span } from './wording.js';

/** The offsets, directly in the open block, of each at-rule's name and of each declaration that runs into a rule. */
function swallowed({ tape }: Run, opener: number): { start: number; end: number }[] {
  const { kinds, count } = tape;
  const places = [];
  for (let first = opener + 1, index = first; index < count; index = tape.after(index)) {
    if (kinds[index] !== Kind.Semicolon && kinds[index] !== Kind.LeftCurly) continue;
    const runsOn =
      kinds[index] === Kind.LeftCurly && kinds[first] === Kind.Ident && kinds[first + 1] === Kind.Colon;
    if (runsOn || kinds[first] === Kind.AtKeyword) places.push(span(tape, first, runsOn ? index : first + 1));
    first = tape.after(index);
  }
  return places;
}

/** Reports what the input ended in. If that is a block, it takes the place of the errors that it caused. */
export function reportUnclosed(run: Run, unclosed: Located): void {
  const { tape } = run;
  const { problems } = run.diagnostics;
  const opener = tape.indexAt(unclosed.start);
  const isBlock = unclosed.code === 'unclosed-bracket' && tape.kinds[opener] === Kind.LeftCurly;
  const places = isBlock ? swallowed(run, opener) : [];
  let next = 0;
  const others = problems
    .toSorted((a, b) => a.start - b.start)
    .filter(({ code, severity, start }) => {
      while (next < places.length && places[next].end <= start) next++;
      return (
        severity === 'warning' ||
        code === 'unknown-at-rule' ||
        next === places.length ||
        start < places[next].start
      );
    });
  const caused = others.length < problems.length;
  problems.length = 0;
  for (const problem of others) problems.push(problem);
  const message = `${unclosed.message} The rules after it are read as nested in it, and some are dropped.`;
  problems.push(caused ? { ...unclosed, severity: 'error', message } : unclosed);
}
