import { typeOfValue } from '../tree/index.js';
import { applyFunction, CONSTANTS, type Surroundings } from './functions.js';
import { CalcError, type CalcLeaf, type CalcNode, type Quantity } from './nodes.js';
import { childrenOf, mapLeaves, withChildren } from './traverse.js';
import { baseOf, type BaseType, type CalcType, describeType } from './types.js';
import { unit as typeOf } from './typing.js';
import { CANONICAL_UNITS, findUnit, type Units } from './units.js';

/** What the relative and opaque parts of a calculation stand for. Sizes are in px. */
export interface CalcContext {
  /** For `em`. */
  fontSize?: number;
  /** For `rem`. */
  rootFontSize?: number;
  /** For `vw`, `vi`, `vmin` and `vmax`, and their small, large and dynamic forms. */
  viewportWidth?: number;
  /** For `vh`, `vb`, `vmin` and `vmax`, and their small, large and dynamic forms. */
  viewportHeight?: number;
  /** What `100%` is: a length in px, or any quantity. `{ value: 100, unit: '%' }` keeps percentages. */
  percentBasis?: number | Quantity;
  /** The size of any relative unit, as in `{ lh: 24, cqw: 3 }`. These go before the fields above. */
  unitSizes?: Readonly<Record<string, number>>;
  /** Opaque leaves by their text, as in `{ r: 255, 'sibling-index()': 2 }`. */
  values?: Readonly<Record<string, number | Quantity>>;
  /** For `round(line-width, …)`. */
  devicePixelRatio?: number;
  /** For `random()`: the number from 0 to 1 that belongs to a key such as `auto` or `--size`. */
  random?: (key: string) => number;
  /** Units beside those of CSS. */
  units?: Units;
}

type Size = 'fontSize' | 'rootFontSize' | 'viewportWidth' | 'viewportHeight' | 'devicePixelRatio';

function lacks(name: string, user: string): CalcError {
  return new CalcError('math-context', `The context lacks ${name}, which ${user} needs.`);
}

function given(value: unknown, name: string, user: string): number {
  if (value === undefined) throw lacks(name, user);
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  throw new CalcError(
    'math-context',
    `In the context, ${name} must be a number, but is ${typeof value === 'number' ? value : `of type ${typeof value}`}.`,
  );
}

function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record !== undefined && Object.hasOwn(record, key) ? record[key] : undefined;
}

function relativeSize(unit: string, context: CalcContext): number {
  const user = `the unit ${unit}`;
  const size = (name: Size): number => given(context[name], name, user);
  const listed = own(context.unitSizes, unit);
  switch (listed === undefined ? unit.replace(/^[sld](?=v)/, '') : undefined) {
    case 'em':
      return size('fontSize');
    case 'rem':
      return size('rootFontSize');
    case 'vw':
    case 'vi':
      return size('viewportWidth') / 100;
    case 'vh':
    case 'vb':
      return size('viewportHeight') / 100;
    case 'vmin':
      return Math.min(size('viewportWidth'), size('viewportHeight')) / 100;
    case 'vmax':
      return Math.max(size('viewportWidth'), size('viewportHeight')) / 100;
    default:
      return given(listed, `unitSizes.${unit}`, user);
  }
}

/** The quantity in its canonical unit. A percentage stays one, and an unknown unit is left to the type check. */
function canonical(quantity: Quantity, context: CalcContext): Quantity {
  const definition = quantity.unit === '%' ? undefined : findUnit(quantity.unit, context.units);
  if (definition === undefined) return quantity;
  return {
    value: quantity.value * (definition.size ?? relativeSize(quantity.unit, context)),
    unit: CANONICAL_UNITS[definition.type],
  };
}

function leafValue(leaf: CalcLeaf, context: CalcContext): Quantity {
  if (!('unit' in leaf)) {
    if (leaf.kind === 'substitution')
      throw new CalcError('math-context', `${leaf.css} must be substituted before the math is resolved.`);
    const value = own(context.values, leaf.css);
    const known =
      typeof value === 'object'
        ? value
        : { value: given(value, `values[${JSON.stringify(leaf.css)}]`, 'the math'), unit: '' };
    return leafValue(known, context);
  }
  if (leaf.unit !== '%') return canonical(leaf, context);
  const { percentBasis } = context;
  const basis =
    typeof percentBasis === 'object' && percentBasis !== null
      ? canonical(percentBasis, context)
      : { value: given(percentBasis, 'percentBasis', 'a percentage'), unit: 'px' };
  return { value: (leaf.value * basis.value) / 100, unit: basis.unit };
}

