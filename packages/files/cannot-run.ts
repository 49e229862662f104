import { getSystemErrorMap } from 'node:util';
import { printable } from '../lexer/index.js';

/** A reason why a job cannot be done. The command prints it as one line, with no stack trace. */
export class CannotRun extends Error {}

export const cannotRead = (path: string, error: unknown): CannotRun => cannot('read', path, error);
export const cannotWrite = (path: string, error: unknown): CannotRun => cannot('write', path, error);

function cannot(verb: string, path: string, error: unknown): CannotRun {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new CannotRun(
    `cannot ${verb} ${printable(path)}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`,
  );
}
