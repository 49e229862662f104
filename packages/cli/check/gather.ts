// From the targets of a command to its inputs, each with its language and options.

import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { CannotRun } from '../../files/index.js';
import { languageOf } from '../dialects.js';
import { readInput, STANDARD_INPUT } from '../inputs.js';
import { extensionsOf, loadLanguage } from '../language.js';
import { optionsOf, type ReadFlags } from '../options.js';
import type { Input } from './job.js';
import { passOver } from './report.js';
import { expand, statOf } from './targets.js';

export interface TargetFlags extends ReadFlags {
  gitignore: boolean;
}

export const TARGETS = `files, folders, globs, the same after ! to leave out, or ${STANDARD_INPUT} for standard input`;

function identity(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

const isExclusion = (target: string): boolean => target.startsWith('!') && statOf(target) === undefined;

/** Each file once, under the first name that reached it. A bad config or grammar stops the run before any output. */
export async function gather(targets: string[], flags: TargetFlags, verb: string): Promise<Input[]> {
  if (targets.every(isExclusion))
    throw new CannotRun(
      `name the files, folders or globs to ${verb}, or ${STANDARD_INPUT} for standard input`,
    );
  const inputs = new Map<string, Input>();
  const included = targets.filter((each) => !isExclusion(each));
  const folders = included.filter((each) => statOf(each)?.isDirectory());
  const claimed = await Promise.all(folders.map((each) => extensionsOf(languageOf(flags, join(each, '*')))));
  const extensions = claimed.flat();
  const excluded = new Set(
    targets
      .filter(isExclusion)
      .flatMap((each) => expand(each.slice(1), false, () => {}, extensions))
      .map(identity),
  );
  const paths = included.flatMap((each) =>
    expand(each, flags.gitignore, ({ message }) => passOver(message), extensions),
  );
  for (const path of paths) {
    const key = path === STANDARD_INPUT ? path : identity(path);
    if (inputs.has(key) || excluded.has(key)) continue;
    const language = languageOf(flags, path);
    await loadLanguage(language);
    const bytes = path === STANDARD_INPUT ? await readInput(path) : undefined;
    inputs.set(key, { path, language, options: optionsOf(flags, path), bytes });
  }
  if (inputs.size === 0 && paths.length > 0) passOver('no file matches, once those after ! are left out');
  return [...inputs.values()];
}
