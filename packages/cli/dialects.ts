import { type Command, Option } from 'commander';
import { css, type Dialect } from '../api/index.js';

const DIALECTS: Readonly<Record<string, Dialect>> = { css };

export interface DialectFlags {
  dialect?: string;
}

/** Adds the flags that choose the language to read. */
export function addDialectFlags(command: Command): Command {
  return command.addOption(
    new Option('--dialect <name>', 'the language to read').choices(Object.keys(DIALECTS)),
  );
}

export async function chooseDialect(flags: DialectFlags): Promise<Dialect> {
  return DIALECTS[flags.dialect ?? 'css'];
}
