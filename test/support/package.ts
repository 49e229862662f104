// The built and the installed package, for tests that use railcss as its users do.

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export function scratchFolder(): string {
  return mkdtempSync(join(process.env.RAILCSS_SCRATCH ?? tmpdir(), 'railcss-'));
}

/** Runs the built command. */
export function railcss(args: string[], options: { cwd?: string; input?: string | Uint8Array } = {}) {
  const env = { ...process.env, NO_COLOR: '1' };
  return spawnSync(process.execPath, [join(ROOT, 'dist/cli.js'), ...args], {
    ...options,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
}

export function npm(args: string[], cwd: string): string {
  return execFileSync('npm', [...args, '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'], {
    cwd,
    encoding: 'utf8',
  });
}

/** A new project outside the checkout, with the packed package installed. */
export function projectWithRailcss(): string {
  const project = scratchFolder();
  writeFileSync(
    join(project, 'package.json'),
    JSON.stringify({ name: 'user', private: true, type: 'module' }),
  );
  npm(['install', process.env.RAILCSS_TARBALL as string], project);
  return project;
}
