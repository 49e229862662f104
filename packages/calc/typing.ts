// https://drafts.csswg.org/css-values-4/#calc-type-checking

import { didYouMean } from '../combinators/index.js';
import { CalcError, type CalcLeaf, type CalcNode, functionName, type FunctionNode, isOpen } from './nodes.js';
import { childrenOf } from './traverse.js';
import {
  addTypes,
  baseOf,
  type BaseType,
  type CalcType,
  describeType,
  invertType,
  multiplyTypes,
  NUMBER,
  settle,
  SIMPLE,
  typeNamed,
} from './types.js';
import { findUnit, unitNames, type Units } from './units.js';

/** What the operations may take as known. */
export interface CalcOptions {
  /** Units beside those of CSS. */
  units?: Units;
  /** That percentages resolve against something positive, so that `10%` is less than `20%`. */
  positivePercentBasis?: boolean;
}

type Known = CalcType | undefined;

function illTyped(message: string, node: CalcNode): CalcError {
  return new CalcError('math-type', message, node);
}

function unknownUnit(node: CalcNode, name: string, units: Units | undefined): CalcError {
  // `1px-2px` is one token, whose unit is `px-2px`.
  const joined = name.includes('-') && findUnit(name.slice(0, name.indexOf('-')), units) !== undefined;
  const message = joined
    ? '"-" needs spaces on both sides.'
    : `Unknown unit ${JSON.stringify(name)}.${didYouMean(name, unitNames(units))}`;
  return new CalcError('math-syntax', message, node);
}

function leafType(node: CalcNode, leaf: CalcLeaf, units: Units | undefined): Known {
  if (!('unit' in leaf))
    return leaf.kind === 'opaque' && leaf.valueType ? typeNamed(leaf.valueType) : undefined;
  if (leaf.unit === '') return NUMBER;
  const definition = findUnit(leaf.unit, units);
  if (definition === undefined) throw unknownUnit(node, leaf.unit, units);
  return SIMPLE[definition.type];
}

function disagreement(node: CalcNode, child: CalcNode, a: CalcType, b: CalcType): CalcError {
  const [first, second] = [describeType(a), describeType(b)];
  if (node.type !== 'Sum')
    return illTyped(
      `The arguments of ${functionName(node as FunctionNode)}() must have one type, but are ${first} and ${second}.`,
      node,
    );
  return illTyped(
    child.type === 'Negate'
      ? `Cannot subtract ${second} from ${first}.`
      : `Cannot add ${first} and ${second}.`,
    node,
  );
}

/** The type that all of `children` share. */
function commonType(node: CalcNode, children: readonly CalcNode[], units: Units | undefined): Known {
  let common: Known;
  for (const child of children) {
    const type = typeOf(child, units);
    if (type === undefined) continue;
    const sum: Known = common === undefined ? type : addTypes(common, type);
    if (sum === undefined) throw disagreement(node, child, common as CalcType, type);
    common = sum;
  }
  return common;
}

function productType(node: CalcNode, factors: readonly CalcNode[], units: Units | undefined): Known {
  let product: Known = NUMBER;
  for (const factor of factors) {
    const type = typeOf(factor, units);
    const next: Known = product && type && multiplyTypes(product, type);
    if (product && type && next === undefined)
      throw illTyped(
        `Percentages cannot resolve against both ${product.percentHint} and ${type.percentHint}.`,
        node,
      );
    product = next;
  }
  return product;
}

/** Checks that each argument is a number, or else an `other`. The result keeps their percent hint. */
function fromNumbers(
  node: FunctionNode,
  result: CalcType,
  units: Units | undefined,
  other?: BaseType,
): Known {
  let known: Known = result;
  for (const child of childrenOf(node)) {
    const type = typeOf(child, units);
    if (type === undefined || type === NUMBER) continue;
    const settled = settle(type, (base) => base === 'number' || (base !== undefined && base === other));
    if (settled === undefined || baseOf(type) === 'percentage') {
      const wanted = other ? `a number or ${describeType(typeNamed(other))}` : 'a number';
      throw illTyped(`${functionName(node)}() takes ${wanted}, but got ${describeType(type)}.`, child);
    }
    if (settled.percentHint) known = { ...result, percentHint: settled.percentHint };
  }
  return known;
}

function roundType(node: Extract<CalcNode, { type: 'Round' }>, units: Units | undefined): Known {
  const type = argumentType(node, units);
  if (type === undefined) return type;
  if (node.strategy === 'line-width') {
    if (settle(type, (base) => base === 'length')) return type;
    throw illTyped(`round(line-width) takes a length, but got ${describeType(type)}.`, node);
  }
  if (node.step !== undefined || isOpen(node.value) || settle(type, (base) => base === 'number')) return type;
  throw illTyped(`round() needs a step for ${describeType(type)}. Only a number can do without.`, node);
}

function mixType(node: Extract<CalcNode, { type: 'Mix' }>, units: Units | undefined): Known {
  for (const { weight } of node.items) {
    const type = weight && typeOf(weight, units);
    if (weight && type && baseOf(type) !== 'percentage')
      throw illTyped(`A weight in calc-mix() must be a percentage, but is ${describeType(type)}.`, weight);
  }
  return commonType(
    node,
    node.items.map(({ value }) => value),
    units,
  );
}

/** The type that the arguments of a function share. It cannot be a product, such as an area. */
function argumentType(node: FunctionNode, units: Units | undefined): Known {
  const type = commonType(node, childrenOf(node), units);
  if (type === undefined || type === NUMBER || settle(type, (base) => base !== undefined)) return type;
  throw illTyped(
    `${functionName(node)}() takes a number, a dimension or a percentage, but got ${describeType(type)}.`,
    node,
  );
}

function typeOf(node: CalcNode, units: Units | undefined): Known {
  switch (node.type) {
    case 'Leaf':
      return leafType(node, node.leaf, units);
    case 'Constant':
      return NUMBER;
    case 'Negate':
    case 'Group':
      return typeOf(node.value, units);
    case 'Invert': {
      const type = typeOf(node.value, units);
      return type && invertType(type);
    }
    case 'Product':
      return productType(node, node.factors, units);
    case 'Round':
      return roundType(node, units);
    case 'Mix':
      return mixType(node, units);
    // The results of these three are free of the arguments' unit, and browsers drop the percent hint with it.
    case 'Sign':
    case 'Progress':
      argumentType(node, units);
      return NUMBER;
    case 'Atan2':
      // Chromium takes products here.
      commonType(node, childrenOf(node), units);
      return typeNamed('angle');
    case 'Sin':
    case 'Cos':
    case 'Tan':
      return fromNumbers(node, NUMBER, units, 'angle');
    case 'Asin':
    case 'Acos':
    case 'Atan':
      return fromNumbers(node, typeNamed('angle'), units);
    case 'Pow':
    case 'Sqrt':
    case 'Log':
    case 'Exp':
      return fromNumbers(node, NUMBER, units);
    case 'Sum':
      return commonType(node, node.terms, units);
    default:
      return argumentType(node, units);
  }
}

/**
 * The type of a calculation, or undefined where a substitution hides it. Throws a `CalcError` that names
 * both types where two do not go together.
 *
 * @example
 * unit(parseCalc('calc(10% + 1px)')); // { powers: { length: 1 }, percentHint: 'length' }
 */
export function unit(node: CalcNode, options?: CalcOptions): CalcType | undefined {
  return typeOf(node, options?.units);
}
