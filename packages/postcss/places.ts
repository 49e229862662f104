// The tree is checked as the text that it prints as now. This leads from that text back to the files it came from.

import type { AnyNode, Input, Position, Root, Stringifier } from 'postcss';

/** The text that one node printed: all of a declaration, or what opens or closes a block. */
interface Piece {
  node: AnyNode;
  part?: 'start' | 'end';
  start: number;
  end: number;
}

/** Offsets in a text. */
interface Span {
  start: number;
  end: number;
}

/** A span in the file that `node` came from. It has no positions if no node around it came from a file. */
export interface Place {
  node: AnyNode;
  start?: Position;
  end?: Position;
}

const fileTexts = new WeakMap<Input, string>();

/** The text that a node's offsets are in. Where an input is only a part of it, spaces stand for what is before. */
function fileText(node: AnyNode): string {
  const input = node.source?.input;
  if (input === undefined) return '';
  if (!fileTexts.has(input)) {
    const { source } = node.root();
    const { css, document = css } = input;
    const before = source?.input === input && document === css ? (source.start?.offset ?? 0) : 0;
    fileTexts.set(input, ' '.repeat(before) + document);
  }
  return fileTexts.get(input) as string;
}

function hasPlace(node: AnyNode): boolean {
  return node.source?.start?.offset !== undefined && node.source.input !== undefined;
}

/** Where the text of a piece was in its file, without a closing semicolon. */
function originalSpan({ node, part }: Pick<Piece, 'node' | 'part'>): Span {
  const text = fileText(node);
  const start = node.source?.start?.offset ?? 0;
  const end = Math.max(node.source?.end?.offset ?? start + 1, start + 1);
  if (part === 'end') return { start: end - 1, end };
  const own = text.slice(start, end);
  const [head] = 'nodes' in node && node.nodes ? own.split(/(?<![#@\\])\{/, 1) : [own.replace(/;$/, '')];
  return { start, end: start + head.trimEnd().length };
}

/** Counts lines as PostCSS does, from the node's start, since an input may be a part of a larger document. */
function positionAt(node: AnyNode, offset: number): Position {
  const from = node.source?.start as Position;
  if (offset < from.offset) {
    const { line = 1, col = 1 } = node.source?.input.fromOffset(offset) ?? {};
    return { offset, line, column: col };
  }
  const lines = fileText(node).slice(from.offset, offset).split('\n');
  const column = (lines.length === 1 ? from.column : 1) + (lines.at(-1) as string).length;
  return { offset, line: from.line + lines.length - 1, column };
}

function placeOf(node: AnyNode, { start, end }: Span): Place {
  return { node, start: positionAt(node, start), end: positionAt(node, end) };
}

/** A tree's text, which knows the node that printed each piece of it. */
export class Printed {
  text = '';
  readonly #pieces: Piece[] = [];
  /** No plugin has changed the text, so its offsets are those of the file. */
  readonly #untouched: boolean;

  constructor(
    readonly root: Root,
    stringify: Stringifier,
    inline: boolean,
  ) {
    if (inline) this.text = '*{';
    stringify(root, (text, node, part) => {
      // PostCSS's offsets do not count a byte order mark.
      if (node === root && text === '\ufeff') return;
      // The star or underscore of a hack is printed with the space before its declaration, but starts it in the file.
      const hack = node?.type === 'decl' && /[*_]$/.test(node.raws.before ?? '') ? 1 : 0;
      const start = this.text.length;
      if (node) this.#pieces.push({ node, part, start: start - hack, end: start + text.length });
      this.text += text;
    });
    if (inline) this.text += '}';
    this.#untouched = hasPlace(root) && this.text === fileText(root);
  }

  /** The first piece that ends after the offset, or else the last. */
  #pieceAt(offset: number): Piece | undefined {
    let [low, high] = [0, this.#pieces.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#pieces[middle].end > offset) high = middle;
      else low = middle + 1;
    }
    return this.#pieces[low];
  }

  /** The declaration, or the head of a block, that an offset lies in. */
  pieceAround(offset: number): Span | undefined {
    const piece = this.#pieceAt(offset);
    return piece !== undefined && piece.start <= offset && offset < piece.end ? piece : undefined;
  }

  /** Where a span of a piece is in its file, if a plugin has left that much of it as it was. */
  #trace(piece: Piece, { start, end }: Span): Span | undefined {
    const file = fileText(piece.node);
    const was = originalSpan(piece);
    const from = (offset: number): Span => ({ start: offset, end: offset + end - start });

    const first = Math.min(start, piece.start);
    if (file.startsWith(this.text.slice(first, end), was.start - (piece.start - first)))
      return from(was.start + start - piece.start);
    const rest = this.text.slice(start, piece.end).replace(/[;{]$/, '').trimEnd();
    if (rest.length >= end - start && file.endsWith(rest, was.end)) return from(was.end - rest.length);
    const [own, marked] = [file.slice(was.start, was.end), this.text.slice(start, end)];
    const index = own.indexOf(marked);
    return index >= 0 && index === own.lastIndexOf(marked) ? from(was.start + index) : undefined;
  }

  /** Text that a plugin wrote is blamed on its node, and a node that a plugin made on the nearest one around it. */
  place(span: Span): Place {
    const piece = this.#pieceAt(span.start);
    let node: AnyNode = piece?.node ?? this.root;
    while (!hasPlace(node) && node.parent) node = node.parent as AnyNode;
    if (!hasPlace(node)) return { node: piece?.node ?? node };
    if (this.#untouched)
      return placeOf(node.source?.input === this.root.source?.input ? node : this.root, span);
    if (node !== piece?.node) return placeOf(node, originalSpan({ node }));

    const traced = this.#trace(piece, { start: span.start, end: Math.min(span.end, piece.end) });
    const { start, end } = traced ?? originalSpan(piece);
    const last = this.#pieceAt(span.end - 1) as Piece;
    if (last === piece || !hasPlace(last.node) || last.node.source?.input !== node.source?.input)
      return placeOf(node, { start, end });
    const tail = this.#trace(last, { start: last.start, end: span.end }) ?? originalSpan(last);
    return placeOf(node, { start, end: Math.max(end, tail.end) });
  }
}
