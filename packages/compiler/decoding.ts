import type { Callback, Tables } from './data.js';
import { type Code, Mark, refuse } from './encoding.js';

/** Gives what an `Encoder` with these tables was given. `link` is asked for a function when that is first called. */
export class Decoder {
  private readonly repeated: unknown[];

  constructor(
    private readonly tables: Tables,
    private readonly link: (name: string) => Callback = refuse,
  ) {
    this.repeated = new Array(tables.repeated.length);
  }

  decode<Value>(json: string): Value {
    return this.expanded(JSON.parse(json)) as Value;
  }

  private linked(name: string): Callback {
    let callback: Callback | undefined;
    return (...values) => (callback ??= this.link(name))(...values);
  }

  private expanded(code: Code): unknown {
    const { tables } = this;
    const head = code[0];
    if (head === Mark.Repeated)
      return (this.repeated[code[1] as number] ??= this.decode(tables.repeated[code[1] as number]));
    if (head === Mark.Callback) return this.linked(code[1] as string);
    if (head === Mark.Pattern) return new RegExp(code[1] as string, code[2] as string);
    if (head === Mark.Infinity) return (code[1] as number) * Infinity;
    if (head < 0) {
      const items: unknown[] = code.slice(1);
      for (let index = 0; index < items.length; index++) {
        const item = items[index];
        if (head === Mark.Words) items[index] = tables.words[item as number];
        else if (Array.isArray(item)) items[index] = this.expanded(item as Code);
      }
      return items;
    }
    const shape = tables.shapes[head];
    const made = Object.assign({}, shape[1]) as Record<string, unknown>;
    for (let index = 1; index < code.length; index++) {
      const item = code[index];
      made[shape[0][index - 1]] = Array.isArray(item) ? this.expanded(item) : item;
    }
    return made;
  }
}
