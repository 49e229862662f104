import { readFileSync } from 'node:fs';
import type { Diagnostic } from '../../packages/api/index.js';

/** The cases are not part of the repository. `RAILCSS_CASES` names another folder. */
export const CASES = process.env.RAILCSS_CASES
  ? new URL(`file://${process.env.RAILCSS_CASES}/`)
  : new URL('../../../shared/cases/', import.meta.url);

/** One score. Each file in `suites/` exports a list of these as its default. */
export interface Suite {
  /** The file of cases, and the part of it if the suite runs only some. */
  name: string;
  /** The lowest percentage that passes. */
  floor: number;
  /** For each case, undefined if it holds, and else a line that describes the miss. */
  run(): (string | undefined)[] | Promise<(string | undefined)[]>;
}

export function readLines<Case>(file: string): Case[] {
  return readFileSync(new URL(file, CASES), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Case);
}

/** The miss, if `diagnostics` hold an error for a valid text or none for an invalid one. */
export function verdictMiss(text: string, valid: boolean, diagnostics: Diagnostic[]): string | undefined {
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (valid === (error === undefined)) return undefined;
  const around =
    text.length > 400 && error ? text.slice(Math.max(error.start - 60, 0), error.start + 60) : text;
  return `${valid ? 'rejected' : 'accepted'} ${JSON.stringify(around)}${error ? `: ${error.message}` : ''}`;
}
