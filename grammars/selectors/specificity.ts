// https://drafts.csswg.org/selectors-4/#specificity-rules

import type { Node } from '../../packages/tree/index.js';
import { VIEW_TRANSITION_PARTS } from './names.js';
import type { Nth, PseudoClass, PseudoElement } from './nodes.js';
import { pseudoKey } from './restrictions.js';

/** How many ids a selector has, how many classes, attributes and pseudo-classes, and how many elements. */
export type Specificity = [ids: number, classes: number, elements: number];

/** The pseudo-classes that count as their argument, and those that count as themselves and their argument. */
const TRANSPARENT = [':is()', ':not()', ':has()'];
const ADDITIVE = [':nth-child()', ':nth-last-child()', ':host()', ':host-context()', '::slotted()'];

/**
 * Negative if `a` is less specific than `b`, positive if it is more so, and 0 if they tie.
 *
 * @example
 * compareSpecificity([0, 2, 0], [1, 0, 0]) < 0; // true
 */
export function compareSpecificity(a: Readonly<Specificity>, b: Readonly<Specificity>): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

const sum = (a: Specificity, b: Specificity): Specificity => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
const greater = (a: Specificity, b: Specificity): Specificity => (compareSpecificity(a, b) < 0 ? b : a);

/** https://drafts.csswg.org/css-view-transitions-2/#pseudo-element-class-additions */
function selectsEveryTransition(key: string, argument: Node | undefined): boolean {
  if (!VIEW_TRANSITION_PARTS.includes(key.slice(2, -2))) return false;
  const { name, classes } = argument as Node & { name?: Node; classes?: Node[] };
  return name?.type === 'Punctuation' && !classes?.length;
}

function ofPseudo(pseudo: PseudoClass | PseudoElement, parent: Specificity): Specificity {
  const key = pseudoKey(pseudo);
  const { argument } = pseudo;
  if (key === ':where()' || selectsEveryTransition(key, argument)) return [0, 0, 0];
  if (TRANSPARENT.includes(key)) return specificityOf(argument, parent);
  const own: Specificity = pseudo.type === 'PseudoClass' ? [0, 1, 0] : [0, 0, 1];
  return ADDITIVE.includes(key) ? sum(own, specificityOf(argument, parent)) : own;
}

/** `parent` is what `&` counts as. A node that is no part of a selector counts as nothing. */
export function specificityOf(node: Node | undefined, parent: Specificity): Specificity {
  const each = (nodes: Node[]): Specificity[] => nodes.map((child) => specificityOf(child, parent));
  switch (node?.type) {
    case 'SelectorList':
    case 'ForgivingSelectorList':
    case 'CompoundSelectorList':
      return each((node as Node & { items: Node[] }).items).reduce(greater, [0, 0, 0]);
    case 'ComplexSelector':
    case 'CompoundSelector':
      return each((node as Node & { children: Node[] }).children).reduce(sum, [0, 0, 0]);
    case 'IdSelector':
      return [1, 0, 0];
    case 'ClassSelector':
    case 'AttributeSelector':
      return [0, 1, 0];
    case 'TypeSelector':
      return [0, 0, 1];
    case 'NestingSelector':
      return [...parent];
    case 'PseudoClass':
    case 'PseudoElement':
      return ofPseudo(node as PseudoClass | PseudoElement, parent);
    case 'Nth':
      return specificityOf((node as Nth).selectors, parent);
    default:
      return [0, 0, 0];
  }
}