/** Makes each leaf a canonical quantity. The weights of a mix are percentages of nothing, and stay so. */
function substitute(node: CalcNode, context: CalcContext): CalcNode<Quantity> {
  if (node.type === 'Leaf') return { type: 'Leaf', leaf: leafValue(node.leaf, context) };
  if (node.type !== 'Mix')
    return withChildren(
      node,
      childrenOf(node).map((child) => substitute(child, context)),
    );
  const raw = { ...context, percentBasis: { value: 100, unit: '%' } };
  return {
    type: 'Mix',
    items: node.items.map(({ value, weight }) => ({
      value: substitute(value, context),
      ...(weight && { weight: substitute(weight, raw) }),
    })),
  };
}

/** The value of a well-typed tree whose units are canonical. Only trigonometry needs to know a unit. */
export function evaluate(node: CalcNode<Quantity>, surroundings?: Surroundings): number {
  switch (node.type) {
    case 'Leaf':
      return node.leaf.value;
    case 'Constant':
      return CONSTANTS[node.name];
    case 'Group':
      return evaluate(node.value, surroundings);
    case 'Negate':
      return -evaluate(node.value, surroundings);
    case 'Invert':
      return 1 / evaluate(node.value, surroundings);
    case 'Sum':
      // Only negative zero leaves the sign of every first term as it is.
      return node.terms.reduce((sum, term) => sum + evaluate(term, surroundings), -0);
    case 'Product':
      return node.factors.reduce(
        (product, factor) =>
          factor.type === 'Invert'
            ? product / evaluate(factor.value, surroundings)
            : product * evaluate(factor, surroundings),
        1,
      );
    default: {
      const takesAngle = node.type === 'Sin' || node.type === 'Cos' || node.type === 'Tan';
      const unit = takesAngle && typeOf(node.value)?.powers.angle === 1 ? 'deg' : '';
      const operands = childrenOf(node).map((child) => ({ value: evaluate(child, surroundings), unit }));
      return (applyFunction(node, operands, surroundings) as Quantity).value;
    }
  }
}

function surroundingsOf(context: CalcContext): Surroundings {
  return {
    devicePixelRatio: () => given(context.devicePixelRatio, 'devicePixelRatio', 'round(line-width)'),
    random(key) {
      const fixed = Number(/^fixed (.+)$/.exec(key)?.[1]);
      return Number.isNaN(fixed) ? given(context.random?.(key), 'random', 'random()') : fixed;
    },
  };
}

/**
 * The value of a calculation, in px, deg, s, hz, dppx or fr, or with the unit `''` for a number. As in a
 * browser, a result of NaN or negative zero is 0. Throws a `CalcError` that names what is ill-typed, or
 * what the context lacks.
 */
export function resolve(node: CalcNode, context: CalcContext = {}): Quantity {
  if (typeof context !== 'object' || context === null)
    throw new TypeError(`The context must be an object, but is ${typeOfValue(context)}.`);
  typeOf(node, context);
  const known = substitute(node, context);
  const type = typeOf(known) as CalcType;
  const base: BaseType | 'number' | undefined = baseOf(type);
  if (base === undefined)
    throw new CalcError('math-type', `Math cannot resolve to ${describeType(type)}.`, node);
  if (type.percentHint !== undefined) throw lacks(`a percentBasis of type ${type.percentHint}`, 'the math');
  return {
    value: evaluate(known, surroundingsOf(context)) || 0,
    unit: base === 'number' ? '' : CANONICAL_UNITS[base],
  };
}

/**
 * Resolves a calculation over any leaves, given the quantity that each stands for.
 *
 * @example
 * resolveMap({ type: 'Leaf', leaf: 3 }, (columns) => ({ value: columns * 80, unit: 'px' })).value; // 240
 */
export function resolveMap<L>(
  node: CalcNode<L>,
  quantity: (leaf: L) => Quantity,
  context?: CalcContext,
): Quantity {
  return resolve(mapLeaves(node, quantity), context);
}
