import { decode } from '../../lexer/index.js';
import { errorAt } from '../errors.js';

/** The text of a grammar's bytes. A guess at another encoding could change its keywords, so none is made. */
export function decodeGrammar(bytes: Uint8Array, file: string | undefined): string {
  const { text, valid } = decode(bytes);
  if (valid) return text;
  const place = { source: { file, text }, offset: text.indexOf('\ufffd') };
  throw errorAt(place, 'These bytes are not valid text. Save the file as UTF-8.');
}
