import { complain, ExitCode, raiseExitCode } from '../exit.js';
import type { Job, Outcome } from './job.js';

export function count(number: number, noun: string): string {
  return `${number === 0 ? 'no' : number} ${noun}${number === 1 ? '' : 's'}`;
}

/** One input that cannot be read does not stop the others. */
export function passOver(reason: string): void {
  raiseExitCode(ExitCode.CannotRun);
  complain(reason);
}

/** Prints outcomes as they come, always in whole lines, and keeps the exit code up to date. */
export class Report {
  #files = 0;
  #errors = 0;
  #warnings = 0;
  /** The last items of JSON, which wait to learn whether a comma follows them. */
  #held = '';

  constructor(
    readonly format: Job['format'],
    readonly maxWarnings = Infinity,
  ) {}

  add({ output, errors, warnings, fault }: Outcome): void {
    if (fault !== undefined) return passOver(fault);
    this.#files++;
    this.#errors += errors;
    this.#warnings += warnings;
    if (errors > 0 || this.#warnings > this.maxWarnings) raiseExitCode(ExitCode.InputErrors);
    if (output === '') return;
    if (this.format !== 'json') return void process.stdout.write(output);
    process.stdout.write(this.#held === '' ? '[\n' : `${this.#held},\n`);
    this.#held = output;
  }

  finish(): void {
    const warnings = count(this.#warnings, 'warning');
    if (this.format === 'json') console.log(this.#held === '' ? '[]' : `${this.#held}\n]`);
    else if (this.#files > 0)
      console.log(`Checked ${count(this.#files, 'file')}: ${count(this.#errors, 'error')}, ${warnings}.`);
    if (this.#warnings > this.maxWarnings)
      complain(`${warnings}, but --max-warnings allows ${this.maxWarnings}`);
  }
}
