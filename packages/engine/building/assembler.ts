// Puts nodes together from their children. This is hot code.
//
// The children of all open nodes lie on one stack, innermost last. Neighbours with the slot of a list are its items,
// and an entry with no node stands for a list that may get none. To open a node only notes how high the stack is, and
// to close it replaces all above that with the node. So a node that collapses costs next to nothing, and a finished
// one gets arrays of exactly its size.

import { Char, type Tape } from '../../lexer/index.js';
import { type Fields, type Layout, type Node, walk } from '../../tree/index.js';
import type { Stacks } from '../integers.js';
import { type Form, Gap, isList, setField, type Slot } from './forms.js';
import { Gaps } from './gaps.js';
import { part } from './plain.js';

/** Moves a node that holds no text, and so could stand anywhere between its neighbours. */
export function moveEmpty(node: Node, offset: number): void {
  walk(node, (each) => {
    each.start = each.end = offset;
    for (const slots of ((each as Fields).layout ?? []) as Layout) {
      if (typeof slots !== 'string' && slots.length > 2)
        for (let index = 0; index < slots.length; index += 2) (slots as unknown[])[index] = offset;
    }
  });
}

/** As many as have room in the bits of a small integer. */
const MOST_SHARED_FIELDS = 15;

/** The integers that are kept for each entry. */
enum Entry {
  Slot,
  Start,
  End,
  Size,
}

export class Assembler {
  private readonly nodes: (Node | undefined)[] = [undefined];
  private entries: Int32Array;
  private top = 0;
  /** For each open node, its first entry and the offset where it stands if it gets no children. */
  private marks: Int32Array;
  private depth = 0;
  /** Where a layout is written before it is copied. */
  private readonly scratch: unknown[] = [''];
  private readonly gaps: Gaps;

  constructor(
    private readonly tape: Tape,
    private readonly stacks: Stacks,
  ) {
    this.entries = stacks.entries.data;
    this.marks = stacks.marks.data;
    this.gaps = new Gaps(tape);
  }

  /** The end of the newest child of any open node. */
  get cursor(): number {
    let index = this.top - 1;
    while (index >= 0 && this.nodes[index] === undefined) index--;
    return index < 0 ? 0 : this.entries[index * Entry.Size + Entry.End];
  }

  /** Begins a node, which takes all children until it is closed. */
  open(offset: number): void {
    const depth = (this.depth += 2);
    if (depth + 2 > this.marks.length) this.marks = this.stacks.marks.upTo(depth + 2);
    this.marks[depth] = this.top;
    this.marks[depth + 1] = offset;
  }

  /** Gives the open node this list, even if no item follows. A list that is begun again goes on. */
  beginList(slot: Slot): void {
    const { top } = this;
    if (top === this.marks[this.depth] || this.entries[(top - 1) * Entry.Size] !== slot)
      this.add(slot, undefined, 0, 0);
  }

  /** Adds a child in the order of the text. */
  add(slot: Slot, child: Node | undefined, start: number, end: number): void {
    const top = this.top++;
    const at = top * Entry.Size;
    if (at + Entry.Size > this.entries.length) this.entries = this.stacks.entries.upTo(at + Entry.Size);
    const { entries } = this;
    this.nodes[top] = child;
    entries[at] = slot;
    entries[at + Entry.Start] = start;
    entries[at + Entry.End] = end;
  }

  addNode(slot: Slot, child: Node): void {
    this.add(slot, child, child.start, child.end);
  }

  /** Takes the newest child away again. */
  pop(): Node {
    return this.nodes[--this.top] as Node;
  }

  /** If the open node has exactly one child, ends it, and makes that child one of the node around. */
  collapse(slot: Slot): boolean {
    const { nodes, entries, top } = this;
    const base = this.marks[this.depth];
    if (top !== base + 1 || nodes[base] === undefined) return this.collapseAmongLists(base, slot);
    this.depth -= 2;
    entries[base * Entry.Size] = slot;
    return true;
  }

