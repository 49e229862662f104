// Word processors and web pages turn spaces and quotes into characters that CSS reads as part of a name.
// So is a byte order mark, anywhere but at the start.

import { Kind, type Tape } from '../../lexer/index.js';
import type { Run } from '../run.js';

const PASTED = /[\u00a0\u2007\u202f\u200b\u2018\u2019\u201c\u201d\ufeff]/g;
const NAME_KINDS = [Kind.Ident, Kind.Function, Kind.AtKeyword, Kind.Hash, Kind.Dimension];

function describe(character: string): string {
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (character === '\u200b') return `a zero-width space (${code}). Remove it.`;
  if (character === '\ufeff')
    return `a byte order mark (${code}), as joining two files leaves one. Remove it.`;
  return /\s/.test(character)
    ? `a no-break space (${code}). Use a plain space.`
    : `a curly quote (${code}). Use a straight quote.`;
}

/** Whether a curly quote opens a URL, and so becomes a part of it. */
function quotesUrl(tape: Tape, token: number, offset: number): boolean {
  return tape.kinds[token] === Kind.Url && offset === tape.starts[token] + 'url('.length;
}

/** Names such a character in the diagnostic that it caused, or warns of it once a line if it caused none. */
export function namePastedCharacters(run: Run): void {
  const { tape } = run;
  const { problems } = run.diagnostics;
  if (!tape.foreignNames) return;
  const earlier = problems.toSorted((a, b) => a.start - b.start);
  let next = 0;
  let quietUntil = 0;
  for (const { 0: character, index: start } of tape.source.matchAll(PASTED)) {
    if (start < quietUntil) continue;
    const token = tape.indexAt(start + 1) - 1;
    if (
      token < 0 ||
      tape.ends[token] <= start ||
      !(NAME_KINDS.includes(tape.kinds[token]) || quotesUrl(tape, token, start)) ||
      tape.source[start - 1] === '\\'
    )
      continue;
    while (next < earlier.length && earlier[next].end <= start) next++;
    const caused = next < earlier.length && earlier[next].start <= start ? earlier[next] : undefined;
    if (caused !== undefined)
      caused.message = `${caused.message.replace(/ Did you mean .*$/, '')} It holds ${describe(character)}`;
    else
      run.diagnostics.invalid({
        code: 'pasted-character',
        severity: 'warning',
        message: `This is ${describe(character)}`,
        start,
        end: start + 1,
      });
    const lineEnd = /[\n\r\f;]|$/g;
    lineEnd.lastIndex = start;
    quietUntil = Math.max((lineEnd.exec(tape.source) as RegExpExecArray).index, caused?.end ?? 0);
  }
}
