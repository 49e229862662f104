// Stray combinators, which Sass 1 leaves out of its output or copies to it:
// https://sass-lang.com/documentation/breaking-changes/bogus-combinators/

import type { Problem } from '../../packages/combinators/index.js';
import type { Block, Node } from '../../packages/tree/index.js';
import { someNode } from '../parts.js';
import { atRuleName, type Finder, oncePerNode, spanOf, type Word } from './finder.js';

type Parent = Node & { children: Node[] };
interface StyleRule extends Node {
  prelude?: Node & { items?: Node[]; selector?: { items?: Node[] } };
  block?: Block;
}

/** The pseudos whose argument Sass reads as selectors. */
const OF_SELECTORS = /^(?:-[^-]+-)?(?:not|is|matches|where|current|any|has|host|host-context|slotted)$/;

const invalid = (message: string, node: Node): Problem => ({
  code: 'invalid-selector',
  message,
  ...spanOf(node),
});
const unparsed = (message: string, node: Node): Problem => ({ ...invalid(message, node), syntax: true });
const isCombinator = (node: Node | undefined): boolean => node?.type === 'Combinator';

/** The combinator with which one of the selectors starts, for 0, or ends, for -1. */
function combinatorAt(selectors: readonly Node[], index: 0 | -1): Node | undefined {
  return selectors.map((each) => (each as Partial<Parent>).children?.at(index)).find(isCombinator);
}

/** What is wrong with a part of a selector wherever its rule stands. */
export function malformedSelector(node: Node): Problem | undefined {
  const { children } = node as Parent;
  if (node.type === 'ComplexSelector') {
    const second = children.find((child, index) => isCombinator(child) && isCombinator(children[index - 1]));
    return second && unparsed('Sass 2 takes no two combinators in a row. Keep one of them.', second);
  }
  if (node.type === 'CompoundSelector') {
    const isCut = (child: Node, index: number): boolean =>
      child.type === 'TypeSelector' && index > 0 && !someNode(children[index - 1], isInterpolation);
    const type = children.find(isCut);
    return (
      type &&
      unparsed('In Sass 2, an element name starts its compound selector. Put a space before it.', type)
    );
  }
  const { name, argument } = node as Node & { name?: Word; argument?: { items?: Node[] } };
  if (!node.type.startsWith('Pseudo') || !OF_SELECTORS.test(name?.value ?? '')) return undefined;
  const items = argument?.items ?? [];
  const stray = combinatorAt(items, -1) ?? (name?.value === 'has' ? undefined : combinatorAt(items, 0));
  return (
    stray && unparsed(`In :${name?.value}(), Sass 2 needs a selector on both sides of this. Add one.`, stray)
  );
}

const isInterpolation = ({ type }: Node): boolean => type === 'Interpolation';

function selectorsOf(node: Node): Node[] | undefined {
  const { prelude } = node as StyleRule;
  if (node.type === 'QualifiedRule') return prelude?.items ?? [];
  return atRuleName(node) === 'at-root' ? (prelude?.selector?.items ?? []) : undefined;
}

/** The selectors that the contents of the last of the nodes are nested in: none at the root, and undefined if a mixin decides. */
function selectorsAround(nodes: readonly Node[]): Node[] | undefined {
  for (const node of nodes.toReversed()) {
    const hasQuery = atRuleName(node) === 'at-root' && 'query' in ((node as StyleRule).prelude ?? {});
    if (hasQuery || /^(?:mixin|include)$/.test(atRuleName(node) ?? '')) return undefined;
    const selectors = selectorsOf(node);
    if (selectors !== undefined)
      return selectors.length === 0 && node.type === 'QualifiedRule' ? undefined : selectors;
  }
  return nodes[0]?.type === 'Stylesheet' ? [] : undefined;
}

const isProperty = (node: Node): boolean =>
  /^(?:(?:Interpolated|Hack)?Declaration|NestedProperty)$/.test(node.type) || atRuleName(node) === 'extend';

/** Whether it sets a property of the rule that it stands in, perhaps through `@if` or `@media`. */
function setsProperty(node: Node): boolean {
  if (isProperty(node)) return true;
  const name = atRuleName(node);
  if (!/^(?:if|else|each|for|while|media|supports|container|layer)$/.test(name ?? '')) return false;
  return ((node as StyleRule).block?.children ?? []).some(setsProperty);
}

const endsInCombinator = oncePerNode((selectors: Node[]) => combinatorAt(selectors, -1) !== undefined);

function strayCombinator(rule: StyleRule, ancestors: readonly Node[]): Problem | undefined {
  // A placeholder is not written out unless it is extended.
  const selectors = selectorsOf(rule)?.filter((each) => !someNode(each, isPlaceholder));
  if (selectors === undefined || rule.block === undefined) return undefined;
  const last = combinatorAt(selectors, -1);
  if (last !== undefined && rule.block.children.some(setsProperty))
    return invalid(
      'In Sass 2, a selector that ends in a combinator can only hold rules. Remove it, or add "*".',
      last,
    );
  const first = combinatorAt(selectors, 0);
  if (first === undefined || rule.block.children.length === 0) return undefined;
  const outer = rule.type === 'QualifiedRule' ? selectorsAround(ancestors) : [];
  if (outer?.length === 0)
    return invalid(
      'In Sass 2, only a nested selector can start with a combinator. Put its parent before it.',
      first,
    );
  if (outer === undefined || !endsInCombinator(outer)) return undefined;
  return invalid(
    'The selector around this one ends in a combinator too. In Sass 2, keep one of them.',
    first,
  );
}

const isPlaceholder = ({ type }: Node): boolean => type === 'PlaceholderSelector';

/** Sass copies the argument of a pseudo that it does not know. */
const isCopied = (node: Node): boolean =>
  node.type.startsWith('Pseudo') && !OF_SELECTORS.test((node as Node & { name?: Word }).name?.value ?? '');

export const selectorProblem: Finder = (node, { ancestors }) => {
  const problem = malformedSelector(node);
  if (problem !== undefined) return ancestors.some(isCopied) ? undefined : problem;
  return strayCombinator(node, ancestors);
};
