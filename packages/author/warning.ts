import { Dialect } from '../combinators/index.js';
import { type Place, positionOf, type RailFile, railFiles } from '../notation/index.js';
import { typeOfValue } from '../tree/index.js';

/** Something in a `.rail` file that loads, and is hardly what its author wants. */
export interface GrammarWarning {
  /** A stable name for its kind, such as `unused-rule`. */
  code: string;
  message: string;
  /** The name that the file was loaded with. */
  file: string | undefined;
  /** Counted from 1. */
  line: number;
  column: number;
}

export function warningAt(place: Place, code: string, message: string): GrammarWarning {
  return { code, message, ...positionOf(place) };
}

/** In the order of each file, and each once, though a statement that lists several names has an entry for each. */
export function inOrder(warnings: readonly GrammarWarning[]): GrammarWarning[] {
  const files = [...new Set(warnings.map(({ file }) => file))];
  const distinct = new Map(warnings.map((warning) => [JSON.stringify(warning), warning]));
  return [...distinct.values()].sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}

export function assertDialect(dialect: Dialect): void {
  if (!(dialect instanceof Dialect))
    throw new TypeError(`The dialect must be a Dialect, but is ${typeOfValue(dialect)}.`);
}

/** A module that was read from a file, with the dialect up to it and that beneath it. */
export interface Loaded extends RailFile {
  dialect: Dialect;
  base: Dialect;
}

export function filesOf(dialect: Dialect): Loaded[] {
  assertDialect(dialect);
  const { grammars } = dialect;
  const upTo = (count: number): Dialect =>
    count === grammars.length ? dialect : new Dialect(grammars.slice(0, count));
  return grammars.flatMap((grammar, index) => {
    const file = railFiles.get(grammar);
    return file ? { ...file, dialect: upTo(index + 1), base: upTo(index) } : [];
  });
}
