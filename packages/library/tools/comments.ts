import { Feature, Kind, Lexer } from '../../lexer/index.js';
import {
  assertNode,
  type Comment,
  commentText,
  type Container,
  type Fields,
  type Node,
  type OuterText,
  type Space,
  walk,
} from '../../tree/index.js';

/** Text that belongs to no child, and the offset where it ends. */
type Gap = [text: string, end: number];

function gapsOf(node: Node): Gap[] {
  const { layout = [], outerText: [before, after] = ['', ''] } = node as Container & OuterText;
  const gaps: Gap[] = [
    [before, node.start],
    [after, node.end + after.length],
  ];
  if (node.type === 'Space') gaps.push([(node as Space).raw ?? '', node.end]);
  for (let index = 1; index < layout.length; index += 2) {
    const [field, gap] = [layout[index] as string, layout[index + 1]];
    const child = (node as Fields)[field] as Node | Node[] | undefined;
    if (typeof gap === 'string') gaps.push([gap, (child as Node | undefined)?.start ?? node.end]);
    // A list has the start of each item before its gap, but may leave out that of its only one.
    else
      for (let slot = 0; slot < gap.length; slot += 2) {
        const start = gap[slot] as number;
        gaps.push([gap[slot + 1] as string, start < 0 ? ((child as Node[])[0]?.start ?? node.end) : start]);
      }
  }
  return gaps;
}

function commentsOf([text, end]: Gap): Comment[] {
  if (!text.includes('/')) return [];
  const offset = end - text.length;
  return [...new Lexer(text, Feature.SingleLineComments)]
    .filter(({ kind }) => kind === Kind.Comment)
    .map(({ raw, start, end }) => ({
      type: 'Comment',
      start: offset + start,
      end: offset + end,
      value: commentText(raw),
      raw,
    }));
}

/**
 * All comments in a node, in the order of the text. Those inside a value, a selector or a prelude are no part of
 * the tree, so they are copies, and to change one changes nothing.
 *
 * @example
 * const { root } = parse('a { margin: 0 /* wide *\/ auto }');
 * commentsIn(root).map(({ value, start }) => [value, start]); // [[' wide ', 14]]
 */
export function commentsIn(node: Node): Comment[] {
  assertNode(node, 'commentsIn');
  const comments: Comment[] = [];
  walk(node, (each) => {
    if (each.type === 'Comment') comments.push(each as Comment);
    for (const gap of gapsOf(each)) for (const comment of commentsOf(gap)) comments.push(comment);
  });
  return comments.sort((a, b) => a.start - b.start);
}
