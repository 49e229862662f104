// Rules as JSON that is short, since a process reads all of it and uses little.
//
// Strings, numbers and booleans stand for themselves. All else is an array whose first item says what it is: the id of
// a shape, followed by the values of its keys, or a `Mark`.

import { type Callback, isAboutWriting, type Shape, type Tables } from './data.js';

enum Mark {
  /** Followed by the items. */
  List = -1,
  /** Followed by the id of each word. */
  Words = -2,
  /** Followed by its name. */
  Callback = -3,
  /** Followed by its source and its flags. */
  Pattern = -4,
  /** Followed by its sign. */
  Infinity = -5,
}

type Encoded = string | number | boolean | null | [number, ...Encoded[]];

/** Keys that have few values, which their shapes then hold. */
const SHARED_KEYS = ['kind', 'token', 'leaf', 'separator'];

function refuse(): never {
  throw new TypeError('A function is not data.');
}

export class Encoder implements Tables {
  readonly shapes: Shape[] = [];
  private readonly shapeIds = new Map<string, number>();
  private readonly wordIds: Map<unknown, number>;

  constructor(readonly words: readonly string[]) {
    this.wordIds = new Map(words.map((word, id) => [word, id]));
  }

  /** A shaped rule, without what tells how it was written. */
  shaped(rule: object, nameOf: (callback: Callback) => string): string {
    return JSON.stringify(this.encode(rule, nameOf, isAboutWriting));
  }

  /** Any data that rules are part of, if it holds no function. */
  data(value: object): string {
    return JSON.stringify(this.encode(value, refuse, () => false));
  }

  private encode(
    value: unknown,
    nameOf: (callback: Callback) => string,
    omits: (key: string) => boolean,
  ): Encoded {
    const inner = (each: unknown): Encoded => this.encode(each, nameOf, omits);
    if (typeof value === 'function') return [Mark.Callback, nameOf(value as Callback)];
    if (value === Infinity || value === -Infinity) return [Mark.Infinity, Math.sign(value)];
    if (typeof value !== 'object' || value === null) return value as Encoded;
    if (value instanceof RegExp) return [Mark.Pattern, value.source, value.flags];
    if (Array.isArray(value)) {
      const ids = value.flatMap((each) => this.wordIds.get(each) ?? []);
      return ids.length === value.length ? [Mark.Words, ...ids] : [Mark.List, ...value.map(inner)];
    }
    const isNode = (value as { kind?: unknown }).kind === 'node';
    const entries = Object.entries(value).filter(
      ([key, each]) => each !== undefined && !(isNode && omits(key)),
    );
    const isShared = ([key, each]: [string, unknown]): boolean =>
      typeof each === 'boolean' || (SHARED_KEYS.includes(key) && typeof each !== 'object');
    const own = entries.filter((entry) => !isShared(entry));
    const shape: Shape = [own.map(([key]) => key), Object.fromEntries(entries.filter(isShared))];
    const key = JSON.stringify(shape);
    if (!this.shapeIds.has(key)) this.shapeIds.set(key, this.shapes.push(shape) - 1);
    return [this.shapeIds.get(key) as number, ...own.map(([, each]) => inner(each))];
  }
}

type Link = (name: string) => Callback;

function linked(name: string, link: Link): Callback {
  let callback: Callback | undefined;
  return (...values) => (callback ??= link(name))(...values);
}

function decodeArray(code: [number, ...Encoded[]], tables: Tables, link: Link): unknown {
  const head = code[0];
  if (head === Mark.Callback) return linked(code[1] as string, link);
  if (head === Mark.Pattern) return new RegExp(code[1] as string, code[2] as string);
  if (head === Mark.Infinity) return (code[1] as number) * Infinity;
  const shape = head < 0 ? undefined : tables.shapes[head];
  const made = (shape === undefined ? [] : Object.assign({}, shape[1])) as Record<string | number, unknown>;
  for (let index = 1; index < code.length; index++) {
    const item = code[index];
    if (head === Mark.Words) made[index - 1] = tables.words[item as number];
    else
      made[shape === undefined ? index - 1 : shape[0][index - 1]] = Array.isArray(item)
        ? decodeArray(item, tables, link)
        : item;
  }
  return made;
}

/** What an `Encoder` with these tables was given. `link` is asked for a function when that is first called. */
export function decode<Value>(json: string, tables: Tables, link: Link = refuse): Value {
  return decodeArray(JSON.parse(json), tables, link) as Value;
}
