import { Lexer } from '../lexer/index.js';
import { arrange, type Placed } from './arrange.js';
import { assertNode, isLeaf } from './children.js';
import { missingClosers, missingTerminator } from './endings.js';
import { Template, withSeparator } from './layout.js';
import {
  breaksLine,
  isIndented,
  isNewcomer,
  layOut,
  type LineStyle,
  lineStyleOf,
  reindent,
} from './lines.js';
import type { Container, Leaf, Node } from './nodes.js';
import { spell } from './spelling.js';

/** The text around a root that cannot hold it in a gap, such as the spaces around a parsed value. */
export interface OuterText {
  outerText?: readonly [before: string, after: string];
}

interface Printed {
  field: string;
  /** The gap before it in its place. */
  gap: string;
  node: Node;
  text: string;
  /** Whether its text is, as far as can be told, the one that was parsed. */
  intact: boolean;
}

const BYTE_ORDER_MARK = '\ufeff';
/** Far deeper than any parsed tree, so only a cycle gets there. */
const DEEPEST = 100_000;

/** One call of `print`. */
interface Job {
  root: Node;
  /** Counts the leaves that were written anew, so that a parent can tell whether a child holds one. */
  respelled: number;
  /** The gap before the line of the innermost statement. */
  line: string;
  style?: LineStyle;
}

const styleOf = (job: Job): LineStyle => (job.style ??= lineStyleOf(job.root));

