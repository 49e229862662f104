import { didYouMean } from '../../combinators/index.js';
import { anchorOf } from '../../notation/index.js';
import type { Language } from '../state.js';
import type { Analysis } from '../workers/analysis.js';
import { Diagrams } from './diagrams.js';
import { byId, counted, element } from './dom.js';
import { List } from './list.js';
import { messageOf } from './notice.js';
import type { Remote } from './remote.js';
import { labelOf, search } from './search.js';

/** The dialog that searches the properties and other rules of the language, and draws them. */
export class Reference {
  private readonly dialog = byId<HTMLDialogElement>('reference');
  private readonly field = byId<HTMLInputElement>('query');
  private readonly status = byId('result-count');
  private readonly box = byId('reference-diagrams');
  private readonly diagrams = new Diagrams(this.box, (anchor) => void this.open(anchor));
  private readonly list = new List<string>(byId('results'), {
    field: this.field,
    render: (name) => element('div', { role: 'option' }, labelOf(name)),
    onMove: (name) => void this.draw(name),
    onChoose: () => this.box.focus(),
  });
  private names: string[] = [];

  constructor(
    private readonly analysis: Remote<Analysis>,
    private readonly language: () => Language,
  ) {
    const { dialog } = this;
    this.field.addEventListener('input', () => this.filter());
    byId('open-reference').addEventListener('click', () => void this.open());
    byId('close-reference').addEventListener('click', () => dialog.close());
    dialog.addEventListener('pointerdown', ({ target }) => target === dialog && dialog.close());
    addEventListener('keydown', (event) => {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
      event.preventDefault();
      void this.open();
    });
  }

  /** Opens on the last search, or on the rule that a diagram's link names. */
  async open(anchor?: string): Promise<void> {
    if (!this.dialog.open) this.dialog.showModal();
    this.field.focus();
    this.field.select();
    try {
      this.names = await this.analysis.call('ruleNames', this.language());
      if (anchor !== undefined) {
        const name = this.names.find((each) => anchorOf(each) === anchor);
        this.field.value = name === undefined ? anchor.replace(/^.*?\./, '') : labelOf(name);
      }
      this.filter();
    } catch (error) {
      this.status.textContent = messageOf(error);
    }
  }

  private filter(): void {
    const query = this.field.value.trim();
    const found = search(this.names, query);
    const count = query
      ? counted(found.length, 'match', 'matches')
      : counted(found.length, 'property', 'properties');
    this.status.textContent =
      found.length > 0 ? count : `Nothing has that name.${didYouMean(query, this.names.map(labelOf))}`;
    this.field.ariaExpanded = String(found.length > 0);
    byId('results').hidden = found.length === 0;
    this.list.show(found);
    this.list.move(0);
    if (found.length === 0) this.diagrams.show([]);
  }

  private async draw(name: string): Promise<void> {
    try {
      const figures = await this.analysis.call('drawRule', { language: this.language(), name });
      if (name !== this.list.current) return;
      this.diagrams.show(figures);
      this.box.scrollTo(0, 0);
    } catch (error) {
      this.status.textContent = messageOf(error);
    }
  }
}
