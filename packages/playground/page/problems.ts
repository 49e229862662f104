import type { Finding } from '../workers/language.js';
import { byId, counted, element } from './dom.js';
import type { Editor } from './editor.js';
import { List } from './list.js';

type Source = 'grammar' | 'stylesheet';
type Problem = Finding & { source: Source };

function render({ severity, message, code, source, line, column }: Problem): HTMLElement {
  return element(
    'div',
    { role: 'option', class: 'problem' },
    element('span', { class: `severity ${severity}` }, severity),
    element('span', { class: 'message' }, message, ' ', code && element('span', { class: 'code' }, code)),
    element('span', { class: 'place' }, `${source} ${line}:${column}`),
  );
}

/** The findings in both texts, marked in their editors and in one list. */
export class Problems {
  private readonly found: Record<Source, Problem[]> = { grammar: [], stylesheet: [] };
  private readonly box = byId('problem-list');
  private readonly list: List<Problem>;

  constructor(private readonly editors: Record<Source, Editor>) {
    const select = (problem: Problem): void => editors[problem.source].select(problem);
    this.list = new List(this.box, { render, onChoose: select, onMove: (problem) => this.mark(problem) });
    this.box.addEventListener('click', (event) => {
      const problem = this.list.itemAt(event);
      if (problem) select(problem);
    });
    this.box.addEventListener('focus', () => {
      if (this.list.current === undefined && this.box.matches(':focus-visible')) this.list.move(0);
    });
    this.box.addEventListener('blur', () => this.mark(undefined));
  }

  show(source: Source, findings: readonly Finding[]): void {
    this.editors[source].showFindings(findings);
    this.found[source] = findings.map((finding) => ({ ...finding, source }));
    const all = [...this.found.grammar, ...this.found.stylesheet];
    const errors = all.filter(({ severity }) => severity === 'error').length;
    const warnings = all.length - errors;
    const counts = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')];
    const summary = counts.filter(Boolean).join(', ') || 'None';
    const status = byId('problem-count');
    // A screen reader announces every write.
    if (status.textContent !== summary) status.textContent = summary;
    status.className = `badge ${errors > 0 ? 'error' : warnings > 0 ? 'warning' : 'clean'}`;
    this.box.hidden = all.length === 0;
    byId('no-problems').hidden = all.length > 0;
    this.list.show(all);
  }

  private mark(problem: Problem | undefined): void {
    for (const [source, editor] of Object.entries(this.editors))
      editor.mark(source === problem?.source ? problem : undefined);
    if (problem) this.editors[problem.source].scrollTo(problem.start);
  }
}
