import type { Tree } from '../element.js';
import { Memo, Memos } from './memo.js';

/** The children of one parent, and the place of a widget among them. */
export interface Seat<Widget> {
  row: readonly Widget[];
  index: number;
}

/** To search a row this many times costs as much as to note all its places. */
const SEARCHES = 8;

/** Finds widgets among their siblings, while a tree stands still. */
export class Rows<Widget> {
  private readonly seats = new Memo<Widget, Seat<Widget>>();
  private readonly searches = new Memo<Widget, number>();
  /** By what is counted and by a row's first widget, how many count among the first 0, 1, 2 and so on. */
  private readonly counts = new Memos<unknown, Widget, number[]>();

  constructor(private readonly tree: Tree<Widget>) {}

  seat(widget: Widget): Seat<Widget> {
    const known = this.seats.get(widget);
    if (known !== undefined) return known;
    const parent = this.tree.parent(widget) as Widget | undefined;
    const row = parent === undefined ? [] : this.tree.children(parent);
    if (parent === undefined || row.length === 0) return { row: [widget], index: 0 };
    if (this.searches.set(parent, (this.searches.get(parent) ?? 0) + 1) === SEARCHES)
      row.forEach((each, index) => this.seats.set(each, { row, index }));
    return { row, index: row.indexOf(widget) };
  }

  /** How many of the first `length` widgets of a row pass a test, which `key` stands for. */
  count(row: readonly Widget[], length: number, key: unknown, test: (widget: Widget) => boolean): number {
    const memo = this.counts.of(key);
    const counts = memo.get(row[0]) ?? memo.set(row[0], [0]);
    for (let index = counts.length - 1; index < length; index++)
      counts.push(counts[index] + Number(test(row[index])));
    return counts[length];
  }
}
