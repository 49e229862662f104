import assert from 'node:assert/strict';
import { type Node, print, walk } from '../../packages/api/index.js';

/** A tree in short: a leaf as its text, and any other node as its fields. */
export function outline(value) {
  if (Array.isArray(value)) return value.map(outline);
  if ('raw' in value) return value.raw;
  const fields = Object.entries(value).filter(
    ([key]) => !['type', 'start', 'end', 'layout', 'outerText'].includes(key),
  );
  return Object.fromEntries(fields.map(([key, child]) => [key, outline(child)]));
}

export function nodesOf(root: Node, type: string) {
  const nodes = [];
  walk(root, (node) => {
    if (node.type === type) nodes.push(node);
  });
  return nodes;
}

/** The nodes that do not lie inside their parent and after their sibling, or print other text than their span's. */
export function spanFaults(root: Node, text: string): string[] {
  const cursors = new Map<Node, number>();
  const faults: string[] = [];
  walk(root, (node, { parent }) => {
    const nested = !parent || (node.start >= (cursors.get(parent) ?? parent.start) && node.end <= parent.end);
    if (!nested || (parent && print(node) !== text.slice(node.start, node.end)))
      faults.push(`${node.type} ${node.start}-${node.end}`);
    if (parent) cursors.set(parent, node.end);
  });
  return faults;
}

export function expectSpansToNest(root: Node, text: string): void {
  assert.deepEqual(spanFaults(root, text), []);
}

/** The statements around an offset, outermost first. */
export function statementsAt(root: Node, offset: number) {
  const statements = [];
  walk(root, (node, { parent, skip }) => {
    if (offset < node.start || offset >= node.end) skip();
    else if (parent?.type === 'Block' || parent?.type === 'Stylesheet') statements.push(node);
  });
  return statements;
}
