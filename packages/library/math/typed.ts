// Math for a place that takes one type and a range: https://drafts.csswg.org/css-values-4/#calc-range

import { mismatch } from '../../../grammars/index.js';
import {
  type CalcContext,
  CalcError,
  type CalcNode,
  numeric,
  type Quantity,
  quantityOf,
  resolve,
  simplifyAndSort,
  toCss,
  unit,
  type ValueType,
  visitDepthFirst,
} from '../../calc/index.js';
import { lowerCase } from '../../lexer/index.js';
import type { Leaf } from '../../tree/index.js';
import { isLiteral, type ParseCalcOptions, parseSyntax, readTyped } from './parse.js';

/** The range of a place. Math is clamped to it, while a bare value outside it is an error. */
export type Clamping = 'all' | 'non-negative' | 'at-least-one';

/** What a place takes. */
export interface TypedCalcOptions extends ParseCalcOptions {
  /** The units that may be written, as in `['px', '%']`. Plain numbers always may. By default, all. */
  allowedUnits?: readonly string[];
  /** By default, `all`. */
  clamping?: Clamping;
}

/** A calculation that is known to be of one type. */
export interface TypedCalc<Unit extends string = string> {
  /** Simplified, and not yet clamped. */
  readonly node: CalcNode;
  readonly clamping: Clamping;
  /** The value, clamped to the range, and rounded if it is an integer. */
  resolve(context?: CalcContext): Quantity & { unit: Unit };
  toCss(): string;
}

/** Reads a math function or a bare value of one type. Throws a `CalcError` for any other text. */
export type TypedCalcParser<Unit extends string> = (
  text: string,
  options?: TypedCalcOptions,
) => TypedCalc<Unit>;

const LOWEST: Readonly<Record<Clamping, number>> = { all: -Infinity, 'non-negative': 0, 'at-least-one': 1 };

function checkUnits(tree: CalcNode, allowedUnits: readonly string[]): void {
  const allowed = allowedUnits.map(lowerCase);
  visitDepthFirst(tree, (node) => {
    const written = quantityOf(node)?.unit;
    if (written && !allowed.includes(written)) {
      const others = allowed.length > 0 ? `only ${allowed.join(', ')}` : 'no unit';
      throw new CalcError(
        'math-type',
        `The unit "${written}" is not allowed here, where ${others} may stand.`,
        node,
      );
    }
  });
}

function checkLiteral({ raw }: Leaf, tree: CalcNode, type: ValueType, clamping: Clamping): void {
  if (type === 'integer' && !/^[+-]?\d+$/.test(raw))
    throw new CalcError('math-type', `Expected an integer, but found ${raw}.`, tree);
  const { value, unit } = quantityOf(simplifyAndSort(tree)) as Quantity;
  // How a relative size compares with 1 shows only when it is resolved.
  const isFixed = ['', 'px', 'deg', 's', 'dppx'].includes(unit) || type === 'percentage' || value === 0;
  if (value < Math.min(LOWEST[clamping], isFixed ? 1 : 0))
    throw new CalcError('math-type', `Expected at least ${LOWEST[clamping]}, but found ${raw}.`, tree);
}

function parseTyped<Unit extends string>(
  type: ValueType,
  text: string,
  options: TypedCalcOptions = {},
): TypedCalc<Unit> {
  const { allowedUnits, clamping = 'all', units } = options;
  if (!Object.hasOwn(LOWEST, clamping))
    throw new TypeError(
      `The option clamping must be one of ${Object.keys(LOWEST).join(', ')}, but is ${String(clamping)}.`,
    );
  const syntax = parseSyntax(text);
  let tree = readTyped(syntax, options);
  if (allowedUnits !== undefined) checkUnits(tree, allowedUnits);
  if (syntax.type === 'Number' && quantityOf(tree)?.value === 0 && type.startsWith('length'))
    tree = numeric(0, 'px');
  const missed = mismatch(tree, unit(tree, options), type);
  if (missed)
    throw new CalcError('math-type', `Expected ${missed.expected}, but found ${missed.found}.`, tree);
  if (isLiteral(syntax)) checkLiteral(syntax as Leaf, tree, type, clamping);

  const node = simplifyAndSort(tree, { units });
  const basis = type === 'percentage' ? { percentBasis: { value: 100, unit: '%' } } : undefined;
  return {
    node,
    clamping,
    resolve(context) {
      const { value, unit } = resolve(node, { units, ...context, ...basis });
      return {
        value: Math.max(LOWEST[clamping], type === 'integer' ? Math.round(value) || 0 : value),
        unit: unit as Unit,
      };
    },
    toCss: () => toCss(node),
  };
}

/** Reads a `<number>`. */
export const parseNumber: TypedCalcParser<''> = (text, options) => parseTyped('number', text, options);
/** Reads an `<integer>`. Math may give a fraction, which is rounded. */
export const parseInteger: TypedCalcParser<''> = (text, options) => parseTyped('integer', text, options);
/** Reads a `<percentage>`, which resolves to a percentage. */
export const parsePercentage: TypedCalcParser<'%'> = (text, options) =>
  parseTyped('percentage', text, options);
/** Reads a `<length>`. */
export const parseLength: TypedCalcParser<'px'> = (text, options) => parseTyped('length', text, options);
/**
 * Reads a `<length-percentage>`.
 *
 * @example
 * parseLengthPercentage('calc(10% - 50px)', { clamping: 'non-negative' }).resolve({ percentBasis: 200 }); // 0px
 */
export const parseLengthPercentage: TypedCalcParser<'px'> = (text, options) =>
  parseTyped('length-percentage', text, options);
/** Reads an `<angle>`. */
export const parseAngle: TypedCalcParser<'deg'> = (text, options) => parseTyped('angle', text, options);
/** Reads a `<time>`. */
export const parseTime: TypedCalcParser<'s'> = (text, options) => parseTyped('time', text, options);
/** Reads a `<resolution>`. */
export const parseResolution: TypedCalcParser<'dppx'> = (text, options) =>
  parseTyped('resolution', text, options);
