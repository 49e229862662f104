import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';
import { glob, isDynamicPattern } from 'tinyglobby';
import { EXTENSIONS } from './dialects.js';
import { CannotRun } from './exit.js';

export const STANDARD_INPUT = '-';

function cannotRead(path: string, error: unknown): CannotRun {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new CannotRun(`cannot read ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

/** The files that one argument stands for: itself, the stylesheets in a folder, or a glob's matches. */
export async function expand(argument: string): Promise<string[]> {
  if (argument === STANDARD_INPUT) return [argument];
  const found = await stat(argument).catch((error: unknown) => {
    if (!isDynamicPattern(argument)) throw cannotRead(argument, error);
  });
  if (found !== undefined && !found.isDirectory()) return [argument];
  const options = {
    ignore: found === undefined && argument.includes('node_modules') ? [] : ['**/node_modules/**'],
    expandDirectories: false,
  };
  const files =
    found === undefined
      ? await glob(argument, options)
      : (
          await glob(`**/*.{${EXTENSIONS.join()}}`, { ...options, cwd: argument, caseSensitiveMatch: false })
        ).map((file) => join(argument, file));
  if (files.length === 0)
    throw new CannotRun(
      found === undefined ? `no file matches ${argument}` : `no stylesheet is in ${argument}`,
    );
  return files.sort();
}

export async function readInput(path: string): Promise<Uint8Array> {
  try {
    return await (path === STANDARD_INPUT ? buffer(process.stdin) : readFile(path));
  } catch (error) {
    throw cannotRead(path, error);
  }
}

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? '<stdin>' : path;
}
