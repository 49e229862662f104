import type { Dialect } from '../../packages/combinators/index.js';

/** A grammar that has been read, and what a package needs in order to carry it. */
export interface Source {
  dialect: Dialect;
  /** The property of the package's `CarriedGrammar` that holds it, as code. */
  property: string;
  /** The module whose default export that code calls `definition`. */
  definition?: string;
  /** Files to put in the package, by path and without their banners. */
  files: Map<string, string>;
  /** The version range of each other package that it imports. */
  dependencies: Record<string, string>;
}

/** Whether a grammar's file is code. Every other is read as a `.rail` file. */
export function isModule(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

/** A path as it is written in a package, on every system. */
export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
