// Apart from load.ts, whose declarations users read, and which so may not name Node's types.

import type { Worker } from 'node:worker_threads';
import { builtin } from './system/builtins.js';
import { WORKER_SOURCE } from './worker-source.js';

export function startWorker(): Worker {
  // The main script's flags could stop the worker, and without its type Node would parse the source twice. It prints
  // nothing, and to pass its output on, Node would have to open the process's own streams, which is slow.
  return new (builtin('node:worker_threads').Worker)(WORKER_SOURCE, {
    eval: true,
    workerData: { moduleUrl: import.meta.url },
    execArgv: ['--input-type=commonjs'],
    stdout: true,
    stderr: true,
  });
}
