// What the checks of Sass 2 share.

import type { Problem, RuleContext } from '../../packages/combinators/index.js';
import type { AtRule, Leaf, Node } from '../../packages/tree/index.js';
import type { Members } from './members.js';

export interface Place {
  /** The nodes around the one in question, outermost first. */
  ancestors: readonly Node[];
  members: Members;
  context: RuleContext;
}

/** It is asked about every node of a tree. */
export type Finder = (node: Node, place: Place) => Problem | undefined;

export type Word = Leaf<string, string>;

/** A variable's declaration, a parameter, a setting or a keyword argument. */
export interface Binding extends Node {
  name: Word;
  value?: Node;
  flags?: (Node & { keyword: Word })[];
}

export interface Call extends Node {
  namespace?: Word;
  name: Word;
  arguments?: Node[];
  keywords?: (Binding | Node)[];
}

export const atRuleName = (node: Node): string | undefined =>
  node.type === 'AtRule' ? (node as AtRule).name.value : undefined;

/** To Sass, `_` in a name is `-`. */
export const normalized = (name: string): string => name.replaceAll('_', '-');

export const spanOf = ({ start, end }: Node): { start: number; end: number } => ({ start, end });

/** For a question that each of a node's many children would ask again. */
export function oncePerNode<Key extends object, Rest extends unknown[], Answer>(
  ask: (node: Key, ...rest: Rest) => Answer,
): (node: Key, ...rest: Rest) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (node, ...rest) => {
    if (!answers.has(node)) answers.set(node, ask(node, ...rest));
    return answers.get(node) as Answer;
  };
}
