// https://drafts.csswg.org/selectors-4/#match-against-element

import { lowerCase } from '../../lexer/index.js';
import type { Adapter } from '../element.js';
import type { Entry, Index, Selector, Test } from '../sheet/model.js';

function compare(actual: string, operator: string, wanted: string): boolean {
  if (operator === '=') return actual === wanted;
  if (operator === '|') return actual === wanted || actual.startsWith(`${wanted}-`);
  if (wanted === '') return false;
  if (operator === '~') return actual.split(/[ \t\n\r\f]+/).includes(wanted);
  if (operator === '^') return actual.startsWith(wanted);
  return operator === '$' ? actual.endsWith(wanted) : actual.includes(wanted);
}

/** Extended filtering: https://www.rfc-editor.org/rfc/rfc4647#section-3.3.2 */
function inLanguageRange(tag: string, range: string): boolean {
  if (tag === '' || range === '') return tag === range;
  const [subtags, [first, ...rest]] = [tag.split('-'), range.split('-')];
  if (first !== '*' && first !== subtags[0]) return false;
  let at = 1;
  for (const wanted of rest) {
    if (wanted === '*') continue;
    while (subtags[at] !== wanted && subtags[at]?.length > 1) at++;
    if (subtags[at++] !== wanted) return false;
  }
  return true;
}

/** Matches selectors while a tree stands still. */
export class Matcher<Widget> {
  private anchor?: Widget;
  /** The results of selectors in arguments. Nested ones would take exponential time without. */
  private known?: Map<Selector, Map<Widget, boolean>>;

  constructor(private readonly tree: Required<Adapter<Widget>>) {}

  /** The entries that match, among those whose block is active. */
  entries(widget: Widget, index: Index, active: (entry: Entry) => boolean): Entry[] {
    const { tree } = this;
    const found: Entry[] = [];
    const scan = (entries: Entry[] | undefined): void => {
      if (entries === undefined) return;
      for (const entry of entries) if (active(entry) && this.match(entry.selector, widget)) found.push(entry);
    };
    const part = tree.pseudoElement(widget);
    if (part) {
      scan(index.part.get(part));
      return found;
    }
    const [id, parent] = [tree.id(widget), tree.parent(widget)];
    if (id) scan(index.id.get(id));
    for (const name of tree.classes(widget)) scan(index.class.get(name));
    if (parent !== undefined)
      for (const name of tree.classes(parent as Widget)) scan(index.parentClass.get(name));
    scan(index.name.get(tree.name(widget)));
    for (const name of index.attribute.keys())
      if (this.attribute(widget, name) !== undefined) scan(index.attribute.get(name));
    scan(index.rest);
    return found;
  }

  private parent(widget: Widget): Widget | undefined {
    return this.tree.parent(widget) as Widget | undefined;
  }

  private siblings(widget: Widget): readonly Widget[] {
    const parent = this.parent(widget);
    const all = parent === undefined ? [] : this.tree.children(parent);
    return all.length === 0 ? [widget] : all;
  }

  private attribute(widget: Widget, name: string): string | undefined {
    const value = this.tree.attribute(widget, name);
    if (value !== undefined) return String(value);
    if (name === 'class') return this.tree.classes(widget).join(' ') || undefined;
    return name === 'id' ? (this.tree.id(widget) ?? undefined) : undefined;
  }

  /** In lower case, from the nearest element where the attribute is there and fits `valid`. */
  private inheritedAttribute(widget: Widget, name: string, valid?: RegExp): string | undefined {
    for (let each: Widget | undefined = widget; each !== undefined; each = this.parent(each)) {
      const value = this.attribute(each, name);
      if (value !== undefined && valid?.test(value) !== false) return lowerCase(value);
    }
    return undefined;
  }

  private passesAll({ tests }: Selector, widget: Widget): boolean {
    for (const test of tests) if (!this.passes(test, widget)) return false;
    return true;
  }

