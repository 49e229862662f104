// What belongs between the tokens of one statement. It goes by the tokens, by the node types of CSS itself, and by
// the fields that all grammars share, such as `colon` and `operator`.

import { MATH_FUNCTIONS } from '../../../grammars/index.js';
import { Char, Kind, opensBracket, type Tape } from '../../lexer/index.js';
import type { Block, Fields, Leaf, Node } from '../../tree/index.js';

/** What a gap holds. In all but `Exact`, a run of whitespace is one space or a line break. */
export enum Spacing {
  /** The tokens beside it decide. */
  Unmarked,
  /** Whitespace if the author wrote any. */
  Written,
  /** The very text. */
  Exact,
  /** No space, though `pretty` keeps a line break. */
  Tight,
  /** Nothing. */
  Joined,
  /** As written, and in `compact` nothing. */
  Optional,
  /** A space or the author's line break, and in `compact` nothing. */
  Loose,
  /** A space, and in `compact` nothing. */
  Inline,
  /** A space or the author's line break, and in `compact` as written. */
  Apart,
  /** A space, and in `compact` as written. */
  Word,
  /** A line break, and in `compact` nothing. */
  Line,
}

const ENDS_PART = [Kind.RightParen, Kind.Url, Kind.String, Kind.Percentage];
// prettier-ignore
const STARTS_PART = [Kind.Ident, Kind.Function, Kind.Url, Kind.String, Kind.Hash, Kind.Number, Kind.Percentage, Kind.Dimension];

const markOf = (node: Node): string | undefined =>
  node.type === 'Punctuation' ? (node as Leaf).raw : undefined;

/** The spacing of each gap in the statements that have been marked. */
export class Spacings {
  /** By the offset of the token that follows the gap. */
  private readonly marks: Uint8Array;
  private statement: Node | undefined;
  private blocks: Block[] = [];
  /** After a part that ends of itself. A compiler or a substitution may put other text in its place. */
  private betweenParts = Spacing.Apart;

  /** `compiled` says that the language is compiled to CSS, and `interpolated` that text is pasted into it, as in `$(a)px`. */
  constructor(
    private readonly tape: Tape,
    private readonly compiled: boolean,
    private readonly interpolated: boolean,
  ) {
    this.marks = new Uint8Array(tape.source.length + 1);
  }

  /**
   * Marks a statement, and gives the blocks in it, whose own statements it leaves unmarked. With
   * `spacedSelectors`, each selector of a rule keeps the whitespace before it.
   */
  mark(statement: Fields, spacedSelectors: boolean): Block[] {
    const { name, prelude, semicolon } = statement as { name?: Leaf; prelude?: Fields; semicolon?: Node };
    this.statement = statement;
    this.blocks = [];
    const isRead = statement.type === 'Declaration' && (statement.value as Node).type !== 'ComputedValue';
    const unread = this.interpolated ? Spacing.Written : Spacing.Apart;
    this.betweenParts = isRead && !this.compiled ? Spacing.Loose : unread;
    if (semicolon) this.marks[semicolon.start] = Spacing.Joined;
    this.visit(statement, false, false);
    if (prelude && prelude.type !== 'Raw' && statement.type === 'QualifiedRule')
      this.markSelectors(prelude, spacedSelectors ? Spacing.Written : Spacing.Line);
    if (prelude && statement.type === 'AtRule' && name?.raw[0] === '@') this.after(name, Spacing.Word);
    return this.blocks;
  }

  /** The spacing before the token at `index`. */
  before(index: number, inSelector: boolean): Spacing {
    const { kinds, starts, codes } = this.tape;
    const mark: Spacing = this.marks[starts[index]];
    if (mark === Spacing.Written || mark === Spacing.Exact || mark === Spacing.Line) return mark;
    const left: Kind = kinds[index - 1];
    const right: Kind = kinds[index];
    // Older browsers want the space in `var(--a, )`.
    if (right === Kind.RightParen) return left === Kind.Comma ? Spacing.Written : Spacing.Tight;
    if (right === Kind.Comma || right === Kind.RightSquare) return Spacing.Tight;
    if (opensBracket(left) && left !== Kind.LeftCurly) return Spacing.Tight;
    if (mark !== Spacing.Unmarked) return mark;
    if (left === Kind.Comma || left === Kind.Semicolon) return Spacing.Loose;
    if (right === Kind.Semicolon) return Spacing.Tight;
    if (inSelector || !ENDS_PART.includes(left) || !STARTS_PART.includes(right)) return Spacing.Written;
    const first = codes[starts[index]];
    return first === Char.Minus || first === Char.Plus ? Spacing.Written : this.betweenParts;
  }

  private after(node: Node, spacing: Spacing): void {
    this.marks[this.tape.starts[this.tape.indexAt(node.end)]] = spacing;
  }

  private around(node: Node, spacing: Spacing): void {
    this.marks[node.start] = spacing;
    this.after(node, spacing);
  }

  private keep(node: Node): void {
    this.marks.fill(Spacing.Exact, node.start + 1, node.end);
  }

