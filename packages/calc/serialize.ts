// https://drafts.csswg.org/css-values-4/#calc-serialize

import { encodeUnit } from '../lexer/index.js';
import {
  type CalcNode,
  functionName,
  type FunctionNode,
  isOpen,
  type Quantity,
  quantityOf,
} from './nodes.js';
import { childrenOf } from './traverse.js';
import { findUnit, isCanonical } from './units.js';

/** Doubles miss most decimals, so that 0.1 + 0.2 is not 0.3. A miss this small is taken for that noise. */
const NOISE = 1e-13;
/** A short decimal has at most nine digits, which keeps it among the integers that engines print quickly. */
const SHORT = 1e9;

/** The number in full, unless it is only noise away from a short decimal. */
function digits(value: number): string {
  if (Number.isInteger(value)) return Object.is(value, -0) ? '-0' : String(value);
  const size = Math.abs(value);
  for (let scale = 1, places = 0; size * scale < SHORT && scale < 1e22; scale *= 10, places++) {
    const scaled = size * scale;
    const whole = (scaled + 0.5) | 0;
    if (Math.abs(whole - scaled) > scaled * NOISE) continue;
    // A zero at the end means that the shorter text was refused, and rounding let this one through.
    if (places > 0 && whole % 10 === 0) break;
    const text = String(whole).padStart(places + 1, '0');
    const short = places === 0 ? text : `${text.slice(0, -places)}.${text.slice(-places)}`;
    return value < 0 ? `-${short}` : short;
  }
  return String(value);
}

function quantity(value: number, unit: string): string {
  const suffix = isCanonical(unit) || findUnit(unit) !== undefined ? unit : encodeUnit(unit);
  if (Number.isFinite(value)) return digits(value) + suffix;
  const keyword = Number.isNaN(value) ? 'NaN' : value > 0 ? 'infinity' : '-infinity';
  return unit === '' ? keyword : `${keyword} * 1${suffix}`;
}

/** A node as a term or a factor. Brackets around a product that is open would change what it binds to. */
function operand(node: CalcNode): string {
  switch (node.type) {
    case 'Sum':
      return `(${bare(node)})`;
    case 'Product':
    case 'Negate':
    case 'Invert':
      return isOpen(node) ? bare(node) : `(${bare(node)})`;
    default:
      return bare(node);
  }
}

function divisor(node: CalcNode): string {
  const known = quantityOf(node);
  const isProduct = known
    ? known.unit !== '' && !Number.isFinite(known.value)
    : node.type === 'Product' || node.type === 'Negate' || node.type === 'Invert';
  return isProduct ? `(${bare(node)})` : operand(node);
}

/** The sign of a zero does not leave the outermost calculation, so there it is not written. */
function signed({ value }: Quantity, outermost: boolean): number {
  return outermost && value === 0 ? 0 : value;
}

function sum(terms: readonly CalcNode[], outermost: boolean): string {
  let text = '';
  for (const term of terms) {
    const known = quantityOf(term);
    if (known !== undefined) {
      const value = signed(known, outermost);
      if (text === '') text = quantity(value, known.unit);
      else
        text +=
          value < 0 || Object.is(value, -0)
            ? ` - ${quantity(-value, known.unit)}`
            : ` + ${quantity(value, known.unit)}`;
    } else if (text === '') text = operand(term);
    else text += term.type === 'Negate' ? ` - ${operand(term.value)}` : ` + ${operand(term)}`;
  }
  return text;
}

function product(factors: readonly CalcNode[]): string {
  let text = '';
  for (const factor of factors) {
    if (factor.type === 'Invert') text = `${text || '1'} / ${divisor(factor.value)}`;
    else text += text === '' ? operand(factor) : ` * ${operand(factor)}`;
  }
  return text;
}

function argumentsOf(node: FunctionNode): string {
  if (node.type === 'Clamp')
    return [node.min, node.center, node.max].map((each) => (each === 'none' ? each : bare(each))).join(', ');
  if (node.type === 'Mix')
    return node.items
      .map(({ value, weight }) => (weight ? `${bare(value)} ${weightOf(weight)}` : bare(value)))
      .join(', ');
  let text = '';
  for (const child of childrenOf(node)) text += text === '' ? bare(child) : `, ${bare(child)}`;
  if (node.type === 'Round' && node.strategy !== 'nearest') return `${node.strategy}, ${text}`;
  if (node.type === 'Random' && node.key !== 'auto') return `${node.key}, ${text}`;
  return node.type === 'Progress' && !node.clamped ? `no-clamp ${text}` : text;
}

/** Only inside a math function may a weight be out of range. */
function weightOf(node: CalcNode): string {
  const known = quantityOf(node);
  return known !== undefined && known.value >= 0 && known.value <= 100 ? bare(node) : toCss(node);
}

/** A node as the whole of an argument. */
function bare(node: CalcNode): string {
  switch (node.type) {
    case 'Leaf':
      return 'unit' in node.leaf ? quantity(node.leaf.value, node.leaf.unit) : node.leaf.css;
    case 'Constant':
      return node.name;
    case 'Group':
      return `(${bare(node.value)})`;
    case 'Negate':
      return `-1 * ${operand(node.value)}`;
    case 'Invert':
      return product([node]);
    case 'Sum':
      return sum(node.terms, false);
    case 'Product':
      return product(node.factors);
    default: {
      const inside = argumentsOf(node);
      return `${functionName(node)}(${inside})`;
    }
  }
}

/**
 * The calculation as one math function. It neither simplifies nor sorts.
 *
 * @example
 * toCss(simplifyAndSort(parseCalc('calc(1px + 2em + 3px)'))); // 'calc(2em + 4px)'
 */
export function toCss(node: CalcNode): string {
  switch (node.type) {
    case 'Leaf':
      return `calc(${'unit' in node.leaf ? quantity(signed(node.leaf, true), node.leaf.unit) : node.leaf.css})`;
    case 'Sum':
      return `calc(${sum(node.terms, true)})`;
    case 'Group':
      return `calc(${bare(node.value)})`;
    case 'Constant':
    case 'Negate':
    case 'Invert':
    case 'Product':
      return `calc(${bare(node)})`;
    default:
      return bare(node);
  }
}
