// What the nodes of one type that have the same fields share: the way to make one, and most of their layouts.

import type { Layout, Node } from '../../tree/index.js';
import { plain } from './plain.js';

/** Where a node goes in the node being built. Equal slots are one object. The field of the root is ''. */
export interface Slot {
  field: string;
  list: boolean;
}

const slots = new Map<string, Slot>();

/** The copy of a string that the runtime uses as a key, and so compares and looks up the quickest. */
export function keyed(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}

export function slotOf(field: string, list = false): Slot {
  let slot = slots.get(`${list} ${field}`);
  if (slot === undefined) slots.set(`${list} ${field}`, (slot = { field: keyed(field), list }));
  return slot;
}

/** How a field stands in a layout that nodes share. */
export enum Gap {
  None,
  Space,
  EmptyList,
}

type Values = readonly unknown[];
type Made = Node & Record<string, unknown>;

/** Stores a field. The names that the engine itself gives are spelled out, which spares a lookup by name. */
function store(node: Made, field: string, value: unknown): void {
  if (field === 'children') node.children = value;
  else if (field === 'name') node.name = value;
  else if (field === 'close') node.close = value;
  else if (field === 'open') node.open = value;
  else if (field === 'items') node.items = value;
  else if (field === 'value') node.value = value;
  else node[field] = value;
}

/** A constructor for each number of fields lets the runtime give its objects exactly the room that they need. */
const [WithOne, WithTwo, WithThree, WithMore] = [1, 2, 3, 4].map(() =>
  plain<Made, [type: string, start: number, end: number]>(function (type, start, end) {
    this.type = type;
    this.start = start;
    this.end = end;
  }),
);

const roots = new Map<string, Form>();

/** A type of node with the fields that it has so far. */
export class Form {
  /** The forms with one more field, as a chain: few ever follow one. */
  private next: Form | undefined = undefined;
  private other: Form | undefined = undefined;
  private readonly last: Slot | undefined;
  private readonly fields: readonly string[];
  /** The layout that was asked for last, and all that have been. */
  private gaps = -1;
  private layout: Layout = [];
  private readonly layouts = new Map<number, Layout>();
  readonly size: number;

  private constructor(
    readonly type: string,
    readonly template: string,
    readonly slots: readonly Slot[],
  ) {
    this.last = slots.at(-1);
    this.size = slots.length;
    this.fields = slots.map(({ field }) => field);
  }

  /** The form with no fields. */
  static of(type: string, template: string): Form {
    let form = roots.get(`${type} ${template}`);
    if (form === undefined) roots.set(`${type} ${template}`, (form = new Form(keyed(type), template, [])));
    return form;
  }

  with(slot: Slot): Form {
    for (let form = this.next; form !== undefined; form = form.other) if (form.last === slot) return form;
    const form = new Form(this.type, this.template, [...this.slots, slot]);
    form.other = this.next;
    return (this.next = form);
  }

  /** Whether the newest field is this one. */
  endsWith(slot: Slot): boolean {
    return this.last === slot;
  }

  /** `values` holds the value of each field, from the index `at` on. */
  make(start: number, end: number, values: Values, at: number, layout: Layout): Node {
    const { type, size, fields } = this;
    let node: Made;
    if (size === 1) node = new WithOne(type, start, end);
    else if (size === 2) node = new WithTwo(type, start, end);
    else node = size === 3 ? new WithThree(type, start, end) : new WithMore(type, start, end);
    for (let index = 0; index < size; index++) store(node, fields[index], values[at + index]);
    node.layout = layout;
    return node;
  }

  /** The frozen layout for two bits of `Gap` for each field, the first lowest. A lone item needs no start. */
  sharedLayout(gaps: number): Layout {
    if (gaps !== this.gaps) {
      this.layout = this.layouts.get(gaps) ?? this.newLayout(gaps);
      this.gaps = gaps;
    }
    return this.layout;
  }

  private newLayout(gaps: number): Layout {
    const entries = this.slots.flatMap(({ field, list }, index) => {
      const gap: Gap = (gaps >> (2 * index)) & 3;
      const text = gap === Gap.Space ? ' ' : '';
      return [field, list ? Object.freeze(gap === Gap.EmptyList ? [] : [-1, text]) : text];
    });
    const layout = Object.freeze([this.template, ...entries]);
    this.layouts.set(gaps, layout);
    return layout;
  }
}
