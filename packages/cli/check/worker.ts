// The entry point of a worker thread of `check`.

import { parentPort, workerData } from 'node:worker_threads';
import { type Job, takeShare } from './job.js';

for await (const batch of takeShare(workerData as Job)) parentPort?.postMessage(batch);
