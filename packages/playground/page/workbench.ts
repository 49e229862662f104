import { type Base, BASES, type Language, sameLanguage, type State } from '../state.js';
import type { Analysis } from '../workers/analysis.js';
import { Diagrams } from './diagrams.js';
import { byId, element, setNote } from './dom.js';
import { Editor } from './editor.js';
import { railLanguage, STYLESHEET_LANGUAGES } from './highlighting.js';
import { setUpSplitter, setUpTabs } from './layout.js';
import { messageOf, notify } from './notice.js';
import { Problems } from './problems.js';
import { Reference } from './reference.js';
import { following, Remote } from './remote.js';
import { Tree } from './tree.js';
import { Types } from './types.js';

/** The two editors, and all that follows from their texts. */
export class Workbench {
  private readonly analysis = new Remote<Analysis>('analysis-worker.js');
  private readonly schedule = following(this.analysis, byId('tree'), () => this.update());
  private readonly base = byId<HTMLSelectElement>('base');
  private readonly grammar = new Editor(byId('grammar'), {
    label: 'Grammar',
    language: railLanguage,
    hint: "Add to the base dialect, as in <'glow'> = none | <color>",
    onEdit: () => this.changed(),
    onMove: () => this.followGrammar(),
  });
  private readonly stylesheet: Editor = new Editor(byId('stylesheet'), {
    label: 'Stylesheet',
    language: STYLESHEET_LANGUAGES.css,
    hint: 'Type or paste a stylesheet',
    onEdit: () => this.changed(),
    onMove: () => void this.tree.reveal(),
  });
  private readonly problems = new Problems({ grammar: this.grammar, stylesheet: this.stylesheet });
  private readonly tree = new Tree(this.analysis, this.stylesheet);
  private readonly diagrams = new Diagrams(byId('diagrams'), (anchor) => void this.reference.open(anchor));
  private readonly types = new Types();
  readonly reference = new Reference(this.analysis, () => this.working ?? this.bare);
  /** The grammar that was last read, as its editor's version and its base. */
  private checked: { version: object; base: Base } | undefined;
  /** The last language that loaded. It stands in while the grammar is half typed. */
  private working: Language | undefined;

  constructor(private readonly onChange: () => void) {
    this.base.append(...Object.entries(BASES).map(([value, name]) => element('option', { value }, name)));
    this.base.addEventListener('change', () => this.changed());
    setUpSplitter(byId('splitter'), byId('workbench'));
    setUpTabs(byId('grammar-tabs'), () => {
      this.types.refresh();
      this.followGrammar();
    });
  }

  get state(): State {
    return { base: this.bare.base, grammar: this.grammar.text, stylesheet: this.stylesheet.text };
  }

  load({ base, grammar, stylesheet }: State, caret = 0): void {
    this.base.value = base;
    this.grammar.load(grammar);
    this.stylesheet.load(stylesheet, caret);
    this.tree.reset();
    this.checked = this.working = undefined;
    this.changed();
  }

  private get bare(): Language {
    return { base: this.base.value as Base, grammar: '' };
  }

  private changed(): void {
    this.schedule();
    this.onChange();
  }

  private followGrammar(): void {
    this.types.follow(this.diagrams.follow(this.grammar.caret));
  }

  private async update(): Promise<void> {
    try {
      if (!(await this.readGrammar())) return;
      const { version, text } = this.stylesheet;
      const findings = await this.analysis.call('parse', {
        ...(this.working ?? this.bare),
        stylesheet: text,
      });
      if (version !== this.stylesheet.version) return;
      this.problems.show('stylesheet', findings);
      await this.tree.reveal();
    } catch (error) {
      notify(`The texts could not be read. ${messageOf(error)}`);
    }
  }

  /** Gives false if the grammar changed meanwhile, in which case another run follows. */
  private async readGrammar(): Promise<boolean> {
    const { version, text } = this.grammar;
    const language = { ...this.bare, grammar: text };
    if (this.checked?.version === version && this.checked.base === language.base) return true;
    const report = await this.analysis.call('readGrammar', language);
    if (version !== this.grammar.version || language.base !== this.bare.base) return false;
    this.checked = { version, base: language.base };
    this.stylesheet.setLanguage(STYLESHEET_LANGUAGES[language.base]);

    const broken = 'fault' in report;
    this.problems.show('grammar', broken ? [report.fault] : []);
    if (!broken || this.working?.base !== language.base) {
      this.working = broken ? this.bare : language;
      this.diagrams.show(broken ? [] : report.figures);
      byId('no-diagrams').hidden = broken || report.figures.length > 0;
      this.types.show(this.working);
      this.followGrammar();
    }
    const standIn = sameLanguage(this.bare, this.working)
      ? 'the base dialect alone'
      : 'its last working version';
    setNote(byId('stand-in'), broken ? `Until the grammar is fixed, the results are for ${standIn}.` : '');
    return true;
  }
}
