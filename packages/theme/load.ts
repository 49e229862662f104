// Loading a theme once.

import type { Worker } from 'node:worker_threads';
import { gui } from '../library/index.js';
import { typeOfValue } from '../tree/index.js';
import { checkEnvironment } from './cascade/conditions.js';
import { checkOptions, themeLimitsOf, type ThemeOptions } from './options.js';
import { createRules, type Setup, type ThemeRules } from './rules.js';
import { SourceReader } from './sheet/reader.js';
import { startWorker } from './start-worker.js';
import { hasNode } from './system/builtins.js';
import { recentScheme, type Scheme } from './system/detect.js';
import { absolutePath, loadSheet, type Origin } from './system/files.js';
import { errorOf, type Job, type Reply, type Request } from './system/messages.js';
import { unpack } from './transfer/unpack.js';
import { languageOf } from './values/language.js';

type Input = Pick<Origin, 'path' | 'text'>;

function textInput(css: string | Uint8Array): Input {
  if (typeof css === 'string') return { text: css };
  // A copy, since the caller may reuse its buffer before the worker has started.
  if (ArrayBuffer.isView(css)) return { text: new Uint8Array(css) };
  throw new TypeError(`The theme must be a string or a Uint8Array, but is ${typeOfValue(css)}.`);
}

/** Checks the options, and puts them in the form that can cross to a worker. */
export function prepareJob(input: Input, options: ThemeOptions): { job: Job; setup: Setup } {
  checkOptions(options);
  const { base, importRoots = [], environment = {}, grammar, properties } = options;
  const limits = themeLimitsOf(options);
  const language = languageOf(options);
  checkEnvironment(environment, language.dialect);
  const origin = {
    ...input,
    base: base === undefined ? undefined : absolutePath(base, 'The option base'),
    importRoots: importRoots.map((root) => absolutePath(root, 'Each of importRoots')),
  };
  return {
    job: { origin, grammar, properties, limits },
    setup: { language, maxExpansion: limits.maxExpansion },
  };
}

export function checkWorkerDialect({ dialect = gui }: ThemeOptions): void {
  if (dialect === gui) return;
  throw new TypeError(
    'A dialect holds functions, which cannot cross to a worker. Give the options grammar and properties instead, or use parseFileSync or parseStringSync.',
  );
}

function loadSync(input: Input, options: ThemeOptions): ThemeRules {
  const { job, setup } = prepareJob(input, options);
  const sheet = loadSheet(job.origin, new SourceReader(setup.language.checkInitials().dialect, job.limits));
  let scheme: Scheme | undefined;
  return createRules(sheet, setup, () => (scheme ??= recentScheme()), { ...options.environment });
}

/**
 * Loads a theme from text, on this thread.
 *
 * @example
 * parseStringSync('hbox { margin: 0 21px }').compute(Element.named('hbox'))['margin-left']; // 21
 */
export function parseStringSync(css: string | Uint8Array, options: ThemeOptions = {}): ThemeRules {
  return loadSync(textInput(css), options);
}

/** Loads a theme from a file, on this thread. Throws if the file cannot be read. */
export function parseFileSync(path: string | URL, options: ThemeOptions = {}): ThemeRules {
  return loadSync({ path: absolutePath(path, 'The theme') }, options);
}

/** One worker serves every `parseString`. It keeps the process alive only while a call waits. */
let shared: Worker | undefined;
const waiting = new Map<number, (reply: Reply) => void>();
let lastId = 0;

function sharedWorker(): Worker {
  if (shared !== undefined) return shared;
  const worker = (shared = startWorker());
  worker.on('message', (reply: Reply) => {
    waiting.get(reply.id as number)?.(reply);
    waiting.delete(reply.id as number);
    if (waiting.size === 0) worker.unref();
  });
  return worker.on('error', (error) => {
    shared = undefined;
    for (const settle of waiting.values()) settle({ failure: { error, fields: {} } });
    waiting.clear();
  });
}

/** Loads a theme from text, in a worker thread. In a browser it does so on the calling thread. */
export async function parseString(css: string | Uint8Array, options: ThemeOptions = {}): Promise<ThemeRules> {
  if (!hasNode()) return parseStringSync(css, options);
  const { job, setup } = prepareJob(textInput(css), options);
  checkWorkerDialect(options);
  const given = { ...options.environment };
  const [worker, id] = [sharedWorker(), ++lastId];
  worker.postMessage({ type: 'load', id, job } satisfies Request);
  worker.ref();
  const reply = new Promise<Reply>((resolve) => waiting.set(id, resolve));
  const { sheet, scheme, failure } = await reply;
  if (sheet === undefined) throw errorOf(failure as NonNullable<Reply['failure']>);
  return createRules(unpack(sheet), setup, () => scheme ?? 'light', given);
}
