import type { CompiledSheet, Entry, Lookup, Selector } from '../sheet/model.js';
import {
  type Directory,
  exactJson,
  type Head,
  type PackedEntry,
  type PackedSelector,
  type PackedSheet,
  type Ref,
} from './format.js';

const LINE_FEED = 10;

class Writer {
  private readonly records: string[] = [];
  private readonly lists = new Map<Selector[], Ref>();

  json(text: string): Ref {
    return this.records.push(text) - 1;
  }

  add(value: unknown): Ref {
    return this.json(JSON.stringify(value));
  }

  lookup<Value>(lookup: Lookup<Value>, write: (value: Value) => Ref): Ref {
    const directory: Directory = [];
    for (const key of lookup.keys()) directory.push(key, write(lookup.get(key) as Value));
    return this.add(directory);
  }

  readonly entries = (entries: Entry[]): Ref =>
    this.add(
      entries.map(({ selector, block, rank, layer, condition }): PackedEntry => [
        this.selector(selector),
        block,
        rank,
        layer,
        condition,
      ]),
    );

  finish(): PackedSheet {
    // JSON holds no line break, so one can end each record.
    const bytes = new TextEncoder().encode(`${this.records.join('\n')}\n`) as PackedSheet['bytes'];
    const ends = new Uint32Array(this.records.length);
    for (let index = 0, end = 0; index < ends.length; index++)
      ends[index] = end = bytes.indexOf(LINE_FEED, end + this.records[index].length) + 1;
    return { bytes, ends };
  }

  private selector(last: Selector): PackedSelector {
    const compounds: PackedSelector = [];
    for (let each: Selector | undefined = last; each !== undefined; each = each.previous) {
      const tests = each.tests.map((test) =>
        'selectors' in test && test.selectors ? { ...test, selectors: this.list(test.selectors) } : test,
      );
      compounds.push({ tests, part: each.part, combinator: each.combinator });
    }
    return compounds;
  }

  private list(selectors: Selector[]): Ref {
    if (!this.lists.has(selectors))
      this.lists.set(selectors, this.add(selectors.map((each) => this.selector(each))));
    return this.lists.get(selectors) as Ref;
  }
}

export function pack(sheet: CompiledSheet): PackedSheet {
  const writer = new Writer();
  for (const block of sheet.blocks) writer.add(block);
  const { rest, ...filed } = sheet.index;
  const index = Object.entries(filed).map(([kind, lookup]) => [kind, writer.lookup(lookup, writer.entries)]);
  const { conditions, layers, mentions, registrations, customMedia } = sheet;
  writer.add({
    conditions,
    layers,
    mentions,
    registrations,
    customMedia,
    index: { ...Object.fromEntries(index), rest: writer.entries(rest) },
    queries: writer.lookup(sheet.queries, (node) => writer.json(exactJson(node))),
    diagnostics: writer.add(sheet.diagnostics),
  } satisfies Head);
  return writer.finish();
}
