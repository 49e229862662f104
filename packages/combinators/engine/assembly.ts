import { type Fields, type Layout, type Node, walk } from '../../tree/index.js';
import { SharedLayout } from './shared-layout.js';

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

const LIST_START = undefined;

// The children of all open assemblies, innermost last: for each its field, its node and the gap before it.
// A list is an entry with no node, followed by its items, which have no field. Gathering them here lets a
// finished node get arrays of exactly its size, where pushing would leave each many times too large.
const fields: (string | undefined)[] = [];
const nodes: (Node | undefined)[] = [];
const gaps: string[] = [];
let top = 0;

/** Does `work`, and then lets go of whatever it left on the stack, even if it throws. */
export function assembling<T>(work: () => T): T {
  const mark = top;
  try {
    return work();
  } finally {
    top = mark;
    if (mark === 0 && nodes.length > 0) {
      // Clearing keeps the arrays' room for the next short text.
      if (nodes.length > 64) fields.length = nodes.length = gaps.length = 0;
      nodes.fill(undefined);
      gaps.fill('');
    }
  }
}

/** A container being filled with children in the order of their text. Inner ones must finish first. */
export class Assembly {
  private readonly base = top;
  private start: number;
  private list: string | undefined;
  /** The end of the last child, or -1 before the first. */
  cursor = -1;
  count = 0;

  /** `offset` is where the node stands if it gets no children. */
  constructor(
    private readonly source: string,
    private readonly type: string,
    private readonly template: string,
    offset: number,
  ) {
    this.start = offset;
  }

  set(field: string, child: Node): void {
    this.list = undefined;
    this.add(field, child);
  }

  /** A list that is begun again goes on. */
  beginList(field: string): void {
    if (this.list === field) return;
    fields[top] = this.list = field;
    nodes[top] = LIST_START;
    gaps[top++] = '';
  }

  append(child: Node): void {
    this.add(undefined, child);
  }

  /** Gives up the node for its only child. */
  collapse(): Node {
    while (nodes[--top] === LIST_START);
    const child = nodes[top] as Node;
    top = this.base;
    return child;
  }

  /** With `end`, the node reaches past its last child. */
  finish(end = this.cursor): Node {
    const { base, type, start, cursor } = this;
    const limit = top;
    const layout =
      end > cursor
        ? this.ownLayout(this.source.slice(cursor, end))
        : (this.sharedLayout() ?? this.ownLayout(''));
    top = base;
    if (end < 0) end = start;

    // The commonest shapes are literals, which hold their fields inline and need no lookup by name.
    const first = base < limit ? fields[base] : undefined;
    const last = base < limit ? fields[limit - 1] : undefined;
    if (nodes[base] === LIST_START && listEnd(base, limit) === limit) {
      if (first === 'children')
        return { type, start, end, children: nodes.slice(base + 1, limit), layout } as Node;
      if (first === 'items') return { type, start, end, items: nodes.slice(base + 1, limit), layout } as Node;
    } else if (
      last === 'close' &&
      limit - base > 2 &&
      fields[base + 1] === 'children' &&
      nodes[base + 1] === LIST_START &&
      listEnd(base + 1, limit) === limit - 1
    ) {
      const children = nodes.slice(base + 2, limit - 1);
      const close = nodes[limit - 1];
      if (first === 'open') return { type, start, end, open: nodes[base], children, close, layout } as Node;
      if (first === 'name') return { type, start, end, name: nodes[base], children, close, layout } as Node;
    } else if (limit - base === 2 && nodes[base] !== LIST_START && nodes[base + 1] !== LIST_START) {
      if (first === 'prelude' && last === 'block')
        return { type, start, end, prelude: nodes[base], block: nodes[base + 1], layout } as Node;
    }

    const node = new Roomy(type, start, end);
    for (let index = base; index < limit;) {
      const next = nodes[index] === LIST_START ? listEnd(index, limit) : index + 1;
      node[fields[index] as string] = nodes[index] ?? nodes.slice(index + 1, next);
      index = next;
    }
    node.layout = layout;
    return node;
  }

  private add(field: string | undefined, child: Node): void {
    const { cursor } = this;
    let { start, end } = child;
    if (cursor < 0) this.start = start;
    else if (start === end && start !== cursor) moveEmpty(child, (start = end = cursor));
    this.cursor = end;
    this.count++;
    fields[top] = field;
    nodes[top] = child;
    gaps[top++] = cursor < 0 || cursor === start ? '' : this.source.slice(cursor, start);
  }

  /** The layout, if it is one that other nodes have too. */
  private sharedLayout(): Layout | undefined {
    let shared: SharedLayout | undefined = SharedLayout.of(this.template);
    for (let index = this.base; index < top && shared !== undefined; index++) {
      const field = fields[index];
      if (field === undefined) return undefined;
      if (nodes[index] !== LIST_START) shared = shared.child(field, gaps[index]);
      else if (index + 1 === top || fields[index + 1] !== undefined) shared = shared.list(field, undefined);
      else shared = shared.list(field, gaps[++index]);
    }
    return shared?.layout;
  }

  private ownLayout(trailing: string): Layout {
    let length = trailing === '' ? 1 : 3;
    for (let index = this.base; index < top; index++) if (fields[index] !== undefined) length += 2;
    const layout = new Array<Layout[number]>(length);
    let place = 0;
    layout[place++] = this.template;
    for (let index = this.base; index < top;) {
      layout[place++] = fields[index] as string;
      if (nodes[index] !== LIST_START) {
        layout[place++] = gaps[index++];
        continue;
      }
      const slots = new Array<string | number>(2 * (listEnd(index, top) - ++index));
      for (let slot = 0; slot < slots.length; index++) {
        slots[slot++] = (nodes[index] as Node).start;
        slots[slot++] = gaps[index];
      }
      layout[place++] = slots;
    }
    if (trailing !== '') {
      layout[place++] = '';
      layout[place] = trailing;
    }
    return layout;
  }
}

/** The index after the items of the list that begins at `index`. */
function listEnd(index: number, limit: number): number {
  do index++;
  while (index < limit && fields[index] === undefined);
  return index;
}

/** Makes plain objects. Unlike a literal, a constructor leaves room in them for the fields that follow. */
const Roomy = function (this: Fields, type: string, start: number, end: number) {
  this.type = type;
  this.start = start;
  this.end = end;
} as unknown as new (type: string, start: number, end: number) => Fields;
Roomy.prototype = Object.prototype;
