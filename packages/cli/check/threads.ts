import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { type Job, type Outcome, takeShare } from './job.js';

/** Opening a file and starting on it costs as much as checking this many bytes. */
const BYTES_PER_FILE = 2_000;
/**
 * A thread compiles its own grammars, and V8 optimizes its code afresh in the background. That pays on this many
 * bytes if a second core is free for V8's part, and else on this many.
 */
const BYTES_PER_THREAD = { roomy: 12_000_000, crowded: 50_000_000 };
/** Each thread has a heap of its own, and more of them gain little. */
const MOST_THREADS = 8;

/** How many threads check files of these sizes soonest. `npm run bench command` measures the choice. */
export function threadsFor(sizes: readonly number[], cores = availableParallelism()): number {
  const work = sizes.reduce((sum, size) => sum + size + BYTES_PER_FILE, 0);
  const roomy = Math.min(work / BYTES_PER_THREAD.roomy, cores / 2);
  const crowded = Math.min(work / BYTES_PER_THREAD.crowded, cores);
  return Math.max(Math.floor(Math.min(Math.max(roomy, crowded), sizes.length, MOST_THREADS)), 1);
}

/**
 * Does a job on this thread and on `threads - 1` workers. `onProgress` gets the outcomes that are next in the
 * order of the inputs, which may be none, and the number of inputs that are done.
 */
export async function runJob(
  work: Omit<Job, 'next'>,
  threads: number,
  onProgress: (outcomes: Outcome[], done: number) => void,
): Promise<void> {
  const job = { ...work, next: new Int32Array(new SharedArrayBuffer(4)) };
  const early = new Map<number, Outcome>();
  let delivered = 0;
  const workers = Array.from(
    { length: Math.max(Math.min(threads, job.inputs.length) - 1, 0) },
    () => new Worker(new URL('./check-worker.js', import.meta.url), { workerData: job }),
  );

  await new Promise<void>((resolve, reject) => {
    function receive(batch: Outcome[]): void {
      for (const outcome of batch) early.set(outcome.index, outcome);
      const ready: Outcome[] = [];
      for (; early.has(delivered); early.delete(delivered++)) ready.push(early.get(delivered) as Outcome);
      onProgress(ready, delivered + early.size);
      if (delivered === job.inputs.length) resolve();
    }

    async function takeOwnShare(): Promise<void> {
      for await (const batch of takeShare(job)) {
        receive(batch);
        // Lets in the workers' messages, and the news that the output's reader is gone.
        await setImmediate();
      }
    }

    for (const worker of workers) worker.on('message', receive).on('error', reject);
    takeOwnShare().catch(reject);
  }).finally(() => {
    Atomics.store(job.next, 0, job.inputs.length);
    for (const worker of workers) void worker.removeAllListeners('message').terminate();
  });
}
