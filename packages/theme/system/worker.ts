// The worker thread. Reading, parsing, indexing, watching and asking the system all happen here.

import { stat } from 'node:fs/promises';
import { getPriority, setPriority } from 'node:os';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { IncrementalReader, type Piece, type Source, SourceReader } from '../sheet/reader.js';
import { pack } from '../transfer/pack.js';
import { type Language, languageOf } from '../values/language.js';
import { detectScheme, execute, READING_LIFE_MS, type Scheme } from './detect.js';
import { areCurrent, isSameRead, loadSheet, type Reads } from './files.js';
import { failureOf, type Job, type Reply, type Request } from './messages.js';
import { Observer } from '../../files/index.js';
import { Shell } from './shell.js';
import type { CompiledSheet } from '../sheet/model.js';
import { expectManyTexts } from '../../engine/index.js';

/** A file that is empty or gone is most often in the middle of a save, which is given this long to go on. */
const PATIENCE_MS = 60;
/** A load that a write has overtaken is dropped, unless nothing has been sent for this long. */
const OVERTAKEN_MS = 250;
const SCHEME_POLL_MS = 1000;
/** Enough to let the main thread go first, and too little to starve this one on a busy machine. */
const NICENESS = 3;

const port = parentPort as MessagePort;
const ask = process.platform === 'linux' ? new Shell().ask : execute;

function send(reply: Reply): void {
  port.postMessage(reply, reply.sheet && [reply.sheet.bytes.buffer, reply.sheet.ends.buffer]);
}

/** Only Linux has a priority for each thread. Elsewhere this would slow the whole application. */
async function lowerPriority(): Promise<void> {
  if (process.platform !== 'linux') return;
  try {
    // The threads of Node's pool take the priority of the thread that first needs them.
    await stat('/');
    setPriority(Math.min(getPriority() + NICENESS, 19));
  } catch {
    // A sandbox may refuse, and the theme loads all the same.
  }
}

let reading: { scheme: Promise<Scheme | undefined>; time: number } | undefined;

/** Loads in quick succession share one answer. */
async function currentScheme(): Promise<Scheme> {
  if (reading === undefined || performance.now() - reading.time > READING_LIFE_MS)
    reading = { scheme: detectScheme(undefined, ask), time: performance.now() };
  return (await reading.scheme) ?? 'light';
}

function languageFor({ grammar, properties, limits }: Job): Language {
  return languageOf({ grammar, properties, maxDepth: limits.maxDepth }).checkInitials();
}

async function load(job: Job): Promise<Reply> {
  try {
    const scheme = currentScheme();
    const language = languageFor(job);
    const compiled = loadSheet(job.origin, new SourceReader(language.dialect, job.limits));
    return { sheet: pack(compiled), scheme: await scheme };
  } catch (error) {
    return failureOf(error);
  }
}

const textOf = (read: Source | Error | undefined): string => (read && 'text' in read ? read.text : '');

function areSame(a: Reads, b: Reads): boolean {
  return a.size === b.size && [...a].every(([path, read]) => isSameRead(read, b.get(path)));
}

interface Attempt {
  reads: Reads;
  pieces: ReadonlyMap<string, Piece>;
  compiled?: CompiledSheet;
  error?: unknown;
}

class Watch {
  private readonly observer = new Observer(() => this.schedule());
  private readonly language: Language;
  /** What the last reply was made from. */
  private reads: Reads = new Map();
  private pieces: Attempt['pieces'] = new Map();
  /** The system is asked while the first load runs. */
  private readonly firstScheme = currentScheme();
  private scheme?: Scheme;
  private dirty = false;
  private running = false;
  private wake?: () => void;

  constructor(private readonly job: Job) {
    this.language = languageFor(job);
    expectManyTexts(this.language.dialect);
    this.schedule();
    void this.followScheme();
  }

  private schedule(): void {
    this.dirty = true;
    this.wake?.();
    if (!this.running) void this.run();
  }

  private async run(): Promise<void> {
    this.running = true;
    while (this.dirty) {
      // The system's events for one save come together, and make one load.
      await nextTurn();
      this.dirty = false;
      if (this.reads.size === 0 || !areCurrent(this.reads, this.job.limits.maxSize)) await this.reload();
    }
    this.running = false;
  }

  private attempt(): Attempt {
    const reader = new IncrementalReader(this.language.dialect, this.job.limits, this.pieces);
    const reads: Reads = new Map();
    try {
      return { reads, pieces: reader.pieces, compiled: loadSheet(this.job.origin, reader, reads) };
    } catch (error) {
      return { reads, pieces: this.pieces, error };
    }
  }

  /** Loads until the files seem to be wholly written. */
  private async settled(): Promise<Attempt> {
    const start = performance.now();
    let emptySince: number | undefined;
    for (;;) {
      this.observer.hasChanged();
      const attempt = this.attempt();
      const now = performance.now();
      if (this.observer.hasChanged() && now - start < OVERTAKEN_MS) continue;
      const emptied = [...attempt.reads].some(
        ([path, read]) => textOf(read) === '' && textOf(this.reads.get(path)) !== '',
      );
      if (!emptied || now - (emptySince ??= now) >= PATIENCE_MS) return attempt;
      await new Promise<void>((resolve) => setTimeout((this.wake = resolve), PATIENCE_MS));
    }
  }

  private replyTo({ compiled, error }: Attempt): Reply {
    try {
      return compiled ? { sheet: pack(compiled) } : failureOf(error);
    } catch (thrown) {
      return failureOf(thrown);
    }
  }

  private async reload(): Promise<void> {
    const attempt = await this.settled();
    const reply = areSame(attempt.reads, this.reads) ? undefined : this.replyTo(attempt);
    ({ reads: this.reads, pieces: this.pieces } = attempt);
    this.scheme ??= await this.firstScheme;
    if (reply !== undefined) send({ ...reply, scheme: this.scheme });
    if (await this.observer.observe([...this.reads.keys()])) this.dirty = true;
  }

  private async followScheme(): Promise<never> {
    for (;;) {
      await sleep(SCHEME_POLL_MS);
      const scheme = await detectScheme(undefined, ask);
      if (scheme === undefined || scheme === (this.scheme ?? (await this.firstScheme))) continue;
      this.scheme = scheme;
      send({ scheme });
    }
  }
}

// When a thread first gives a buffer away, V8 discards all optimised code that uses typed arrays. If that
// were the first sheet, the first save would have the parser compiled all over again.
const spare = new ArrayBuffer(1);
structuredClone(spare, { transfer: [spare] });

const lowered = lowerPriority();
port.on('message', async (request: Request) => {
  await lowered;
  if (request.type === 'load') send({ ...(await load(request.job)), id: request.id });
  else new Watch(request.job);
});
