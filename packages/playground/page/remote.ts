import type { Call, Reply, Service } from '../workers/serve.js';

interface Waiting {
  call: Call;
  resolve(output: unknown): void;
  reject(error: Error): void;
}

/** A worker's functions, as the page calls them. The worker starts on the first call. */
export class Remote<Functions extends Service> {
  private worker: Worker | undefined;
  private readonly waiting = new Map<number, Waiting>();
  private calls = 0;

  constructor(private readonly file: string) {}

  call<Name extends keyof Functions & string>(
    name: Name,
    input: Parameters<Functions[Name]>[0],
  ): Promise<ReturnType<Functions[Name]>> {
    return new Promise((resolve, reject) => {
      const call = { id: this.calls++, name, input };
      this.waiting.set(call.id, { call, resolve, reject });
      this.send(call);
    });
  }

  /** Gives up the call that the worker is busy with, which then never settles. Later ones go to a new worker. */
  interrupt(): void {
    const [busy] = this.waiting.keys();
    this.waiting.delete(busy);
    this.stop();
    for (const { call } of this.waiting.values()) this.send(call);
  }

  private stop(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private send(call: Call): void {
    (this.worker ??= this.start()).postMessage(call);
  }

  private start(): Worker {
    const worker = new Worker(new URL(this.file, import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data: { id, output, error } }: MessageEvent<Reply>) => {
      if (error === undefined) this.waiting.get(id)?.resolve(output);
      else this.waiting.get(id)?.reject(new Error(error));
      this.waiting.delete(id);
    });
    worker.addEventListener('error', ({ message }) => {
      const reason = message ?? 'A part of the page could not be loaded. Is its server still running?';
      for (const { reject } of this.waiting.values()) reject(new Error(reason));
      this.waiting.clear();
      this.stop();
    });
    return worker;
  }
}

/** A run starts when typing has paused for as long as the last run took, within these milliseconds. */
const SHORTEST_PAUSE = 50;
const LONGEST_PAUSE = 400;
/** How many milliseconds a run may go on once it is outdated. */
const PATIENCE = 8000;

/**
 * Gives a function to call on every change. It runs `work`, which must not reject, once at a time, and once
 * more after the last change. `region` is marked as busy until then.
 */
export function following(
  remote: Remote<Service>,
  region: HTMLElement,
  work: () => Promise<void>,
): () => void {
  let pause: ReturnType<typeof setTimeout> | undefined;
  let patience: ReturnType<typeof setTimeout> | undefined;
  let running = false;
  let outdated = false;
  let took = 0;

  async function run(): Promise<void> {
    running = true;
    outdated = false;
    const start = performance.now();
    await work();
    took = performance.now() - start;
    finish();
  }

  function finish(): void {
    clearTimeout(patience);
    running = false;
    if (outdated) runAfterPause();
    else region.ariaBusy = 'false';
  }

  function runAfterPause(): void {
    clearTimeout(pause);
    pause = setTimeout(run, Math.max(SHORTEST_PAUSE, Math.min(took, LONGEST_PAUSE)));
  }

  function giveUp(): void {
    remote.interrupt();
    finish();
  }

  return () => {
    region.ariaBusy = 'true';
    if (!running) return runAfterPause();
    if (!outdated) patience = setTimeout(giveUp, PATIENCE);
    outdated = true;
  };
}
