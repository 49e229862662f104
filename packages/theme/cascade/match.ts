// https://drafts.csswg.org/selectors-4/#match-against-element

import { lowerCase } from '../../lexer/index.js';
import type { Tree } from '../element.js';
import type { Entry, Index, Selector, Test } from '../sheet/model.js';
import { Memos } from './memo.js';
import { Rows } from './rows.js';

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

/** A scan of ancestors or siblings is remembered from this step on. Most end sooner. */
const LONG_SCAN = 8;

/** A compound, and a widget from which a scan for it went on. */
type Scan<Widget> = [Selector, Widget];

/** Matches selectors while a tree stands still. What it remembers keeps the work for all of a tree linear. */
export class Matcher<Widget> {
  private readonly rows: Rows<Widget>;
  /** The results of selectors in arguments. Nested ones would take exponential time without. */
  private readonly known = new Memos<Selector, Widget, boolean>();
  /** Whether a selector matches a widget or any that a scan comes to from there. */
  private readonly scanned = new Memos<Selector, Widget, boolean>();
  private readonly attributes = new Memos<string, Widget, string>();

  constructor(private readonly tree: Tree<Widget>) {
    this.rows = new Rows(tree);
  }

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

  private attribute(widget: Widget, name: string): string | undefined {
    const value = this.tree.attribute(widget, name);
    if (value !== undefined) return String(value);
    if (name === 'class') return this.tree.classes(widget).join(' ') || undefined;
    return name === 'id' ? (this.tree.id(widget) ?? undefined) : undefined;
  }

  /** In lower case, from the nearest element where the attribute is there and fits `valid`, or else ''. */
  private inheritedAttribute(widget: Widget, name: string, valid?: RegExp): string {
    const known = this.attributes.of(name);
    const passed: Widget[] = [];
    let found: string | undefined;
    for (
      let each: Widget | undefined = widget;
      each !== undefined && found === undefined;
      each = this.parent(each)
    ) {
      const value = this.attribute(each, name);
      found = value !== undefined && valid?.test(value) !== false ? lowerCase(value) : known.get(each);
      passed.push(each);
    }
    for (const each of passed) known.set(each, found ?? '');
    return found ?? '';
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
    if (!this.passesAll(selector, widget)) return false;
    if (selector.previous === undefined) return true;
    const scans: Scan<Widget>[] = [];
    const matches = this.matchBefore(selector, widget, scans);
    for (const [compound, from] of scans) this.scanned.of(compound).set(from, matches);
    return matches;
  }

  /** The rest of a match whose last compound holds. It adds the steps of long scans that share its result to `scans`. */
  private matchBefore(selector: Selector, widget: Widget, scans: Scan<Widget>[]): boolean {
    /** The siblings of `widget` and its place among them, once they are needed. */
    let row: readonly Widget[] | undefined;
    let index = 0;
    /** The compound before each of those combinators, and where it was last tried. */
    let sideways: Selector | undefined;
    let sidewaysIndex = 0;
    let upward: Selector | undefined;
    let upwardWidget = widget;
    let steps = 0;
    /** The scans from this index on are sideways ones, which fail if the upward one has to go on. */
    let settled = 0;
    for (let passes = true; ; passes = this.passesAll(selector, widget)) {
      if (passes) {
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
            settled = scans.length;
          }
          continue;
        }
        if (row === undefined) ({ row, index } = this.rows.seat(widget));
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
        const known = ++steps > LONG_SCAN ? this.recallScan(selector, widget, scans) : undefined;
        if (known === undefined) continue;
        if (known) return true;
      }
      const above = upward && this.parent(upwardWidget);
      if (upward === undefined || above === undefined) return false;
      while (scans.length > settled) {
        const [compound, from] = scans.pop() as Scan<Widget>;
        this.scanned.of(compound).set(from, false);
      }
      selector = upward;
      widget = upwardWidget = above;
      row = sideways = undefined;
      const known = ++steps > LONG_SCAN ? this.recallScan(selector, widget, scans) : undefined;
      if (known !== undefined) return known;
      settled = scans.length;
    }
  }

  private recallScan(compound: Selector, widget: Widget, scans: Scan<Widget>[]): boolean | undefined {
    scans.push([compound, widget]);
    return this.scanned.of(compound).get(widget);
  }

  private matchesAny(selectors: Selector[], widget: Widget): boolean {
    for (const selector of selectors) {
      const flat = selector.previous === undefined && selector.tests.every((test) => !('selectors' in test));
      if (flat ? this.match(selector, widget) : this.recall(selector, widget)) return true;
    }
    return false;
  }

  private recall(selector: Selector, widget: Widget): boolean {
    const known = this.known.of(selector);
    return known.get(widget) ?? known.set(widget, this.match(selector, widget));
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
        const tag = this.inheritedAttribute(widget, 'lang');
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
      // `has` starts after the anchor.
      case 'anchor':
      case 'never':
        return false;
    }
  }

  private isNth({ a, b, fromEnd, ofType, selectors }: Test & { kind: 'nth' }, widget: Widget): boolean {
    if (selectors && !this.matchesAny(selectors, widget)) return false;
    const { row, index } = this.rows.seat(widget);
    const name = ofType && this.tree.name(widget);
    const counts = (other: Widget): boolean =>
      selectors ? this.matchesAny(selectors, other) : this.tree.name(other) === name;
    const among = (length: number): number =>
      selectors || ofType ? this.rows.count(row, length, selectors ?? name, counts) : length;
    const position =
      1 + (fromEnd ? among(row.length) - among(index + 1) : among(index < 0 ? row.length : index));
    return a === 0 ? position === b : (position - b) % a === 0 && (position - b) / a >= 0;
  }

  /** The widgets that a combinator first leads to from `widget`, going forward. */
  private after(widget: Widget, combinator: string | undefined): readonly Widget[] {
    if (combinator === ' ' || combinator === '>') return this.tree.children(widget);
    if (combinator !== '+' && combinator !== '~') return [];
    const { row, index } = this.rows.seat(widget);
    return row.slice(index + 1, index + 2);
  }

  /**
   * Searches depth first, from the first compound to the last. A state is a widget that a compound is tried on, and
   * does not depend on the anchor, so each is searched once.
   */
  private has(selector: Selector, anchor: Widget): boolean {
    const compounds: Selector[] = [];
    for (let each = selector; each.previous !== undefined; each = each.previous) compounds.unshift(each);
    const states = (step: number, from: Widget): [number, Widget][] =>
      this.after(from, compounds[step].combinator).map((each) => [step, each]);
    const own = this.known.of(selector);
    let found = own.get(anchor) ?? false;
    const path = [
      { memo: own, widget: anchor, next: own.get(anchor) === undefined ? states(0, anchor) : [] },
    ];
    while (!found && path.length > 0) {
      const top = path[path.length - 1];
      const state = top.next.pop();
      if (state === undefined) {
        top.memo.set(top.widget, false);
        path.pop();
        continue;
      }
      const [step, widget] = state;
      const memo = this.scanned.of(compounds[step]);
      const known = memo.get(widget);
      const passes = known === undefined && this.passesAll(compounds[step], widget);
      found = known ?? (passes && step === compounds.length - 1);
      if (known !== undefined || found) continue;
      const scans = compounds[step].combinator === ' ' || compounds[step].combinator === '~';
      path.push({
        memo,
        widget,
        next: [...(scans ? states(step, widget) : []), ...(passes ? states(step + 1, widget) : [])],
      });
    }
    for (const { memo, widget } of path) memo.set(widget, true);
    return found;
  }
}
