// The plain object that a caller gets.

import type { Color, ComputedStyle, StyleValue } from '../style.js';
import { initialValue } from '../values/compute.js';
import { ALWAYS_PRESENT, SIDES } from '../values/tables.js';
import type { Variables } from './variables.js';

type Draft = Record<string, StyleValue>;

const BORDERS = SIDES.map((side) => [`border-${side}-style`, `border-${side}-width`]);

/** The longhands that the theme gave a value, for each style. */
export const specifiedNames = new WeakMap<object, string[]>();

let initial: Draft | undefined;
let followingColor: string[];

/** The initial values, for an element of that colour. */
export function startStyle(color: Color): Draft {
  if (initial === undefined) {
    initial = Object.fromEntries(ALWAYS_PRESENT.map((name) => [name, initialValue(name) as StyleValue]));
    followingColor = ALWAYS_PRESENT.filter((name) => name === 'color' || initial?.[name] === 'currentcolor');
  }
  const style = { ...initial };
  for (const name of followingColor) style[name] = color;
  return style;
}

export function finishStyle(style: Draft, specified: string[], variables?: Variables): ComputedStyle {
  for (const [line, width] of BORDERS)
    if (style[line] === 'none' || style[line] === 'hidden') style[width] = 0;
  variables?.copyTo(style);
  specifiedNames.set(style, specified);
  return Object.freeze(style) as ComputedStyle;
}
