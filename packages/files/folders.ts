import { existsSync } from 'node:fs';
import { dirname } from 'node:path';

/** The closest folder around a path that exists, which is where to watch for a file that may not. */
export function nearestFolder(path: string): string {
  const folder = dirname(path);
  return existsSync(folder) || folder === path ? folder : nearestFolder(folder);
}
