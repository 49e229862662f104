/** A fault in the input, as a grammar or the engine states it. */
export interface Problem {
  code: string;
  message: string;
  /** By default, an error. */
  severity?: 'error' | 'warning';
  /** Makes it a syntax error, which is reported even without validation. */
  syntax?: boolean;
  /** By default, those of the node in question. */
  start?: number;
  end?: number;
}

/** Text of the wrong kind. Where several rules refuse the same text so, one diagnostic lists all that they expected. */
export interface Mismatch {
  code: string;
  /** As in "expected a length, but found a time". */
  expected: string;
  found: string;
}

/** What a test says of a node: true to accept it, and anything else to refuse it. */
export type Verdict = boolean | string | Problem | Mismatch;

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
