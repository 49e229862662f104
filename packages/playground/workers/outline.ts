// The tree as rows. Only what is open is listed, and long lists are folded into ranges, so that the number of
// rows does not grow with the stylesheet.

import { fieldNames, type Fields, isLeaf, type Node } from '../../tree/index.js';

export interface Span {
  start: number;
  end: number;
}

export interface Row extends Span {
  /** The index of each item on the way from the root, parted by dots. */
  id: string;
  level: number;
  /** Among its siblings, from 1. */
  position: number;
  siblings: number;
  /** Where its parent holds it, as in `value`, `items[2]` or, for a range, `children[0…99]`. */
  field: string;
  /** A range has none. */
  type?: string;
  /** A leaf's value, or the start of any other row's text. */
  preview: string;
  /** Missing where there is nothing to open. */
  open?: boolean;
}

/** A node, or else the nodes of the list `name` from the index `from` on. */
type Item = Span & { field: string } & ({ node: Node } | { name: string; nodes: Node[]; from: number });

const FOLD = 100;
const PREVIEW = 80;
/** A long chain of operators nests as deep as it is long. Deeper levels can still be opened one by one. */
const MAX_REVEALED = 120;

function nodeItem(field: string, node: Node): Item {
  return { field, node, start: node.start, end: node.end };
}

function listItems(name: string, nodes: Node[], from: number): Item[] {
  if (nodes.length <= FOLD) return nodes.map((node, index) => nodeItem(`${name}[${from + index}]`, node));
  let size = FOLD;
  while (size * FOLD < nodes.length) size *= FOLD;
  return Array.from({ length: Math.ceil(nodes.length / size) }, (_, index) => {
    const range = nodes.slice(index * size, (index + 1) * size);
    const first = from + index * size;
    const field = `${name}[${first}…${first + range.length - 1}]`;
    return { field, name, nodes: range, from: first, start: range[0].start, end: (range.at(-1) as Node).end };
  });
}

function itemsIn(item: Item): Item[] {
  if ('nodes' in item) return listItems(item.name, item.nodes, item.from);
  if (isLeaf(item.node)) return [];
  return fieldNames(item.node).flatMap((name) => {
    const value = (item.node as Fields)[name] as Node | Node[];
    return Array.isArray(value) ? listItems(name, value, 0) : nodeItem(name, value);
  });
}

function hasItems(item: Item): boolean {
  if ('nodes' in item) return true;
  const fields = item.node as Fields;
  return !isLeaf(fields) && fieldNames(fields).some((name) => (fields[name] as Node[]).length !== 0);
}

function previewOf(item: Item, text: string): string {
  const { value, unit = '' } = ('node' in item && isLeaf(item.node) ? item.node : {}) as Partial<Fields>;
  if (typeof value === 'number') return `${value} ${unit}`.trim();
  const whole = typeof value === 'string' ? value : text.slice(item.start, item.end);
  const start = whole.length > PREVIEW ? `${whole.slice(0, PREVIEW)}…` : whole;
  return typeof value === 'string' ? JSON.stringify(start) : start.replace(/\s+/g, ' ');
}

/** The ids from the root down to the smallest node at a caret. At the edge of two, a word wins over a mark. */
export function pathTo(root: Node, caret: number, text: string): string[] {
  const endsWord = /^[\p{L}\p{N}%](?![\p{L}\p{N}%-])/u.test(text.slice(Math.max(caret - 1, 0), caret + 1));
  const offset = endsWord && caret > 0 ? caret - 1 : caret;
  const path = ['0'];
  for (let item = nodeItem('', root); path.length < MAX_REVEALED;) {
    const items = itemsIn(item);
    let index = items.findIndex(({ start, end }) => start <= offset && offset < end);
    if (index < 0) index = items.findLastIndex(({ end }) => end === offset);
    if (index < 0) break;
    path.push(`${path.at(-1)}.${index}`);
    item = items[index];
  }
  return path;
}

/** The rows that show when those with the ids in `open` are open. */
export function rowsOf(root: Node, text: string, open: ReadonlySet<string>): Row[] {
  const rows: Row[] = [];
  const add = (items: Item[], prefix: string, level: number): void =>
    items.forEach((item, index) => {
      const { field, start, end } = item;
      const id = prefix + index;
      const row: Row = {
        ...{ id, level, position: index + 1, siblings: items.length, field, start, end },
        type: 'node' in item ? item.node.type : undefined,
        preview: previewOf(item, text),
        open: hasItems(item) ? open.has(id) : undefined,
      };
      rows.push(row);
      if (row.open) add(itemsIn(item), `${id}.`, level + 1);
    });
  add([nodeItem('', root)], '', 1);
  return rows;
}
