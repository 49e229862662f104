import { assertNode, type Fields, isLeaf } from './children.js';
import { openComment, type Printed, printedLeaf } from './endings.js';
import { Frame, type Job } from './frame.js';
import type { Container, Leaf, Node } from './nodes.js';
import { spell } from './spelling.js';

/** The text around a root that cannot hold it in a gap, such as the spaces around a parsed value. */
export interface OuterText {
  outerText?: readonly [before: string, after: string];
}

/** A child, and where its text lies in that of its parent. */
export interface Written {
  field: string;
  node: Node;
  start: number;
  end: number;
}

/** What knows the grammar. It creates and reviews only what was not parsed as it stands. */
export interface Editor {
  /** The parsed node for one that was written by hand. */
  create(literal: Node): Node;
  /** Whether a node is the root of a text of its own. Its offsets may happen to fit the place that it was put in. */
  isRoot(node: Node): boolean;
  /**
   * Judges the text of an edited node, and throws if that has another meaning. It gives a node to print instead, or
   * else whether the parent is to be judged too.
   */
  review(node: Container, text: string, children: readonly Written[]): Container | boolean;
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

/** Whether a node was written by hand, and so has no text of its own. */
const isLiteral = (node: Node): boolean =>
  (node as Fields).layout === undefined && (node as Fields).raw === undefined;

export function printed(given: Node, editor?: Editor): Printed {
  const node = editor !== undefined && isLiteral(given) ? editor.create(given) : given;
  const job: Job = { root: node, respelled: 0, line: '' };
  if (isLeaf(node)) return printLeaf(node as Leaf, job);
  // A stack of its own lets it print any depth that can be parsed.
  const around: Frame[] = [];
  for (let frame = new Frame(node, job, undefined); ;) {
    if (frame.advance()) {
      assertNode(frame.child, 'print');
      if (editor !== undefined && isLiteral(frame.child)) frame.child = editor.create(frame.child);
      const { child } = frame;
      if (child.start === 0 && editor?.isRoot(child)) frame.edited = true;
      if (isLeaf(child)) {
        const { respelled } = job;
        frame.add(printLeaf(child as Leaf, job));
        frame.edited ||= job.respelled > respelled;
      } else if (around.push(frame) < DEEPEST) frame = new Frame(child, job, frame);
      else throw new TypeError('print takes a tree, but a node in this one holds itself.');
    } else {
      const inner = frame.finish();
      const verdict = frame.edited && editor?.review(frame.container, inner.text, frame.written);
      if (typeof verdict === 'object') {
        frame = new Frame(verdict, job, around.at(-1));
        continue;
      }
      const whole = withOuterText(frame.container, inner);
      if (around.length === 0) return whole;
      frame = around.pop() as Frame;
      frame.add(whole);
      frame.edited ||= verdict === true;
    }
  }
}

/** The text of a tree that was parsed. It knows no grammar, and so takes every edit as it is. */
export function print(node: Node): string {
  assertNode(node, 'print');
  return printed(node).text;
}
