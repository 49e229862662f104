// Following a theme's file.

import type { Worker } from 'node:worker_threads';
import type { Environment } from '../media/index.js';
import { checkEnvironment } from './cascade/conditions.js';
import { checkWorkerDialect, prepareJob } from './load.js';
import type { ThemeOptions } from './options.js';
import { createRules, type ThemeRules } from './rules.js';
import type { Sheet } from './sheet/model.js';
import { startWorker } from './start-worker.js';
import type { Scheme } from './system/detect.js';
import { absolutePath } from './system/files.js';
import { errorOf, type Reply, type Request } from './system/messages.js';
import { unpack } from './transfer/unpack.js';

/** New rules, or the reason why the theme's file cannot be read. */
export type ThemeEvent = { type: 'invalidated'; rules: ThemeRules } | { type: 'error'; error: Error };

/** A theme that is being followed. */
export interface ThemeWatcher {
  /** The last good rules, once there are any. */
  readonly rules: ThemeRules | undefined;
  /** Changes some features, with no new parse. An event follows. `undefined` takes a given one back. */
  setEnvironment(changes: Environment): void;
  /** Stops watching. No event comes after this call, and nothing keeps the process alive. */
  close(): Promise<void>;
}

/**
 * Loads a theme in a worker thread, and again whenever it, one of its imports or the environment changes.
 *
 * @example
 * const watcher = parseFile('theme.css', (event) => {
 *   if (event.type === 'invalidated') console.log(event.rules.compute(Element.named('box')));
 *   else console.error(event.error);
 * });
 */
export function parseFile(
  path: string | URL,
  listener: (event: ThemeEvent) => void,
  options: ThemeOptions = {},
): ThemeWatcher {
  if (typeof listener !== 'function')
    throw new TypeError(`parseFile needs a function to call with each event, but got ${typeof listener}.`);
  const { job, setup } = prepareJob({ path: absolutePath(path, 'The theme') }, options);
  checkWorkerDialect(options);
  let given = { ...options.environment };
  let sheet: Sheet | undefined;
  let scheme: Scheme | undefined;
  let rules: ThemeRules | undefined;
  let closing: Promise<unknown> | undefined;

  function refresh(sheetIsNew: boolean): void {
    if (sheet === undefined || closing) return;
    const next = createRules(sheet, setup, () => scheme ?? 'light', given);
    if (!sheetIsNew && JSON.stringify(next.environment) === JSON.stringify(rules?.environment)) return;
    rules = next;
    listener({ type: 'invalidated', rules });
  }

  function fail(error: Error): void {
    if (!closing) listener({ type: 'error', error });
  }

  function receive(reply: Reply): void {
    if (reply.failure !== undefined) return fail(errorOf(reply.failure));
    if (reply.sheet !== undefined) sheet = unpack(reply.sheet);
    scheme = reply.scheme;
    refresh(reply.sheet !== undefined);
  }

  let worker: Worker | undefined;
  // A thread that cannot start is an event too, and none comes before this call returns.
  Promise.resolve()
    .then(() => {
      if (closing) return;
      worker = startWorker().on('error', fail).on('message', receive);
      worker.postMessage({ type: 'watch', job } satisfies Request);
      // The engine's first value takes as long as all others of a first `compute`, and this thread now has time for it.
      setTimeout(() => setup.language.expand('border', 'calc(1px) solid red')).unref();
    })
    .catch(fail);

  return {
    get rules() {
      return rules;
    },
    setEnvironment(changes) {
      checkEnvironment(changes, setup.language.dialect);
      given = { ...given, ...changes };
      queueMicrotask(() => refresh(false));
    },
    async close() {
      await (closing ??= worker?.terminate() ?? Promise.resolve());
    },
  };
}
