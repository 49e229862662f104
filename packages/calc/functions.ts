// What each math function computes, with the spec's rules for signed zeros, infinities and NaN.
// https://drafts.csswg.org/css-values-4/#math

import type { CalcConstant, FunctionNode, Quantity, RoundingStrategy } from './nodes.js';

export const CONSTANTS: Readonly<Record<CalcConstant, number>> = {
  e: Math.E,
  pi: Math.PI,
  infinity: Infinity,
  '-infinity': -Infinity,
  NaN,
};

/** What only the place of use knows, for the functions that need more than their arguments. */
export interface Surroundings {
  devicePixelRatio(): number;
  /** The number from 0 to 1 that belongs to the key of a `random()`. */
  random(key: string): number;
}

const DEGREES_PER_RADIAN = 180 / Math.PI;
const AT_RIGHT_ANGLES = { Sin: [0, 1, 0, -1], Cos: [1, 0, -1, 0], Tan: [0, Infinity, 0, -Infinity] };
const OF_RADIANS = { Sin: Math.sin, Cos: Math.cos, Tan: Math.tan };

const isNegative = (value: number): boolean => value < 0 || Object.is(value, -0);

/** Right angles give exact results, which radians in doubles would miss. */
function trigonometric(type: 'Sin' | 'Cos' | 'Tan', { value, unit }: Quantity): number {
  const degrees = unit === '' ? value * DEGREES_PER_RADIAN : value;
  if (degrees !== 0 && degrees % 90 === 0 && Math.abs(degrees) < 2 ** 40)
    return AT_RIGHT_ANGLES[type][(((degrees / 90) % 4) + 4) % 4];
  return OF_RADIANS[type](unit === '' ? value : (value % 360) / DEGREES_PER_RADIAN);
}

// https://drafts.csswg.org/css-values-4/#round-func
function round(strategy: RoundingStrategy, value: number, step: number): number {
  const size = Math.abs(step);
  if (Number.isNaN(value) || !(size > 0)) return NaN;
  if (!Number.isFinite(value)) return size === Infinity ? NaN : value;
  const rest = value % size;
  if (rest === 0) return value;
  const inner = value < 0 && rest === value ? -0 : value - rest;
  const outer = value < 0 ? inner - size : inner + size;
  const [lower, upper] = value < 0 ? [outer, inner] : [inner, outer];
  if (strategy === 'up') return upper;
  if (strategy === 'down') return lower;
  if (strategy === 'to-zero') return inner;
  if (strategy === 'line-width' && inner === 0) return outer;
  return value - lower < upper - value ? lower : upper;
}

// https://drafts.csswg.org/css-values-4/#snap-as-a-line-width
function snap(length: number, ratio: number): number {
  return (Math.sign(length) * Math.max(1, Math.floor(Math.abs(length) * ratio))) / ratio;
}

function mod(dividend: number, divisor: number): number {
  const rest = dividend % divisor;
  if (isNegative(dividend) === isNegative(divisor)) return rest;
  if (!Number.isFinite(divisor)) return NaN;
  return rest === 0 ? -rest : rest + divisor;
}

// https://drafts.csswg.org/css-values-5/#random-evaluation
function random(base: number, min: number, given: number, step = 0): number {
  const max = Math.max(min, given);
  if (!Number.isFinite(min)) return min;
  if (!Number.isFinite(max - min) || Number.isNaN(step)) return NaN;
  if (step === Infinity) return min;
  if (step <= 0) return min + base * (max - min);
  const steps = Math.floor((max - min) / step + 1 / 1000);
  return Math.min(max, min + Math.min(steps, Math.floor(base * (steps + 1))) * step);
}

// https://drafts.csswg.org/css-values-5/#mix-percentage-normalization
function mix(items: readonly { weight?: unknown }[], operands: readonly Quantity[]): Quantity {
  let next = 0;
  const parts = items.map(({ weight }) => ({
    value: operands[next++].value,
    weight: weight ? Math.max(0, Math.min(operands[next++].value, 100)) : undefined,
  }));
  const given = parts.reduce((sum, { weight = 0 }) => sum + weight, 0);
  const share = Math.max(0, 100 - given) / parts.filter(({ weight }) => weight === undefined).length;
  const total = parts.reduce((sum, { value, weight = share }) => sum + value * weight, 0);
  return { value: total / Math.max(100, given), unit: operands[0].unit };
}

/** The result of a function that has the unit of its arguments. */
function alike(
  node: FunctionNode<unknown>,
  operands: readonly Quantity[],
  surroundings?: Surroundings,
): number | undefined {
  const a = operands[0].value;
  const b = operands[1]?.value as number | undefined;
  switch (node.type) {
    case 'MinMax':
      return operands.reduce(
        (best, { value }) => (node.op === 'min' ? Math.min(best, value) : Math.max(best, value)),
        a,
      );
    case 'Clamp': {
      const center = operands[node.min === 'none' ? 0 : 1].value;
      const max = node.max === 'none' ? Infinity : operands[operands.length - 1].value;
      return Math.max(node.min === 'none' ? -Infinity : a, Math.min(center, max));
    }
    case 'Round':
      if (node.strategy !== 'line-width') return round(node.strategy, a, b ?? 1);
      return (
        surroundings &&
        snap(b === undefined ? a : round(node.strategy, a, b), surroundings.devicePixelRatio())
      );
    case 'ModRem':
      return node.op === 'mod' ? mod(a, b as number) : a % (b as number);
    case 'Hypot':
      if (operands.some(({ value }) => Number.isNaN(value))) return NaN;
      return operands.reduce((total, { value }) => Math.hypot(total, value), 0);
    case 'Random':
      return surroundings && random(surroundings.random(node.key), a, b as number, operands[2]?.value);
    default:
      return Math.abs(a);
  }
}

const number = (value: number): Quantity => ({ value, unit: '' });
const angle = (radians: number): Quantity => ({ value: radians * DEGREES_PER_RADIAN, unit: 'deg' });

/**
 * Runs a function on the values of its children, whose units agree. Without `surroundings`, a function
 * that needs them gives undefined.
 */
export function applyFunction(
  node: FunctionNode<unknown>,
  operands: readonly Quantity[],
  surroundings?: Surroundings,
): Quantity | undefined {
  const a = operands[0].value;
  switch (node.type) {
    case 'Sign':
      return number(Math.sign(a));
    case 'Sin':
    case 'Cos':
    case 'Tan':
      return number(trigonometric(node.type, operands[0]));
    case 'Asin':
      return angle(Math.asin(a));
    case 'Acos':
      return angle(Math.acos(a));
    case 'Atan':
      return angle(Math.atan(a));
    case 'Atan2':
      return angle(Math.atan2(a, operands[1].value));
    case 'Pow':
      // JavaScript gives 1 for NaN to the power of 0, but in CSS NaN always spreads.
      return number(Number.isNaN(a) ? NaN : a ** operands[1].value);
    case 'Sqrt':
      return number(Math.sqrt(a));
    case 'Exp':
      return number(Math.exp(a));
    case 'Log':
      if (operands[1]?.value === 1) return number(NaN);
      return number(node.base ? Math.log2(a) / Math.log2(operands[1].value) : Math.log(a));
    case 'Progress': {
      const [, from, to] = operands.map(({ value }) => value);
      const progress = a === from && from === to ? 0 : (a - from) / (to - from);
      return number(node.clamped ? Math.max(0, Math.min(progress, 1)) : progress);
    }
    case 'Mix':
      return mix(node.items, operands);
    default: {
      const value = alike(node, operands, surroundings);
      return value === undefined ? undefined : { value, unit: operands[0].unit };
    }
  }
}
