import type { Figure } from '../workers/figures.js';
import { element, scrollWithin } from './dom.js';

/** The only markup that the page parses. The drawing code has escaped every label in it. */
function picture(svg: string): Element {
  return new DOMParser().parseFromString(svg, 'text/html').body.firstElementChild as Element;
}

function render({ title, remark, text, href, syntax, svg }: Figure): HTMLElement {
  const prose = text?.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element('code', {}, part) : part));
  const link = { href, target: '_blank', rel: 'noreferrer' };
  const caption = element(
    'div',
    { class: 'caption' },
    element(
      'h3',
      {},
      title,
      remark !== '' && element('small', {}, remark),
      /^https?:\/\//i.test(href ?? '') && element('a', link, 'Specification'),
    ),
    prose && element('p', {}, ...prose),
  );
  const definition = element('code', { class: 'syntax' }, syntax);
  return element('div', { class: 'figure' }, caption, picture(svg), definition);
}

/** A scrolling column of railroad diagrams. */
export class Diagrams {
  private shown: { figure: Figure; key: string; view: HTMLElement }[] = [];

  /** `onLink` gets the anchor of a rule that the user follows and that is not in the column. */
  constructor(
    private readonly box: HTMLElement,
    onLink: (anchor: string) => void,
  ) {
    box.addEventListener('click', (event) => {
      const anchor = (event.target as Element).closest('svg a')?.getAttribute('href')?.slice(1);
      if (anchor === undefined) return;
      event.preventDefault();
      const view = this.shown.find(({ figure }) => figure.anchor === anchor)?.view;
      if (view === undefined) return onLink(anchor);
      view.tabIndex = -1;
      view.focus({ preventScroll: true });
      scrollWithin(box, view);
    });
  }

  /** Figures that are as they were keep their elements, so an edit to a long grammar redraws one rule. */
  show(figures: readonly Figure[]): void {
    const views = new Map(this.shown.map(({ key, view }) => [key, view]));
    const before = this.shown;
    this.shown = figures.map((figure) => {
      const key = JSON.stringify({ ...figure, offset: undefined });
      const view = views.get(key) ?? render(figure);
      views.delete(key);
      return { figure, key, view };
    });
    const kept = new Set(this.shown.map(({ view }) => view));
    for (const { view } of before) if (!kept.has(view)) view.remove();
    let next = this.box.firstChild;
    for (const { view } of this.shown) {
      if (view === next) next = view.nextSibling;
      else this.box.insertBefore(view, next);
    }
  }

  /** Scrolls to the rule that the grammar has at a caret, and gives its name. */
  follow(caret: number): string | undefined {
    const found = this.shown.findLast(({ figure }) => (figure.offset as number) <= caret) ?? this.shown[0];
    if (found) scrollWithin(this.box, found.view);
    return found?.figure.title;
  }
}
