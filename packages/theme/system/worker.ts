// The worker thread. Reading, parsing, indexing, watching and asking the system all happen here.

import { type MessagePort, parentPort } from 'node:worker_threads';
import { setTimeout as sleep } from 'node:timers/promises';
import { dialectOf } from '../options.js';
import { detectScheme, recentScheme, type Scheme } from './detect.js';
import { loadSheet, type Reads } from './files.js';
import { failureOf, type Job, type Reply, type Request } from './messages.js';
import { Observer } from './observer.js';

/** How long the writes of one save are given to end. */
const SETTLE_MS = 5;
/** A file that is empty or gone is most often in the middle of a save, and is given longer. */
const PATIENCE_MS = 60;
const SCHEME_POLL_MS = 1000;

const port = parentPort as MessagePort;

function load(job: Job): Reply {
  try {
    const sheet = loadSheet(job.origin, dialectOf(job));
    return { sheet, scheme: recentScheme() };
  } catch (error) {
    return failureOf(error);
  }
}

class Watch {
  private readonly observer = new Observer(() => this.schedule());
  private readonly dialect;
  private reads: Reads = new Map();
  private scheme?: Scheme;
  private dirty = false;
  private running = false;

  constructor(readonly job: Job) {
    this.dialect = dialectOf(job);
    this.schedule();
    void this.followScheme();
  }

  private schedule(): void {
    this.dirty = true;
    if (!this.running) void this.run();
  }

  private async run(): Promise<void> {
    this.running = true;
    while (this.dirty) {
      await sleep(SETTLE_MS);
      this.dirty = false;
      await this.reload();
    }
    this.running = false;
  }

  private read(): { reply: Reply; reads: Reads } {
    const reads: Reads = new Map();
    this.observer.hasChanged();
    try {
      return { reply: { sheet: loadSheet(this.job.origin, this.dialect, reads) }, reads };
    } catch (error) {
      return { reply: failureOf(error), reads };
    }
  }

  private async reload(): Promise<void> {
    let { reply, reads } = this.read();
    const hasText = (read: unknown): boolean => typeof read === 'string' && read !== '';
    if ([...reads].some(([path, read]) => !hasText(read) && hasText(this.reads.get(path)))) {
      await sleep(PATIENCE_MS);
      ({ reply, reads } = this.read());
    }
    const same =
      reads.size === this.reads.size &&
      [...reads].every(
        ([path, read]) => this.reads.has(path) && String(read) === String(this.reads.get(path)),
      );
    this.reads = reads;
    if (await this.observer.observe([...reads.keys()])) this.dirty = true;
    if (same) return;
    this.scheme ??= (await detectScheme()) ?? 'light';
    port.postMessage({ ...reply, scheme: this.scheme });
  }

  private async followScheme(): Promise<never> {
    for (;;) {
      await sleep(SCHEME_POLL_MS);
      const scheme = await detectScheme();
      if (scheme === undefined || scheme === this.scheme) continue;
      this.scheme = scheme;
      port.postMessage({ scheme });
    }
  }
}

port.on('message', (request: Request) => {
  if (request.type === 'load') port.postMessage({ ...load(request.job), id: request.id });
  else new Watch(request.job);
});
