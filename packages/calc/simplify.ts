// https://drafts.csswg.org/css-values-4/#calc-simplification

import { enclosed, inverted, isProductDistributive, negated, productOf, sumOf } from './arithmetic.js';
import { applyFunction, CONSTANTS } from './functions.js';
import { type CalcNode, type FunctionNode, isOpen, numeric, type Quantity, quantityOf } from './nodes.js';
import { evaluate } from './resolve.js';
import { childrenOf, withChildren } from './traverse.js';
import { baseOf, type CalcType } from './types.js';
import { type CalcOptions, unit as typeOf } from './typing.js';
import { CANONICAL_UNITS, findUnit, isCanonical } from './units.js';

function inCanonicalUnit(node: CalcNode, options: CalcOptions): CalcNode {
  const quantity = quantityOf(node);
  if (quantity === undefined || isCanonical(quantity.unit)) return node;
  const definition = findUnit(quantity.unit, options.units);
  return definition?.size === undefined
    ? node
    : numeric(quantity.value * definition.size, CANONICAL_UNITS[definition.type]);
}

/** Whether the greater number in this unit is the greater value. A percentage's basis may be negative. */
function isOrdered(unit: string, options: CalcOptions): boolean {
  return unit !== '%' || options.positivePercentBasis === true;
}

/** Whether the function can be run on numbers in this unit. One such as `em` may turn out to be zero. */
function canRun(node: FunctionNode, unit: string, options: CalcOptions): boolean {
  if (isCanonical(unit) || node.type === 'Mix') return true;
  return isOrdered(unit, options) && (unit === '%' || node.type === 'MinMax' || node.type === 'Clamp');
}

/** The unit that all values of a mix have, if they are quantities and have one. */
function unitOfMix(node: FunctionNode, children: readonly CalcNode[]): string | undefined {
  const { items } = withChildren(node, [...children]) as Extract<CalcNode, { type: 'Mix' }>;
  const units = new Set(items.map(({ value }) => quantityOf(value)?.unit));
  return units.size === 1 ? [...units][0] : undefined;
}

function run(node: FunctionNode, children: readonly CalcNode[], options: CalcOptions): Quantity | undefined {
  const isMix = node.type === 'Mix';
  const unit = isMix ? unitOfMix(node, children) : quantityOf(children[0])?.unit;
  if (unit === undefined || !canRun(node, unit, options)) return undefined;
  for (const child of children) {
    const written = quantityOf(child)?.unit;
    if (written !== unit && !(isMix && written === '%')) return undefined;
  }
  return applyFunction(node, children.map(quantityOf) as Quantity[]);
}

/** Keeps one argument for each unit that can be compared, in the place of the first. */
function partialMinMax(op: 'min' | 'max', children: readonly CalcNode[], options: CalcOptions): CalcNode {
  const values: CalcNode[] = [];
  const places: number[] = [];
  for (const child of children) {
    const quantity = quantityOf(child);
    const ordered = quantity !== undefined && isOrdered(quantity.unit, options);
    const place = ordered
      ? places.find((each) => quantityOf(values[each])?.unit === quantity.unit)
      : undefined;
    if (ordered && place !== undefined) {
      values[place] = numeric(
        Math[op]((quantityOf(values[place]) as Quantity).value, quantity.value),
        quantity.unit,
      );
    } else {
      if (ordered) places.push(values.length);
      values.push(child);
    }
  }
  return values.length === 1 && !isOpen(values[0]) ? values[0] : { type: 'MinMax', op, values };
}

/** Whether the value needs no context. */
function isFixed(node: CalcNode): boolean {
  if (node.type === 'Leaf') return 'unit' in node.leaf && isCanonical(node.leaf.unit);
  if (node.type === 'Random' || (node.type === 'Round' && node.strategy === 'line-width')) return false;
  return childrenOf(node).every(isFixed);
}

/** No quantity can hold an area or a speed, so what is made from such parts is folded only as a whole. */
function foldedIfFixed(node: CalcNode): CalcNode {
  const base = node.type !== 'Leaf' && isFixed(node) ? baseOf(typeOf(node) as CalcType) : undefined;
  if (base === undefined) return node;
  return numeric(evaluate(node as CalcNode<Quantity>), base === 'number' ? '' : CANONICAL_UNITS[base]);
}

/** Simplifies a product, given its factors simplified. */
export function multiplied(factors: readonly CalcNode[]): CalcNode {
  return foldedIfFixed(productOf(factors));
}

/** Simplifies a function, given its children simplified. */
export function functionOf(
  node: FunctionNode,
  children: readonly CalcNode[],
  options: CalcOptions,
): CalcNode {
  const result = run(node, children, options);
  if (result !== undefined) return { type: 'Leaf', leaf: result };
  if (node.type === 'MinMax') return partialMinMax(node.op, children, options);
  if (node.type === 'Clamp' && children.length === 1) return enclosed(children[0]);
  return foldedIfFixed(withChildren(node, children as CalcNode[]));
}

function simplifyFactor(node: CalcNode, options: CalcOptions): CalcNode {
  return node.type === 'Invert' ? inverted(simplify(node.value, options)) : simplify(node, options);
}

function simplify(node: CalcNode, options: CalcOptions): CalcNode {
  switch (node.type) {
    case 'Leaf':
      return inCanonicalUnit(node, options);
    case 'Constant':
      return numeric(CONSTANTS[node.name], '');
    case 'Group':
      return enclosed(simplify(node.value, options));
    case 'Negate':
      return negated(simplify(node.value, options));
    case 'Invert':
      return multiplied([simplifyFactor(node, options)]);
    case 'Sum':
      return sumOf(node.terms.map((term) => simplify(term, options)));
    case 'Product':
      return multiplied(node.factors.map((factor) => simplifyFactor(factor, options)));
    default:
      return functionOf(
        node,
        childrenOf(node).map((child) => simplify(child, options)),
        options,
      );
  }
}

/**
 * The simplest tree of the same value and type, with canonical units and its terms in the spec's order.
 * The tree must be well-typed, as those of `parseCalc` are.
 */
export function simplifyAndSort(node: CalcNode, options: CalcOptions = {}): CalcNode {
  return simplify(node, options);
}

/** The one quantity that the calculation comes to without a context, if it does. */
export function coerceToValue(node: CalcNode, options: CalcOptions = {}): Quantity | undefined {
  return quantityOf(simplify(node, options));
}

/** The negative of a calculation. */
export function negate(node: CalcNode): CalcNode {
  return negated(enclosed(node));
}

/** The sum of two calculations, if it comes to one quantity. */
export function trySum(a: CalcNode, b: CalcNode, options: CalcOptions = {}): CalcNode | undefined {
  const sum = simplify({ type: 'Sum', terms: [a, b] }, options);
  return quantityOf(sum) && sum;
}

/** The product of two calculations, if it can be multiplied out into a quantity or a sum of quantities. */
export function tryProduct(a: CalcNode, b: CalcNode, options: CalcOptions = {}): CalcNode | undefined {
  const product = simplify({ type: 'Product', factors: [a, b] }, options);
  return isProductDistributive(product) ? product : undefined;
}
