// Typed colour nodes to sRGB: https://drafts.csswg.org/css-color-5/

import * as culori from 'culori/fn';
import type { Node } from '../../tree/index.js';
import type { ComputedColor } from '../style.js';
import { child, children, keywordOf, textOf } from './nodes.js';
import { type Context, quantityOf } from './numbers.js';
import { SYSTEM_COLORS } from './tables.js';

/** A colour in one of culori's modes. A channel that is `none` is missing. */
type Mixed = { mode: string } & Record<string, number | undefined | string>;

/** A channel's field, its name in CSS and in culori, what 100% is, and CSS's number for culori's 1. */
type Channel = [field: string, name: string, full: number, scale?: number];

const rgb = (full: number): Channel[] =>
  ['red', 'green', 'blue'].map((field) => [field, field[0], full, full]);
const lab = (light: number, full: number): Channel[] => [
  ['lightness', 'l', light],
  ['a', 'a', full],
  ['b', 'b', full],
];
const lch = (light: number, full: number): Channel[] => [
  ['lightness', 'l', light],
  ['chroma', 'c', full],
  HUE,
];
const HUE: Channel = ['hue', 'h', 360];
const XYZ = ['x', 'y', 'z'].map((name): Channel => [name, name, 1]);

const FUNCTIONS: Readonly<Record<string, Channel[]>> = {
  rgb: rgb(255),
  hsl: [HUE, ['saturation', 's', 100, 100], ['lightness', 'l', 100, 100]],
  hwb: [HUE, ['whiteness', 'w', 100, 100], ['blackness', 'b', 100, 100]],
  lab: lab(100, 125),
  lch: lch(100, 150),
  oklab: lab(1, 0.4),
  oklch: lch(1, 0.4),
};

/** culori's names for the spaces of CSS, where they differ. */
const MODES: Readonly<Record<string, string>> = {
  srgb: 'rgb',
  'srgb-linear': 'lrgb',
  'display-p3': 'p3',
  'a98-rgb': 'a98',
  'prophoto-rgb': 'prophoto',
  xyz: 'xyz65',
  'xyz-d65': 'xyz65',
  'xyz-d50': 'xyz50',
};

const COLOR_NODE =
  /^(?:HexColor|LightDarkColor|(?:Legacy|Relative)?(?:Rgb|Hsl|Hwb|Lab|Lch|Oklab|Oklch|Color|ColorMix|ContrastColor|Alpha)Fn)$/;
const BLACK: Mixed = { mode: 'rgb', r: 0, g: 0, b: 0, alpha: 1 };

let modes: Set<string> | undefined;

function convert(color: Mixed, mode: string): Mixed | undefined {
  if (modes === undefined) {
    // prettier-ignore
    const all = [
      culori.modeRgb, culori.modeLrgb, culori.modeHsl, culori.modeHwb, culori.modeLab, culori.modeLch,
      culori.modeOklab, culori.modeOklch, culori.modeP3, culori.modeA98, culori.modeProphoto,
      culori.modeRec2020, culori.modeXyz50, culori.modeXyz65,
    ];
    for (const each of all) culori.useMode(each as typeof culori.modeRgb);
    modes = new Set(all.map((each) => each.mode));
  }
  if (!modes.has(mode) || !modes.has(color.mode)) return undefined;
  return culori.converter(mode as 'rgb')(color as unknown as culori.Rgb) as unknown as Mixed;
}

const clamp = (value: number, max: number): number => Math.min(Math.max(value, 0), max);
const amount = (color: Mixed, name: string): number => (color[name] as number | undefined) ?? 0;

function fromHex(digits: string): Mixed {
  const { alpha = 1, ...channels } = culori.parseHex(digits) as culori.Rgb;
  // As in a browser, an alpha of one byte is the shortest decimal that stands for that byte.
  const short = Math.round(alpha * 100) / 100;
  const exact = Math.round(short * 255) === Math.round(alpha * 255);
  return { ...channels, alpha: exact ? short : Math.round(alpha * 1000) / 1000 };
}

function fromKeyword(word: string, context: Context): Mixed | undefined {
  if (word === 'transparent') return { ...BLACK, alpha: 0 };
  if (word === 'currentcolor') {
    const { r, g, b, a } = context.currentColor();
    return { mode: 'rgb', r: r / 255, g: g / 255, b: b / 255, alpha: a };
  }
  if (Object.hasOwn(SYSTEM_COLORS, word)) return fromHex(SYSTEM_COLORS[word][Number(context.isDark())]);
  return Object.hasOwn(culori.colorsNamed, word)
    ? ({ ...culori.parseNamed(word as 'red'), alpha: 1 } as Mixed)
    : undefined;
}

