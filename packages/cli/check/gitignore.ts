// What git ignores, read from the repository's own files: https://git-scm.com/docs/gitignore

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Ignore } from 'ignore';
import { loadIgnore } from './on-demand.js';

/** The rules of one file, and the way from the folder that they are for to the folder at hand. */
interface Layer {
  rules: Ignore;
  ignoreCase: boolean;
  prefix: string;
}

/** The rules that hold in a folder, strongest first. */
export type Ignores = readonly Layer[];

/** Git too goes on without a file that it cannot read. */
function textOf(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

function rulesOf(ignoreCase: boolean, ...patterns: (string | Ignore)[]): Ignore {
  // Without allowRelativePaths, a name such as "..." throws.
  return patterns.reduce<Ignore>(
    (rules, each) => rules.add(each),
    loadIgnore()({ ignoreCase, allowRelativePaths: true }),
  );
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

/** A file of git's own. In a worktree or a submodule, `.git` is a file that leads to their folder. */
function gitFile(root: string, name: string): string {
  const own = resolve(root, /^gitdir: (.+)/.exec(textOf(join(root, '.git')))?.[1] ?? '.git');
  return resolve(own, textOf(join(own, 'commondir')).trim(), name);
}

/** `core.ignorecase`, which git sets in a repository whose file system ignores case: https://git-scm.com/docs/git-config */
function ignoresCase(root: string): boolean {
  const sections = textOf(gitFile(root, 'config')).split(/^[ \t]*(?=\[)/m);
  const core = sections.flatMap((section) => /^\[core\]([^]*)/i.exec(section)?.[1] ?? []).join('\n');
  const setting = [...core.matchAll(/^\s*ignorecase\b[ \t]*(?:=[ \t]*"?(\w*))?/gim)].at(-1);
  return setting !== undefined && !/^(?:false|no|off|0|)$/i.test(setting[1] ?? 'true');
}

/** The rules of the file at `path`, which are for `folder`. */
function layerOf(path: string, folder: string): Layer[] {
  const text = textOf(path);
  if (text === '') return [];
  const ignoreCase = ignoresCase(topOf(folder));
  return [{ rules: rulesOf(ignoreCase, text), ignoreCase, prefix: '' }];
}

/** Adds a folder's own rules to those from above, which stop at the root of a repository. */
function withOwn(above: Ignores, folder: string): Ignores {
  return [
    ...layerOf(join(folder, '.gitignore'), folder),
    ...(isRepository(folder) ? layerOf(gitFile(folder, 'info/exclude'), folder) : above),
  ];
}

/** Whether git ignores an entry of the folder. A folder's name ends in a slash. */
export function isIgnored(ignores: Ignores, name: string): boolean {
  for (const { rules, prefix } of ignores) {
    const { ignored, unignored } = rules.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules in the subfolder `name`, which is at `path` and is not ignored. */
export function ignoresInside(ignores: Ignores, name: string, path: string): Ignores {
  const above = ignores.map(({ rules, ignoreCase, prefix: outer }) => {
    const prefix = `${outer}${name}/`;
    // A stronger file took the folder back, so this one must not ignore what is in it on that account.
    return {
      prefix,
      ignoreCase,
      rules: rules.ignores(prefix)
        ? rulesOf(ignoreCase, rules, `!/${prefix.replace(/[\\*?[\] ]/g, '\\$&')}`)
        : rules,
    };
  });
  return withOwn(above, path);
}

/** Where the rules start: at the repository's root or, outside of one, at the working folder if that is above. */
function topOf(folder: string): string {
  const above = [folder];
  for (let each = folder; dirname(each) !== each; each = dirname(each)) above.push(dirname(each));
  return above.find(isRepository) ?? above.find((each) => each === process.cwd()) ?? folder;
}

/** The rules in a folder that the user named. Rules that ignore all of it are not what the user meant. */
export function ignoresAt(named: string): Ignores {
  const folder = realpathSync(named);
  let path = topOf(folder);
  let ignores = withOwn([], path);
  for (const name of relative(path, folder).split(sep).filter(Boolean)) {
    path = join(path, name);
    ignores = ignoresInside(isIgnored(ignores, `${name}/`) ? [] : ignores, name, path);
  }
  return ignores;
}
