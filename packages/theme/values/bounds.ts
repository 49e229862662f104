// What an author's syntax allows of math: https://drafts.csswg.org/css-values-4/#calc-range

import type { Quantity } from '../../calc/index.js';
import type { Dialect, Rule } from '../../combinators/index.js';
import { resolveCalc } from '../../library/index.js';

/** Clamps and rounds the result of a calculation. */
export type Fit = (quantity: Quantity) => Quantity;

interface Slot {
  unit: string;
  min: number;
  max: number;
  whole: boolean;
}

const UNITS = new Map(
  Object.entries({
    '<integer>': [''],
    '<number>': [''],
    '<percentage>': ['%'],
    '<length>': ['px'],
    '<length-percentage>': ['px', '%'],
    '<angle>': ['deg'],
    '<angle-percentage>': ['deg', '%'],
    '<time>': ['s'],
    '<time-percentage>': ['s', '%'],
    '<flex>': ['fr'],
  }),
);

function canonical(bound: number, unit: string | undefined): number {
  if (!unit || unit === '%' || bound === 0 || !Number.isFinite(bound)) return bound;
  return resolveCalc(`${bound}${unit}`, { fontSize: 16, rootFontSize: 16 }).value;
}

/** The places for a number that are outside of any function. */
function slotsOf(rule: Rule, dialect: Dialect, seen: Set<Rule>): Slot[] {
  if (seen.has(rule) || rule.kind === 'enclosed') return [];
  seen.add(rule);
  const inside = (each: Rule): Slot[] => slotsOf(each, dialect, seen);
  if (rule.kind === 'reference') {
    const units = UNITS.get(rule.name);
    if (units === undefined) return dialect.has(rule.name) ? inside(dialect.definition(rule.name).rule) : [];
    const { min = -Infinity, max = Infinity, unit: given } = rule.range ?? {};
    const whole = rule.name === '<integer>';
    return units.map((unit) => ({ unit, min: canonical(min, given), max: canonical(max, given), whole }));
  }
  if (rule.kind === 'lazy') return inside(rule.get());
  if (rule.kind === 'choice') return rule.options.flatMap(inside);
  if ('parts' in rule) return rule.parts.flatMap(inside);
  return 'rule' in rule ? inside(rule.rule) : [];
}

const fits = new WeakMap<Rule, Fit>();

/** A node does not say which place it matched, so of those for its type the widest counts. */
export function fitOf(rule: Rule, dialect: Dialect): Fit {
  const known = fits.get(rule);
  if (known !== undefined) return known;
  let all: Slot[] | undefined;
  const fit: Fit = ({ value, unit }) => {
    const slots = (all ??= slotsOf(rule, dialect, new Set())).filter((slot) => slot.unit === unit);
    if (slots.length === 0) return { value, unit };
    const [min, max] = [Math.min(...slots.map(({ min }) => min)), Math.max(...slots.map(({ max }) => max))];
    const rounded = slots.every(({ whole }) => whole) ? Math.round(value) : value;
    return { value: Math.min(Math.max(rounded, min), max), unit };
  };
  fits.set(rule, fit);
  return fit;
}
