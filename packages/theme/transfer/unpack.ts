import type { Node } from '../../tree/index.js';
import type { Declared, Entry, Index, Lookup, Selector, Sheet, ThemeDiagnostic } from '../sheet/model.js';
import type { Directory, Head, PackedEntry, PackedSelector, PackedSheet, Ref } from './format.js';

class PackedLookup<Value extends object> implements Lookup<Value> {
  /** A value takes the place of its record once it is decoded. */
  private items?: Map<string, Ref | Value>;

  constructor(
    private readonly reader: Reader,
    private readonly directory: Ref,
    private readonly decode: (record: Ref) => Value,
  ) {}

  get(key: string): Value | undefined {
    const items = this.items ?? this.open();
    let item = items.get(key);
    if (typeof item === 'number') items.set(key, (item = this.decode(item)));
    return item;
  }

  keys(): Iterable<string> {
    return (this.items ?? this.open()).keys();
  }

  private open(): Map<string, Ref | Value> {
    const directory = this.reader.read<Directory>(this.directory);
    this.items = new Map();
    for (let index = 0; index < directory.length; index += 2)
      this.items.set(directory[index] as string, directory[index + 1] as Ref);
    return this.items;
  }
}

class Reader {
  private readonly decoder = new TextDecoder();
  private readonly lists = new Map<Ref, Selector[]>();

  constructor(private readonly packed: PackedSheet) {}

  readonly read = <Value>(record: Ref): Value => {
    const { bytes, ends } = this.packed;
    return JSON.parse(this.decoder.decode(bytes.subarray(record === 0 ? 0 : ends[record - 1], ends[record])));
  };

  readonly entries = (record: Ref): Entry[] =>
    this.read<PackedEntry[]>(record).map((entry) => ({
      selector: this.selector(entry[0]),
      block: entry[1],
      rank: entry[2],
      layer: entry[3],
      condition: entry[4],
    }));

  /** Links the compounds in place. */
  private readonly selector = (packed: PackedSelector): Selector => {
    const compounds = packed as Selector[];
    for (let index = 0; index < compounds.length; index++) {
      if (index > 0) compounds[index - 1].previous = compounds[index];
      for (const test of compounds[index].tests)
        if ('selectors' in test) test.selectors = this.list(test.selectors as unknown as Ref);
    }
    return compounds[0];
  };

  private list(record: Ref): Selector[] {
    if (!this.lists.has(record))
      this.lists.set(record, this.read<PackedSelector[]>(record).map(this.selector));
    return this.lists.get(record) as Selector[];
  }
}

export function unpack(packed: PackedSheet): Sheet {
  const reader = new Reader(packed);
  const head = reader.read<Head>(packed.ends.length - 1);
  const index = Object.entries(head.index).map(([kind, record]) => [
    kind,
    kind === 'rest' ? reader.entries(record) : new PackedLookup(reader, record, reader.entries),
  ]);
  let diagnostics: ThemeDiagnostic[] | undefined;
  return {
    ...head,
    blocks: { at: reader.read<Declared[]> },
    index: Object.fromEntries(index) as Index,
    queries: new PackedLookup(reader, head.queries, reader.read<Node>),
    get diagnostics() {
      return (diagnostics ??= reader.read<ThemeDiagnostic[]>(head.diagnostics));
    },
  };
}
