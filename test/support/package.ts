// The built and the installed package, for tests that use railcss as its users do.

import { execFileSync, spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export function scratchFolder(): string {
  return mkdtempSync(join(process.env.RAILCSS_SCRATCH ?? tmpdir(), 'railcss-'));
}

/** A new folder with these files in it, by their paths. */
export function folderWith(files: Record<string, string | Uint8Array>, folder = scratchFolder()): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export const CLI = join(ROOT, 'dist/cli.js');

/** Runs the built command. */
export function railcss(args: string[], options: SpawnSyncOptions = {}) {
  const env = { ...process.env, NO_COLOR: '1', GITHUB_WORKSPACE: '', ...options.env };
  return spawnSync(process.execPath, [CLI, ...args], {
    timeout: 120_000,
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

/** A new project outside the checkout, with the package installed from a tarball or a URL. */
export function install(source: string): string {
  const project = folderWith({
    'package.json': JSON.stringify({ name: 'user', private: true, type: 'module' }),
  });
  npm(['install', source], project);
  return project;
}

/** A new project with the tarball installed. It is a copy, since to install it each time would take seconds. */
export function projectWithRailcss(): string {
  const project = scratchFolder();
  cpSync(process.env.RAILCSS_PROJECT as string, project, { recursive: true, verbatimSymlinks: true });
  return project;
}

/** Lets a project import some of the checkout's dev dependencies. */
export function lend(project: string, ...names: string[]): void {
  for (const name of names)
    symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name), 'junction');
}