  /**
   * Goes from the last compound to the first. After a failure, only the latest `~` in the same row of siblings
   * or else the latest descendant combinator can help by moving on, so these two are all that is remembered.
   */
  private match(selector: Selector, widget: Widget): boolean {
    /** The siblings of `widget` and its place among them, once they are needed. */
    let row: readonly Widget[] | undefined;
    let index = 0;
    /** The compound before each of those combinators, and where it was last tried. */
    let sideways: Selector | undefined;
    let sidewaysIndex = 0;
    let upward: Selector | undefined;
    let upwardWidget = widget;
    for (;;) {
      if (this.passesAll(selector, widget)) {
        const { previous, combinator } = selector;
        if (previous === undefined) return true;
        selector = previous;
        if (combinator !== '+' && combinator !== '~') {
          const above = this.parent(widget);
          if (above === undefined || combinator === '|') return false;
          if (combinator === '::' && this.tree.pseudoElement(above) !== previous.part) return false;
          widget = above;
          row = sideways = undefined;
          if (combinator === ' ') {
            upward = previous;
            upwardWidget = above;
          }
          continue;
        }
        if (row === undefined) index = (row = this.siblings(widget)).indexOf(widget);
        if (--index >= 0) {
          widget = row[index];
          if (combinator === '~') {
            sideways = previous;
            sidewaysIndex = index;
          }
          continue;
        }
      } else if (sideways !== undefined && sidewaysIndex > 0) {
        selector = sideways;
        index = --sidewaysIndex;
        widget = (row as readonly Widget[])[index];
        continue;
      }
      if (upward === undefined) return false;
      const above = this.parent(upwardWidget);
      if (above === undefined) return false;
      selector = upward;
      widget = upwardWidget = above;
      row = sideways = undefined;
    }
  }

  private matchesAny(selectors: Selector[], widget: Widget): boolean {
    for (const selector of selectors) {
      const flat = selector.previous === undefined && selector.tests.every((test) => !('selectors' in test));
      if (flat ? this.match(selector, widget) : this.recall(selector, widget)) return true;
    }
    return false;
  }

  private recall(selector: Selector, widget: Widget): boolean {
    this.known ??= new Map();
    const results = this.known.get(selector) ?? new Map<Widget, boolean>();
    this.known.set(selector, results);
    if (!results.has(widget)) results.set(widget, this.match(selector, widget));
    return results.get(widget) as boolean;
  }

  private passes(test: Test, widget: Widget): boolean {
    const { tree } = this;
    switch (test.kind) {
      case 'class':
        return tree.classes(widget).includes(test.name);
      case 'name':
        return tree.name(widget) === test.name;
      case 'id':
        return tree.id(widget) === test.name;
      case 'state':
        return tree.hasState(widget, test.name);
      case 'attribute': {
        const actual = this.attribute(widget, test.name);
        if (actual === undefined || test.operator === undefined) return actual !== undefined;
        return compare(test.anyCase ? lowerCase(actual) : actual, test.operator, test.value);
      }
      case 'lang': {
        const tag = this.inheritedAttribute(widget, 'lang') ?? '';
        return test.ranges.some((range) => inLanguageRange(tag, range));
      }
      case 'dir':
        return (
          (this.inheritedAttribute(widget, 'dir', /^(?:ltr|rtl|auto)$/i) === 'rtl' ? 'rtl' : 'ltr') ===
          test.direction
        );
      case 'is':
        return this.matchesAny(test.selectors, widget);
      case 'not':
        return !this.matchesAny(test.selectors, widget);
      case 'has':
        return test.selectors.some((selector) => this.has(selector, widget));
      case 'nth':
        return this.isNth(test, widget);
      case 'root':
        return this.parent(widget) === undefined;
      case 'empty':
        return tree.children(widget).length === 0;
      case 'anchor':
        return widget === this.anchor;
      case 'never':
        return false;
    }
  }

  private isNth({ a, b, fromEnd, ofType, selectors }: Test & { kind: 'nth' }, widget: Widget): boolean {
    if (selectors && !this.matchesAny(selectors, widget)) return false;
    const siblings = this.siblings(widget);
    const name = ofType && this.tree.name(widget);
    let position = 1;
    for (let step = 0; step < siblings.length && (a > 0 || position <= b); step++) {
      const other = siblings[fromEnd ? siblings.length - 1 - step : step];
      if (other === widget) break;
      if (ofType ? this.tree.name(other) === name : !selectors || this.matchesAny(selectors, other))
        position++;
    }
    return a === 0 ? position === b : (position - b) % a === 0 && (position - b) / a >= 0;
  }

  /** Tries each element that the combinators can reach from `widget`. */
  private has(selector: Selector, widget: Widget): boolean {
    let [depth, sideways] = [0, false];
    for (let step = selector; step.previous !== undefined; step = step.previous) {
      sideways = step.combinator === '+' || step.combinator === '~';
      if (!sideways) depth += step.combinator === '>' ? 1 : Infinity;
    }
    const siblings = sideways ? this.siblings(widget) : [];
    let level = sideways ? siblings.slice(siblings.indexOf(widget) + 1) : [widget];
    const outer = this.anchor;
    this.anchor = widget;
    let found = false;
    for (; !found && level.length > 0; depth--) {
      found = level.some((each) => this.match(selector, each));
      level = depth > 0 ? level.flatMap((each) => this.tree.children(each)) : [];
    }
    this.anchor = outer;
    return found;
  }
}
