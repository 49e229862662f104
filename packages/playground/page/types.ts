import { typescriptLanguage } from '@codemirror/lang-javascript';
import { type Language, sameLanguage } from '../state.js';
import type { Generator, OwnType } from '../workers/types.js';
import { byId, element, setNote } from './dom.js';
import { Editor } from './editor.js';
import { messageOf } from './notice.js';
import { following, Remote } from './remote.js';

/** The generated TypeScript. It is made only while its tab is open. */
export class Types {
  private readonly panel = byId('types-panel');
  private readonly menu = byId<HTMLSelectElement>('own-types');
  private readonly viewer = new Editor(byId('types'), {
    label: 'Generated TypeScript',
    language: typescriptLanguage,
    hint: 'Generating…',
  });
  private readonly generator = new Remote<Generator>('types-worker.js');
  private readonly schedule = following(this.generator, this.panel, () => this.generate());
  private wanted: Language | undefined;
  private shown: Language | undefined;
  private own: OwnType[] = [];
  private rule: string | undefined;

  constructor() {
    this.menu.addEventListener('change', () => this.goTo(this.own[this.menu.selectedIndex]));
  }

  show(language: Language): void {
    this.wanted = language;
    this.refresh();
  }

  /** Catches up with what changed while the tab was closed. */
  refresh(): void {
    if (this.panel.hidden || this.wanted === undefined) return;
    if (sameLanguage(this.wanted, this.shown)) this.follow(this.rule);
    else this.schedule();
  }

  /** Scrolls to the type of one of the grammar's rules. */
  follow(rule: string | undefined): void {
    this.rule = rule;
    if (!this.panel.hidden) this.goTo(this.own.find((type) => type.rule === rule) ?? this.own[0]);
  }

  private goTo(type: OwnType | undefined): void {
    if (type === undefined) return;
    this.menu.value = type.name;
    this.viewer.scrollTo(type.offset, 'start');
  }

  private async generate(): Promise<void> {
    const language = this.wanted as Language;
    let problem = '';
    this.shown = undefined;
    try {
      const { text, own } = await this.generator.call('generate', language);
      this.viewer.load(text);
      this.own = own;
      this.shown = language;
    } catch (error) {
      problem = `No types can be generated. ${messageOf(error)}`;
      this.own = [];
    }
    setNote(byId('types-error'), problem);
    byId('types').hidden = problem !== '';
    byId('own-types-label').hidden = this.own.length === 0;
    this.menu.replaceChildren(...this.own.map(({ name }) => element('option', {}, name)));
    this.follow(this.rule);
  }
}
