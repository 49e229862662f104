// Says when any of a set of files may have changed.

import { statSync } from 'node:fs';
import { basename, sep } from 'node:path';
import { type FSWatcher, watch } from 'chokidar';
import { nearestFolder } from './folders.js';

/** For what sends no event, such as a network drive, or a link that is changed further up the path. */
const POLL_MS = 1000;

/** Differs once the path leads to something else, and with `content` also once that is written to. */
function stamp(path: string, content: boolean): string {
  try {
    const { ino, birthtimeMs, ctimeMs, size } = statSync(path);
    return [path, ino, content ? [ctimeMs, size] : birthtimeMs].join();
  } catch {
    return path;
  }
}

/** It watches folders, since a save by rename replaces the file itself. It lasts as long as its thread. */
export class Observer {
  private watcher?: FSWatcher;
  private paths: string[] = [];
  private watched = '';
  private stamps = '';

  constructor(private readonly onChange: () => void) {
    setInterval(() => this.hasChanged() && onChange(), POLL_MS);
  }

  /** Whether any file has been touched since the last call. */
  hasChanged(): boolean {
    const before = this.stamps;
    this.stamps = this.paths.map((path) => stamp(path, true)).join();
    return this.stamps !== before;
  }

  /** Gives true if it had to start anew, so that a change may have been missed. */
  async observe(paths: string[]): Promise<boolean> {
    this.paths = paths;
    const folders = [...new Set(paths.map(nearestFolder))];
    const watched = [paths, folders.map((folder) => stamp(folder, false))].join();
    if (watched === this.watched) return false;
    this.watched = watched;
    await this.watcher?.close();

    const names = new Set(paths.flatMap((path) => path.split(sep)));
    const ignored = (path: string): boolean => !folders.includes(path);
    const watcher = (this.watcher = watch(folders, { depth: 0, ignoreInitial: true, ignored }));
    // chokidar's own events leave out a save that closely follows another, and its raw ones do not.
    watcher.on('raw', (_, name) => (!name || names.has(basename(name))) && this.onChange());
    await new Promise((resolve) => {
      // Where the system cannot watch, the poll still finds each change.
      watcher.once('ready', () => resolve(undefined)).on('error', resolve);
      setTimeout(resolve, POLL_MS);
    });
    return true;
  }
}
