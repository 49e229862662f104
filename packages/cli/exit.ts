import { printableLines } from '../lexer/index.js';

export enum ExitCode {
  Clean = 0,
  InputErrors = 1,
  CannotRun = 2,
}

/** Raises the exit code, and never lowers it. */
export function raiseExitCode(code: ExitCode): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}

/** Says on standard error what went wrong. */
export function complain(message: string): void {
  console.error(`railcss: ${printableLines(message)}`);
}
