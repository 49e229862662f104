import { type Diagnostic, GrammarError } from '../combinators/index.js';

/** Bounds on the work that one text can cause. Past one there is an error that names it, and no text is lost. */
export interface Limits {
  /** The length of the text, in UTF-16 units. The default is 67,108,864. */
  maxSize: number;
  /** How deep brackets may nest. The default is 300, and more than 500 counts as 500. */
  maxDepth: number;
  /** How many tokens a value may have once its variables are put in. The default is 1,048,576. */
  maxExpansion: number;
  /** How many diagnostics are kept. The default is 5,000. */
  maxDiagnostics: number;
  /** How many transitions of a grammar's automaton may be compiled for one value. The default is 200,000. */
  maxTransitions: number;
}

// Chromium gives up on a value of 2 MiB, which is about as many tokens as `maxExpansion`.
export const DEFAULT_LIMITS: Limits = {
  maxSize: 1 << 26,
  maxDepth: 300,
  maxExpansion: 1 << 20,
  maxDiagnostics: 5000,
  maxTransitions: 200_000,
};

/** The defaults, with each that the options set in its place. Throws for one that is no limit. */
export function limitsOver<Name extends string>(
  defaults: Record<Name, number>,
  options: Partial<Record<NoInfer<Name>, number>>,
): Record<Name, number> {
  const limits = { ...defaults };
  for (const name of Object.keys(limits) as Name[]) {
    const limit = options[name] ?? limits[name];
    if (!(Number.isInteger(limit) || limit === Infinity) || limit < 1) {
      throw new RangeError(`The option ${name} must be a positive integer, but is ${limit}.`);
    }
    limits[name] = limit;
  }
  return limits;
}

export function limitsOf(options: Partial<Limits>): Limits {
  return limitsOver(DEFAULT_LIMITS, options);
}

/** What prints, walks or serializes a deeper tree may run out of stack. */
export const GREATEST_DEPTH = 500;

/** Reads with the greatest depth, up to `maxDepth`, that the stack has room for. That depends on the grammar. */
export function withinStack<T>(maxDepth: number, read: (depth: number) => T): T {
  for (let depth = Math.min(maxDepth, GREATEST_DEPTH); ; depth -= Math.ceil(depth / 8)) {
    try {
      return read(depth);
    } catch (error) {
      // V8 and JavaScriptCore speak of the call stack, and SpiderMonkey of recursion. A pattern could need compiling,
      // which ends the process if the stack is nearly full.
      const { message } = error instanceof Error ? error : { message: '' };
      if (!message.includes('call stack') && !message.includes('much recursion')) throw error;
      if (depth <= 16)
        throw new GrammarError('The grammar nests too deeply for the stack.', { cause: error });
    }
  }
}

/** Takes back the advice to raise a nesting limit that no option can raise. */
export function blameStack(problems: { code: string; message: string }[]): void {
  for (const problem of problems) {
    if (problem.code === 'nesting-limit')
      problem.message = problem.message.replace(
        /\. The option .*/,
        ', which is all that the stack has room for.',
      );
  }
}

export function sizeLimit(limit: number): Diagnostic {
  const message = `The text is longer than the limit of ${limit}, and was not read. The option maxSize raises it.`;
  return { code: 'size-limit', severity: 'error', message, start: 0, end: 1, line: 1, column: 1 };
}

/** The first diagnostics, and one that says where they were cut off. `cut` is that place if checking stopped. */
export function withinLimit(
  diagnostics: Diagnostic[],
  limit: number,
  cut: Diagnostic | undefined,
): Diagnostic[] {
  const first = diagnostics[limit] ?? cut;
  if (first === undefined) return diagnostics;
  const message = `There are more diagnostics than the limit of ${limit}. The option maxDiagnostics raises it.`;
  const kept = diagnostics.slice(0, limit);
  return [...kept, { ...first, code: 'diagnostic-limit', severity: 'error', message }];
}
