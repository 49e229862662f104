// What must be written after a node that was parsed as the last of its kind, once something follows it.

import { fieldNames, type Fields, isLeaf } from './children.js';
import { Template } from './layout.js';
import type { Container, Leaf, Node } from './nodes.js';

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

function lastChild(node: Node): Node | undefined {
  return fieldNames(node)
    .flatMap((field) => (node as Fields)[field] as Node | Node[])
    .at(-1);
}

function endsIn(raw: string, closer: string, opening: number): boolean {
  return raw.length > opening && raw.replace(/\\[^]/g, '__').endsWith(closer);
}

function leafCloser({ type, raw }: Leaf): string {
  if (raw === undefined) return '';
  if (type === 'Comment') return raw[1] !== '*' || (raw.length > 3 && raw.endsWith('*/')) ? '' : '*/';
  if (type === 'String') return endsIn(raw, raw[0], 1) ? '' : raw[0];
  return type === 'Url' && !endsIn(raw, ')', 4) ? ')' : '';
}

/** The marks that close whatever the input ended in, innermost first. */
export function missingClosers(node: Node): string {
  if (isLeaf(node)) return leafCloser(node as Leaf);
  const { open, name, close } = node as Node & { open?: Leaf; name?: Leaf; close?: Leaf };
  if (close !== undefined) return '';
  const opener = name?.type === 'FunctionName' ? '(' : (open?.value as string | undefined);
  const last = lastChild(node);
  return (last === undefined ? '' : missingClosers(last)) + (CLOSERS[opener ?? ''] ?? '');
}

/** What ends a statement that nothing ended. At the top level only a block ends rejected text. */
export function missingTerminator(node: Node, topLevel: boolean): string {
  if (node.type === 'Raw') {
    const last = lastChild(node) as (Leaf & { open?: Leaf }) | undefined;
    if (last === undefined || last.value === ';' || last.open?.value === '{') return '';
    return topLevel ? '{}' : ';';
  }
  const { semicolon, block } = node as Fields;
  const template = Template.of(((node as Container).layout?.[0] as string | undefined) ?? '');
  const takesOne = node.type === 'Declaration' || node.type === 'AtRule' || template.has('semicolon');
  return takesOne && !semicolon && !block ? ';' : '';
}
