import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { nextDiagnostic, previousDiagnostic, setDiagnostics } from '@codemirror/lint';
import {
  Compartment,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
  Transaction,
} from '@codemirror/state';
import {
  closeHoverTooltips,
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from '@codemirror/view';
import type { Finding } from '../workers/language.js';
import type { Span } from '../workers/outline.js';
import { editorTheme } from './editor-theme.js';

interface Options {
  /** Its accessible name. */
  label: string;
  language: Extension;
  /** What it shows while it is empty. */
  hint?: string;
  /** An editor without it is read-only. */
  onEdit?: () => void;
  /** Hears of moves of the caret that change no text. */
  onMove?: (caret: number) => void;
}

/** How much shows around a place that an editor scrolls to, in pixels. */
const MARGINS = { xMargin: 120, yMargin: 24 };

const setLinked = StateEffect.define<DecorationSet>();

const linked = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged, selection }) =>
    effects.find((effect) => effect.is(setLinked))?.value ??
    (docChanged || selection ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

/** The message that F8 opens would otherwise stay over the text. It leaves the event to others too. */
function closeMessage(view: EditorView): boolean {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
}

/** Tab is left unbound, so that it always moves the focus on. */
const KEYS = [
  { key: 'Escape', run: closeMessage },
  ...defaultKeymap,
  ...historyKeymap,
  { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
];

export class Editor {
  private readonly view: EditorView;
  private readonly language = new Compartment();
  private loaded = false;

  constructor(host: HTMLElement, { label, language, hint, onEdit, onMove }: Options) {
    const listen = ({ docChanged, selectionSet }: ViewUpdate): void => {
      if (docChanged) onEdit?.();
      else if (selectionSet) onMove?.(this.caret);
    };
    // In a shadow root CodeMirror adopts its styles. Elsewhere it writes a <style>, which the policy refuses.
    const root = host.attachShadow({ mode: 'open' });
    this.view = new EditorView({
      root,
      parent: root,
      extensions: [
        this.language.of(language),
        [editorTheme, lineNumbers(), highlightSpecialChars(), bracketMatching(), linked],
        onEdit ? [history(), indentOnInput()] : EditorState.readOnly.of(true),
        hint ? placeholder(hint) : [],
        keymap.of(KEYS),
        EditorView.focusChangeEffect.of((_, focused) => (focused ? null : closeHoverTooltips)),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(listen),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  get caret(): number {
    const { from, head, empty } = this.view.state.selection.main;
    return empty ? head : from;
  }

  /** Is the same object for as long as the text is not edited. */
  get version(): object {
    return this.view.state.doc;
  }

  /** Replaces all of the text, as one step that can be undone unless it is the first. */
  load(text: string, caret = 0): void {
    const { view } = this;
    const changes = { from: 0, to: view.state.doc.length, insert: text };
    const annotations = this.loaded ? isolateHistory.of('full') : Transaction.addToHistory.of(false);
    view.dispatch({ changes, selection: { anchor: caret }, annotations });
    this.loaded = true;
    view.scrollDOM.scrollTo(0, 0);
  }

  setLanguage(language: Extension): void {
    if (this.language.get(this.view.state) !== language)
      this.view.dispatch({ effects: this.language.reconfigure(language) });
  }

  showFindings(findings: readonly Finding[]): void {
    const diagnostics = findings.map(({ severity, message, code, ...span }) => ({
      ...this.within(span),
      severity,
      message,
      source: code,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  /** Marks a span, or none, and leaves the selection and the focus where they are. */
  mark(span: Span | undefined): void {
    const { from, to } = this.within(span ?? { start: 0, end: 0 });
    const marks = from < to ? Decoration.mark({ class: 'cm-linked' }).range(from, to) : [];
    this.view.dispatch({ effects: setLinked.of(Decoration.set(marks)) });
  }

  /** Scrolls the editor to an offset, and not the page to the editor. */
  scrollTo(offset: number, y: 'nearest' | 'start' = 'nearest'): void {
    const { from } = this.within({ start: offset, end: offset });
    this.view.dispatch({ effects: EditorView.scrollIntoView(from, { y, ...MARGINS }) });
    // CodeMirror scrolls all that holds the editor, later in the same pass as it reads this.
    const read = (): void => {
      const { scrollX, scrollY } = window;
      if (!this.view.hasFocus) queueMicrotask(() => window.scrollTo(scrollX, scrollY));
    };
    this.view.requestMeasure({ read });
  }

  /** Selects a span and takes the focus. */
  select(span: Span): void {
    const { from, to } = this.within(span);
    const effects = EditorView.scrollIntoView(from, MARGINS);
    this.view.dispatch({ selection: { anchor: to, head: from }, effects });
    this.view.focus();
  }

  /** A span may be of a longer text than the editor has by now. */
  private within({ start, end }: Span): { from: number; to: number } {
    const { length } = this.view.state.doc;
    return { from: Math.min(start, length), to: Math.min(end, length) };
  }
}
