import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { DialectName } from '../library/index.js';

/** Bundlers take `sass-embedded` where a project has both. */
const PACKAGES = ['sass-embedded', 'sass'];

function majorVersionIn(manifest: string): number | undefined {
  try {
    const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };
    return Number.parseInt(version, 10);
  } catch {
    // What is absent or broken could not compile the file either.
    return undefined;
  }
}

/** The major version of the Sass in the nearest `node_modules` that has one. None of its code is run. */
function installedSass(folder: string): number | undefined {
  for (const name of PACKAGES) {
    const major = majorVersionIn(join(folder, 'node_modules', name, 'package.json'));
    if (major !== undefined) return major;
  }
  return dirname(folder) === folder ? undefined : installedSass(dirname(folder));
}

/** The language of a file, with `scss2` for `scss` and `sass2` for `sass` where its project has Sass 2 or later. */
export function withInstalledSass(language: DialectName | undefined, path?: string): DialectName | undefined {
  if (language !== 'scss' && language !== 'sass') return language;
  const major = installedSass(path ? dirname(resolve(path)) : resolve()) ?? 1;
  return major >= 2 ? `${language}2` : language;
}
