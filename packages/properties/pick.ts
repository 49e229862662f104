// Reads the text of one longhand out of a shorthand's tree.

import type { Rule } from '../combinators/index.js';
import { fieldNames, type Fields, type Node } from '../tree/index.js';
import { type FieldSource, isIndex, type Source } from './mapping.js';

export interface Picking {
  /** What the tree was parsed from. */
  text: string;
  /** The longhand's initial value. */
  initial: string;
  accepts(pattern: Rule, text: string): boolean;
  call(callback: string, node: Node): unknown;
}

const COMMENTS = /\/\*[^]*?\*\/|\/\/.*/g;

function layersOf(node: Node): Node[] {
  const children = fieldNames(node).flatMap((name) => (node as Fields)[name] as Node | Node[]);
  return children.length === 0 ? [node] : children.filter(({ type }) => type !== 'Punctuation');
}

function separatorOf([first, second]: Node[], text: string): string {
  const mark = second ? text.slice(first.end, second.start).replace(COMMENTS, '').trim() : '';
  return mark === '' || mark === ',' ? `${mark} ` : ` ${mark} `;
}

function joined(pieces: (string | undefined)[], separator: string): string {
  return pieces.filter(Boolean).join(separator);
}

function pickField({ name, inner }: FieldSource, node: Node, picking: Picking): string | undefined {
  const value = Object.hasOwn(node, name) ? ((node as Fields)[name] as Node | Node[]) : [];
  const nodes = [value].flat();
  if (nodes.length === 0 || typeof nodes[0] !== 'object') return undefined;
  if (inner === undefined) return picking.text.slice(nodes[0].start, (nodes.at(-1) as Node).end);
  if (inner.kind === 'field' && isIndex(inner.name)) {
    const item = nodes.at(Number(inner.name) - 1);
    return item && pick(inner.inner ?? { kind: 'whole', offset: 0 }, item, picking);
  }
  const items = nodes.map((item) => pick(inner, item, picking));
  return joined(items, separatorOf(nodes, picking.text)) || undefined;
}

/** The text that a source gives in a node. An optional part that is absent gives '', and any other undefined. */
export function pick(source: Source, node: Node, picking: Picking): string | undefined {
  switch (source.kind) {
    case 'text':
      return source.text;
    case 'whole':
      return picking.text.slice(node.start, node.end);
    case 'initial':
      return picking.initial;
    case 'field':
      return pickField(source, node, picking) || undefined;
    case 'call': {
      const text = picking.call(source.name, node);
      return typeof text === 'string' ? text : undefined;
    }
    case 'optional':
      return pick(source.source, node, picking) ?? '';
    case 'choice':
      for (const option of source.parts) {
        const text = pick(option, node, picking);
        if (text) return text;
      }
      return undefined;
    case 'sequence': {
      const pieces = source.parts.map((part) => pick(part, node, picking));
      if (pieces.includes(undefined)) return undefined;
      const touch = (text: string, piece: string): boolean =>
        text === '' || piece === '' || /(?:^|[^\\])[([]$/.test(text.slice(-2)) || /^[,)\]]/.test(piece);
      return (pieces as string[]).reduce((text, piece) => text + (touch(text, piece) ? '' : ' ') + piece);
    }
    case 'layers': {
      const layers = layersOf(node).map((layer) => pick(source.source, layer, picking));
      return layers.length === 1 ? layers[0] : layers.map((text) => text || picking.initial).join(', ');
    }
    case 'if': {
      const subject = pick(source.subject, node, picking);
      const holds = subject && (source.pattern === undefined || picking.accepts(source.pattern, subject));
      return holds ? pick(source.source, node, picking) : undefined;
    }
  }
}
