/**
 * The script of the worker thread. A bundler cannot follow the path of a worker's file, but it keeps a string. So the
 * build puts all of the worker here. This one runs it from its sources.
 */
export const WORKER_SOURCE: string = `
  const { moduleUrl } = require('node:worker_threads').workerData;
  import(new URL('worker-from-sources.js', moduleUrl));`;
