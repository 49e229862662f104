// Whether math fits the place where it stands: https://drafts.csswg.org/css-values-4/#calc-type-checking

import {
  CalcError,
  type CalcNode,
  type CalcType,
  childrenOf,
  describeType,
  matchesType,
  quantityOf,
  typeNamed,
  unit,
  type Units,
  type ValueType,
} from '../../packages/calc/index.js';
import type { Dialect, Mismatch, Problem } from '../../packages/combinators/index.js';
import type { Dimension, Node } from '../../packages/tree/index.js';
import { MathReader, type MathScope } from './read.js';
import { findNode } from '../parts.js';
import { addedUnits, removedUnits } from './units.js';

/** Where these are wanted, browsers take no percentage at any depth. Elsewhere one may cancel out. */
const WITHOUT_PERCENTAGES: readonly ValueType[] = [
  'integer',
  'angle',
  'time',
  'frequency',
  'resolution',
  'flex',
];

function holdsPercentage(node: CalcNode): boolean {
  const children = node.type === 'Mix' ? node.items.map(({ value }) => value) : childrenOf(node);
  return quantityOf(node)?.unit === '%' || children.some(holdsPercentage);
}

function describeWanted(wanted: ValueType): string {
  return wanted === 'integer' ? 'a number' : describeType(typeNamed(wanted));
}

/** How a calculation of this type misses the wanted one, if it does. */
export function mismatch(
  tree: CalcNode,
  type: CalcType | undefined,
  wanted: ValueType,
): Mismatch | undefined {
  if (type === undefined) return undefined;
  const fits = matchesType(type, wanted);
  if (fits && !(WITHOUT_PERCENTAGES.includes(wanted) && holdsPercentage(tree))) return undefined;
  const found = fits ? 'math that holds a percentage' : `math that gives ${describeType(type)}`;
  return { code: 'math-type', expected: describeWanted(wanted), found };
}

/** Reads the math again, this time noting where each part came from, to find the part that is at fault. */
function faultyPart(node: Node, scope: MathScope, units: Units): Node {
  const sources = new Map<CalcNode<unknown>, Node>();
  try {
    unit(new MathReader(scope, sources).read(node), { units });
    return node;
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    return (error.node && sources.get(error.node)) ?? node;
  }
}

/** The test for `refine`: true if the math is well-formed and of the wanted type, and else what is wrong. */
export function checkMath(
  node: Node,
  wanted: ValueType,
  scope: MathScope,
  dialect: Dialect,
): true | Problem | Mismatch {
  const removed = removedUnits(dialect);
  const gone = removed.length > 0 && findNode(node, (each) => removed.includes((each as Dimension).unit));
  if (gone) {
    const { unit: name, start, end } = gone as Dimension;
    return { code: 'math-type', message: `Unknown unit "${name}".`, start, end };
  }
  const units = addedUnits(dialect);
  try {
    const tree = new MathReader(scope).read(node);
    const type = unit(tree, { units });
    return mismatch(tree, type, wanted) ?? true;
  } catch (error) {
    if (!(error instanceof CalcError)) throw error;
    // A test runs more often than its problem is kept, so the place is found only when it is asked for.
    let part: Node | undefined;
    const place = (): Node => (part ??= faultyPart(node, scope, units));
    return {
      code: error.code,
      message: error.message,
      get start() {
        return place().start;
      },
      get end() {
        return place().end;
      },
    };
  }
}
