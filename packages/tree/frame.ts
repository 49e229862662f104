// Joins the printed children of one container.

import { arrange, type Placed } from './arrange.js';
import type { Fields } from './children.js';
import {
  commentsIn,
  isSign,
  missingCloser,
  missingTerminator,
  openComment,
  openerOf,
  type Printed,
  wouldMerge,
} from './endings.js';
import { Template, withSeparator } from './layout.js';
import {
  breaksLine,
  endsByLine,
  indentOf,
  isIndented,
  isNewcomer,
  isOutdented,
  layOut,
  type LineStyle,
  lineStyleOf,
  reindent,
} from './lines.js';
import type { Container, Leaf, Node } from './nodes.js';
import { blockComment, templateText } from './spelling.js';

const BYTE_ORDER_MARK = '\ufeff';

/** One call of `print`. */
export interface Job {
  root: Node;
  /** Counts the leaves that were written anew, so that a parent can tell whether a child holds one. */
  respelled: number;
  /** The gap before the line of the innermost statement. */
  line: string;
  style?: LineStyle;
}

const styleOf = (job: Job): LineStyle => (job.style ??= lineStyleOf(job.root));

interface Child {
  place: Placed;
  node: Node;
  printed: Printed;
  /** Whether its text is, as far as can be told, the one that was parsed. */
  intact: boolean;
}

/** Whether two children may stand as they were parsed. Nodes of another text can have the same offsets. */
function mayBeParsed(previous: Child, next: Child): boolean {
  return previous.node.end + next.place.gap.length === next.node.start && previous.intact && next.intact;
}

/** The gaps on both sides of a removed child. In a value one of them is enough, unless it holds a comment. */
function mergeGaps(template: Template, field: string, first: string, second: string): string {
  const touching = template.tight && template.separator(field, field) !== ',';
  return touching || /\/[*/]/.test(first) ? first + second : second;
}

/** A statement ends in a block or in a `;`, so one that was given a block loses the other. */
function withOneEnding({ type }: Container, places: Placed[]): Placed[] {
  const block = places.find(({ field }) => field === 'block');
  const isGiven = block?.node !== undefined && (block.edited || type === 'AtRule');
  return isGiven ? places.filter(({ field }) => field !== 'semicolon') : places;
}

export class Frame {
  private readonly template: Template;
  private readonly places: Placed[];
  private readonly hasStatements: boolean;
  /** The index of the last statement that is no comment. */
  private readonly lastStatement: number = -1;
  /** Whether lines end the statements here, so that none may be broken. */
  private readonly indented: boolean;
  private readonly out: Printed = {
    text: '',
    first: undefined,
    last: undefined,
    restOfLine: '',
    closers: '',
    terminated: false,
  };
  /** The job's line and count from before the current child. */
  private readonly line: string;
  private respelled = 0;
  private index = -1;
  private previous: Child | undefined;
  /** The gap since the previous child, and whether an edit lies in it. */
  private gap = '';
  private moved = false;
  /** Comments that go after the last child, since at the start of a line they would take all of it. */
  private postponed: string[] = [];
  /** Where the next gap started in the parsed text. A child that starts elsewhere was put here by an edit. */
  private cursor: number;
  /** Whether an edit has changed this node's children, or one that lies inside them. */
  edited = false;

  constructor(
    readonly container: Container,
    private readonly job: Job,
    outer: Frame | undefined,
  ) {
    this.template = Template.of((container.layout?.[0] as string | undefined) ?? '');
    this.places = arrange(container, this.template);
    if ((container as Fields).semicolon) this.places = withOneEnding(container, this.places);
    this.hasStatements = this.template.holdsStatements('children');
    this.indented = this.hasStatements ? isIndented(container) : (outer?.indented ?? endsByLine(container));
    this.line = job.line;
    this.cursor = container.start;
    if (!this.hasStatements) return;
    // It is a mark only at the very start, whatever is put before the first statement.
    const marked =
      container.type === 'Stylesheet' && this.places.find(({ gap }) => gap.startsWith(BYTE_ORDER_MARK));
    if (marked) [this.out.text, marked.gap] = [BYTE_ORDER_MARK, marked.gap.slice(1)];
    if (this.places.some(({ field, edited, shifted }) => field === 'children' && (edited || shifted)))
      this.places = layOut(container, this.places, job.line, styleOf(job));
    this.lastStatement = this.places.findLastIndex(
      (place) => this.isStatement(place) && place.node !== undefined && place.node.type !== 'Comment',
    );
  }

