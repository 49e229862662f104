// Whether the tree that a text was read as is the one that its draft meant.

import { fieldNames, type Fields, isLeaf, type Leaf, type Node } from '../tree/index.js';
import { excerpt, Fault, type NodeDraft, type Part, stepOf } from './draft.js';
import { REJECTED, UNTYPED } from './engine-forms.js';

/** A child of a node that was read. */
export interface Child {
  field: string;
  index?: number;
  node: Node;
}

/** Whether a field only ends its node. It may be missing, or implied by a line. */
export const isEnding = (field: string | undefined): boolean => field === 'close' || field === 'semicolon';

export function childrenOf(node: Node): Child[] {
  return (isLeaf(node) ? [] : fieldNames(node)).flatMap((field): Child[] => {
    const value = (node as Fields)[field] as Node | Node[];
    if (Array.isArray(value)) return value.map((item, index) => ({ field, index, node: item }));
    return isEnding(field) ? [] : [{ field, node: value }];
  });
}

/** A fault whose text the grammar rejected, so that a diagnostic can say more. */
export class Rejected extends Fault {
  constructor(
    path: string,
    readonly node: Node,
  ) {
    super(path, 'The grammar does not take it here.');
  }

  override under(step: string): Fault {
    return new Rejected(step + this.path, this.node);
  }
}

export class Comparison {
  constructor(
    private readonly source: string,
    private readonly texts: ReadonlyMap<Part, string>,
    /** Whether a draft reads back by itself. */
    private readonly holds: (draft: NodeDraft) => boolean,
    /** Whether the dialect has a script, which may read any text in its own way. */
    private readonly hasScript: boolean,
  ) {}

  private textOf({ start, end }: Node): string {
    return this.source.slice(start, end);
  }

  /** The first difference, if there is one. */
  fault(part: Part, node: Node): Fault | undefined {
    const { draft } = part;
    if (draft.type !== node.type && REJECTED.includes(node.type)) return new Rejected('', node);
    const text =
      draft.kind === 'node' ? undefined : (this.texts.get(part) ?? (draft as { text?: string }).text);
    if (draft.kind === 'parsed') {
      const isOpen = this.hasScript || UNTYPED.includes(draft.type) || UNTYPED.includes(node.type);
      // A statement may have been given its end.
      if (
        draft.type === node.type
          ? this.textOf(node).startsWith(text ?? '')
          : isOpen && this.textOf(node) === text
      )
        return undefined;
    } else if (draft.kind === 'leaf') {
      const { raw } = node as Leaf;
      const isKind = draft.type === node.type || draft.untyped || node.type === 'DeclarationName';
      if (isKind && (raw === text || raw === '' || node.type === 'Space')) return undefined;
    } else {
      const parts = draft.parts.filter(({ field }) => field !== undefined && !isEnding(field));
      if (draft.form.collapse && parts.length === 1 && draft.parts.length === 1)
        return this.fault(parts[0], node)?.under(stepOf(parts[0]));
      if (draft.type === node.type) return this.inFields(draft, parts, node);
    }
    const noun = draft.type === node.type ? 'another' : 'a';
    return new Fault('', `It would be read as ${noun} ${node.type}, ${excerpt(this.textOf(node))}.`);
  }

  private inFields(draft: NodeDraft, parts: Part[], node: Node): Fault | undefined {
    const children = new Map(childrenOf(node).map((child) => [stepOf(child), child]));
    const steps = new Set(parts.map(stepOf));
    const extra = [...children.keys()].find((step) => !steps.has(step));
    const lost = parts.find((part) => !children.has(stepOf(part)));
    const text = excerpt(this.textOf(node));
    // Among statements or items, the first that differs is the one at fault.
    if (lost !== undefined && lost.index === undefined) {
      const other = extra === undefined ? 'part of another field' : extra.slice(1);
      return new Fault(stepOf(lost), `In ${text} it would be read as ${other}.`);
    }
    for (const part of parts) {
      const child = children.get(stepOf(part));
      if (child === undefined) return new Fault(stepOf(part), `In ${text} it would be no item of its own.`);
      const isWhole = (draft.type === 'Declaration' && part.field === 'value') || part.field === 'prelude';
      const fault = isWhole ? this.inWhole(part, child.node, node) : this.fault(part, child.node);
      if (fault !== undefined) return fault.under(stepOf(part));
    }
    return extra === undefined ? undefined : new Fault(extra, `It is missing, but ${text} would have it.`);
  }

  /** A value or a prelude may be given as the one thing in it, as a shadow for a list of shadows. */
  private inWhole(part: Part, whole: Node, statement: Node): Fault | undefined {
    const { draft } = part;
    let node = whole;
    while (node.type !== draft.type && !REJECTED.includes(node.type) && childrenOf(node).length === 1)
      node = childrenOf(node)[0].node;
    const fault = this.fault(part, node.type === draft.type || draft.kind === 'leaf' ? node : whole);
    const { name } = statement as Node & { name?: Leaf<string, string> };
    if (fault === undefined || fault instanceof Rejected || name?.type !== 'Identifier') return fault;
    // No grammar types the value of a custom property.
    const holds =
      draft.kind === 'node' ? this.holds(draft) : draft.kind === 'leaf' && draft.text === this.textOf(whole);
    return holds ? undefined : fault;
  }
}
