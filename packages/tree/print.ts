import { Lexer } from '../lexer/index.js';
import { arrange, type Placed } from './arrange.js';
import { assertNode, type Fields, isLeaf } from './children.js';
import { Template, withSeparator } from './layout.js';
import type { Container, Leaf, Node } from './nodes.js';
import { spell } from './spelling.js';

/** The text around a root that cannot hold it in a gap, such as the spaces around a parsed value. */
export interface OuterText {
  outerText?: readonly [before: string, after: string];
}

interface Printed extends Placed {
  node: Node;
  text: string;
}

/** Whether two texts would be read as other tokens if they touched. */
function wouldMerge(left: string, right: string): boolean {
  const tail = /(?:\\[\da-f]{1,6}|[^\s"'()[\]{},:;]){1,64}$/i.exec(left.slice(-64))?.[0];
  if (tail === undefined || tail.endsWith('*/')) return false;
  for (const token of new Lexer(tail + right.slice(0, 4)))
    if (token.end >= tail.length) return token.end > tail.length;
  return false;
}

function lacksSemicolon(node: Node): boolean {
  const { type, semicolon, block } = node as Fields;
  return (type === 'Declaration' || type === 'AtRule') && !semicolon && !block;
}

/** Whether two children stand as they were parsed, so that nothing has to be put between them. */
function untouched(previous: Printed, next: Printed): boolean {
  const intact = ({ node, text }: Printed): boolean => text.length === node.end - node.start;
  return previous.node.end + next.gap.length === next.node.start && intact(previous) && intact(next);
}

/** The text between two children of which at least one was edited. */
function join(template: Template, previous: Printed, next: Printed, gap: string, moved: boolean): string {
  const separator = template.separator(previous.field, next.field);
  if (moved && separator !== ';' && (separator !== '' || !template.tight))
    gap = withSeparator(gap, separator);
  if (previous.node.type === 'Comment' && previous.text.startsWith('//') && !/^[\n\r\f]/.test(gap))
    return `\n${gap}`;
  if (gap !== '' || separator === ';' || previous.text === '' || next.text === '') return gap;
  const spaced = moved && !template.tight && !/[([{:]$/.test(previous.text) && !/^[)\]};:]/.test(next.text);
  return spaced || wouldMerge(previous.text, next.text) ? ' ' : '';
}

/** The gaps on both sides of a removed child. In a value one of them is enough, unless it holds a comment. */
function mergeGaps(template: Template, field: string, first: string, second: string): string {
  const statements = template.tight && template.separator(field, field) !== ',';
  return statements || /\/[*/]/.test(first) ? first + second : second;
}

function printContainer(container: Container): string {
  const template = Template.of((container.layout?.[0] as string | undefined) ?? '');
  const parts: string[] = [];
  let previous: Printed | undefined;
  let unterminated = -1;
  let gap = '';
  let moved = false;
  for (const place of arrange(container, template)) {
    gap = gap === '' ? place.gap : mergeGaps(template, place.field, gap, place.gap);
    moved ||= place.edited;
    if (place.node === undefined) continue;
    const next: Printed = { ...place, node: place.node, text: printNode(place.node) };
    if (previous === undefined) {
      // An item that became the first, or went before it, has no neighbour to be parted from.
      if (moved && !template.tight) gap = withSeparator(gap, '').trimStart();
    } else if (moved || !untouched(previous, next)) {
      gap = join(template, previous, next, gap, moved);
    }
    if (template.separator(next.field, next.field) === ';' && next.node.type !== 'Comment') {
      if (unterminated >= 0) parts[unterminated] += ';';
      unterminated = lacksSemicolon(next.node) ? parts.length : -1;
    }
    parts.push(gap + next.text);
    [previous, gap, moved] = [next, '', next.edited];
  }
  return parts.join('') + (moved && !template.tight ? withSeparator(gap, '').trimEnd() : gap);
}

function printNode(node: Node): string {
  assertNode(node, 'print');
  const text = isLeaf(node) ? spell(node as Leaf) : printContainer(node);
  const { outerText } = node as OuterText;
  return outerText === undefined ? text : outerText[0] + text + outerText[1];
}

/**
 * The text of a node. An untouched tree gives back exactly the text that was parsed. After an edit all
 * other text stays, and only what the edit calls for is added or dropped: a comma, a semicolon, a space.
 *
 * @example
 * const { root } = parse('a { color: red }');
 * walk(root, { Declaration: (node) => { node.value = parseValue('color', 'blue').root; } });
 * print(root); // 'a { color: blue }'
 */
export function print(node: Node): string {
  return printNode(node);
}
