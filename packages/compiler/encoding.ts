// Rules as JSON that is short, since a process reads all of it and uses little.
//
// Strings, numbers and booleans stand for themselves. All else is an array whose first item says what it is: the id of
// a shape, followed by the values of its keys, or a `Mark`. What stands in several places is written and decoded once.

import { type Callback, isAboutWriting, type Shape, type Tables } from './data.js';

export enum Mark {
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
  /** Followed by its id in `Tables.repeated`. */
  Repeated = -6,
}

export type Code = [number, ...Encoded[]];
type Encoded = string | number | boolean | null | Code;

/** Keys that have few values, which their shapes then hold. */
const SHARED_KEYS = ['kind', 'token', 'leaf', 'separator'];

export function refuse(): never {
  throw new TypeError('A function is not data.');
}

/** Encode all values first, and then ask for the text of each, and last for the tables. */
export class Encoder {
  private readonly shapes: Shape[] = [];
  private readonly shapeIds = new Map<string, number>();
  private readonly wordIds: Map<unknown, number>;
  /** Equal codes are one array, which is found by its JSON with the id of each inner code in place of that. */
  private readonly codes = new Map<string, Code>();
  private readonly notes = new Map<Code, { id: number; uses: number; repeated?: number }>();
  private readonly repeated: string[] = [];

  constructor(private readonly words: readonly string[]) {
    this.wordIds = new Map(words.map((word, id) => [word, id]));
  }

  get tables(): Tables {
    return { words: this.words, shapes: this.shapes, repeated: this.repeated };
  }

  /** A shaped rule, without what tells how it was written. */
  shaped(rule: object, nameOf: (callback: Callback) => string): Code {
    return this.used(this.encode(rule, nameOf, isAboutWriting) as Code);
  }

  /** Any data that rules are part of, if it holds no function. */
  data(value: object): Code {
    return this.used(this.encode(value, refuse, () => false) as Code);
  }

  text(code: Code): string {
    return JSON.stringify(this.written(code));
  }

  private written(code: Encoded): unknown {
    if (!Array.isArray(code)) return code;
    const note = this.noteOf(code);
    const whole = (): unknown => code.map((each) => this.written(each));
    if (note.uses === 1) return whole();
    note.repeated ??= this.repeated.push(JSON.stringify(whole())) - 1;
    return [Mark.Repeated, note.repeated];
  }

  private noteOf(code: Code): { id: number; uses: number; repeated?: number } {
    return this.notes.get(code) as { id: number; uses: number };
  }

  private used(code: Code): Code {
    this.noteOf(code).uses++;
    return code;
  }

  private interned(code: Code): Code {
    const key = JSON.stringify(code.map((each) => (Array.isArray(each) ? [this.noteOf(each).id] : each)));
    const known = this.codes.get(key);
    if (known !== undefined) return known;
    this.codes.set(key, code);
    this.notes.set(code, { id: this.notes.size, uses: 0 });
    for (const each of code) if (Array.isArray(each)) this.used(each);
    return code;
  }

  private encode(
    value: unknown,
    nameOf: (callback: Callback) => string,
    omits: (key: string) => boolean,
  ): Encoded {
    const inner = (each: unknown): Encoded => this.encode(each, nameOf, omits);
    if (typeof value === 'function') return this.interned([Mark.Callback, nameOf(value as Callback)]);
    if (value === Infinity || value === -Infinity) return this.interned([Mark.Infinity, Math.sign(value)]);
    if (typeof value !== 'object' || value === null) return value as Encoded;
    if (value instanceof RegExp) return this.interned([Mark.Pattern, value.source, value.flags]);
    if (Array.isArray(value)) {
      const ids = value.flatMap((each) => this.wordIds.get(each) ?? []);
      return this.interned(
        ids.length === value.length ? [Mark.Words, ...ids] : [Mark.List, ...value.map(inner)],
      );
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
    return this.interned([this.shapeIds.get(key) as number, ...own.map(([, each]) => inner(each))]);
  }
}
