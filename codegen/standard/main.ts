// `npm run generate`: imports the grammar data, then generates its types. With `--check`, fails if a file
// would change.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { factModules } from './facts.js';
import { importedModules } from './import.js';

const checking = process.argv.includes('--check');

/** Tells whether it wrote a file. */
function update(modules: Map<string, string>): boolean {
  let wrote = false;
  for (const [path, text] of modules) {
    const file = new URL(`../../${path}`, import.meta.url);
    if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
    if (checking) {
      console.log(`${path} is stale. Run npm run generate.`);
      process.exitCode = 1;
    } else {
      mkdirSync(new URL('.', file), { recursive: true });
      writeFileSync(file, text);
      console.log(`Wrote ${path}`);
      wrote = true;
    }
  }
  return wrote;
}

update(importedModules());
update(factModules());
if (!process.exitCode && update((await import('./rail.js')).railModules())) {
  // To read those files loaded the modules that they have just replaced, so a new process goes on.
  const { status } = spawnSync(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
// The types come from the modules above, so those load only once they are up to date.
if (!process.exitCode) update((await import('./types.js')).typeModules());
if (!process.exitCode) update((await import('./dialects.js')).dialectModules());
if (!process.exitCode) update((await import('./style.js')).styleModules());
