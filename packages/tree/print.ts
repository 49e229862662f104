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

interface Printed extends Placed {
  node: Node;
  text: string;
  /** Whether its text is, as far as can be told, the one that was parsed. */
  intact: boolean;
}

const BYTE_ORDER_MARK = '\ufeff';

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
  if (gap !== '' || statements || previous.text === '' || next.text === '') return gap;
  const spaced = moved && !template.tight && !/[([{:]$/.test(previous.text) && !/^[)\]};:]/.test(next.text);
  return spaced || wouldMerge(previous.text, next.text) ? ' ' : '';
}

/** The gaps on both sides of a removed child. In a value one of them is enough, unless it holds a comment. */
function mergeGaps(template: Template, field: string, first: string, second: string): string {
  const touching = template.tight && template.separator(field, field) !== ',';
  return touching || /\/[*/]/.test(first) ? first + second : second;
}

function printPlaced(place: Placed, node: Node, isStatement: boolean, job: Job): Printed {
  const { respelled, line } = job;
  if (isStatement && breaksLine(place.gap)) job.line = place.gap;
  let text = printNode(node, job);
  if (isStatement && isNewcomer(place)) text = reindent(text, node, job.line, styleOf(job));
  job.line = line;
  return {
    ...place,
    node,
    text,
    intact: job.respelled === respelled && text.length === node.end - node.start,
  };
}

function printContainer(container: Container, job: Job): string {
  const template = Template.of((container.layout?.[0] as string | undefined) ?? '');
  let places = arrange(container, template);
  const topLevel = container.type === 'Stylesheet';
  // It is a mark only at the very start, whatever is put before the first statement.
  const marked = topLevel ? places.find((place) => place.gap.startsWith(BYTE_ORDER_MARK)) : undefined;
  if (marked !== undefined) marked.gap = marked.gap.slice(1);
  const hasStatements = template.holdsStatements('children');
  if (
    hasStatements &&
    places.some(({ field, edited, shifted }) => field === 'children' && (edited || shifted))
  )
    places = layOut(container, places, job.line, styleOf(job));
  let indented: boolean | undefined;
  const parts = [marked === undefined ? '' : BYTE_ORDER_MARK];
  let previous: Printed | undefined;
  let statement: { node: Node; part: number } | undefined;
  let changed = false;
  let gap = '';
  let moved = false;
  for (const place of places) {
    gap = gap === '' ? place.gap : mergeGaps(template, place.field, gap, place.gap);
    moved ||= place.edited;
    if (place.node === undefined) continue;
    const isStatement = hasStatements && place.field === 'children';
    const next = printPlaced(place, place.node, isStatement, job);
    if (previous === undefined) {
      // An item that became the first, or went before it, has no neighbour to be parted from.
      if (moved && !template.tight) gap = withSeparator(gap, '').trimStart();
    } else if (moved || !untouched(previous, next)) {
      changed = true;
      parts[parts.length - 1] += missingClosers(previous.node);
      gap = join(template, previous, next, gap, moved);
    }
    if (isStatement && next.node.type !== 'Comment') {
      if (changed && statement !== undefined && !(indented ??= isIndented(container)))
        parts[statement.part] += missingTerminator(statement.node, topLevel);
      statement = { node: next.node, part: parts.length };
    }
    parts.push(gap + next.text);
    [previous, gap, moved] = [next, '', next.edited];
  }
  // Unlike `join`, adding does not copy the text of a block again at each level around it.
  const text = parts.reduce((all, part) => all + part);
  return text + (moved && !template.tight ? withSeparator(gap, '').trimEnd() : gap);
}

function printLeaf(leaf: Leaf, job: Job): string {
  const text = spell(leaf);
  if (text !== leaf.raw) job.respelled++;
  return text;
}

function printNode(node: Node, job: Job): string {
  assertNode(node, 'print');
  const text = isLeaf(node) ? printLeaf(node as Leaf, job) : printContainer(node, job);
  const { outerText } = node as OuterText;
  return outerText === undefined ? text : outerText[0] + text + outerText[1];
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
  return printNode(node, { root: node, respelled: 0, line: '' });
}
