import type { Tape } from '../../lexer/index.js';
import { fieldNames, type Fields, isLeaf, type Node, print } from '../../tree/index.js';

/**
 * Copies of a node and of all in it, parents first, each with its original. Their offsets are those in `tape`, which
 * has the node's printed text, since its own are stale once it is edited or built. There are none if the fields are
 * not in the order of that text.
 */
export function respanned(root: Node, tape: Tape): Map<Node, Node> {
  const originals = new Map<Node, Node>();
  let next = 0;
  let isLost = false;

  function copy(node: Node): Node {
    const copied = { ...node, start: tape.starts[next], end: tape.starts[next] } as Fields;
    originals.set(copied, node);
    if (isLeaf(node)) {
      const text = node.type === 'Space' ? '' : print({ ...node, outerText: undefined } as Node);
      if (text === '') return copied;
      while (next < tape.count && !tape.source.startsWith(text, tape.starts[next])) next++;
      isLost ||= next === tape.count;
      [copied.start, copied.end] = [tape.starts[next], tape.starts[next] + text.length];
      next = tape.indexAt(copied.end);
      return copied;
    }
    const children = fieldNames(node).flatMap((field) => {
      const value = copied[field] as Node | Node[];
      return (copied[field] = Array.isArray(value) ? value.map(copy) : copy(value));
    });
    const filled = children.filter(({ start, end }) => end > start);
    if (filled.length > 0) [copied.start, copied.end] = [filled[0].start, filled[filled.length - 1].end];
    return copied;
  }

  copy(root);
  return isLost ? new Map() : originals;
}