/** Whether two texts would be read as other tokens if they touched. */
function wouldMerge(left: string, right: string): boolean {
  const tail = /(?:\\[\da-f]{1,6}|[^\s"'()[\]{},:;]){1,64}$/i.exec(left.slice(-64))?.[0];
  if (tail === undefined || tail.endsWith('*/')) return false;
  for (const token of new Lexer(tail + right.slice(0, 4)))
    if (token.end >= tail.length) return token.end > tail.length;
  return false;
}

/** Whether two children stand as they were parsed, so that nothing has to be put between them. */
function untouched(previous: Printed, next: Printed): boolean {
  return previous.node.end + next.gap.length === next.node.start && previous.intact && next.intact;
}

/** The text between two children of which at least one was edited. */
function join(template: Template, previous: Printed, next: Printed, gap: string, moved: boolean): string {
  const separator = template.separator(previous.field, next.field);
  const statements = separator === ';' && template.holdsStatements(next.field);
  if (moved && !statements && (separator !== '' || !template.tight)) gap = withSeparator(gap, separator);
  if (previous.node.type === 'Comment' && previous.text.startsWith('//') && !/^[\n\r\f]/.test(gap))
    return `\n${gap}`;
  if (gap !== '' || statements || !/[^ \t\n\r\f]/.test(previous.text) || !/[^ \t\n\r\f]/.test(next.text))
    return gap;
  const spaced = moved && !template.tight && !/[([{:]$/.test(previous.text) && !/^[)\]};:]/.test(next.text);
  return spaced || wouldMerge(previous.text, next.text) ? ' ' : '';
}

/** The gaps on both sides of a removed child. In a value one of them is enough, unless it holds a comment. */
function mergeGaps(template: Template, field: string, first: string, second: string): string {
  const touching = template.tight && template.separator(field, field) !== ',';
  return touching || /\/[*/]/.test(first) ? first + second : second;
}

/** A container whose children are being printed, one by one. */
class Frame {
  private readonly template: Template;
  private readonly places: Placed[];
  private readonly hasStatements: boolean;
  private readonly parts = [''];
  /** The job's line and count from before the current child. */
  private readonly line: string;
  private respelled = 0;
  private index = -1;
  private previous: Printed | undefined;
  /** The last statement, and the index of its text in `parts`. */
  private statement: { node: Node; part: number } | undefined;
  private indented: boolean | undefined;
  private changed = false;
  /** The gap since the previous child, and whether an edit lies in it. */
  private gap = '';
  private moved = false;

  constructor(
    readonly container: Container,
    private readonly job: Job,
  ) {
    this.template = Template.of((container.layout?.[0] as string | undefined) ?? '');
    this.places = arrange(container, this.template);
    this.hasStatements = this.template.holdsStatements('children');
    this.line = job.line;
    // It is a mark only at the very start, whatever is put before the first statement.
    const marked =
      container.type === 'Stylesheet' && this.places.find(({ gap }) => gap.startsWith(BYTE_ORDER_MARK));
    if (marked) [this.parts[0], marked.gap] = [BYTE_ORDER_MARK, marked.gap.slice(1)];
    if (
      this.hasStatements &&
      this.places.some(({ field, edited, shifted }) => field === 'children' && (edited || shifted))
    )
      this.places = layOut(container, this.places, job.line, styleOf(job));
  }

  private isStatement({ field }: Placed): boolean {
    return this.hasStatements && field === 'children';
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

  /** Takes the text of the current child. */
  add(text: string): void {
    const { job, parts, previous, statement, template, moved, child: node } = this;
    const place = this.places[this.index];
    const isStatement = this.isStatement(place);
    if (isStatement && isNewcomer(place))
      text = reindent(text, node, breaksLine(place.gap) ? place.gap : this.line, styleOf(job));
    const intact = job.respelled === this.respelled && text.length === node.end - node.start;
    const next = { field: place.field, gap: place.gap, node, text, intact };
    let { gap } = this;
    if (previous === undefined) {
      // An item that became the first, or went before it, has no neighbour to be parted from.
      if (moved && !template.tight) gap = withSeparator(gap, '').trimStart();
    } else if (moved || !untouched(previous, next)) {
      this.changed = true;
      parts[parts.length - 1] += missingClosers(previous.node);
      gap = join(template, previous, next, gap, moved);
    }
    if (isStatement && node.type !== 'Comment') {
      if (this.changed && statement !== undefined && !(this.indented ??= isIndented(this.container)))
        parts[statement.part] += missingTerminator(statement.node, this.container.type === 'Stylesheet');
      this.statement = { node, part: parts.length };
    }
    parts.push(gap + text);
    this.previous = next;
    this.gap = '';
    this.moved = place.edited;
  }

  finish(): string {
    // Unlike `join`, adding does not copy the text of a block again at each level around it.
    const text = this.parts.reduce((all, part) => all + part);
    return text + (this.moved && !this.template.tight ? withSeparator(this.gap, '').trimEnd() : this.gap);
  }
}

function withOuterText(node: Node, text: string): string {
  const { outerText } = node as OuterText;
  return outerText === undefined ? text : outerText[0] + text + outerText[1];
}

function printLeaf(leaf: Leaf, job: Job): string {
  const text = spell(leaf);
  if (text !== leaf.raw) job.respelled++;
  return withOuterText(leaf, text);
}

/**
 * The text of a node. An untouched tree gives back exactly the text that was parsed. After an edit all
 * other text stays, and only what the edit calls for is added or dropped: a comma, a semicolon, a space,
 * or a statement's line and indentation.
 *
 * @example
 * const { root } = parse('a { color: red }');
 * walk(root, { Declaration: (node) => { node.value = buildValue('color', 'blue'); } });
 * print(root); // 'a { color: blue }'
 */
export function print(node: Node): string {
  assertNode(node, 'print');
  const job: Job = { root: node, respelled: 0, line: '' };
  if (isLeaf(node)) return printLeaf(node as Leaf, job);
  // A stack of its own lets it print any depth that can be parsed.
  const around: Frame[] = [];
  for (let frame = new Frame(node, job); ;) {
    if (frame.advance()) {
      const { child } = frame;
      assertNode(child, 'print');
      if (isLeaf(child)) frame.add(printLeaf(child as Leaf, job));
      else if (around.push(frame) < DEEPEST) frame = new Frame(child, job);
      else throw new TypeError('print takes a tree, but a node in this one holds itself.');
    } else {
      const text = withOuterText(frame.container, frame.finish());
      if (around.length === 0) return text;
      frame = around.pop() as Frame;
      frame.add(text);
    }
  }
}
