// Runs in a process of its own: loads a module, makes all rules of its grammar, and reports the files that it read.

import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { over } from '../../packages/library/index.js';
import { baseOf, hashOfAuthored } from './base.js';
import type { Findings, Question } from './trial.js';

const file = process.argv[2];
const question = JSON.parse(fs.readFileSync(file, 'utf8')) as Question;
const read = new Set<string>();

/** Whether the nearest code on the stack that is not Node's own is one of the callers. */
function isAsked(reader: (...values: never[]) => unknown): boolean {
  const trace = { stack: '' };
  Error.captureStackTrace(trace, reader);
  const frames = trace.stack.split('\n').slice(1);
  const caller = frames.find(
    (frame) => !/[ (]node:|<anonymous>\)?$/.test(frame) && !frame.includes(import.meta.url),
  );
  const stem = (path: string): string => path.replace(/[jt]s$/, '');
  return question.callers.some((path) =>
    [path, pathToFileURL(path).href].some((each) => caller?.includes(stem(each))),
  );
}

function listen(owner: object, name: string): void {
  const functions = owner as Record<string, (path: unknown, ...rest: unknown[]) => unknown>;
  const original = functions[name];
  functions[name] = function reader(path, ...rest) {
    if ((typeof path === 'string' || path instanceof URL) && isAsked(reader))
      read.add(path instanceof URL ? fileURLToPath(path) : resolve(path));
    return original(path, ...rest);
  };
}

Error.stackTraceLimit = 30;
for (const name of ['readFileSync', 'readFile', 'createReadStream']) listen(fs, name);
listen(fs.promises, 'readFile');
syncBuiltinESMExports();

const findings: Findings = { read: [] };
try {
  if (question.cwd !== undefined) process.chdir(question.cwd);
  const exported = await import(pathToFileURL(question.module).href);
  const base = question.base.length === 0 ? undefined : baseOf(question.base).dialect;
  findings.hash = hashOfAuthored(over(base, exported[question.export]));
} catch (error) {
  findings.error = error instanceof Error ? error.message : String(error);
}
findings.read = [...read].filter((path) => fs.statSync(path, { throwIfNoEntry: false })?.isFile()).sort();
fs.writeFileSync(file, JSON.stringify(findings));
// The module may have left a timer or a watcher behind.
process.exit();
