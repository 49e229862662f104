import { type ComputedStyle, isColor, type StyleValue } from '../style.js';
import { SIDES } from '../values/tables.js';
import {
  camelCase,
  convert,
  type Converter,
  directionOf,
  DISPLAYS,
  type Dropped,
  FLEXBOX,
  isPercentage,
  oneOf,
  specifiedProperties,
} from './shared.js';

/** How many px a character cell is. Both are 1 by default, so that `padding: 2px` is two cells. */
export interface InkOptions {
  cellWidth?: number;
  cellHeight?: number;
}

/** Props for Ink's `<Box>` and `<Text>`, and what a terminal cannot show. */
export interface InkStyle {
  box: Record<string, string | number | boolean>;
  text: Record<string, string | boolean>;
  dropped: Dropped[];
}

const TEXT_PROPS = ['color', 'bold', 'italic', 'underline', 'strikethrough', 'wrap'];
const VERTICAL = /top|bottom|height|row/;

const color: Converter = (value, name) => {
  if (!isColor(value) || (value.a > 0 && value.a < 1)) return 'a colour must be opaque';
  const digits = [value.r, value.g, value.b].map((channel) => channel.toString(16).padStart(2, '0'));
  return value.a === 0 ? {} : { [camelCase(name)]: `#${digits.join('')}` };
};

/** Ink has one style for all sides of a border, which is that of the first side that shows. */
function borderProps(style: ComputedStyle): InkStyle['box'] {
  const shown = SIDES.filter((side) => style[`border-${side}-width`] !== 0);
  if (shown.length === 0) return {};
  let borderStyle = Number(style[`border-${shown[0]}-width`]) > 1 ? 'bold' : 'single';
  if (style['border-top-left-radius'] !== 0) borderStyle = 'round';
  if (style[`border-${shown[0]}-style`] === 'double') borderStyle = 'double';
  const specified = specifiedProperties(style);
  const sides = SIDES.map((side) => {
    const name = `border-${side}-color`;
    if (!shown.includes(side)) return { [camelCase(`border-${side}`)]: false };
    // Where the theme gives no colour, the terminal's own shows on any background, which black does not.
    const paint =
      (specified.includes(name) || specified.includes('color')) && color(style[name] as StyleValue, name);
    return typeof paint === 'object' ? paint : {};
  });
  return Object.assign({ borderStyle }, ...sides);
}

function converters(
  style: ComputedStyle,
  { cellWidth = 1, cellHeight = 1 }: InkOptions,
): [RegExp, Converter][] {
  if (!(cellWidth > 0 && cellHeight > 0))
    throw new RangeError('The size of a cell must be a positive number of px.');
  const cells: Converter = (value, name) => {
    if (value === 'normal') return {};
    if (typeof value !== 'number') return 'it takes only a length';
    const vertical = VERTICAL.test(name);
    return { [camelCase(name)]: Math.round(value / (vertical ? cellHeight : cellWidth)) };
  };
  const size: Converter = (value, name) => {
    if (value === 'auto' || value === 'none') return {};
    return isPercentage(value) && !/^m..-width$/.test(name)
      ? { [camelCase(name)]: value }
      : cells(value, name);
  };
  const decoration: Converter = (value) => {
    const lines = String(value);
    if (/overline|blink|error/.test(lines)) return 'a line goes only under or through the text';
    return { underline: lines.includes('underline'), strikethrough: lines.includes('line-through') };
  };
  const { borderStyle } = borderProps(style);
  return [
    ...FLEXBOX,
    [/^(?:margin|padding)-|^(?:row|column)-gap$/, cells],
    [/^(?:min-|max-)?(?:width|height)$|^(?:flex-basis|top|right|bottom|left)$/, size],
    [/^(?:background-)?color$/, color],
    [/^display$/, oneOf('flex none', DISPLAYS)],
    [/^position$/, oneOf('absolute relative', { static: undefined })],
    [/^overflow-[xy]$/, oneOf('visible hidden', { clip: 'hidden' })],
    [/^font-weight$/, (value) => ({ bold: Number(value) >= 600 })],
    [/^font-style$/, (value) => ({ italic: value !== 'normal' })],
    [/^text-decoration-line$/, decoration],
    [/^text-overflow$/, (value) => (value === 'ellipsis' ? { wrap: 'truncate-end' } : {})],
    [
      /^border-\w+-color$/,
      (value, name) => (typeof color(value, name) === 'string' ? color(value, name) : {}),
    ],
    [/^border-\w+-width$/, () => ({})],
    [
      /^border-\w+-style$/,
      (value) => (/^(?:none|hidden|solid|double)$/.test(String(value)) ? {} : 'a border is solid or double'),
    ],
    [
      /^border-.+-radius$/,
      (value) =>
        (value !== 0) === (borderStyle === 'round') ? {} : 'only a whole single border can be round',
    ],
  ];
}

/**
 * A style as the props of Ink's components.
 *
 * @example
 * const { box, text, dropped } = toInk(parseStringSync('a { padding: 1px }').compute(Element.named('a')));
 */
export function toInk(style: ComputedStyle, options: InkOptions = {}): InkStyle {
  const { props, dropped } = convert(style, converters(style, options), 'Ink');
  const entries = Object.entries(props);
  return {
    box: {
      ...Object.fromEntries(entries.filter(([name]) => !TEXT_PROPS.includes(name))),
      ...directionOf(style),
      ...borderProps(style),
    } as InkStyle['box'],
    text: Object.fromEntries(entries.filter(([name]) => TEXT_PROPS.includes(name))) as InkStyle['text'],
    dropped,
  };
}
