// The plain object that a caller gets.

import type { ComputedColor, ComputedStyle, StyleValue } from '../style.js';
import { initialValue } from '../values/compute.js';
import { ALWAYS_PRESENT, blankStyle, SIDES } from '../values/tables.js';
import type { Variables } from './variables.js';

type Draft = Record<string, StyleValue>;

const BORDERS = SIDES.map((side) => [`border-${side}-style`, `border-${side}-width`]);

/** The hidden key of the longhands that the theme gave a value. */
export const SPECIFIED = Symbol('specified');

/** In the order of `ALWAYS_PRESENT`. Undefined stands for the element's colour. */
let initials: (StyleValue | undefined)[] | undefined;

/** The initial values, for an element of that colour. */
export function startStyle(color: ComputedColor): Draft {
  initials ??= ALWAYS_PRESENT.map((name) =>
    name === 'color' || initialValue(name) === 'currentcolor' ? undefined : initialValue(name),
  );
  const style = blankStyle() as Draft;
  for (let index = 0; index < initials.length; index++)
    style[ALWAYS_PRESENT[index]] = initials[index] ?? color;
  return style;
}

export function finishStyle(style: Draft, specified: string[], variables?: Variables): ComputedStyle {
  for (const [line, width] of BORDERS)
    if (style[line] === 'none' || style[line] === 'hidden') style[width] = 0;
  variables?.copyTo(style);
  Object.defineProperty(style, SPECIFIED, { value: specified });
  return Object.setPrototypeOf(style, Object.prototype) as ComputedStyle;
}
