// Which language a file is in, from the flags, the config file and its extension.

import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import {
  DIALECT_NAMES,
  type DialectName,
  nameOfExtension,
  overLanguage,
  readDialectNames,
} from '../api/dialect-names.js';
import type { Dialect } from '../api/index.js';
import { CONFIG_NAME, configFor } from './config.js';
import { type Language, loadLanguage } from './language.js';

export interface DialectFlags {
  dialect?: DialectName[];
  grammar?: string[];
  config?: string | false;
}

function addNames(list: string, earlier: DialectName[] = []): DialectName[] {
  try {
    return readDialectNames([...earlier, list]);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

/** Adds the flags that choose the language to read. */
export function addDialectFlags(command: Command): Command {
  return command
    .option(
      '--dialect <names>',
      `${DIALECT_NAMES.join(', ')}, or several parted by commas (default: by the file's extension)`,
      addNames,
    )
    .option(
      '--grammar <file.rail>',
      'a grammar that extends the dialect; may be repeated',
      (path, earlier: string[] = []) => [...earlier, path],
    )
    .option('--config <file.json>', `the config file (default: the nearest ${CONFIG_NAME})`)
    .option('--no-config', 'use no config file');
}

/** The flags' dialect replaces the config's, and their grammars lie over its grammars. */
export function languageOf(flags: DialectFlags, path?: string): Language {
  const config = configFor(flags.config, path);
  const grammars = [...(config.grammars ?? []), ...(flags.grammar ?? [])];
  return {
    names: overLanguage(flags.dialect ?? config.dialect ?? [], nameOfExtension(path ?? '')),
    grammars: [...new Map(grammars.map((grammar) => [resolve(grammar), grammar])).values()],
  };
}

export function chooseDialect(flags: DialectFlags, path?: string): Promise<Dialect> {
  return loadLanguage(languageOf(flags, path));
}