  private isStatement({ field }: Placed): boolean {
    return this.hasStatements && field === 'children';
  }

  /** Whether any statement ends in a semicolon or a block. Without one, nothing tells which syntax they are in. */
  private get hasEndings(): boolean {
    return this.places.some(
      ({ node }) => (node as Fields | undefined)?.semicolon ?? (node as Fields | undefined)?.block,
    );
  }

  /** Whether an edit may tidy the gap. Where children may touch, only one with a separator has no meaning of its own. */
  private get hasLooseGap(): boolean {
    return !this.template.tight || (!this.hasStatements && withSeparator(this.gap, '') !== this.gap);
  }

  /** Goes on to the next child, and tells whether there is one. */
  advance(): boolean {
    while (++this.index < this.places.length) {
      const place = this.places[this.index];
      this.gap = this.gap === '' ? place.gap : mergeGaps(this.template, place.field, this.gap, place.gap);
      this.moved ||= place.edited;
      if (place.node === undefined) continue;
      this.respelled = this.job.respelled;
      this.job.line = this.isStatement(place) && breaksLine(place.gap) ? place.gap : this.line;
      return true;
    }
    return false;
  }

  get child(): Node {
    return this.places[this.index].node as Node;
  }

  /** Puts the node that was created from the current child in its place. */
  set child(node: Node) {
    Object.assign(this.places[this.index], { node, foreign: true });
    this.edited = true;
  }

  /** The children that have been printed. */
  get written(): (Placed & { node: Node })[] {
    return this.places.filter((place): place is Placed & { node: Node } => place.node !== undefined);
  }

  /** Takes the text of the current child. */
  add(printed: Printed): void {
    const { job, previous, child: node } = this;
    const place = this.places[this.index];
    const isStatement = this.isStatement(place);
    if (isStatement && (isNewcomer(place) || (this.indented && isOutdented(this.container, place))))
      printed.text = reindent(
        printed.text,
        node,
        breaksLine(place.gap) ? place.gap : this.line,
        styleOf(job),
      );
    if (node.type === 'TemplateText' && printed.text !== (node as Leaf).raw)
      printed.text = templateText(printed.text, openerOf(this.container));
    const intact = job.respelled === this.respelled && printed.text.length === node.end - node.start;
    const next = { place, node, printed, intact };
    if (previous === undefined) this.begin();
    else this.join(previous, next);
    this.writeChild(printed);
    place.end = this.out.text.length;
    place.start = place.end - printed.text.length;
    this.edited ||= this.moved || node.start !== this.cursor + this.gap.length;
    this.cursor = node.end;
    if (isStatement && this.index < this.lastStatement && !this.indented)
      this.terminate(missingTerminator(node, printed, this.container.type === 'Stylesheet'));
    this.previous = next;
    this.gap = '';
    this.moved = place.edited;
  }

  finish(): Printed {
    const { out, container, moved } = this;
    this.edited ||= moved || container.end !== this.cursor + this.gap.length;
    this.writeGap(moved && this.hasLooseGap ? withSeparator(this.gap, '').trimEnd() : this.gap);
    for (const comment of this.postponed) this.writeGap(` ${comment}`);
    const lostBlock = moved && container.type === 'AtRule' && !out.terminated && !this.indented;
    if (lostBlock && this.places.some(({ field, node }) => field === 'block' && !node)) this.terminate(';');
    const opener = openerOf(container);
    if (opener === undefined) return out;
    const closer = missingCloser(container);
    if (closer !== '' || this.previous?.place.field === 'close') out.terminated = opener === '{';
    out.closers += closer;
    return out;
  }

  /** Writes what stands before the first child. An item that became the first has no neighbour to be parted from. */
  private begin(): void {
    const gap = this.moved && this.hasLooseGap ? withSeparator(this.gap, '').trimStart() : this.gap;
    if (this.moved && this.indented && !this.hasStatements) this.postponed = commentsIn(gap);
    else this.writeGap(gap);
  }

