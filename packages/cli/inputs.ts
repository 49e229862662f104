import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { cannotRead } from '../files/index.js';

export const STANDARD_INPUT = '-';

export async function readInput(path: string): Promise<Uint8Array> {
  try {
    return path === STANDARD_INPUT ? await buffer(process.stdin) : readFileSync(path);
  } catch (error) {
    throw cannotRead(displayName(path), error);
  }
}

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? '<stdin>' : path;
}

/** Does work on an input. With the limits raised, it may be more than Node's stack or strings can hold. */
export function withinNode<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError) && (error as NodeJS.ErrnoException).code !== 'ERR_STRING_TOO_LONG')
      throw error;
    const reason = /stack/.test((error as Error).message)
      ? 'it nests too deeply for the stack'
      : (error as Error).message;
    throw cannotRead(displayName(path), new Error(reason));
  }
}
