// The text of a value with var() or env().

import { Kind, tokenize } from '../../lexer/index.js';
import { cut, type Template as Cut } from '../../library/index.js';

export type Template = Cut<string>;

export const CSS_WIDE = /^\s*(initial|inherit|unset|revert|revert-layer|revert-rule)\s*$/i;

const WORD_END = /[\w\x80-\uffff#@.+-]/;
const WORD_START = /[\w\x80-\uffff(%.\\-]/;

export function templateOf(text: string): Template {
  if (!/(?:var|env)\(|\\/i.test(text)) return { pieces: [text], references: [] };
  const tape = tokenize(text, { from: 0 });
  const template = cut(tape, 0, tape.count, {
    nameAt(opener) {
      const kind = tape.foldedName(opener);
      if (kind !== 'var' && kind !== 'env') return undefined;
      // No custom property has the name that env() reads.
      return (
        (kind === 'env' ? 'env ' : '') + (tape.kinds[opener + 1] === Kind.Ident ? tape.name(opener + 1) : '')
      );
    },
    piece(from, to, isFirst, isLast) {
      const piece = text.slice(from > 0 ? tape.ends[from - 1] : 0, tape.starts[to]);
      const started = isFirst ? piece.trimStart() : piece;
      return isLast ? started.trimEnd() : started;
    },
  });
  tape.release();
  return template;
}

/** Two pieces of a value, kept from running into one token. */
export function joined(text: string, piece: string): string {
  const touch =
    text !== '' && piece !== '' && WORD_START.test(piece[0]) && WORD_END.test(text[text.length - 1]);
  return touch ? `${text}/**/${piece}` : text + piece;
}
