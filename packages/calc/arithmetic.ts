// Simplifies sums and products whose children are simplified already.
// https://drafts.csswg.org/css-values-4/#calc-simplification
//
// A substitution's tokens can bind to those on either side, as in `2 * var(--sum)`. So a child that is open
// stays where it is, and only the runs between such children are folded and sorted.

import { type CalcNode, isOpen, numeric, type Quantity, quantityOf } from './nodes.js';
import { isCanonical } from './units.js';

/** The spec's order: the number, the percentage, then dimensions by unit. `''` and `'%'` sort so as text. */
function byUnit(a: Quantity, b: Quantity): number {
  return a.unit === b.unit ? 0 : a.unit < b.unit ? -1 : 1;
}

const leaf = (quantity: Quantity): CalcNode => ({ type: 'Leaf', leaf: quantity });

/** Keeps what is open together where it becomes part of a larger calculation. */
export function enclosed(node: CalcNode): CalcNode {
  return isOpen(node) ? { type: 'Group', value: node } : node;
}

/** The negative of a simplified node, itself simplified. What is open stays open, as after a `-`. */
export function negated(node: CalcNode): CalcNode {
  const quantity = quantityOf(node);
  if (quantity !== undefined) return numeric(-quantity.value, quantity.unit);
  if (node.type === 'Negate' && !isOpen(node)) return node.value;
  if (node.type === 'Sum' && !isOpen(node)) return { type: 'Sum', terms: node.terms.map(negated) };
  return { type: 'Negate', value: node };
}

/** A simplified node as a divisor. A number stays one, since multiplying by its reciprocal would round twice. */
export function inverted(value: CalcNode): CalcNode {
  return value.type === 'Invert' && !isOpen(value) ? value.value : { type: 'Invert', value };
}

/** Adds a quantity to the one of its unit among `totals`, or puts it in its place in their order. */
function addQuantity(totals: CalcNode[], term: CalcNode, { value, unit }: Quantity): void {
  let index = 0;
  while (index < totals.length && (quantityOf(totals[index]) as Quantity).unit < unit) index++;
  const total = index < totals.length ? quantityOf(totals[index]) : undefined;
  if (total?.unit === unit) {
    totals[index] = numeric(total.value + value, unit);
    return;
  }
  for (let last = totals.length; last > index; last--) totals[last] = totals[last - 1];
  totals[index] = term;
}

function addTerms(terms: readonly CalcNode[], totals: CalcNode[], others: CalcNode[]): void {
  for (const term of terms) {
    const quantity = quantityOf(term);
    if (quantity !== undefined) addQuantity(totals, term, quantity);
    else if (term.type === 'Sum') addTerms(term.terms, totals, others);
    else others.push(term);
  }
}

function addRun(run: readonly CalcNode[]): CalcNode[] {
  const totals: CalcNode[] = [];
  const others: CalcNode[] = [];
  addTerms(run, totals, others);
  for (const other of others) totals.push(other);
  return totals;
}

function betweenOpen(children: readonly CalcNode[], fold: (run: CalcNode[]) => CalcNode[]): CalcNode[] {
  const parts: CalcNode[][] = [[]];
  for (const child of children) {
    if (isOpen(child)) parts.push([child], []);
    else parts[parts.length - 1].push(child);
  }
  // A lone divisor is kept, so that `var(--x) / 3` does not become a long fraction.
  const stays = (run: CalcNode[]): boolean =>
    run.length === 0 || (run.length === 1 && (run[0].type === 'Invert' || isOpen(run[0])));
  return parts.flatMap((run) => (stays(run) ? run : fold(run)));
}

export function sumOf(children: readonly CalcNode[]): CalcNode {
  if (children.length === 2) {
    const a = quantityOf(children[0]);
    const b = quantityOf(children[1]);
    if (a !== undefined && a.unit === b?.unit) return numeric(a.value + b.value, a.unit);
  }
  const terms = children.some(isOpen) ? betweenOpen(children, addRun) : addRun(children);
  return terms.length === 1 ? terms[0] : { type: 'Sum', terms };
}

/** Whether a number can be multiplied into the node, which is so for a quantity or a sum of quantities. */
export function isProductDistributive(node: CalcNode): boolean {
  if (node.type === 'Negate') return isProductDistributive(node.value);
  return node.type === 'Sum' ? node.terms.every(isProductDistributive) : quantityOf(node) !== undefined;
}

/** The factors of a product by kind. The numbers are kept as a fraction, so that dividing is exact. */
class Factors {
  private numerator = 1;
  private denominator = 1;
  private quantities: Quantity[] = [];
  private others: CalcNode[] = [];

