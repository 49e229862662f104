import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Our own notices, and the licence of each package that one of these paths is in. */
export function licences(paths: readonly string[]): string {
  const folders = paths
    .map((path) => path.replaceAll('\\', '/'))
    .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (file === undefined) throw new Error(`${folder} is bundled, but has no licence file.`);
    return `${folder.replace(/^.*node_modules\//, '')}\n\n${readFileSync(join(folder, file), 'utf8')}`;
  });
  const own = `railcss\n\n${readFileSync('LICENSE', 'utf8')}\n${readFileSync('NOTICE.md', 'utf8')}`;
  return [own, ...notices].join(`\n${'='.repeat(80)}\n`);
}
