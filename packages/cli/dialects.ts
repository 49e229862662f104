// Which language a file is in, from the flags, the config file and its extension.

import { resolve } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import {
  DIALECT_NAMES,
  type DialectName,
  nameOfExtension,
  overLanguage,
  readDialectNames,
  withNamesOfFile,
} from '../library/index.js';
import { locateGrammar, withInstalledSass } from '../files/index.js';
import type { RailLimits } from '../notation/index.js';
import { CONFIG_NAME, configFor, readGrammarLimits } from './config.js';
import { STANDARD_INPUT } from './inputs.js';
import type { Language } from './language.js';

export interface BaseFlags {
  dialect?: DialectName[];
  grammarLimit?: Partial<RailLimits>;
}

export interface DialectFlags extends BaseFlags {
  grammar?: string[];
  config?: string | false;
}

/** Makes the fault of a reader one in the flag's argument. */
function asArgument<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}

function addNames(list: string, earlier: DialectName[] = []): DialectName[] {
  return asArgument(() => readDialectNames([...earlier, list]));
}

function addLimit(pair: string, earlier?: Partial<RailLimits>): Partial<RailLimits> {
  const [name, number] = pair.split('=');
  return asArgument(() => readGrammarLimits({ ...earlier, [name]: Number(number) }));
}

const addLimitFlag = (command: Command): Command =>
  command.option(
    '--grammar-limit <name=number>',
    'a limit of .rail files, such as maxSize=2000000; may be repeated',
    addLimit,
  );

/** Adds the flags that say how to read a grammar that is the command's argument. */
export function addBaseFlags(command: Command): Command {
  const names = `${DIALECT_NAMES.join(', ')}, or several parted by commas`;
  return addLimitFlag(
    command.option('--dialect <names>', `what the grammar extends: ${names} (default: css)`, addNames),
  );
}

/** Adds the flags that choose the language to read. */
export function addDialectFlags(command: Command): Command {
  command
    .option(
      '--dialect <names>',
      `${DIALECT_NAMES.join(', ')}, or several parted by commas (default: by the file's extension)`,
      addNames,
    )
    .option(
      '--grammar <file>',
      'a .rail file that extends the dialect, or a module or a generated package, which is run; may be repeated',
      (path, earlier: string[] = []) => [...earlier, locateGrammar(path)],
    );
  return addLimitFlag(command)
    .option('--config <file.json>', `the config file (default: the nearest ${CONFIG_NAME})`)
    .option('--no-config', 'use no config file');
}

/** The flags' dialect replaces the config's, and their grammars lie over its grammars. */
export function languageOf(flags: DialectFlags, path?: string): Language {
  const config = configFor(flags.config, path);
  const given = flags.grammar ?? [];
  const grammars = [...(config.grammars ?? []), ...given];
  const optional = config.grammars?.filter(
    (each) => !given.some((other) => resolve(other) === resolve(each)),
  );
  return {
    names: withNamesOfFile(
      overLanguage(
        flags.dialect ?? config.dialect ?? [],
        withInstalledSass(nameOfExtension(path ?? ''), path),
      ),
      path,
    ),
    grammars: [...new Map(grammars.map((grammar) => [resolve(grammar), grammar])).values()],
    ...(optional &&
      path !== undefined &&
      path !== STANDARD_INPUT && { optional: { grammars: optional, file: path } }),
    grammarLimits: { ...config.grammarLimits, ...flags.grammarLimit },
  };
}
