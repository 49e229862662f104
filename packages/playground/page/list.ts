import { scrollWithin } from './dom.js';

interface Options<Item> {
  render(item: Item): HTMLElement;
  /** Hears of each item that the user moves to, by key or by click. */
  onMove?(item: Item): void;
  /** Hears of Enter. */
  onChoose?(item: Item): void;
  /** The field that has the focus, where the list does not take it itself. */
  field?: HTMLInputElement;
}

/** How many rows are added at a time, as the user scrolls or moves towards the end. */
const BATCH = 100;
const STEPS: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
const JUMPS: Readonly<Record<string, number>> = { Home: -Infinity, End: Infinity };

/** Rows of which one is current. The whole list is one stop of the Tab key, and arrows move within it. */
export class List<Item> {
  private items: readonly Item[] = [];
  private index = -1;
  private readonly owner: HTMLElement;

  constructor(
    private readonly box: HTMLElement,
    private readonly options: Options<Item>,
  ) {
    this.owner = options.field ?? box;
    this.owner.addEventListener('keydown', (event) => this.press(event));
    box.addEventListener('click', (event) => {
      const item = this.itemAt(event);
      if (item !== undefined) this.move(this.items.indexOf(item));
    });
    box.addEventListener('scroll', () => {
      if (box.scrollTop + 2 * box.clientHeight > box.scrollHeight) this.renderUpTo(box.childElementCount);
    });
  }

  get current(): Item | undefined {
    return this.items[this.index];
  }

  /** The item whose row an event happened in. */
  itemAt({ target }: Event): Item | undefined {
    return this.items[[...this.box.children].findIndex((row) => row.contains(target as Node))];
  }

  /** Replaces the items, of which the one at `index` is current. */
  show(items: readonly Item[], index = -1): void {
    const { scrollTop } = this.box;
    this.items = items;
    this.box.replaceChildren();
    this.renderUpTo(index);
    this.box.scrollTop = scrollTop;
    this.setCurrent(index);
  }

  move(index: number): void {
    this.setCurrent(Math.max(0, Math.min(index, this.items.length - 1)));
    if (this.current !== undefined) this.options.onMove?.(this.current);
  }

  private setCurrent(index: number): void {
    const { box, owner } = this;
    box.children[this.index]?.setAttribute('aria-selected', 'false');
    this.index = index;
    if (index >= box.childElementCount) this.renderUpTo(index);
    const row = box.children[index];
    if (row === undefined) return owner.removeAttribute('aria-activedescendant');
    row.ariaSelected = 'true';
    owner.setAttribute('aria-activedescendant', row.id);
    scrollWithin(box, row, row.clientHeight);
  }

  private renderUpTo(last: number): void {
    const { box } = this;
    const first = box.childElementCount;
    for (const [offset, item] of this.items.slice(first, last + BATCH).entries()) {
      const row = box.appendChild(this.options.render(item));
      row.id = `${box.id}-${first + offset}`;
      row.ariaSelected = 'false';
      row.ariaPosInSet ??= String(first + offset + 1);
      row.ariaSetSize ??= String(this.items.length);
    }
  }

  private press(event: KeyboardEvent): void {
    const step = STEPS[event.key] ?? (this.options.field ? undefined : JUMPS[event.key]);
    if (step !== undefined) this.move(this.index + step);
    else if (event.key === 'Enter' && this.current !== undefined) this.options.onChoose?.(this.current);
    else return;
    event.preventDefault();
  }
}
