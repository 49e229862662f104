// The values of features, from queries and from environments alike, in a form that can be compared.

import { MATH_FUNCTIONS, MathReader } from '../../grammars/index.js';
import { type CalcContext, CalcError, findUnit, numeric, resolve } from '../calc/index.js';
import { lowerCase } from '../lexer/index.js';
import {
  type Dimension,
  fieldNames,
  type Fields,
  isLeaf,
  type Leaf,
  type Node,
  semanticEquals,
} from '../tree/index.js';

/** `value / per`, in the canonical unit. A plain number has the unit '', and goes with any other. */
export interface Amount {
  value: number;
  per: number;
  unit: string;
  /** It was written in dpcm, which is too coarse to name a resolution exactly. */
  rounded?: boolean;
}

/** An amount, a word or a string, or else a node that can only be equal to another or not. */
export type Value = Amount | string | Node;

/** What a feature's grammar says about reading its values. */
export interface Scale {
  /** Whether math is rounded to an integer. */
  integer: boolean;
  /** The sizes of units that CSS lacks. */
  units: Readonly<Record<string, number>>;
  /** Its keywords, from least to greatest. */
  words: readonly string[];
}

/** Chromium lays out in 64ths of a pixel, and takes sizes that close to be equal. */
const LAYOUT_UNIT = 1 / 64;
/** The relative error that converting units may bring. */
const NOISE = 1e-12;

export const isAmount = (value: Value | undefined): value is Amount =>
  typeof value === 'object' && 'per' in value;

export const amount = (value: number, unit = ''): Amount => ({ value, per: 1, unit });

/** The sizes that relative units have in a query: those of the initial font, and of the viewport. */
export function unitContext(fontSize: number, width?: number, height?: number): CalcContext {
  const ems = { ex: 0.5, ch: 0.5, ic: 1, cap: 0.7, lh: 1.2 };
  const sizes: Record<string, number> = {};
  for (const [unit, size] of Object.entries(ems)) sizes[unit] = sizes[`r${unit}`] = size * fontSize;
  if (width !== undefined) sizes.cqw = sizes.cqi = width / 100;
  if (height !== undefined) sizes.cqh = sizes.cqb = height / 100;
  if (width !== undefined && height !== undefined) {
    sizes.cqmin = Math.min(sizes.cqw, sizes.cqh);
    sizes.cqmax = Math.max(sizes.cqw, sizes.cqh);
  }
  return { fontSize, rootFontSize: fontSize, viewportWidth: width, viewportHeight: height, unitSizes: sizes };
}

function readDimension({ value, unit }: Dimension, scale: Scale, context: CalcContext): Amount {
  if (findUnit(unit) === undefined)
    return Object.hasOwn(scale.units, unit) ? amount(value * scale.units[unit]) : amount(value, unit);
  return { ...resolve(numeric(value, unit), context), per: 1, rounded: unit === 'dpcm' };
}

function readContainer(node: Node, scale: Scale, context: CalcContext): Value {
  if (MATH_FUNCTIONS.includes(((node as Fields).name as Leaf<string, never> | undefined)?.value as never)) {
    const { value, unit } = resolve(new MathReader({}).read(node), context);
    return amount(scale.integer && unit === '' ? Math.round(value) : value, unit);
  }
  const children = fieldNames(node).flatMap((field) => (node as Fields)[field] as Node | Node[]);
  if (children.length === 1) return read(children[0], scale, context);
  if (children.length !== 3 || (children[1] as Leaf).raw !== '/') return node;
  const [top, bottom] = [children[0], children[2]].map((child) => read(child, scale, context));
  if (!isAmount(top) || !isAmount(bottom)) return node;
  // Browsers take 0/0 for 1/0.
  return { value: top.value === 0 && bottom.value === 0 ? 1 : top.value, per: bottom.value, unit: '' };
}

function read(node: Node, scale: Scale, context: CalcContext): Value {
  switch (node.type) {
    case 'Keyword':
    case 'Identifier':
    case 'String':
      return (node as Leaf<string, string>).value;
    case 'Number':
      return amount((node as Dimension).value);
    case 'Percentage':
      return amount((node as Dimension).value, '%');
    case 'Dimension':
      return readDimension(node as Dimension, scale, context);
    case 'FunctionBlock':
      return node;
    default:
      return readContainer(node, scale, context);
  }
}

/** The value of a node, or undefined if it depends on a size that the context lacks. */
export function valueOf(node: Node, scale: Scale, context: CalcContext): Value | undefined {
  try {
    return read(node, scale, context);
  } catch (error) {
    if (error instanceof CalcError) return undefined;
    throw error;
  }
}

/** Whether a token is true as the value of a boolean feature. */
export function isTrueToken(node: Node): boolean {
  const { type, value } = node as Leaf;
  if (type === 'Number' || type === 'Dimension') return value !== 0;
  return !((type === 'Identifier' || type === 'Keyword') && lowerCase(value as string) === 'none');
}

/** https://drafts.csswg.org/mediaqueries-5/#mq-boolean-context */
export function isPresent(value: Value): boolean {
  return isAmount(value) ? value.value !== 0 : value !== 'none' && value !== 'no-preference';
}

export type Operator = '<' | '<=' | '=' | '>=' | '>';

function holds(a: number, operator: Operator, b: number, slack: number): boolean {
  const same = a === b || Math.abs(a - b) <= NOISE * Math.min(Math.abs(a), Math.abs(b));
  if (operator === '<' || operator === '>') return !same && (operator === '<' ? a < b : a > b);
  if (same || Math.abs(a - b) <= slack) return true;
  return operator !== '=' && (operator === '<=' ? a < b : a > b);
}

/** Compares by fields. The types of groups are left out, since they are named after the rule around them. */
function sameParts(a: Node, b: Node, scale: Scale): boolean {
  if (isLeaf(a) || isLeaf(b)) {
    const [first, second] = [a, b].map((leaf) => (isLeaf(leaf) ? valueOf(leaf, scale, {}) : undefined));
    return isAmount(first) && isAmount(second)
      ? compare(first, '=', second, scale) === true
      : semanticEquals(a, b);
  }
  const parts = (node: Node, field: string): Node[] =>
    [((node as Fields)[field] ?? []) as Node | Node[]].flat();
  return [...fieldNames(a), ...fieldNames(b)].every((field) => {
    const [left, right] = [parts(a, field), parts(b, field)];
    return left.length === right.length && left.every((part, index) => sameParts(part, right[index], scale));
  });
}

/** Whether the device's value stands to the query's as the operator says. Undefined if they have no order. */
export function compare(actual: Value, operator: Operator, wanted: Value, scale: Scale): boolean | undefined {
  const [a, b] = [actual, wanted].map((value) => (value === 'infinite' ? amount(Infinity) : value));
  if (isAmount(a) && isAmount(b)) {
    if (a.unit !== '' && b.unit !== '' && a.unit !== b.unit) return operator === '=' ? false : undefined;
    if (b.rounded) return holds(Math.round(a.value * 100), operator, Math.round(b.value * 100), 0);
    return holds(
      a.value * b.per,
      operator,
      b.value * a.per,
      a.unit === 'px' || b.unit === 'px' ? LAYOUT_UNIT : 0,
    );
  }
  if (operator === '=') {
    if (typeof a === 'string' || typeof b === 'string') return a === b;
    return !isAmount(a) && !isAmount(b) && sameParts(a, b, scale);
  }
  const [first, second] = [a, b].map((value) => scale.words.indexOf(value as string));
  return first < 0 || second < 0 ? undefined : holds(first, operator, second, 0);
}
