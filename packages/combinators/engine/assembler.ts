// Puts nodes together from their children. This is hot code.
//
// The children of all open nodes lie on one stack, innermost last, with their offsets beside them. A list is an
// entry with no node, followed by its items; once it has ended, the start of that entry is their number.
// Gathering them there lets a finished node get arrays of exactly its size.

import { Char, FOREIGN, type Tape } from '../../lexer/index.js';
import { type Fields, type Layout, type Node, walk } from '../../tree/index.js';
import { type Form, Gap, type Slot } from './forms.js';
import { list } from './plain.js';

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
/** Gaps up to this length are mostly indentation, and are kept for the next that is the same. */
const LONGEST_KEPT_GAP = 31;

const NO_TEXTS = Array.from({ length: LONGEST_KEPT_GAP + 1 }, () => '');
const NO_STARTS = NO_TEXTS.map(() => -1);

/** An open node. Frames are reused, and link outwards and inwards. */
class Frame {
  form = undefined as unknown as Form;
  /** Its first entry on the stack, and that of its open list or -1. */
  base = 0;
  list = -1;
  start = 0;
  /** The end of the last child, or -1 before the first. */
  cursor = -1;
  count = 0;
  /** Its gaps as `Form.sharedLayout` takes them, or -1 if it needs a layout of its own. */
  gaps = 0;
  inner: Frame | undefined = undefined;

  constructor(readonly outer: Frame | undefined) {}
}

export class Assembler {
  /** The offsets of the node that was closed last. */
  start = 0;
  end = 0;
  frame = new Frame(undefined);
  private readonly values: unknown[] = [undefined];
  private readonly starts: number[] = [0];
  private readonly ends: number[] = [0];
  private top = 0;
  /** Where a layout is written before it is copied. */
  private readonly scratch: unknown[] = [''];
  /** By length, the last gap and where it stood. */
  private readonly keptTexts: string[] = NO_TEXTS.slice();
  private readonly keptStarts: number[] = NO_STARTS.slice();

  constructor(private readonly tape: Tape) {}

  /** Begins a node, which takes all children until it is closed. `offset` is where it stands if it gets none. */
  open(form: Form, offset: number): void {
    const frame = (this.frame.inner ??= new Frame(this.frame));
    frame.form = form;
    frame.base = this.top;
    frame.start = offset;
    frame.list = frame.cursor = -1;
    frame.count = frame.gaps = 0;
    this.frame = frame;
  }

  /** A list that is begun again goes on. */
  beginList(slot: Slot): void {
    const { frame } = this;
    if (frame.list >= 0 && frame.form.endsWith(slot)) return;
    this.beginField(frame, slot);
    frame.list = this.top;
    this.push(undefined, 0, 0);
  }

  /** Adds a child in the order of the text. For a list, it is the next item of the open one. */
  add(slot: Slot, child: Node, start: number, end: number): void {
    const { frame } = this;
    const { cursor } = frame;
    if (!slot.list) this.beginField(frame, slot);
    else if (this.top > frame.list + 1) frame.gaps = -1;
    if (cursor < 0) frame.start = start;
    else if (start !== cursor) {
      if (start === end) moveEmpty(child, (start = end = cursor));
      else if (start === cursor + 1 && this.tape.codes[cursor] === Char.Space) this.noteGap(frame, Gap.Space);
      else frame.gaps = -1;
    }
    frame.cursor = end;
    frame.count++;
    this.push(child, start, end);
  }

  addNode(slot: Slot, child: Node): void {
    this.add(slot, child, child.start, child.end);
  }

  /** Ends the node. With `collapse`, one of exactly one child gives that child. With `end`, it reaches that far. */
  close(collapse = false, end = this.frame.cursor): Node {
    const { frame, values, starts } = this;
    const { form, base, start } = frame;
    this.frame = frame.outer as Frame;
    this.start = start;
    this.end = end < 0 ? start : end;
    if (collapse && frame.count === 1) {
      let index = base;
      while (values[index] === undefined) index++;
      this.top = base;
      return values[index] as Node;
    }
    if (frame.list >= 0) this.endList(frame);
    const shared = frame.gaps >= 0 && end === frame.cursor && form.size <= MOST_SHARED_FIELDS;
    const layout = shared ? form.sharedLayout(frame.gaps) : this.ownLayout(frame, end);
    for (let from = base, to = base; from < this.top; to++) {
      const value = values[from++];
      if (value !== undefined) values[to] = value;
      else values[to] = this.items(from, (from += starts[from - 1]));
    }
    this.top = base;
    return form.make(start, this.end, values, base, layout);
  }

  private push(value: Node | undefined, start: number, end: number): void {
    const top = this.top++;
    this.values[top] = value;
    this.starts[top] = start;
    this.ends[top] = end;
  }

  private beginField(frame: Frame, slot: Slot): void {
    if (frame.list >= 0) this.endList(frame);
    frame.form = frame.form.with(slot);
  }

  private endList(frame: Frame): void {
    const count = (this.starts[frame.list] = this.top - frame.list - 1);
    if (count === 0) this.noteGap(frame, Gap.EmptyList);
    frame.list = -1;
  }

  private noteGap(frame: Frame, gap: Gap): void {
    frame.gaps |= gap << (2 * frame.form.size - 2);
  }

  private items(from: number, to: number): unknown[] {
    const { values } = this;
    switch (to - from) {
      case 0:
        return list();
      case 1:
        return list(values[from]);
      case 2:
        return list(values[from], values[from + 1]);
      case 3:
        return list(values[from], values[from + 1], values[from + 2]);
      default:
        return values.slice(from, to);
    }
  }

  private ownLayout({ form, base, start, cursor: last }: Frame, end: number): Layout {
    const { starts, ends, scratch } = this;
    const { slots } = form;
    let place = 0;
    let cursor = start;
    scratch[place++] = form.template;
    for (let field = 0, index = base; field < slots.length; field++, place++) {
      scratch[place++] = slots[field].field;
      if (!slots[field].list) {
        scratch[place] = this.gap(cursor, starts[index]);
        cursor = ends[index++];
        continue;
      }
      let slot = place;
      for (let count = starts[index++]; count > 0; count--, cursor = ends[index++]) {
        scratch[slot++] = starts[index];
        scratch[slot++] = this.gap(cursor, starts[index]);
      }
      scratch[place] = scratch.slice(place, slot);
    }
    if (end > last) {
      scratch[place++] = '';
      scratch[place++] = this.gap(last, end);
    }
    return scratch.slice(0, place) as Layout;
  }

  private gap(start: number, end: number): string {
    const { tape } = this;
    const length = end - start;
    if (length <= 0) return '';
    if (length === 1 || length > LONGEST_KEPT_GAP) return tape.cut(start, end);
    const { codes } = tape;
    const kept = this.keptStarts[length];
    let same = 0;
    while (
      kept >= 0 &&
      same < length &&
      codes[start + same] === codes[kept + same] &&
      codes[kept + same] !== FOREIGN
    )
      same++;
    if (same < length) {
      this.keptTexts[length] = tape.cut(start, end);
      this.keptStarts[length] = start;
    }
    return this.keptTexts[length];
  }
}
