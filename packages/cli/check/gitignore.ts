// What git ignores, read from the repository's own files: https://git-scm.com/docs/gitignore

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';

/** The rules of one file, and the way from the folder that they are for to the folder at hand. */
interface Layer {
  rules: Ignore;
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

function rulesOf(...patterns: (string | Ignore)[]): Ignore {
  // Without allowRelativePaths, a name such as "..." throws.
  return patterns.reduce<Ignore>(
    (rules, each) => rules.add(each),
    ignore({ ignoreCase: false, allowRelativePaths: true }),
  );
}

function layerOf(path: string): Layer[] {
  const text = textOf(path);
  return text === '' ? [] : [{ rules: rulesOf(text), prefix: '' }];
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

/** In a worktree or a submodule, `.git` is a file that leads to git's folder. */
function excludeFile(root: string): string {
  const own = resolve(root, /^gitdir: (.+)/.exec(textOf(join(root, '.git')))?.[1] ?? '.git');
  return resolve(own, textOf(join(own, 'commondir')).trim(), 'info/exclude');
}

/** Adds a folder's own rules to those from above, which stop at the root of a repository. */
function withOwn(above: Ignores, folder: string): Ignores {
  return [
    ...layerOf(join(folder, '.gitignore')),
    ...(isRepository(folder) ? layerOf(excludeFile(folder)) : above),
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
  const above = ignores.map(({ rules, prefix: outer }) => {
    const prefix = `${outer}${name}/`;
    // A stronger file took the folder back, so this one must not ignore what is in it on that account.
    return {
      prefix,
      rules: rules.ignores(prefix) ? rulesOf(rules, `!/${prefix.replace(/[\\*?[\] ]/g, '\\$&')}`) : rules,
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
