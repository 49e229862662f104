import type { Dialect, Grammar } from '../../packages/combinators/index.js';
import type { RailLimits } from '../../packages/notation/index.js';
import type { Base } from './base.js';

/** A grammar that has been read, and what a package needs in order to carry it. */
export interface Source {
  dialect: Dialect;
  base: Base;
  /** The modules of the dialect that are the author's. */
  authored: readonly Grammar[];
  /** The property of the package's `CarriedGrammar` that holds it, as code. */
  property: string;
  /** The module whose default export that code calls `definition`. */
  definition?: string;
  limits?: Partial<RailLimits>;
  compiled?: string;
  /** Files to put in the package, by path and without their banners. */
  files: Map<string, string>;
  /** Files that its code reads, which go into the package as they are. */
  copies: Map<string, Uint8Array>;
  /** The version range of each other package that it imports. */
  dependencies: Record<string, string>;
}

/** A path as it is written in a package, on every system. */
export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}
