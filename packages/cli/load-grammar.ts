import type { Dialect } from '../api/index.js';
import { type GrammarFile, loadGrammarFile } from '../files/index.js';
import type { RailLimits } from '../notation/index.js';

/** Throws an error on, in the words of a user of the command, who raises a limit with a flag. */
export function rethrowWithFlag(error: unknown): never {
  if (error instanceof Error)
    error.message = error.message.replace(/The option (max\w+)(?= raises)/, 'The flag --grammar-limit $1=N');
  throw error;
}

export function loadGrammar(path: string, base: Dialect, limits: Partial<RailLimits>): GrammarFile {
  try {
    return loadGrammarFile(path, base, limits);
  } catch (error) {
    return rethrowWithFlag(error);
  }
}