  private collapseAmongLists(base: number, slot: Slot): boolean {
    const { nodes, entries, top } = this;
    let only = -1;
    for (let index = base; index < top; index++) {
      if (nodes[index] === undefined) continue;
      if (only >= 0) return false;
      only = index;
    }
    if (only < 0) return false;
    this.depth -= 2;
    this.top = base;
    const at = only * Entry.Size;
    this.add(slot, nodes[only], entries[at + Entry.Start], entries[at + Entry.End]);
    return true;
  }

  /** Ends the open node, and makes it a child of the node around. With `whole`, it spans all of the text. */
  close(bare: Form, slot: Slot, whole = false): void {
    const { nodes, entries, top } = this;
    const base = this.marks[this.depth];
    let start = this.marks[this.depth + 1];
    this.depth -= 2;
    let form = bare;
    let cursor = whole ? 0 : -1;
    /** As `Form.sharedLayout` takes them, or -1 if the node needs a layout of its own. */
    let gaps = 0;
    let shift = -2;
    let list: Slot = -1;
    for (let index = base; index < top; index++) {
      const at = index * Entry.Size;
      const child = nodes[index];
      const own = entries[at];
      if (own !== list) {
        form = form.with(own);
        shift += 2;
        list = isList(own) ? own : -1;
      } else {
        gaps = gaps < 0 || nodes[index - 1] !== undefined ? -1 : gaps & ~(Gap.EmptyList << shift);
      }
      if (child === undefined) {
        gaps |= Gap.EmptyList << shift;
        continue;
      }
      const from = entries[at + Entry.Start];
      if (cursor < 0) start = cursor = from;
      if (from !== cursor && from === entries[at + Entry.End])
        moveEmpty(child, (entries[at + Entry.Start] = entries[at + Entry.End] = cursor));
      else if (from !== cursor)
        gaps |= from === cursor + 1 && this.tape.codes[cursor] === Char.Space ? Gap.Space << shift : -1;
      cursor = entries[at + Entry.End];
    }

    const end = whole ? this.tape.source.length : cursor < 0 ? start : cursor;
    const node = form.make(start, end);
    for (let index = base; index < top;) {
      const own = entries[index * Entry.Size];
      let value: Node | Node[] | undefined = nodes[index++];
      if (isList(own)) {
        const first = value === undefined ? index : index - 1;
        while (index < top && entries[index * Entry.Size] === own) index++;
        value = part(nodes as Node[], first, index);
      }
      setField(node, own, value, form.fields);
    }
    const shared = gaps >= 0 && shift < 2 * MOST_SHARED_FIELDS && !(whole && end > cursor);
    node.layout = shared ? form.sharedLayout(gaps) : this.ownLayout(form, base, start, end);
    this.top = base;
    this.add(slot, node, start, end);
  }

  /** Ends the open node, and gives it. */
  finish(bare: Form, whole = false): Node {
    this.close(bare, 0, whole);
    return this.pop();
  }

  private ownLayout(form: Form, base: number, start: number, end: number): Layout {
    const { nodes, entries, scratch, gaps, top } = this;
    let place = 0;
    let cursor = start;
    scratch[place++] = form.template;
    for (let index = base; index < top; place++) {
      const own = entries[index * Entry.Size];
      scratch[place++] = form.fields[own >> 1];
      if (!isList(own)) {
        scratch[place] = gaps.text(cursor, entries[index * Entry.Size + Entry.Start]);
        cursor = entries[index++ * Entry.Size + Entry.End];
        continue;
      }
      if (nodes[index] === undefined) index++;
      let slot = place;
      for (; index < top && entries[index * Entry.Size] === own; index++) {
        const from = entries[index * Entry.Size + Entry.Start];
        scratch[slot++] = from;
        scratch[slot++] = gaps.text(cursor, from);
        cursor = entries[index * Entry.Size + Entry.End];
      }
      scratch[place] = part(scratch, place, slot);
    }
    if (end > cursor) {
      scratch[place++] = '';
      scratch[place++] = gaps.text(cursor, end);
    }
    return part(scratch, 0, place) as Layout;
  }
}
