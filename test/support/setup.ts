// Before the tests of the package: builds, packs and installs it once, as a user gets it.

import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { install, npm, ROOT, scratchFolder } from './package.js';

export function setup(): () => void {
  const scratch = scratchFolder();
  npm(['pack', '--pack-destination', scratch], ROOT);
  process.env.RAILCSS_TARBALL = join(scratch, readdirSync(scratch)[0]);
  process.env.RAILCSS_SCRATCH = scratch;
  process.env.RAILCSS_PROJECT = install(process.env.RAILCSS_TARBALL);
  return () => rmSync(scratch, { recursive: true, force: true });
}