  /** `afterOperand` says that the node is an item of a list that goes on from another field, as `+ b` does from `a`. */
  private visit(node: Fields, bracketed: boolean, afterOperand: boolean): void {
    if (node.raw !== undefined) {
      if (markOf(node) === '/') this.around(node, Spacing.Optional);
    } else if (node.type === 'Block') {
      this.marks[node.start] = Spacing.Inline;
      this.blocks.push(node as Node as Block);
    } else if (node.type === 'Combinator') {
      if ((node.operator as Node | undefined)?.type !== 'Space') this.around(node, Spacing.Loose);
    } else if (node.type === 'ComputedValue') {
      this.markComputed(node.children as Fields[], 'value');
    } else if (node.type === 'Raw' || (node.close !== undefined && this.holdsText(node))) {
      this.keep(node);
    } else if (Array.isArray(node.children)) {
      this.markUnread(node, node.children);
    } else {
      this.visitFields(node, bracketed || node.close !== undefined, afterOperand);
    }
  }

  private visitFields(node: Fields, bracketed: boolean, afterOperand: boolean): void {
    let previous: Node | undefined;
    for (const field in node) {
      const child = node[field] as Fields | Fields[];
      if (typeof child !== 'object' || field === 'layout') continue;
      if (Array.isArray(child)) {
        const goesOn = previous !== undefined && node.close === undefined;
        for (const item of child) this.visit(item, bracketed, goesOn);
        continue;
      }
      const afterColon = previous !== undefined && previous === node.colon && previous.start > node.start;
      if (afterColon && (node === this.statement || /value$/i.test(field))) {
        this.markValue(node, child, bracketed);
      } else if (field === 'operator' || field.endsWith('Operator')) {
        if (afterOperand || previous !== undefined) this.markOperator(child, bracketed);
      } else if (field === 'matcher') {
        this.around(child, Spacing.Joined);
      } else if (field === 'bang') {
        this.marks[child.start] ||= Spacing.Inline;
        this.after(child, Spacing.Joined);
      } else if (field === 'close' && this.tape.kinds[this.tape.indexAt(node.start)] === Kind.Interpolation) {
        this.marks[child.start] = Spacing.Tight;
      } else {
        this.visit(child, bracketed, false);
      }
      previous = child;
    }
  }

  /** Whether a bracket is a string with interpolations, or an address without quotes. */
  private holdsText({ start }: Node): boolean {
    const { tape } = this;
    const index = tape.indexAt(start);
    if (tape.kinds[index] !== Kind.Function) return tape.kinds[index] === Kind.Template;
    return tape.foldedName(index) === 'url' && tape.kinds[index + 1] !== Kind.String;
  }

  /** The value after a colon. Scripts can read the text of a custom property's, down to the space in `--a: ;`. */
  private markValue(node: Fields, value: Fields, bracketed: boolean): void {
    const { tape, marks } = this;
    const colon = node.colon as Node;
    const name = (node.name ?? node.property ?? node) as Node;
    const isEmpty = value.start === value.end;
    marks[colon.start] = Spacing.Joined;
    if (isEmpty) return this.after(colon, Spacing.Written);
    const isCustom = tape.source.startsWith('--', name.start) || value.type === 'CustomValue';
    // A compiler copies such a value with the space before it, and may not take it without.
    this.after(colon, isCustom && this.compiled ? Spacing.Apart : Spacing.Loose);
    if (!isCustom) return this.visit(value, bracketed, false);
    this.keep(value);
  }

  /** In `a -b` and `a% b` the spaces may tell what the mark is, so only an even pair is touched. */
  private markOperator(operator: Node, bracketed: boolean): void {
    const { tape } = this;
    const mark = tape.source.slice(operator.start, operator.end);
    if (mark === '/') return this.around(operator, bracketed ? Spacing.Loose : Spacing.Optional);
    if (/^[*<>=!]+$/.test(mark)) return this.around(operator, Spacing.Loose);
    const index = tape.indexAt(operator.start);
    const touches = tape.ends[index - 1] === operator.start && tape.starts[index + 1] === operator.end;
    if (touches && /^[+-]$/.test(mark)) this.around(operator, Spacing.Apart);
  }

  /** `children` are parts whose spaces may mean anything: the compounds of a selector, or text that no grammar read. */
  private markUnread(node: Fields, children: Fields[]): void {
    for (const { start } of children) if (start > node.start) this.marks[start] = Spacing.Written;
    if (node.close !== undefined) this.marks[(node.close as Node).start] = Spacing.Written;
    for (const child of children) if (child.raw === undefined) this.visit(child, false, false);
  }

  /** A value with a substitution is not read yet, but it will be read as CSS. */
  private markComputed(children: Fields[], place: 'value' | 'math' | 'arguments'): void {
    for (const child of children) {
      const mark = markOf(child);
      if (place === 'math' && (mark === '*' || mark === '/')) this.around(child, Spacing.Loose);
      if (place === 'value' && mark === '/') this.around(child, Spacing.Optional);
      if (!Array.isArray(child.children)) continue;
      const name = (child.name as Leaf<string, string> | undefined)?.value.toLowerCase();
      const isMath = name === undefined ? place === 'math' : MATH_FUNCTIONS.includes(name);
      this.markComputed(child.children, isMath ? 'math' : 'arguments');
    }
  }

  /** Marks the gap before each item of the prelude's own list. */
  private markSelectors(prelude: Fields, spacing: Spacing): void {
    const { tape, marks } = this;
    const items = prelude.items ?? prelude.children;
    if (!Array.isArray(items)) return;
    for (const { start } of items as Node[]) {
      const index = tape.indexAt(start);
      if (start > prelude.start && start < prelude.end && tape.kinds[index - 1] === Kind.Comma)
        marks[start] = spacing;
    }
  }
}
