// `npm run generate`: imports the grammar data. With `--check`, fails if a file would change.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { importedModules } from './import.js';

const checking = process.argv.includes('--check');

for (const [path, text] of importedModules()) {
  const file = new URL(`../../${path}`, import.meta.url);
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  console.log(checking ? `${path} is stale. Run npm run generate.` : `Wrote ${path}`);
  if (checking) process.exitCode = 1;
  else writeFileSync(file, text);
}
