import { getSystemErrorMap } from 'node:util';
import { printable } from '../lexer/index.js';

/** A reason why a job cannot be done. The command prints it as one line, with no stack trace. */
export class CannotRun extends Error {}

export function cannotRead(path: string, error: unknown): CannotRun {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new CannotRun(`cannot read ${printable(path)}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}
