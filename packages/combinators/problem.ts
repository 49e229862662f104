/** A fault in the input, as a grammar or the engine states it. */
export interface Problem {
  code: string;
  message: string;
  /** By default, an error. */
  severity?: 'error' | 'warning';
  /** By default, those of the node in question. */
  start?: number;
  end?: number;
}

/** A fault in the input, with its place. An error means that a browser drops the text. */
export interface Diagnostic {
  /** A stable name for the kind of fault. */
  code: string;
  severity: 'error' | 'warning';
  message: string;
  /** Offsets in UTF-16 units of the decoded text. */
  start: number;
  end: number;
  /** Of `start`, counted from 1. */
  line: number;
  column: number;
}

/** A fault in a grammar. Faults in the input never throw. */
export class GrammarError extends Error {
  override readonly name = 'GrammarError';
}
