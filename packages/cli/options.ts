// The flags that become options of `check` and `parse`: silenced codes and limits.

import { type Command, InvalidArgumentError } from 'commander';
import { CODES, DEFAULT_LIMITS, isCode, type Limits, type ReadOptions } from '../engine/index.js';
import { configFor } from './config.js';
import { addDialectFlags, type DialectFlags } from './dialects.js';
import { flagOf } from './frame.js';
import { didYouMean } from '../combinators/index.js';
import { complain } from './exit.js';

export interface ReadFlags extends DialectFlags, Partial<Limits> {
  ignore?: string[];
}

const LIMITS: Record<keyof Limits, string> = {
  maxSize: 'how many characters a file may have',
  maxDepth: 'how deep brackets may nest',
  maxExpansion: 'how many tokens a value may have with its variables put in',
  maxDiagnostics: 'how many diagnostics of a file are kept',
  maxTransitions: "how many transitions of a grammar's automaton one value may need",
};
const LIMIT_NAMES = Object.keys(LIMITS) as (keyof Limits)[];

/** Reads the argument of a flag that takes a whole number. */
export function integerFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

export function addLimitFlags(command: Command): Command {
  for (const name of LIMIT_NAMES)
    command.option(
      `${flagOf(name)} <number>`,
      `${LIMITS[name]} (default: ${DEFAULT_LIMITS[name]})`,
      integerFrom(1),
    );
  return command;
}

export function addReadFlags(command: Command): Command {
  addDialectFlags(command).option(
    '--ignore <codes>',
    'leave out diagnostics with these codes, parted by commas',
    (codes, earlier: string[] = []) => [...earlier, ...codes.trim().split(/\s*,\s*/)],
  );
  return addLimitFlags(command);
}

const warned = new Set<string>();

/** It stops nothing, since the code may be one of a later release. */
function warnIfUnknown(code: string): void {
  if (isCode(code) || warned.has(code)) return;
  warned.add(code);
  complain(`no diagnostic has the code "${code}", so ignoring it does nothing.${didYouMean(code, CODES)}`);
}

/** The flags' limits replace the config's, and their codes add to its codes. */
export function optionsOf(flags: ReadFlags, path: string): ReadOptions {
  const config = configFor(flags.config, path);
  const options: ReadOptions = { ignore: [...(config.ignore ?? []), ...(flags.ignore ?? [])] };
  options.ignore?.forEach(warnIfUnknown);
  for (const name of LIMIT_NAMES) options[name] = flags[name] ?? config[name];
  return options;
}
