// What the nodes of one type that have the same fields share: the way to make one, and most of their layouts.

import type { Fields, Layout } from '../../tree/index.js';
import { Numbering } from '../integers.js';
import { plain } from './plain.js';

/** Where a node goes in the node being built: twice the number of a field, plus one if that holds a list. */
export type Slot = number;

/** The fields of the engine's own nodes come first in every dialect. That of a root is ''. */
const SPELLED = [
  'children',
  'name',
  'close',
  'open',
  'items',
  'value',
  'colon',
  'semicolon',
  'prelude',
  'block',
  'bang',
  'keyword',
  'important',
  '',
];

/** The copy of a string that the runtime uses as a key, and so compares and looks up the quickest. */
function keyed(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}

/** The slot of a field of the engine's own nodes. */
export function slotOf(field: string, list = false): Slot {
  return 2 * SPELLED.indexOf(field) + Number(list);
}

export function isList(slot: Slot): boolean {
  return (slot & 1) !== 0;
}

/** The names that the engine itself gives are spelled out, which spares a lookup by name. */
export function setField(node: Fields, slot: Slot, value: unknown, fields: readonly string[]): void {
  // prettier-ignore
  switch (slot >> 1) {
    case 0: node.children = value; break;
    case 1: node.name = value; break;
    case 2: node.close = value; break;
    case 3: node.open = value; break;
    case 4: node.items = value; break;
    case 5: node.value = value; break;
    case 6: node.colon = value; break;
    case 7: node.semicolon = value; break;
    case 8: node.prelude = value; break;
    case 9: node.block = value; break;
    case 10: node.bang = value; break;
    case 11: node.keyword = value; break;
    default: node[fields[slot >> 1]] = value;
  }
}

/** How a field stands in a layout that nodes share. */
export enum Gap {
  None,
  Space,
  EmptyList,
}

/** A constructor for each number of fields lets the runtime give its objects the room that they need, and no more. */
const [WithOne, WithTwo, WithThree, WithMore] = [1, 2, 3, 5].map((size) => {
  const Made = plain<Fields, [type: string, start: number, end: number]>(function (type, start, end) {
    this.type = type;
    this.start = start;
    this.end = end;
  });
  // The room is fixed by the largest of the first few objects. A layout takes that of one field.
  const sample = new Made('', 0, 0);
  for (let field = 0; field <= size; field++) sample[SPELLED[field]] = sample;
  return Made;
});

/** A type of node with the fields that it has so far. */
export class Form {
  /** The form with one more field that was asked for last, and the layout. */
  private slot: Slot = -1;
  private next: Form = this;
  private gaps = -1;
  private layout: Layout = [];
  private readonly size: number;
  /** All that have been asked for. */
  private readonly forms: { slot: Slot; form: Form }[] = [];
  private readonly layouts: { gaps: number; layout: Layout }[] = [];

  constructor(
    private readonly type: string,
    readonly template: string,
    /** The names of the fields, by their numbers. */
    readonly fields: readonly string[] = SPELLED,
    private readonly slots: readonly Slot[] = [],
  ) {
    this.size = slots.length;
  }

  with(slot: Slot): Form {
    if (slot === this.slot) return this.next;
    const { forms } = this;
    let index = 0;
    while (index < forms.length && forms[index].slot !== slot) index++;
    if (index === forms.length)
      forms.push({ slot, form: new Form(this.type, this.template, this.fields, [...this.slots, slot]) });
    this.slot = slot;
    return (this.next = forms[index].form);
  }

  /** A node with room for the fields, which it has yet to get. */
  make(start: number, end: number): Fields {
    const { type, size } = this;
    if (size === 1) return new WithOne(type, start, end);
    if (size === 2) return new WithTwo(type, start, end);
    return size === 3 ? new WithThree(type, start, end) : new WithMore(type, start, end);
  }

  /** The frozen layout for two bits of `Gap` for each field, the first lowest. A lone item needs no start. */
  sharedLayout(gaps: number): Layout {
    if (gaps === this.gaps) return this.layout;
    const { layouts } = this;
    let index = 0;
    while (index < layouts.length && layouts[index].gaps !== gaps) index++;
    if (index === layouts.length) layouts.push({ gaps, layout: this.newLayout(gaps) });
    this.gaps = gaps;
    return (this.layout = layouts[index].layout);
  }

  private newLayout(gaps: number): Layout {
    const entries = this.slots.flatMap((slot, index) => {
      const gap: Gap = (gaps >> (2 * index)) & 3;
      const text = gap === Gap.Space ? ' ' : '';
      return [
        this.fields[slot >> 1],
        isList(slot) ? Object.freeze(gap === Gap.EmptyList ? [] : [-1, text]) : text,
      ];
    });
    return Object.freeze([this.template, ...entries]);
  }
}

/** The fields and the forms of one dialect, by number. */
export class Forms {
  private readonly fields: string[];
  private readonly numbers = new Map<string, number>();
  private readonly bare = new Numbering<string, Form>();

  /** `known` are those of the compiled grammar, whose order gives their numbers. */
  constructor(known: readonly string[]) {
    this.fields = SPELLED.concat(known);
  }

  slotOf(field: string, list: boolean): Slot {
    let number = this.numbers.get(field);
    if (number === undefined) {
      number = this.fields.includes(field) ? this.fields.indexOf(field) : this.fields.length;
      this.fields[number] = keyed(field);
      this.numbers.set(field, number);
    }
    return 2 * number + Number(list);
  }

  /** The number of the form with no fields. */
  number(type: string, template: string): number {
    return this.bare.of(`${type} ${template}`, () => new Form(keyed(type), template, this.fields));
  }

  numbered(number: number): Form {
    return this.bare.items[number];
  }
}
