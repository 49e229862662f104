import { type Command, Option } from 'commander';
import { css, type Dialect } from '../api/index.js';
import { loadGrammarFile } from './grammar-file.js';

const DIALECTS: Readonly<Record<string, Dialect>> = { css };

export interface DialectFlags {
  dialect?: string;
  grammar?: string[];
}

/** Adds the flags that choose the language to read. */
export function addDialectFlags(command: Command): Command {
  return command
    .addOption(new Option('--dialect <name>', 'the language to read').choices(Object.keys(DIALECTS)))
    .option(
      '--grammar <file.rail>',
      'a grammar that extends the dialect; may be repeated',
      (path, earlier: string[] = []) => [...earlier, path],
    );
}

export async function chooseDialect(flags: DialectFlags): Promise<Dialect> {
  const named = DIALECTS[flags.dialect ?? 'css'];
  return (flags.grammar ?? []).reduce((base, path) => loadGrammarFile(path, base).dialect, named);
}
