import { encodingProblem } from '../../engine/index.js';
import { decode } from '../../lexer/index.js';
import { errorAt } from '../errors.js';

/** The text of a grammar's bytes. A guess at another encoding could change its keywords, so none is made. */
export function decodeGrammar(bytes: Uint8Array, file: string | undefined): string {
  const decoded = decode(bytes);
  const problem = encodingProblem(decoded);
  if (problem === undefined) return decoded.text;
  throw errorAt({ source: { file, text: decoded.text }, offset: problem.start }, problem.message);
}
