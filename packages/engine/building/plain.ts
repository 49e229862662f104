// Makes the objects of a tree without literals.
//
// V8 notes that a literal's objects tend to survive, and then makes them in its old generation, on fresh pages.
// For trees that are used and dropped, that doubled the time of a parse. It keeps no such note of a constructor.

import type { Dimension, Leaf } from '../../tree/index.js';

/** A constructor whose objects cannot be told from literals. `fill` must be a `function`. */
export function plain<Made, Values extends unknown[]>(
  fill: (this: Record<string, unknown>, ...values: Values) => void,
): new (...values: Values) => Made {
  fill.prototype = Object.prototype;
  return fill as unknown as new (...values: Values) => Made;
}

function list<Item>(...items: Item[]): Item[] {
  return items;
}

/** The same as `slice`, whose call costs more than to copy a few items. */
export function part<Item>(all: Item[], at: number, to: number): Item[] {
  switch (to - at) {
    case 0:
      return list();
    case 1:
      return list(all[at]);
    case 2:
      return list(all[at], all[at + 1]);
    case 3:
      return list(all[at], all[at + 1], all[at + 2]);
    case 4:
      return list(all[at], all[at + 1], all[at + 2], all[at + 3]);
    default:
      return all.slice(at, to);
  }
}

type LeafValues = [type: string, start: number, end: number, value: unknown, raw: string];

export const PlainLeaf = plain<Leaf, LeafValues>(function (type, start, end, value, raw) {
  this.type = type;
  this.start = start;
  this.end = end;
  this.value = value;
  this.raw = raw;
});

export const PlainDimension = plain<Dimension, [...LeafValues, unit: string]>(
  function (type, start, end, value, raw, unit) {
    this.type = type;
    this.start = start;
    this.end = end;
    this.value = value;
    this.raw = raw;
    this.unit = unit;
  },
);
