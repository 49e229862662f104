// Numeric nodes and math, in canonical units.

import { calcNodeOf, isMath } from '../../library/index.js';
import {
  type CalcContext,
  CalcError,
  type CalcNode,
  mapLeaves,
  numeric,
  type Quantity,
  resolve,
  simplifyAndSort,
  toCss,
} from '../../calc/index.js';
import type { Dimension, Node } from '../../tree/index.js';
import type { ComputedColor, StyleValue } from '../style.js';
import type { Fit } from './bounds.js';

/** What a value may depend on. A value that asks for none of it is the same on every element. */
export interface Context {
  fontSize(): number;
  rootFontSize(): number;
  /** The size in px of a unit such as `vw` or `lh`, if it is known. */
  unitSize(unit: string): number | undefined;
  pixelRatio(): number;
  currentColor(): ComputedColor;
  isDark(): boolean;
  /** How math is bounded in a toolkit's own property. */
  fit(property: string): Fit | undefined;
  /** The parent's value of a property. The root has none. */
  inherited(property: string): StyleValue | undefined;
}

const calculations = new WeakMap<Node, CalcNode | undefined>();

function calculationOf(node: Node): CalcNode | undefined {
  if (!calculations.has(node)) calculations.set(node, calcNodeOf(node));
  return calculations.get(node);
}

export function isNumeric(node: Node): boolean {
  return node.type === 'Dimension' || node.type === 'Number' || node.type === 'Percentage' || isMath(node);
}

function sizeOf(unit: string, context: Context): number | undefined {
  if (unit === 'px') return 1;
  if (unit === 'em') return context.fontSize();
  return unit === 'rem' ? context.rootFontSize() : context.unitSize(unit);
}

/** The calculation with each relative length in px, as far as the context knows. */
function absolute(node: Node, context: Context): CalcNode | undefined {
  const tree = calculationOf(node);
  return (
    tree &&
    mapLeaves(tree, (leaf) => {
      const size = 'unit' in leaf && leaf.unit !== '' && leaf.unit !== '%' && sizeOf(leaf.unit, context);
      return typeof size === 'number' ? { value: (leaf as Quantity).value * size, unit: 'px' } : leaf;
    })
  );
}

/** Gives undefined where the value needs a layout, or something else that is not known. */
export function quantityOf(
  node: Node,
  context: Context,
  percentBasis?: Quantity,
  values?: CalcContext['values'],
): Quantity | undefined {
  const { value, unit } = node as Dimension;
  if (node.type === 'Number') return { value, unit: '' };
  if (node.type === 'Percentage')
    return percentBasis
      ? { value: (value * percentBasis.value) / 100, unit: percentBasis.unit }
      : { value, unit: '%' };
  const size = node.type === 'Dimension' ? sizeOf(unit, context) : undefined;
  if (size !== undefined) return { value: value * size, unit: 'px' };
  const tree = absolute(node, context);
  if (tree === undefined) return undefined;
  try {
    if (percentBasis !== undefined || values !== undefined) return resolve(tree, { percentBasis, values });
    const simple = simplifyAndSort(tree, { positivePercentBasis: true });
    const leaf = simple.type === 'Leaf' && 'unit' in simple.leaf ? simple.leaf : undefined;
    return leaf?.unit === '%' ? leaf : resolve(simple, {});
  } catch (error) {
    if (error instanceof CalcError) return undefined;
    throw error;
  }
}

/** The text of a numeric value, as far as it can be resolved. */
export function numericText(node: Node, context: Context, fit?: Fit): string | undefined {
  const exact = quantityOf(node, context);
  const quantity = exact && fit && isMath(node) ? fit(exact) : exact;
  if (quantity !== undefined && Number.isFinite(quantity.value)) return tidy(quantity.value) + quantity.unit;
  const tree = node.type === 'Dimension' ? undefined : absolute(node, context);
  return tree && toCss(simplifyAndSort(tree));
}

/** The text of `100% - offset`. */
export function fromFarEdge(node: Node, context: Context): string | undefined {
  const value = absolute(node, context);
  if (value === undefined) return undefined;
  if (quantityOf(node, context)?.value === 0) return '100%';
  const rest = simplifyAndSort({ type: 'Sum', terms: [numeric(100, '%'), { type: 'Negate', value }] });
  return toCss(rest).replace(/^calc\(([^ ()]+)\)$/, '$1');
}

/** Drops the noise of binary fractions, and keeps the number finite so that JSON can hold it. */
export function tidy(value: number): number {
  return Math.round(Math.min(Math.max(value, -(2 ** 31)), 2 ** 31 - 1) * 1e6) / 1e6 + 0;
}
