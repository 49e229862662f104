/** A colour in sRGB. The channels are whole numbers from 0 to 255, and `a` is from 0 to 1. */
export interface ComputedColor {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

/** One shadow of a box or a text, in px. */
export interface ComputedShadow {
  readonly offsetX: number;
  readonly offsetY: number;
  readonly blur: number;
  readonly spread: number;
  readonly color: ComputedColor;
  readonly inset: boolean;
}

/** A number is in px, degrees or seconds. A string is a keyword, a percentage or other CSS text. */
export type StyleValue = number | string | ComputedColor | ComputedShadow | readonly StyleValue[];

type Side = 'top' | 'right' | 'bottom' | 'left';
type Sized =
  | Side
  | `${'margin' | 'padding'}-${Side}`
  | `${'' | 'min-' | 'max-'}${'width' | 'height'}`
  | `border-${'top' | 'bottom'}-${'left' | 'right'}-radius`
  | `${'row' | 'column'}-gap`
  | `${'letter' | 'word'}-spacing`
  | 'flex-basis'
  | 'line-height'
  | 'z-index';
type Numeric =
  | `border-${Side}-width`
  | `outline-${'width' | 'offset'}`
  | `font-${'size' | 'weight'}`
  | `flex-${'grow' | 'shrink'}`
  | 'opacity'
  | 'order';
type Colored = 'color' | `${'background' | 'outline' | 'text-decoration' | `border-${Side}`}-color`;
type Worded =
  | `${'outline' | 'font' | `border-${Side}`}-style`
  | `overflow-${'x' | 'y'}`
  | `flex-${'direction' | 'wrap'}`
  | `${'align' | 'justify'}-${'content' | 'items' | 'self'}`
  | `text-${'align' | 'transform' | 'decoration-line'}`
  | 'display'
  | 'position'
  | 'visibility';

/** The computed values of an element, by the name of each longhand and custom property. */
export type ComputedStyle = Readonly<
  Record<Sized, number | string> &
    Record<Numeric, number> &
    Record<Colored, ComputedColor> &
    Record<Worded, string> &
    Record<'box-shadow' | 'text-shadow', readonly ComputedShadow[] | 'none'> &
    Record<'font-family', readonly string[]> &
    Record<`--${string}`, string | undefined> &
    Record<string, StyleValue | undefined>
>;

export function isColor(value: unknown): value is ComputedColor {
  return typeof value === 'object' && value !== null && 'r' in value;
}

export function colorText({ r, g, b, a }: ComputedColor): string {
  return a === 1 ? `rgb(${r}, ${g}, ${b})` : `rgba(${r}, ${g}, ${b}, ${a})`;
}
