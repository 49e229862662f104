// Before the tests of the package: builds and packs it once, as `npm pack` does for a release.

import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT, scratchFolder } from './package.js';

export function setup(): () => void {
  const scratch = scratchFolder();
  npm(['pack', '--pack-destination', scratch], ROOT);
  process.env.RAILCSS_TARBALL = join(scratch, readdirSync(scratch)[0]);
  process.env.RAILCSS_SCRATCH = scratch;
  return () => rmSync(scratch, { recursive: true, force: true });
}
