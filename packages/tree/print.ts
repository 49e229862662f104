import { assertNode, isLeaf } from './children.js';
import { openComment, type Printed, printedLeaf } from './endings.js';
import { Frame, type Job } from './frame.js';
import type { Leaf, Node } from './nodes.js';
import { spell } from './spelling.js';

/** The text around a root that cannot hold it in a gap, such as the spaces around a parsed value. */
export interface OuterText {
  outerText?: readonly [before: string, after: string];
}

/** Far deeper than any parsed tree, so only a cycle gets there. */
const DEEPEST = 100_000;

function withOuterText(node: Node, printed: Printed): Printed {
  const { outerText } = node as OuterText;
  if (outerText === undefined) return printed;
  const [before, after] = outerText;
  const comment = openComment(after);
  return {
    ...printed,
    text: before + printed.text + after,
    first: before === '' ? printed.first : undefined,
    ...(after !== '' && {
      last: undefined,
      restOfLine: comment[1] === '/' ? comment : '',
      closers: (comment[1] === '*' ? '*/' : '') + printed.closers,
    }),
  };
}

function printLeaf(leaf: Leaf, job: Job): Printed {
  const text = spell(leaf);
  if (text !== leaf.raw) job.respelled++;
  return withOuterText(leaf, printedLeaf(leaf, text));
}

export function printed(node: Node): Printed {
  const job: Job = { root: node, respelled: 0, line: '' };
  if (isLeaf(node)) return printLeaf(node as Leaf, job);
  // A stack of its own lets it print any depth that can be parsed.
  const around: Frame[] = [];
  for (let frame = new Frame(node, job, undefined); ;) {
    if (frame.advance()) {
      const { child } = frame;
      assertNode(child, 'print');
      if (isLeaf(child)) frame.add(printLeaf(child as Leaf, job));
      else if (around.push(frame) < DEEPEST) frame = new Frame(child, job, frame);
      else throw new TypeError('print takes a tree, but a node in this one holds itself.');
    } else {
      const whole = withOuterText(frame.container, frame.finish());
      if (around.length === 0) return whole;
      frame = around.pop() as Frame;
      frame.add(whole);
    }
  }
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
  return printed(node).text;
}
