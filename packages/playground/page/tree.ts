import type { Analysis } from '../workers/analysis.js';
import type { Row } from '../workers/outline.js';
import { byId, element } from './dom.js';
import type { Editor } from './editor.js';
import { List } from './list.js';
import { notifyError } from './notice.js';
import type { Remote } from './remote.js';

function render({ level, position, siblings, open, field, type, preview, start, end }: Row): HTMLElement {
  const place = { 'aria-level': level, 'aria-posinset': position, 'aria-setsize': siblings };
  const row = element(
    'div',
    { role: 'treeitem', 'aria-expanded': open, ...place },
    element('span', { class: 'twisty' }),
    field !== '' && element('span', { class: 'field' }, field),
    type && element('span', { class: 'type' }, type),
    element('span', { class: open === undefined ? 'preview value' : 'preview' }, open ? '' : preview),
    element('span', { class: 'place' }, `${start}–${end}`),
  );
  row.style.setProperty('--level', String(level - 1));
  return row;
}

/** The stylesheet's tree. It opens at the editor's caret, and the editor marks the text of its rows. */
export class Tree {
  private readonly box = byId('tree');
  private readonly list: List<Row>;
  private rows: Row[] = [];
  /** The rows that the user opened, and those that are open only because they lead to the caret. */
  private readonly opened = new Set<string>();
  private path: string[] = [];
  private requests = 0;

  constructor(
    private readonly analysis: Remote<Analysis>,
    private readonly editor: Editor,
  ) {
    const { box } = this;
    this.list = new List(box, {
      render,
      onMove: (row) => this.mark(row),
      onChoose: (row) => editor.select(row),
    });
    box.addEventListener('keydown', (event) => this.press(event));
    box.addEventListener('click', (event) => {
      const row = this.list.itemAt(event);
      if (row && (row.open === false || (event.target as Element).matches('.twisty'))) this.toggle(row);
    });
    box.addEventListener('pointerover', (event) => editor.mark(this.list.itemAt(event)));
    const rest = (): void => editor.mark(document.activeElement === box ? this.list.current : undefined);
    for (const type of ['pointerleave', 'focus', 'blur']) box.addEventListener(type, rest);
  }

  /** Closes what the user opened, which means nothing in another text. */
  reset(): void {
    this.opened.clear();
  }

  /** Shows the worker's latest tree, with the node at the caret as the current row. */
  reveal(): Promise<void> {
    return this.fetch({ open: [...this.opened], caret: this.editor.caret });
  }

  private async fetch(input: { open: string[]; caret?: number }): Promise<void> {
    const request = ++this.requests;
    try {
      const { rows, path } = await this.analysis.call('rows', input);
      if (request !== this.requests) return;
      if (input.caret !== undefined) this.path = path;
      const current = path.at(-1) ?? this.list.current?.id;
      const index = rows.findIndex(({ id }) => id === current);
      this.rows = rows;
      // The indentation narrows where the current row would else be pushed out of view.
      this.box.style.setProperty('--depth', String(rows[index]?.level ?? 0));
      this.list.show(rows, index);
    } catch (error) {
      notifyError(error);
    }
  }

  private toggle({ id, open }: Row): void {
    if (open === undefined) return;
    for (const each of this.path.splice(0)) this.opened.add(each);
    if (open) this.opened.delete(id);
    else this.opened.add(id);
    void this.fetch({ open: [...this.opened] });
  }

  private mark(row: Row): void {
    this.editor.mark(row);
    this.editor.scrollTo(row.start);
  }

  private press(event: KeyboardEvent): void {
    const row = this.list.current;
    if (row === undefined || event.altKey || !['ArrowLeft', 'ArrowRight', ' '].includes(event.key)) return;
    event.preventDefault();
    const inward = event.key === 'ArrowRight';
    const index = this.rows.indexOf(row);
    if (event.key === ' ' || row.open === !inward) this.toggle(row);
    else if (!inward)
      this.list.move(this.rows.findLastIndex(({ level }, at) => at < index && level < row.level));
    else if (row.open) this.list.move(index + 1);
  }
}