  /** Writes what stands between two children. */
  private join(previous: Child, next: Child): void {
    const { template, moved, out } = this;
    const { printed } = next;
    const parsed = !moved && mayBeParsed(previous, next);
    const statements = this.isStatement(next.place) && this.isStatement(previous.place);
    if (
      previous.node.type === 'Comment' &&
      previous.printed.closers !== '' &&
      (this.indented || (parsed && !this.hasEndings))
    ) {
      // Indentation ends a comment.
      out.closers = '';
      out.restOfLine = previous.printed.text;
    }
    // Comments may follow what the input ended in.
    const isLastComment = statements && parsed && printed.text[0] === '/';
    if (out.closers !== '' && printed.text !== '' && !isLastComment) this.close();

    const separator =
      moved && !statements ? template.separator(previous.place.field, next.place.field) : undefined;
    let gap =
      separator || (separator === '' && this.hasLooseGap) ? withSeparator(this.gap, separator) : this.gap;
    // What is left of a separator does not part a list from its brackets.
    if (separator === '' && gap !== this.gap && (/[([]$/.test(out.text) || /^[)\]]/.test(printed.text)))
      gap = gap.replace(/^[ \t]+$/, '');
    if (gap === '' && !statements && this.needsSpace(printed, parsed)) gap = ' ';
    // A sign that touched both its operands is still an operator only with a space on both sides, or on neither.
    if (this.gap === '' && !moved && !statements && isSign(printed.first)) {
      const isSpaced = /^.\s/.test(printed.text);
      if (gap !== '' && !isSpaced && printed.text.length > 1)
        printed.text = `${printed.text[0]} ${printed.text.slice(1)}`;
      if (!parsed && isSpaced && out.last?.type === 'Dimension') gap = ' ';
    }
    this.writeGap(gap);
  }

  private needsSpace(next: Printed, parsed: boolean): boolean {
    const { out, template } = this;
    if (parsed) return wouldMerge(out, next, true);
    if (
      out.last === undefined ||
      next.first === undefined ||
      out.last.type === 'Space' ||
      next.first.type === 'Space'
    )
      return false;
    // After a sign that must touch its operand, a space would make a difference of what was a list.
    if (template.tight) return !isSign(out.last) && wouldMerge(out, next, false);
    const isApart = this.moved && !/[([{:]$/.test(out.last.text) && !/^[)\]};:]/.test(next.text);
    return isApart || wouldMerge(out, next, false);
  }

  /** Every text goes through here, so that none can end up inside a comment. */
  private write(text: string): void {
    const { out } = this;
    if (text === '') return;
    if (out.restOfLine !== '' && !/^[\n\r\f]/.test(text)) {
      if (this.indented && !this.hasStatements && out.restOfLine.startsWith('//')) {
        out.text = out.text.slice(0, -out.restOfLine.length) + blockComment(`${out.restOfLine.slice(2)} `);
      } else {
        const rest = text.replace(/^[ \t]+/, '');
        text = /^[\n\r\f]/.test(rest)
          ? rest
          : styleOf(this.job).newline + (indentOf(this.job.line) ?? '') + rest;
      }
    }
    // Unlike `join`, adding does not copy the text of a block again at each level around it.
    out.text += text;
    out.restOfLine = '';
    out.last = undefined;
  }

  private writeGap(gap: string): void {
    if (gap === '') return;
    this.write(gap);
    const comment = openComment(gap);
    if (comment[1] === '/') this.out.restOfLine = comment;
  }

  private writeChild(printed: Printed): void {
    const { out } = this;
    if (out.text === '') out.first = printed.first;
    if (printed.text !== '' || printed.terminated) out.terminated = printed.terminated;
    if (printed.text === '') return;
    this.write(printed.text);
    out.last = printed.last;
    out.restOfLine = printed.restOfLine;
    out.closers = printed.closers + out.closers;
  }

  private close(): void {
    this.write(this.out.closers);
    this.out.closers = '';
  }

  private terminate(terminator: string): void {
    if (terminator === '') return;
    this.close();
    this.write(terminator);
    this.out.terminated = true;
  }
}
