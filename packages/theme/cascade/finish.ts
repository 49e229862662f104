// The plain object that a caller gets.

import type { ComputedColor, ComputedStyle, StyleValue } from '../style.js';
import { initialValue } from '../values/compute.js';
import { ALWAYS_PRESENT, blankStyle, SIDES } from '../values/tables.js';
import type { Variables } from './variables.js';

type Draft = Record<string, StyleValue>;

const BORDERS = SIDES.map((side) => [`border-${side}-style`, `border-${side}-width`]);

/** The hidden key of the longhands that the theme gave a value. */
export const SPECIFIED = Symbol('specified');

/** The initial values that a blank style lacks. Undefined stands for the element's colour. */
let lacking: { name: string; value: StyleValue | undefined }[] | undefined;

/** The initial values, for an element of that colour. */
export function startStyle(color: ComputedColor): Draft {
  const style = blankStyle();
  lacking ??= ALWAYS_PRESENT.filter((name) => style[name] === null).map((name) => ({
    name,
    value: name === 'color' || initialValue(name) === 'currentcolor' ? undefined : initialValue(name),
  }));
  for (const { name, value } of lacking) style[name] = value ?? color;
  return style as Draft;
}

export function finishStyle(style: Draft, specified: string[], variables?: Variables): ComputedStyle {
  for (const [line, width] of BORDERS)
    if (style[line] === 'none' || style[line] === 'hidden') style[width] = 0;
  variables?.copyTo(style);
  Object.defineProperty(style, SPECIFIED, { value: specified });
  return Object.setPrototypeOf(style, Object.prototype) as ComputedStyle;
}
