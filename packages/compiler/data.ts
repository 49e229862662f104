// A compiled grammar as plain data, which can be written to a module.

/** What rules are written with. An id is an index in one of these tables. */
export interface Tables {
  /** Keywords, names, units and marks, in alphabetical order. */
  words: readonly string[];
  /** For each kind of object, the keys whose values each one gives, and the entries that all share. */
  shapes: readonly Shape[];
  /** Each part that stands in several places, encoded. */
  repeated: readonly string[];
}

export type Shape = readonly [keys: readonly string[], shared: object];

/** What some modules of a dialect make of its rules. */
export interface CompiledGrammar extends Tables {
  /** Tells it from any other. */
  hash: string;
  /** The fields of its nodes, in alphabetical order. */
  fields: readonly string[];
  /** Each shaped rule, encoded, in the order of their names. See `schema.ts` for the nodes in them. */
  rules: Readonly<Record<string, string>>;
}

export type Callback = (...values: never[]) => unknown;

/** Whether a key of a node's rule tells how that was written, which no reader of a shaped rule needs. */
export const isAboutWriting = (key: string): boolean => key === 'written' || key === 'feature';