  constructor(run: readonly CalcNode[]) {
    for (const factor of run) this.add(factor);
    if (this.others.length > 0) this.cancelUnits();
  }

  private add(factor: CalcNode): void {
    const quantity = quantityOf(factor);
    const divisor = factor.type === 'Invert' ? quantityOf(factor.value) : undefined;
    if (quantity?.unit === '') this.scale(quantity.value, 1);
    else if (divisor?.unit === '') this.scale(1, divisor.value);
    else if (quantity !== undefined) this.addQuantity(quantity);
    else if (factor.type === 'Product') for (const inner of factor.factors) this.add(inner);
    else this.others.push(factor);
  }

  /** An infinite or NaN dimension is written as a number times one unit, and so has to count as that. */
  private addQuantity(quantity: Quantity): void {
    const isFinite = Number.isFinite(quantity.value);
    if (!isFinite) this.scale(quantity.value, 1);
    this.quantities.push(isFinite ? quantity : { value: 1, unit: quantity.unit });
  }

  private scale(times: number, over: number): void {
    // The parts of a long product could overflow where the product itself does not.
    if (this.denominator !== 1) this.numerator /= this.denominator;
    this.numerator *= times;
    this.denominator = over;
  }

  /** Folds the fixed dimensions, if all that remains of their units is one or none. */
  private cancelUnits(): void {
    const fixed = (quantity: Quantity | undefined): quantity is Quantity =>
      quantity !== undefined && isCanonical(quantity.unit);
    const divisorOf = (node: CalcNode): Quantity | undefined =>
      node.type === 'Invert' ? quantityOf(node.value) : undefined;
    const divisors = this.others.map(divisorOf).filter(fixed);
    if (divisors.length === 0) return;
    const factors = this.quantities.filter(fixed);
    const powers = new Map<string, number>();
    for (const { unit } of factors) powers.set(unit, (powers.get(unit) ?? 0) + 1);
    for (const { unit } of divisors) powers.set(unit, (powers.get(unit) ?? 0) - 1);
    const left = [...powers].filter(([, power]) => power !== 0);
    if (left.length > 1 || left.some(([, power]) => power !== 1)) return;
    factors.forEach(({ value }, index) => this.scale(value, divisors[index]?.value ?? 1));
    this.quantities = [
      ...this.quantities.filter((each) => !fixed(each)),
      ...left.map(([unit]) => ({ value: 1, unit })),
    ];
    this.others = this.others.filter((each) => !fixed(divisorOf(each)));
  }

  private scaled({ value, unit }: Quantity): CalcNode {
    return numeric((value * this.numerator) / this.denominator, unit);
  }

  sorted(): CalcNode[] {
    const { quantities, others } = this;
    if (quantities.length === 1 && others.length === 0) return [this.scaled(quantities[0])];
    if (quantities.length > 0)
      return quantities
        .sort(byUnit)
        .map((each, index) => (index === 0 ? this.scaled(each) : leaf(each)))
        .concat(others);
    const factor = this.numerator / this.denominator;
    if (factor === 1 && others.length > 0) return others;
    // Infinity times `1em - 1px` has a sign, but the difference of two infinities has none.
    if (
      others.length === 1 &&
      others[0].type === 'Sum' &&
      Number.isFinite(factor) &&
      isProductDistributive(others[0])
    )
      return [
        { type: 'Sum', terms: others[0].terms.map((term) => this.scaled(quantityOf(term) as Quantity)) },
      ];
    return [numeric(factor, ''), ...others];
  }
}

const multiplyRun = (run: readonly CalcNode[]): CalcNode[] => new Factors(run).sorted();

/** The commonest product, of a quantity and a number, which needs no sorting out. */
function scaledQuantity(left: CalcNode, right: CalcNode): CalcNode | undefined {
  const a = quantityOf(left);
  const b = quantityOf(right.type === 'Invert' ? right.value : right);
  if (a === undefined || b === undefined) return undefined;
  if (right.type === 'Invert') return b.unit === '' ? numeric(a.value / b.value, a.unit) : undefined;
  return a.unit === '' || b.unit === '' ? numeric(a.value * b.value, a.unit || b.unit) : undefined;
}

export function productOf(children: readonly CalcNode[]): CalcNode {
  const scaled = children.length === 2 ? scaledQuantity(children[0], children[1]) : undefined;
  if (scaled !== undefined) return scaled;
  const factors = children.some(isOpen) ? betweenOpen(children, multiplyRun) : multiplyRun(children);
  return factors.length === 1 ? factors[0] : { type: 'Product', factors };
}
