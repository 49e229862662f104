import { isTerminal } from '../frame.js';

/** A run shorter than this many milliseconds shows no progress, and a longer one redraws it no more often. */
const INTERVAL = 150;

/** One line on standard error that counts files, if that is a terminal. */
export class Progress {
  #shown = false;
  #drawnAt = performance.now();

  constructor(readonly total: number) {}

  /** Takes the line away, so that other output can have its place. */
  clear(): void {
    if (this.#shown) process.stderr.write('\r\x1b[K');
    this.#shown = false;
  }

  show(done: number): void {
    if (!isTerminal(process.stderr) || done === this.total || performance.now() - this.#drawnAt < INTERVAL)
      return;
    // A line that wraps could not be taken away.
    const text = `Checking: ${done} of ${this.total} files`.slice(0, (process.stderr.columns || 80) - 1);
    process.stderr.write(`\r${text}\x1b[K`);
    this.#shown = true;
    this.#drawnAt = performance.now();
  }
}
