// https://drafts.csswg.org/css-values-4/#calc-internal

import type { ValueType } from './types.js';

/** A number and its unit in lower case: `''` for a plain number, and `'%'` for a percentage. */
export interface Quantity {
  value: number;
  unit: string;
}

/** One value that cannot be known yet, such as `sibling-index()`, `anchor(top)` or a colour channel. */
export interface Opaque {
  kind: 'opaque';
  css: string;
  /** Missing where even that is unknown. */
  valueType?: ValueType;
}

/** `var()` and its like. It stands for any tokens, which may be several terms or several arguments. */
export interface CalcSubstitution {
  kind: 'substitution';
  css: string;
}

/** The leaves of standard CSS. */
export type CalcLeaf = Quantity | Opaque | CalcSubstitution;

/** The first argument of `round()`. */
export type RoundingStrategy = 'nearest' | 'up' | 'down' | 'to-zero' | 'line-width';

/** The keywords that stand for numbers. */
export type CalcConstant = 'e' | 'pi' | 'infinity' | '-infinity' | 'NaN';

export type UnaryType = 'Abs' | 'Sign' | 'Sin' | 'Cos' | 'Tan' | 'Asin' | 'Acos' | 'Atan' | 'Sqrt' | 'Exp';

type Unary<L, Type> = Type extends string ? { type: Type; value: CalcNode<L> } : never;

/**
 * A calculation over leaves of type `L`, as plain data. Brackets and `calc()` leave no node, but for a
 * `Group` where a substitution stands directly inside them.
 */
export type CalcNode<L = CalcLeaf> =
  | { type: 'Leaf'; leaf: L }
  | { type: 'Constant'; name: CalcConstant }
  | Unary<L, 'Negate' | 'Invert' | 'Group' | UnaryType>
  | { type: 'Sum'; terms: CalcNode<L>[] }
  | { type: 'Product'; factors: CalcNode<L>[] }
  | { type: 'MinMax'; op: 'min' | 'max'; values: CalcNode<L>[] }
  | { type: 'Clamp'; min: CalcNode<L> | 'none'; center: CalcNode<L>; max: CalcNode<L> | 'none' }
  | { type: 'Round'; strategy: RoundingStrategy; value: CalcNode<L>; step?: CalcNode<L> }
  | { type: 'ModRem'; op: 'mod' | 'rem'; dividend: CalcNode<L>; divisor: CalcNode<L> }
  | { type: 'Hypot'; values: CalcNode<L>[] }
  | { type: 'Atan2'; y: CalcNode<L>; x: CalcNode<L> }
  | { type: 'Pow'; base: CalcNode<L>; exponent: CalcNode<L> }
  | { type: 'Log'; value: CalcNode<L>; base?: CalcNode<L> }
  | { type: 'Progress'; clamped: boolean; value: CalcNode<L>; from: CalcNode<L>; to: CalcNode<L> }
  | { type: 'Random'; key: string; min: CalcNode<L>; max: CalcNode<L>; step?: CalcNode<L> }
  | { type: 'Mix'; items: { value: CalcNode<L>; weight?: CalcNode<L> }[] };

/** The nodes that are written as a function other than `calc()`. */
export type FunctionNode<L = CalcLeaf> = Exclude<
  CalcNode<L>,
  { type: 'Leaf' | 'Constant' | 'Negate' | 'Invert' | 'Group' | 'Sum' | 'Product' }
>;

/** Math that is malformed or ill-typed, or that a context cannot resolve. */
export class CalcError extends Error {
  override readonly name = 'CalcError';

  constructor(
    readonly code: 'math-syntax' | 'math-type' | 'math-context',
    message: string,
    /** The part of the calculation that is at fault. */
    readonly node?: CalcNode<unknown>,
  ) {
    super(message);
  }
}

export function numeric(value: number, unit: string): CalcNode {
  return { type: 'Leaf', leaf: { value, unit } };
}

/** The quantity that the node is, if it is one. */
export function quantityOf(node: CalcNode): Quantity | undefined {
  return node.type === 'Leaf' && 'unit' in node.leaf ? node.leaf : undefined;
}

/** The name of a node's function in CSS. */
export function functionName(node: FunctionNode<unknown>): string {
  if (node.type === 'MinMax' || node.type === 'ModRem') return node.op;
  return node.type === 'Mix' ? 'calc-mix' : node.type.toLowerCase();
}

/** Whether the node is written with a substitution that no brackets enclose, so that its ends can move. */
export function isOpen(node: CalcNode): boolean {
  switch (node.type) {
    case 'Leaf':
      return 'kind' in node.leaf && node.leaf.kind === 'substitution';
    case 'Negate':
    case 'Invert':
      return isOpen(node.value);
    case 'Sum':
      return node.terms.some(isOpen);
    case 'Product':
      return node.factors.some(isOpen);
    default:
      return false;
  }
}
