/** A row of integers that grows. Hot loops read a typed array faster than a plain one. */
export class Integers {
  /** Growing replaces it. The old one still has what was written before. */
  data: Int32Array = new Int32Array(16);

  /** The array, with room up to the index `end`. */
  upTo(end: number): Int32Array {
    return end <= this.data.length ? this.data : this.grow(end);
  }

  private grow(end: number): Int32Array {
    const data = new Int32Array(4 * end);
    data.set(this.data);
    return (this.data = data);
  }
}

/** A row that is only added to. */
export class Listing extends Integers {
  private length = 0;

  /** Gives the index of the first. */
  append(integers: readonly number[]): number {
    const { length } = this;
    this.upTo(length + integers.length).set(integers, length);
    this.length += integers.length;
    return length;
  }
}

/** Stores an item at any index, and leaves no hole before it, which would slow every read. */
export function putAt<Item>(items: (Item | undefined)[], index: number, item: Item): void {
  while (items.length < index) items.push(undefined);
  items[index] = item;
}

const LARGEST_SPARE = 1 << 18;
let spare: Stacks | undefined;

/** The stacks of one reading. Growing them costs as much as to read a small file, so one set is reused. */
export class Stacks {
  readonly trail = new Integers();
  readonly steps = new Integers();
  readonly entries = new Integers();
  readonly marks = new Integers();

  static take(): Stacks {
    const stacks = spare ?? new Stacks();
    spare = undefined;
    return stacks;
  }

  /** They must not be used afterwards. */
  release(): void {
    const { trail, steps, entries } = this;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- a pool of one
    if (trail.data.length + steps.data.length + entries.data.length <= LARGEST_SPARE) spare = this;
  }
}

/** Things that hot code knows by a number: their index in `items`. Equal keys get the same one. */
export class Numbering<Key, Item> {
  readonly items: Item[] = [];
  private readonly numbers = new Map<Key, number>();

  /** `make` is called only for a new key. */
  of(key: Key, make: () => Item): number {
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.items.push(make()) - 1));
    return number;
  }
}
