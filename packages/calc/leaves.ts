import { isProductDistributive } from './arithmetic.js';
import type { CalcLeaf, CalcNode, Quantity } from './nodes.js';
import { type CalcContext, resolve } from './resolve.js';
import { toCss } from './serialize.js';
import { coerceToValue, negate, simplifyAndSort, tryProduct, trySum } from './simplify.js';
import { mapLeaves } from './traverse.js';
import type { CalcType } from './types.js';
import { type CalcOptions, unit } from './typing.js';

/** How a toolkit's own leaves stand to those of CSS. */
export interface LeafModel<L> extends CalcOptions {
  read(leaf: L): CalcLeaf;
  /** Gets what `read` gave, and the quantities that folding makes. */
  write(leaf: CalcLeaf): L;
}

/** The operations that look into leaves, for leaves of type `L`. */
export interface CalcOperations<L> {
  unit(node: CalcNode<L>): CalcType | undefined;
  negate(node: CalcNode<L>): CalcNode<L>;
  coerceToValue(node: CalcNode<L>): L | undefined;
  isProductDistributive(node: CalcNode<L>): boolean;
  trySum(a: CalcNode<L>, b: CalcNode<L>): CalcNode<L> | undefined;
  tryProduct(a: CalcNode<L>, b: CalcNode<L>): CalcNode<L> | undefined;
  simplifyAndSort(node: CalcNode<L>): CalcNode<L>;
  resolve(node: CalcNode<L>, context?: CalcContext): Quantity;
  toCss(node: CalcNode<L>): string;
}

/** Gives the operations for a toolkit's own leaves and units. */
export function calcOver<L>(model: LeafModel<L>): CalcOperations<L> {
  const read = (node: CalcNode<L>): CalcNode => mapLeaves(node, (leaf) => model.read(leaf));
  const write = (node: CalcNode): CalcNode<L> => mapLeaves(node, (leaf) => model.write(leaf));
  const attempt = (operation: typeof trySum) => (a: CalcNode<L>, b: CalcNode<L>) => {
    const result = operation(read(a), read(b), model);
    return result && write(result);
  };
  return {
    unit: (node) => unit(read(node), model),
    negate: (node) => write(negate(read(node))),
    coerceToValue(node) {
      const quantity = coerceToValue(read(node), model);
      return quantity && model.write(quantity);
    },
    isProductDistributive: (node) => isProductDistributive(read(node)),
    trySum: attempt(trySum),
    tryProduct: attempt(tryProduct),
    simplifyAndSort: (node) => write(simplifyAndSort(read(node), model)),
    resolve: (node, context) => resolve(read(node), { units: model.units, ...context }),
    toCss: (node) => toCss(read(node)),
  };
}
