// Faults in the tokens themselves, which no grammar can mend.

import { Flag, Kind, opensBracket, type Tape } from '../../lexer/index.js';
import { type Located, quote, span } from './wording.js';

export function lineComment(start: number): Located {
  return {
    code: 'line-comment',
    message: '"//" starts no comment in CSS, and spoils what follows. Write /* … */.',
    start,
    end: start + 2,
  };
}

export function unclosedBracket(tape: Tape, opener: number): Located {
  return {
    code: 'unclosed-bracket',
    message: `${quote(tape.text(opener))} is never closed.`,
    ...span(tape, opener, opener + 1),
  };
}

export function nestingLimit(tape: Tape, index: number, maxDepth: number): Located {
  const message = `The nesting here is deeper than the limit of ${maxDepth}. The option maxDepth raises it.`;
  return {
    code: 'nesting-limit',
    message,
    start: tape.starts[index],
    end: Math.min(tape.starts[index] + 1, tape.ends[index]),
  };
}

export function transitionLimit(tape: Tape, index: number, limit: number): Located {
  const message = `The grammar has too many ways to read this: it needs more transitions than the limit of ${limit}. The option maxTransitions raises it.`;
  return { code: 'transition-limit', message, ...span(tape, index, index + 1) };
}

/** The first bad token among the tokens. A stray closer is blamed on a bracket around it that never closes. */
export function lexicalFault(tape: Tape, from: number, to: number, maxDepth: number): Located | undefined {
  let unclosed = -1;
  for (let index = from; index < to; index++) {
    const kind: Kind = tape.kinds[index];
    if (opensBracket(kind) && (tape.flags[index] & Flag.Unclosed) !== 0) unclosed = index;
    if (opensBracket(kind) || (tape.flags[index] & Flag.Faulty) === 0) continue;
    const place = span(tape, index, index + 1);
    if (kind === Kind.TooDeep) return nestingLimit(tape, index, maxDepth);
    if (kind === Kind.BadString)
      return { code: 'bad-string', message: 'This string has no closing quote on its line.', ...place };
    if (kind === Kind.BadUrl) {
      return {
        code: 'bad-url',
        message: 'This URL needs quotes: it holds a space, a quote, a bracket or a control character.',
        ...place,
      };
    }
    if (unclosed >= 0) break;
    return { code: 'unmatched-bracket', message: `${quote(tape.text(index))} closes nothing.`, ...place };
  }
  return unclosed < 0 ? undefined : unclosedBracket(tape, unclosed);
}

/** A match that fails at a name which starts its line, or at the colon after it, has run into a declaration. */
export function missingSemicolon(
  tape: Tape,
  from: number,
  position: number,
  to: number,
): Located | undefined {
  const { kinds, starts, ends, source } = tape;
  const name = kinds[position] === Kind.Colon ? position - 1 : position;
  const isName = kinds[name] === Kind.Ident || kinds[name] === Kind.Variable;
  if (name <= from || name + 1 >= to || !isName || kinds[name + 1] !== Kind.Colon) return undefined;
  if (!/[\n\r\f]/.test(source.slice(ends[name - 1], starts[name]))) return undefined;
  return {
    code: 'missing-semicolon',
    message: `Expected ";" before ${quote(tape.text(name))}.`,
    ...span(tape, name, name + 1),
  };
}

export function badIndentation({ start, end, expected }: Tape['misindented'][number]): Located {
  const message =
    expected < 0
      ? 'A statement must start its line.'
      : `This line is indented by ${end - start}, but its block by ${expected}.`;
  return { code: 'bad-indentation', message, start, end };
}
