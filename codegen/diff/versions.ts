// Compares two versions of a grammar, each of which is a `.rail` file, a module or a generated package.

import { statSync } from 'node:fs';
import { type Dialect, GrammarError } from '../../packages/combinators/index.js';
import { CannotRun, importDefinition, isModule } from '../../packages/files/index.js';
import { over } from '../../packages/library/index.js';
import type { RailLimits } from '../../packages/notation/index.js';
import { baseOf, loadRail } from '../package/base.js';
import { earlierManifest, type Manifest } from '../package/manifest.js';
import { type GrammarChange, major } from './change.js';
import { diffDialects } from './diff.js';

type Changes = Promise<GrammarChange[]>;

/** It needs the compiler of TypeScript, which takes longer to load than two files take to compare. */
const packages = (): Promise<typeof import('../package/earlier.js')> => import('../package/earlier.js');

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // To read it as a file gives the reason.
    return false;
  }
}

/** A package brings its own base and limits. `onLoad` hears of both dialects. */
export function diff(
  before: string,
  after: string,
  names?: readonly string[],
  limits?: Partial<RailLimits>,
  onLoad?: (dialect: Dialect) => void,
): Changes {
  const base = names && baseOf(names);
  async function withDialect(path: string, work: (dialect: Dialect) => Changes): Changes {
    if (!isFolder(path)) {
      if (isModule(path)) return work(over(base?.dialect, (await importDefinition(path)).definition));
      return work((await loadRail(path, base, limits)).dialect);
    }
    const manifest = earlierManifest(path);
    if (manifest === undefined)
      throw new CannotRun(`${path} is a folder, but no package that railcss generated.`);
    return (await packages()).withEarlierDialect(path, manifest, path, work);
  }
  return withDialect(before, (old) =>
    withDialect(after, async (now) => {
      onLoad?.(old);
      onLoad?.(now);
      return diffDialects(old, now);
    }),
  );
}

/** What `dialect` changes in the package at `folder`. What cannot be known may break. For `near`, see `withEarlierDialect`. */
export async function changesSince(
  folder: string,
  manifest: Manifest,
  dialect: Dialect,
  near: string | undefined,
): Changes {
  try {
    const { withEarlierDialect } = await packages();
    return await withEarlierDialect(folder, manifest, near, (old) => diffDialects(old, dialect));
  } catch (error) {
    if (!(error instanceof CannotRun || error instanceof GrammarError)) throw error;
    return [major(`The changes are unknown, since the earlier grammar cannot be read: ${error.message}`)];
  }
}