function fromChannels(node: Node, mode: string, channels: Channel[], context: Context): Mixed | undefined {
  const originNode = child(node, 'origin');
  const given = originNode && read(originNode, context);
  const origin = given && convert(given, mode);
  if (originNode !== undefined && origin === undefined) return undefined;
  const all: Channel[] = [...channels, ['alpha', 'alpha', 1]];
  const values =
    origin && Object.fromEntries(all.map(([, name, , scale = 1]) => [name, amount(origin, name) * scale]));
  const color: Mixed = { alpha: 1, ...origin, mode };
  for (const [field, name, full, scale = 1] of all) {
    const part = child(node, field);
    if (part === undefined) continue;
    const word = keywordOf(part);
    const value = word ? values?.[word] : quantityOf(part, context, { value: full, unit: '' }, values)?.value;
    if (value === undefined && word === undefined) return undefined;
    const bounded = name === 'alpha' || (!origin && (full === 255 || name === 'l'));
    const low = 'sc'.includes(name) ? 0 : -Infinity;
    color[name] = value && (bounded ? clamp(value, full) : Math.max(value, low)) / scale;
  }
  return color;
}

function mixHues(from: number, to: number, share: number, method = 'shorter'): number {
  const up = (((to - from) % 360) + 360) % 360;
  const shorter = up > 180 || (up === 180 && to < from) ? up - 360 : up;
  const turns = {
    shorter,
    longer: shorter > 0 ? shorter - 360 : shorter + 360,
    increasing: up,
    decreasing: up && up - 360,
  };
  return from + turns[method as keyof typeof turns] * share;
}

/** Interpolates with premultiplied alpha. A missing channel takes the other colour's. */
function blend(from: Mixed, to: Mixed, share: number, hueMethod?: string): Mixed {
  const both = (name: string): number[] =>
    [from[name] ?? to[name] ?? 0, to[name] ?? from[name] ?? 0] as number[];
  const [fromAlpha, toAlpha] = both('alpha');
  const alpha = fromAlpha * (1 - share) + toAlpha * share;
  const result: Mixed = { mode: from.mode, alpha };
  for (const name of Object.keys({ ...from, ...to })) {
    if (name in result) continue;
    const [a, b] = both(name);
    const weight = alpha === 0 ? share : (toAlpha * share) / alpha;
    result[name] = name === 'h' ? mixHues(a, b, share, hueMethod) : a + (b - a) * weight;
  }
  return result;
}

/** https://drafts.csswg.org/css-color-5/#color-mix-result */
function mix(node: Node, context: Context): Mixed | undefined {
  const method = child(node, 'interpolation');
  const space = method ? textOf(child(method, 'space') as Node) : 'oklab';
  const items = children(node, 'items');
  const given = items.map((item) => {
    const percentage = child(item, 'percentage');
    return percentage && clamp(quantityOf(percentage, context, { value: 1, unit: '' })?.value ?? 0, 1);
  });
  const sum = given.reduce<number>((total, share) => total + (share ?? 0), 0);
  const rest = Math.max(1 - sum, 0) / given.filter((share) => share === undefined).length;
  let result: Mixed | undefined;
  let total = 0;
  for (const [index, item] of items.entries()) {
    const original = read(child(item, 'color') as Node, context);
    const color = original && convert(original, MODES[space] ?? space);
    if (color === undefined) return undefined;
    const share = given[index] ?? rest;
    total += share;
    const hueMethod = keywordOf(child(child(method, 'hue'), 'method'));
    result = result ? blend(result, color, total === 0 ? 0.5 : share / total, hueMethod) : color;
  }
  return result && { ...result, alpha: amount(result, 'alpha') * Math.min(total, 1) };
}

function read(node: Node, context: Context): Mixed | undefined {
  if (node.type === 'Keyword') return fromKeyword(textOf(node), context);
  if (!COLOR_NODE.test(node.type)) return undefined;
  if (node.type === 'HexColor') return fromHex(textOf(node));
  const name = textOf(child(node, 'name') as Node).replace(/^(rgb|hsl)a$/, '$1');
  if (name === 'light-dark') return read(child(node, context.isDark() ? 'dark' : 'light') as Node, context);
  if (name === 'color-mix') return mix(node, context);
  if (name === 'alpha') return fromChannels(node, 'rgb', [], context);
  if (name === 'contrast-color') {
    const against = read(child(node, 'color') as Node, context);
    const luminance = against && convert(against, 'xyz65');
    return luminance && fromHex((amount(luminance, 'y') + 0.05) ** 2 > 1.05 * 0.05 ? '#000' : '#fff');
  }
  if (name !== 'color') return fromChannels(node, name, FUNCTIONS[name], context);
  const space = textOf(child(node, 'space') as Node);
  return fromChannels(node, MODES[space] ?? space, space.startsWith('xyz') ? XYZ : rgb(1), context);
}

/** The colour that a node is, clipped to sRGB. Gives undefined for any other node. */
export function colorOf(node: Node, context: Context): ComputedColor | undefined {
  const given = read(node, context);
  const color = given?.mode === 'rgb' ? given : given && convert(given, 'rgb');
  if (color === undefined) return undefined;
  const byte = (name: string): number => Math.round(clamp(amount(color, name) || 0, 1) * 255 + 1e-9);
  return Object.freeze({
    r: byte('r'),
    g: byte('g'),
    b: byte('b'),
    a: Number(amount(color, 'alpha').toFixed(6)),
  });
}
