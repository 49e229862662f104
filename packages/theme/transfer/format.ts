// How a sheet crosses from the worker: as numbered JSON records in one buffer, which is moved and not copied.
// The main thread decodes a record when it first needs it, so receiving costs the same for any size of theme.

import type { IndexKind, Sheet, Test } from '../sheet/model.js';

/** The number of a record. Those of the blocks come first, so that a block's index is its number. */
export type Ref = number;

/** A lookup, with each key followed by the record of its value. */
export type Directory = (string | Ref)[];

/** A list of selectors is a record, since nested rules share it. Written out, it could grow exponentially. */
export type PackedTest = Test | (Omit<Test, 'selectors'> & { selectors: Ref });
/** The compounds from the last to the first. */
export type PackedSelector = { tests: PackedTest[]; part?: string; combinator?: string }[];
export type PackedEntry = [
  selector: PackedSelector,
  block: number,
  rank: number,
  layer: number,
  condition: number,
];

/** The last record. */
export interface Head extends Pick<
  Sheet,
  'conditions' | 'layers' | 'mentions' | 'registrations' | 'customMedia'
> {
  index: Record<IndexKind | 'rest', Ref>;
  queries: Ref;
  diagnostics: Ref;
}

export interface PackedSheet {
  /** The records, in UTF-8. */
  bytes: Uint8Array<ArrayBuffer>;
  /** Where each of them ends. */
  ends: Uint32Array<ArrayBuffer>;
}

const special = (value: number): string => (value === 0 ? '-0' : value > 0 ? '1e999' : '-1e999');

/** JSON that keeps infinite numbers and the sign of zero. */
export function exactJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (!/:null|"raw":"-(?:[0.]|\d[\d.]*e-)/i.test(json)) return json;
  return JSON.stringify(value, (_, each: unknown) =>
    each === Infinity || each === -Infinity || Object.is(each, -0) ? { '#': special(each as number) } : each,
  ).replace(/\{"#":"([^"]+)"\}/g, '$1');
}
