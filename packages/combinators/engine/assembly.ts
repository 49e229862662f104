import { type Fields, type Layout, type Node, walk } from '../../tree/index.js';

/** Moves a node that holds no text, and so could stand anywhere between its neighbours. */
export function moveEmpty(node: Node, offset: number): void {
  walk(node, (each) => {
    each.start = each.end = offset;
    for (const slots of ((each as Fields).layout ?? []) as Layout) {
      if (typeof slots !== 'string')
        for (let index = 0; index < slots.length; index += 2) (slots as unknown[])[index] = offset;
    }
  });
}

/** A container being filled with children in the order of their text. It records the gaps between them. */
export class Assembly {
  private readonly node: Fields;
  private readonly layout: (string | (string | number)[])[];
  private items: Node[] | undefined;
  private slots: (string | number)[] | undefined;
  /** The end of the last child, or -1 before the first. */
  cursor = -1;
  count = 0;
  last: Node | undefined;

  /** `offset` is where the node stands if it gets no children. */
  constructor(
    private readonly source: string,
    type: string,
    template: string,
    offset: number,
  ) {
    this.node = { type, start: offset, end: offset };
    this.layout = [template];
  }

  set(field: string, child: Node): void {
    this.node[field] = child;
    this.layout.push(field, this.gapBefore(child));
  }

  beginList(field: string): void {
    if (this.items !== undefined && this.node[field] === this.items) return;
    this.node[field] = this.items = [];
    this.layout.push(field, (this.slots = []));
  }

  append(child: Node): void {
    const gap = this.gapBefore(child);
    (this.items as Node[]).push(child);
    (this.slots as (string | number)[]).push(child.start, gap);
  }

  /** With `end`, the node reaches past its last child. */
  finish(end = this.cursor): Node {
    const { node, layout } = this;
    if (end > this.cursor) layout.push('', this.source.slice(this.cursor, end));
    if (end >= 0) node.end = end;
    node.layout = layout;
    return node;
  }

  private gapBefore(child: Node): string {
    const { cursor } = this;
    if (cursor < 0) this.node.start = child.start;
    else if (child.start === child.end && child.start !== cursor) moveEmpty(child, cursor);
    this.cursor = child.end;
    this.count++;
    this.last = child;
    return cursor < 0 || cursor === child.start ? '' : this.source.slice(cursor, child.start);
  }
}
