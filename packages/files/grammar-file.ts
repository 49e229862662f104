import { readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { css } from '../library/index.js';
import { type Dialect, GrammarError } from '../combinators/index.js';
import { decodeGrammar, type RailFile, type RailLimits, readRailFile } from '../notation/index.js';
import { cannotRead } from './cannot-run.js';

export interface GrammarFile extends RailFile {
  /** The base with the grammar. */
  dialect: Dialect;
  /** The text of the file and of each that it imports, by path. */
  sources: Map<string, string>;
  /** Each import: the file that has it, the path as that spells it, and the file that it names. */
  imports: { importer: string; target: string; file: string }[];
}

/** Does work on a file. It may be missing, or longer than a string can be. */
function reading<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof GrammarError ? error : cannotRead(path, error);
  }
}

/**
 * Reads a `.rail` file and its imports. Throws `CannotRun` if it is unreadable, or else a `GrammarError`. `onRead`
 * hears of each path before it is read.
 */
export function loadGrammarFile(
  path: string,
  base: Dialect = css,
  limits: Partial<RailLimits> = {},
  onRead?: (path: string) => void,
): GrammarFile {
  const sources = new Map<string, string>();
  const imports: GrammarFile['imports'] = [];
  /** A file keeps the first path that reached it, so that links cannot hide a cycle. */
  const names = new Map<string, string>();

  function read(wanted: string): { file: string; text: string } {
    onRead?.(wanted);
    const real = reading(wanted, () => realpathSync(wanted));
    const file = names.get(real) ?? wanted;
    const text = reading(wanted, () => decodeGrammar(readFileSync(wanted), file));
    names.set(real, file);
    sources.set(file, text);
    return { file, text };
  }

  const file = readRailFile(read(path).text, {
    ...limits,
    base,
    file: path,
    readImport(target, importer = path) {
      const source = read(isAbsolute(target) ? target : join(dirname(importer), target));
      imports.push({ importer, target, file: source.file });
      return source;
    },
  });
  return { ...file, dialect: base.extend(file.grammar), sources, imports };
}
