// A compiled theme. One from the worker decodes each of its parts on first use.

import type { Diagnostic } from '../../combinators/index.js';
import type { Node } from '../../tree/index.js';

/** A mistake in a theme. */
export interface ThemeDiagnostic extends Diagnostic {
  /** The path of the file that it is in. A string that was given directly has none. */
  file?: string;
}

export type Test =
  | { kind: 'name' | 'id' | 'class' | 'state'; name: string }
  | { kind: 'attribute'; name: string; operator?: string; value: string; anyCase: boolean }
  | { kind: 'lang'; ranges: string[] }
  | { kind: 'dir'; direction: string }
  | { kind: 'is' | 'not' | 'has'; selectors: Selector[] }
  | { kind: 'nth'; a: number; b: number; fromEnd: boolean; ofType: boolean; selectors?: Selector[] }
  | { kind: 'root' | 'empty' | 'anchor' | 'never' };

/** The last compound of a complex selector. In `:has()`, the first one is the test `anchor`. */
export interface Selector {
  tests: Test[];
  /** The name of the pseudo-element that this compound starts with. */
  part?: string;
  /** How it relates to `previous`. `::` leads from an element to its part. */
  combinator?: string;
  previous?: Selector;
}

export type Declared = [property: string, text: string, important: boolean];

/** Where a statement stands: indices into `layers` and `conditions`. 0 is no layer, and no condition. */
export interface Place {
  layer: number;
  condition: number;
}

/** As much of a Map as a sheet needs. */
export interface Lookup<Value> {
  get(key: string): Value | undefined;
  keys(): Iterable<string>;
}

export interface Entry extends Place {
  selector: Selector;
  block: number;
  /** The position among all entries, by specificity and then by order. */
  rank: number;
}

export type IndexKind = 'id' | 'class' | 'name' | 'attribute' | 'part' | 'parentClass';

/** Each entry is filed once, under something that every element that it matches must have. */
export type Index = Record<IndexKind, Lookup<Entry[]>> & { rest: Entry[] };

export interface Registration extends Place {
  name: string;
  syntax: string;
  inherits: boolean;
  initial?: string;
}

export interface Sheet {
  /** Each run of declarations. */
  blocks: Pick<Declared[][], 'at'>;
  index: Index;
  /** A condition holds if its query and its parent do. A parent comes before its children. */
  conditions: { query: string; parent: number }[];
  /** The parent of each layer. */
  layers: number[];
  /** Each mention of a layer, in order. Only those whose condition holds set the order of layers. */
  mentions: Place[];
  registrations: Registration[];
  customMedia: Record<string, string | boolean>;
  /** The node of each media query list, by its text. */
  queries: Lookup<Node>;
  readonly diagnostics: ThemeDiagnostic[];
}

/** A sheet as the compiler leaves it. */
export interface CompiledSheet extends Sheet {
  blocks: Declared[][];
}
