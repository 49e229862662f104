// Finding and reading railcss.config.json.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { type DialectName, readDialectNames } from '../library/index.js';
import { DEFAULT_LIMITS, encodingProblem, type Limits } from '../engine/index.js';
import { didYouMean } from '../combinators/index.js';
import { cannotRead, CannotRun, locateGrammar } from '../files/index.js';
import { decode } from '../lexer/index.js';
import { describePlace, type RailLimits, railLimitsOf } from '../notation/index.js';

export const CONFIG_NAME = 'railcss.config.json';

export interface Config extends Partial<Limits> {
  dialect?: DialectName[];
  /** Paths from the working folder. */
  grammars?: string[];
  grammarLimits?: Partial<RailLimits>;
  ignore?: string[];
}

function strings(value: unknown, what: string): string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== '')) return value;
  throw new RangeError(`It must be ${what}.`);
}

function limit(value: unknown): number {
  if (Number.isInteger(value) && (value as number) > 0) return value as number;
  throw new RangeError('It must be a positive integer.');
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Throws a `RangeError` unless the value is an object of a grammar's limits. */
export function readGrammarLimits(value: unknown): Partial<RailLimits> {
  const names = Object.keys(railLimitsOf({}));
  if (!isObject(value) || Object.keys(value).some((name) => !names.includes(name)))
    throw new RangeError(`The limits of a grammar are ${names.join(', ')}.`);
  railLimitsOf(value);
  return value;
}

/** What each key takes. A reader throws a `RangeError` that says so. */
const READERS: Record<string, (value: unknown, folder: string) => unknown> = {
  dialect: (value) => readDialectNames(strings([value].flat(), 'a name, or an array of names')),
  grammars: (value, folder) => strings(value, 'an array of paths').map((path) => locateGrammar(path, folder)),
  grammarLimits: readGrammarLimits,
  ignore: (value) => strings(value, 'an array of diagnostic codes'),
  ...Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, limit])),
};

/** The first comment or trailing comma, which the config files of other tools may have: why it is refused, and where. */
function laxity(text: string): [reason: string, offset: number] | undefined {
  for (const { 0: found, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|\/[/*]|,(?=\s*[\]}])/g)) {
    if (found === ',') return ['JSON takes no trailing comma. Remove it', index];
    if (found[0] === '/') return ['JSON takes no comments. Remove this one', index];
  }
  return undefined;
}

function readJson(file: string): unknown {
  let decoded;
  try {
    decoded = decode(readFileSync(file));
  } catch (error) {
    throw cannotRead(file, error);
  }
  const problem = encodingProblem(decoded);
  if (problem) throw new CannotRun(`${file}: ${problem.message}`);
  const text = decoded.text.replace(/^\ufeff/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    const [reason, offset] =
      laxity(text) ?? (error as Error).message.split(/(?: in JSON)? at position (\d+)/);
    const place =
      offset === undefined ? file : describePlace({ source: { file, text }, offset: Number(offset) });
    throw new CannotRun(`${place}: This is not JSON. ${reason.replace(/\s+/g, ' ')}.`);
  }
}

function readConfig(file: string): Config {
  const json = readJson(file);
  if (!isObject(json)) throw new CannotRun(`${file}: Expected an object, such as { "dialect": "tailwind" }.`);
  const keys = Object.keys(READERS);
  const entries = Object.entries(json).map(([key, value]) => {
    if (!keys.includes(key))
      throw new CannotRun(
        `${file}: Unknown key "${key}".${didYouMean(key, keys) || ` The keys are ${keys.join(', ')}.`}`,
      );
    try {
      return [key, READERS[key](value, dirname(file))];
    } catch (error) {
      throw new CannotRun(`${file}: Bad "${key}". ${(error as Error).message}`);
    }
  });
  return Object.fromEntries(entries) as Config;
}

const nearest = new Map<string, string | undefined>();
const read = new Map<string, Config>();

function findUpward(folder: string): string | undefined {
  if (!nearest.has(folder)) {
    const file = join(folder, CONFIG_NAME);
    const parent = dirname(folder);
    nearest.set(
      folder,
      existsSync(file) ? relative('', file) : parent === folder ? undefined : findUpward(parent),
    );
  }
  return nearest.get(folder);
}

/** The config that is named, or else the nearest above the input, or else above the working folder. */
export function configFor(named: string | false | undefined, input?: string): Config {
  const file = named ?? ((input && findUpward(dirname(resolve(input)))) || findUpward(resolve()));
  if (file === false || file === undefined) return {};
  if (!read.has(file)) read.set(file, readConfig(file));
  return read.get(file) as Config;
}
