// What every exporter needs.

import { finishStyle, SPECIFIED, startStyle } from '../cascade/finish.js';
import type { ComputedStyle, StyleValue } from '../style.js';

/** A value that a toolkit has no way to show. */
export interface Dropped {
  property: string;
  value: StyleValue;
  reason: string;
}

/** The toolkit's props for one value, or else the reason why it has none. */
export type Converter = (value: StyleValue, name: string) => object | string;

const BLACK = { r: 0, g: 0, b: 0, a: 1 };

/**
 * The longhands of a style that the theme set or that are inherited, without those left at their initial
 * value. For a copy of a style, they are those that differ from their initial value.
 */
export function specifiedProperties(style: ComputedStyle): string[] {
  if (typeof style?.color !== 'object') throw new TypeError('Expected a style that rules.compute gave.');
  const known = (style as { [SPECIFIED]?: string[] })[SPECIFIED];
  if (known !== undefined) return [...new Set(known)];
  const initial = finishStyle(Object.assign(startStyle(style.color), { color: BLACK }), []);
  return Object.keys(style).filter(
    (name) => !name.startsWith('--') && JSON.stringify(style[name]) !== JSON.stringify(initial[name]),
  );
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** Takes the listed keywords, each under its own name or as `renamed` says. */
export function oneOf(words: string, renamed: Readonly<Record<string, string | undefined>> = {}): Converter {
  return (value, name) => {
    const word = String(value);
    if (Object.hasOwn(renamed, word))
      return renamed[word] === undefined ? {} : { [camelCase(name)]: renamed[word] };
    return words.split(' ').includes(word)
      ? { [camelCase(name)]: word }
      : `it takes only ${words.replaceAll(' ', ', ')}`;
  };
}

export const isPercentage = (value: StyleValue): boolean =>
  typeof value === 'string' && /^-?[\d.]+%$/.test(value);

const ALIGNMENTS = { normal: undefined, start: 'flex-start', end: 'flex-end' };
const OWN_ALIGNMENTS = {
  ...ALIGNMENTS,
  'self-start': 'flex-start',
  'self-end': 'flex-end',
  'first baseline': 'baseline',
};

const unchanged: Converter = (value, name) => ({ [camelCase(name)]: value });

const aspectRatio: Converter = (value) => {
  const [width, height = 1] = String(value).split('/').map(Number);
  if (value === 'auto' || width === 0 || height === 0) return {};
  return Number.isFinite(width / height)
    ? { aspectRatio: width / height }
    : 'a ratio cannot have auto beside it';
};

/** A box is always a flex container. See `directionOf` for one that is a block in CSS. */
export const DISPLAYS = { block: 'flex', 'flow-root': 'flex', 'inline-flex': 'flex' };

/** The direction in which the children of a box lie, if the theme sets its `display` and no direction. */
export function directionOf(style: ComputedStyle): { flexDirection?: string } {
  const specified = specifiedProperties(style);
  if (!specified.includes('display') || specified.includes('flex-direction')) return {};
  if (style.display.endsWith('flex')) return { flexDirection: style['flex-direction'] };
  return style.display === 'block' || style.display === 'flow-root' ? { flexDirection: 'column' } : {};
}

/** The part of flexbox that Yoga gives both to Ink and to React Native. */
export const FLEXBOX: readonly [RegExp, Converter][] = [
  [/^flex-(?:grow|shrink)$/, unchanged],
  [/^flex-direction$/, oneOf('row row-reverse column column-reverse')],
  [/^flex-wrap$/, oneOf('nowrap wrap wrap-reverse')],
  [/^align-items$/, oneOf('flex-start center flex-end stretch baseline', OWN_ALIGNMENTS)],
  [/^align-self$/, oneOf('auto flex-start center flex-end stretch baseline', OWN_ALIGNMENTS)],
  [
    /^align-content$/,
    oneOf('flex-start center flex-end stretch space-between space-around space-evenly', ALIGNMENTS),
  ],
  [/^aspect-ratio$/, aspectRatio],
  [
    /^justify-content$/,
    oneOf('flex-start center flex-end space-between space-around space-evenly', ALIGNMENTS),
  ],
];

/** Converts each specified longhand with the first converter whose pattern matches its name. */
export function convert(
  style: ComputedStyle,
  converters: readonly [RegExp, Converter][],
  toolkit: string,
): { props: Record<string, unknown>; dropped: Dropped[] } {
  const props = {};
  const dropped: Dropped[] = [];
  for (const property of specifiedProperties(style)) {
    const value = style[property] as StyleValue;
    const result = converters.find(([pattern]) => pattern.test(property))?.[1](value, property);
    if (typeof result === 'object') Object.assign(props, result);
    else
      dropped.push({
        property,
        value,
        reason: result ? `In ${toolkit}, ${result}.` : `${toolkit} has no such property.`,
      });
  }
  return { props, dropped };
}
