export enum ExitCode {
  Clean = 0,
  InputErrors = 1,
  CannotRun = 2,
}

/** A reason why a command cannot do its job. It is printed as one line, with no stack trace. */
export class CannotRun extends Error {}

/** Raises the exit code, and never lowers it. */
export function raiseExitCode(code: ExitCode): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), code);
}
