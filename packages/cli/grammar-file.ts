import { readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { css, type Dialect } from '../api/index.js';
import { decode } from '../lexer/index.js';
import { errorAt } from '../notation/errors.js';
import { type RailFile, readRailFile } from '../notation/file/read.js';
import { CannotRun } from './exit.js';

export interface GrammarFile extends RailFile {
  /** The base with the grammar. */
  dialect: Dialect;
  /** The text of the file and of each that it imports, by path. */
  sources: Map<string, string>;
}

function reasonOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Reads a `.rail` file and its imports. Throws `CannotRun` if it is unreadable, or else a `GrammarError`. */
export function loadGrammarFile(path: string, base: Dialect = css): GrammarFile {
  const sources = new Map<string, string>();
  /** A file keeps the first path that reached it, so that links cannot hide a cycle. */
  const names = new Map<string, string>();
  const undecodable: string[] = [];

  function read(wanted: string): { file: string; text: string } {
    try {
      const { text, valid } = decode(readFileSync(wanted));
      const real = realpathSync(wanted);
      const file = names.get(real) ?? wanted;
      names.set(real, file);
      sources.set(file, text);
      if (!valid) undecodable.push(file);
      return { file, text };
    } catch (error) {
      throw new CannotRun(`cannot read ${wanted}: ${reasonOf(error)}`);
    }
  }

  const { grammar, entries } = readRailFile(read(path).text, {
    base,
    file: path,
    readImport: (target, importer = path) =>
      read(isAbsolute(target) ? target : join(dirname(importer), target)),
  });
  for (const file of undecodable) {
    const text = sources.get(file) as string;
    const place = { source: { file, text }, offset: text.indexOf('\ufffd') };
    throw errorAt(place, 'These bytes are not valid text. Save the file as UTF-8.');
  }
  return { dialect: base.extend(grammar), grammar, entries, sources };
}
