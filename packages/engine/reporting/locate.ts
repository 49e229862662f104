import { Char, Flag, Kind, opensBracket, type Tape } from '../../lexer/index.js';
import type { Diagnostic, Dialect } from '../../combinators/index.js';
import { unclosedBracket } from './faults.js';
import { type Located, span } from './wording.js';

/** What the input ended inside. A browser closes it and drops nothing, so it is a warning. */
export function unclosedAtEnd(tape: Tape): Located | undefined {
  const { count, kinds, flags, unclosedComment: start } = tape;
  if (start >= 0)
    return {
      code: 'unclosed-comment',
      severity: 'warning',
      message: 'This comment is never closed.',
      start,
      end: start + 2,
    };
  let innermost = -1;
  for (let index = 0; index < count;) {
    const unclosed = (flags[index] & Flag.Unclosed) !== 0;
    if (unclosed) innermost = index;
    index = unclosed ? index + 1 : tape.after(index);
  }
  if (innermost < 0) return undefined;
  if (opensBracket(kinds[innermost])) return { ...unclosedBracket(tape, innermost), severity: 'warning' };
  const [code, what] =
    kinds[innermost] === Kind.String ? ['unclosed-string', 'string'] : ['unclosed-url', 'URL'];
  return {
    code,
    severity: 'warning',
    message: `This ${what} is never closed.`,
    ...span(tape, innermost, innermost + 1),
  };
}

/** The problems, with the severities that the dialect gives their codes. */
export function regraded(problems: Located[], { grammars }: Dialect): Located[] {
  if (problems.length === 0) return problems;
  const severities = new Map(grammars.flatMap((grammar) => Object.entries(grammar.severities ?? {})));
  return problems.flatMap((problem) => {
    const severity = severities.get(problem.code) ?? problem.severity;
    return severity === 'off' ? [] : { ...problem, severity };
  });
}

/** Sorts problems by place, and gives each its line and column. A byte order mark takes no column. */
export function locate(source: string, problems: Located[]): Diagnostic[] {
  let line = 1;
  let lineStart = source.charCodeAt(0) === Char.ByteOrderMark ? 1 : 0;
  const newline = /\r\n|[\n\r\f]/g;
  let next = problems.length > 0 ? newline.exec(source) : null;
  return problems
    .sort((a, b) => a.start - b.start)
    .map(({ code, severity = 'error', message, start, end }) => {
      for (; next !== null && newline.lastIndex <= start; next = newline.exec(source)) {
        line++;
        lineStart = newline.lastIndex;
      }
      return { code, severity, message, start, end, line, column: Math.max(start - lineStart, 0) + 1 };
    });
}
