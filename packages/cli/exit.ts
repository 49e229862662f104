import { getSystemErrorMap } from 'node:util';
import { printable, printableLines } from '../lexer/printable.js';

export enum ExitCode {
  Clean = 0,
  InputErrors = 1,
  CannotRun = 2,
}

/** A reason why a command cannot do its job. It is printed as one line, with no stack trace. */
export class CannotRun extends Error {}

export function cannotRead(path: string, error: unknown): CannotRun {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return new CannotRun(`cannot read ${printable(path)}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`);
}

/** Raises the exit code, and never lowers it. */
export function raiseExitCode(code: ExitCode): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** Says on standard error what went wrong. */
export function complain(message: string): void {
  console.error(`railcss: ${printableLines(message)}`);
}
