// A draft is the tree that a text should read as. It has every token in its order, but no whitespace yet.

import type { NodeRule } from '../combinators/index.js';
import type { Node } from '../tree/index.js';
import type { Spacing } from './options.js';

export interface LeafDraft {
  kind: 'leaf';
  type: string;
  text: string;
  /** Whether the data left its type open, as a plain string does. */
  untyped?: boolean;
  /** Whether its text is the `raw` that the data has. */
  asParsed?: boolean;
  /** That of the rule which writes a `Scanned` leaf. */
  form?: string;
}

/** A parsed node, which keeps its own text. */
export interface ParsedDraft {
  kind: 'parsed';
  type: string;
  node: Node;
}

export interface NodeDraft {
  kind: 'node';
  type: string;
  form: NodeRule;
  parts: readonly Part[];
}

export type Draft = LeafDraft | ParsedDraft | NodeDraft;

export interface Part extends Spacing {
  draft: Draft;
  /** A separator has none. */
  field?: string;
  index?: number;
  /** Whether it is a comma of the grammar, which is left out unless it comes between two things. */
  omissible?: boolean;
  /** Whether the grammar gave it, and not the data. */
  supplied?: boolean;
  /** Whether it is a bracket that the data calls for, by an empty list that belongs inside. */
  implied?: boolean;
  /** Whether the grammar put grouping brackets around it. */
  grouped?: boolean;
  /** Whether it opens or closes the bracket of its node. */
  bracket?: 'open' | 'close';
}

/** Why data cannot be written. `path` leads from a node to the field, as in `.items[1].color`. */
export class Fault {
  constructor(
    readonly path: string,
    /** Most faults only rule a form out, so a costly message is made when it is shown. */
    readonly reason: string | (() => string),
  ) {}

  under(step: string): Fault {
    return new Fault(step + this.path, this.reason);
  }

  error(root: string): TypeError {
    const { path, reason } = this;
    return new TypeError(`Cannot write ${root}${path}. ${typeof reason === 'string' ? reason : reason()}`);
  }
}

export function stepOf({ field, index }: Pick<Part, 'field' | 'index'>): string {
  if (field === undefined) return '';
  return index === undefined ? `.${field}` : `.${field}[${index}]`;
}

/** A few of some names, for a message. */
export function listed(names: readonly string[], conjunction = 'or'): string {
  const shown = names.length > 9 ? [...names.slice(0, 8), `${names.length - 8} more`] : names;
  return shown.length < 2 ? shown.join() : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** The start of a text in quotes, for a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
