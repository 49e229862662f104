// From the arguments of `check` to files.

import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { hasExtension, STYLESHEET_EXTENSIONS } from '../../library/index.js';
import { cannotRead, CannotRun } from '../../files/index.js';
import { printable } from '../../lexer/index.js';
import { STANDARD_INPUT } from '../inputs.js';
import { type Ignores, ignoresAt, ignoresInside, isIgnored } from './gitignore.js';
import { loadGlobs } from './on-demand.js';

interface Skipping {
  gitignore: boolean;
  nodeModules: boolean;
}

/** As much of a `Dirent` as the glob library reads. */
type Entry = Pick<Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Lists the folders under one root, with links followed and without what is skipped. */
class Lister {
  /** Whether git's rules have hidden anything. */
  hasIgnored = false;
  readonly #ignores = new Map<string, Ignores>();

  constructor(
    readonly root: string,
    readonly skipping: Skipping,
    readonly onFault: (error: CannotRun) => void,
  ) {}

  #ignoresIn(folder: string): Ignores {
    let ignores = this.#ignores.get(folder);
    ignores ??=
      folder.startsWith(join(resolve(this.root), sep)) && dirname(folder) !== folder
        ? ignoresInside(this.#ignoresIn(dirname(folder)), basename(folder), folder)
        : ignoresAt(folder);
    this.#ignores.set(folder, ignores);
    return ignores;
  }

  /** A link that leads nowhere stays as a file, so that reading it says why. A loop is left out. */
  #follow(folder: string, name: string): Entry[] {
    const target = statOf(join(folder, name));
    const isFolder = target?.isDirectory() ?? false;
    if (isFolder) {
      const real = join(realpathSync(join(folder, name)), sep);
      for (let above = resolve(folder); ; above = dirname(above)) {
        if (join(realpathSync(above), sep).startsWith(real)) return [];
        if (dirname(above) === above) break;
      }
    }
    return [
      {
        name,
        isFile: () => target?.isFile() ?? true,
        isDirectory: () => isFolder,
        isSymbolicLink: () => false,
      },
    ];
  }

  list(folder: string): Entry[] {
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      const ignores = this.skipping.gitignore ? this.#ignoresIn(resolve(folder)) : [];
      return entries.flatMap((entry) => {
        const { name } = entry;
        if (this.skipping.nodeModules && name === 'node_modules') return [];
        if (!isIgnored(ignores, entry.isDirectory() ? `${name}/` : name))
          return entry.isSymbolicLink() ? this.#follow(folder, name) : entry;
        this.hasIgnored = true;
        return [];
      });
    } catch (error) {
      if (statOf(folder)?.isDirectory()) this.onFault(cannotRead(folder, error));
      return [];
    }
  }

  stylesheets(extensions: readonly string[], folder = this.root): string[] {
    return this.list(folder).flatMap((entry) => {
      if (entry.name.startsWith('.')) return [];
      if (entry.isDirectory()) return this.stylesheets(extensions, join(folder, entry.name));
      return entry.isFile() && hasExtension(entry.name, extensions) ? join(folder, entry.name) : [];
    });
  }

  matches(pattern: string): string[] {
    const fs = { readdirSync: ((folder: string) => this.list(folder)) as unknown as typeof readdirSync };
    return loadGlobs()
      .globSync(pattern, { cwd: this.root, expandDirectories: false, fs })
      .map((file) => join(this.root, file));
  }
}

/** The argument with slashes between its steps, if it is a glob. On Windows a backslash parts steps, and escapes nothing. */
export function globOf(argument: string, separator: string = sep): string | undefined {
  const glob = argument.replaceAll(separator, '/');
  return loadGlobs().isDynamicPattern(glob) ? glob : undefined;
}

/** Parts a glob into the longest folder that exists as it is written, such as `app/[id]`, and the rest. */
function splitGlob(glob: string): [root: string, pattern: string] {
  const steps = glob.split('/');
  for (let count = steps.length - 1; count > 0; count--) {
    const root = `${steps.slice(0, count).join('/')}/`;
    if (statOf(root)?.isDirectory()) return [root, steps.slice(count).join('/')];
  }
  return ['.', steps.join('/')];
}

/**
 * The files that one argument stands for, in order: itself, the stylesheets in a folder, or a glob's matches.
 * `onFault` hears of what cannot be read, and of an argument that stands for no file. `extensions` are those that
 * grammars claim.
 */
export function expand(
  argument: string,
  gitignore: boolean,
  onFault: (error: CannotRun) => void,
  extensions: readonly string[] = [],
): string[] {
  if (argument === STANDARD_INPUT) return [argument];
  const found = statOf(argument);
  const glob = found === undefined ? globOf(argument) : undefined;
  if (glob === undefined && !found?.isDirectory()) return [argument];

  const [root, pattern] = glob === undefined ? [argument] : splitGlob(glob);
  const nodeModules = !pattern?.includes('node_modules');
  const lister = new Lister(root, { gitignore: gitignore && nodeModules, nodeModules }, onFault);
  const files =
    pattern === undefined
      ? lister.stylesheets([...STYLESHEET_EXTENSIONS, ...extensions])
      : lister.matches(pattern);
  if (files.length === 0) {
    const hint = lister.hasIgnored ? '. What git ignores was left out, and --no-gitignore takes it in' : '';
    const what = pattern === undefined ? 'no stylesheet is in' : 'no file matches';
    onFault(new CannotRun(`${what} ${printable(argument)}${hint}`));
  }
  return files.sort();
}
