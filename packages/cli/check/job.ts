// The work of `check`, as plain data that every thread takes its share of.

import { check } from '../../api/index.js';
import type { ReadOptions } from '../../engine/index.js';
import { CannotRun } from '../../files/index.js';
import { readInput, withinNode } from '../inputs.js';
import { type Language, loadLanguage } from '../language.js';
import { FORMATS } from './formats.js';

export interface Input {
  path: string;
  language: Language;
  options: ReadOptions;
  /** Those of standard input, which only the main thread can read. */
  bytes?: Uint8Array;
}

export interface Job {
  inputs: Input[];
  format: keyof typeof FORMATS;
  color: boolean;
  /** One number in shared memory: the index of the next input that no thread has taken. */
  next: Int32Array;
}

export interface Outcome {
  index: number;
  output: string;
  errors: number;
  warnings: number;
  /** Why the input was not checked. */
  fault?: string;
}

async function checkInput({ inputs, format, color }: Job, index: number): Promise<Outcome> {
  const { path, language, options, bytes: given } = inputs[index];
  try {
    const bytes = given ?? (await readInput(path));
    const dialect = await loadLanguage(language);
    return withinNode(path, () => {
      const diagnostics = check(bytes, { ...options, dialect });
      const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
      const output = diagnostics.length === 0 ? '' : FORMATS[format](path, bytes, diagnostics, color);
      return { index, output, errors, warnings: diagnostics.length - errors };
    });
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    return { index, output: '', errors: 0, warnings: 0, fault: error.message };
  }
}

/** Outcomes are handed on after this many milliseconds: one message for each small file would cost too much. */
const BATCH_TIME = 25;

/** Checks inputs until none is left to take, and gives their outcomes in batches. */
export async function* takeShare(job: Job): AsyncGenerator<Outcome[]> {
  let batch: Outcome[] = [];
  let since = performance.now();
  for (let index; (index = Atomics.add(job.next, 0, 1)) < job.inputs.length;) {
    batch.push(await checkInput(job, index));
    if (performance.now() - since < BATCH_TIME) continue;
    yield batch;
    batch = [];
    since = performance.now();
  }
  yield batch;
}
