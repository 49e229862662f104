// From the typed node of a longhand to its computed value.

import type { Quantity } from '../../calc/index.js';
import { gui, propertyTable } from '../../library/index.js';
import { firstGap, type Node, print, walk } from '../../tree/index.js';
import { colorText, type ComputedColor, type ComputedShadow, type StyleValue } from '../style.js';
import type { Fit } from './bounds.js';
import { colorOf } from './colors.js';
import { child, children, keywordOf, textOf } from './nodes.js';
import { type Context, fromFarEdge, isNumeric, numericText, quantityOf, tidy } from './numbers.js';
import { INITIAL_VALUES, keywordValue, LINE_WIDTH, NEEDS_NUMBERS, RANGES, shortForm } from './tables.js';

interface Limits {
  min: number;
  max: number;
  whole: boolean;
  snapped: boolean;
}

const FONT_STEP = 1.2;
const EDGES: Readonly<Record<string, string>> = { center: '50%', right: '100%', bottom: '100%' };
const limits = new Map<string, Limits>();

function limitsOf(property: string): Limits {
  if (!limits.has(property)) {
    const [, min = -Infinity, max = Infinity, whole = false] =
      RANGES.find(([each]) => each.test(property)) ?? [];
    limits.set(property, { min, max, whole, snapped: LINE_WIDTH.test(property) });
  }
  return limits.get(property) as Limits;
}

/** The initial value of a standard longhand, or `currentcolor`. It needs no parser, so it is cheap when cold. */
export function initialValue(property: string): StyleValue | undefined {
  if (property === 'font-family') return Object.freeze(['sans-serif']);
  const text = (INITIAL_VALUES[property] ?? propertyTable(gui).facts(property).initial)?.toLowerCase();
  if (text === undefined) return undefined;
  if (text === 'transparent' || text === 'black')
    return Object.freeze({ r: 0, g: 0, b: 0, a: Number(text === 'black') });
  return /^[\d.]+(?:px|s|deg)?$/.test(text) ? parseFloat(text) : keywordValue(property, text);
}

/** The node's text with lengths in px, colours as `rgb()`, and keywords in lower case. */
export function resolvedText(root: Node, context: Context, fit?: Fit): string {
  const source = print(root);
  let [text, at, functionEnd] = ['', 0, 0];
  walk(root, (node, { skip }) => {
    const color = colorOf(node, context);
    const bounds = node.start < functionEnd ? undefined : fit;
    const piece = color
      ? colorText(color)
      : isNumeric(node)
        ? numericText(node, context, bounds)
        : keywordOf(node);
    if (child(node, 'close')) functionEnd = Math.max(functionEnd, node.end);
    if (piece === undefined) return;
    text += source.slice(at, node.start - root.start).replace(/^(?:\s|\/\*[^]*?\*\/)+$/, ' ') + piece;
    at = node.end - root.start;
    skip();
  });
  return text + source.slice(at);
}

function percentBasis(property: string, context: Context): Quantity | undefined {
  if (property === 'font-size' || property === 'line-height')
    return { value: context.fontSize(), unit: 'px' };
  return property.endsWith('opacity') ? { value: 1, unit: '' } : undefined;
}

function numberValue(property: string, node: Node, context: Context): StyleValue {
  const literal = node.type === 'Dimension' || node.type === 'Number';
  const quantity = quantityOf(node, context, literal ? undefined : percentBasis(property, context));
  if (quantity === undefined) return numericText(node, context) ?? print(node);
  const fit = context.fit(property);
  const { min, max, whole, snapped } = limitsOf(property);
  const fitted = fit && !literal ? fit(quantity) : quantity;
  const value = tidy(Math.min(Math.max(fitted.value, min), max));
  if (quantity.unit === '%' || quantity.unit === 'fr') return value + quantity.unit;
  if (!snapped || value === 0) return whole ? Math.round(value) + 0 : value;
  const ratio = context.pixelRatio();
  return Math.max(Math.floor(value * ratio), 1) / ratio;
}

/** https://drafts.csswg.org/css-text-4/#valdef-text-align-match-parent */
function parentAlignment(property: string, context: Context): StyleValue {
  const alignment = context.inherited(property);
  if (alignment !== 'start' && alignment !== 'end') return alignment ?? 'start';
  return (alignment === 'start') === (context.inherited('direction') === 'ltr') ? 'left' : 'right';
}

/** https://drafts.csswg.org/css-fonts-4/#relative-weights */
function wordValue(property: string, word: string, context: Context): StyleValue {
  if (property === 'font-size' && (word === 'larger' || word === 'smaller' || word === 'math'))
    return tidy(context.fontSize() * { larger: FONT_STEP, smaller: 1 / FONT_STEP, math: 1 }[word]);
  if (property === 'font-weight' && (word === 'bolder' || word === 'lighter')) {
    const weight = (context.inherited(property) ?? initialValue(property)) as number;
    if (word === 'bolder') return weight < 350 ? 400 : weight < 550 ? 700 : Math.max(weight, 900);
    return weight < 550 ? Math.min(weight, 100) : weight < 750 ? 400 : 700;
  }
  if (word.endsWith('match-parent') && property.startsWith('text-align'))
    return parentAlignment(property, context);
  if (word === 'auto' && (property === 'caret-color' || property === 'outline-color'))
    return context.currentColor();
  return shortForm(property, word) ?? keywordValue(property, word);
}

function shadowOf(node: Node, context: Context): ComputedShadow {
  const length = (field: string): number => {
    const part = child(node, field);
    return part ? tidy(quantityOf(part, context)?.value ?? NaN) : 0;
  };
  const color = child(node, 'color');
  return Object.freeze({
    offsetX: length('offsetX'),
    offsetY: length('offsetY'),
    blur: Math.max(length('blur'), 0),
    spread: length('spread'),
    color: ((color && colorOf(color, context)) ?? context.currentColor()) as ComputedColor,
    inset: child(node, 'inset') !== undefined,
  });
}

/** One axis of a position, as an offset from the left or the top. */
function axisValue(property: string, node: Node, context: Context): StyleValue {
  const axis = property.slice(-1);
  const [edge, offset] = [child(node, axis), child(node, `${axis}Offset`)];
  if (edge === undefined) return '50%';
  const word = keywordOf(edge);
  if (word === undefined) return numberValue(property, edge, context);
  const base = EDGES[word] ?? (word.endsWith('end') ? '100%' : '0%');
  if (offset === undefined) return base;
  return base === '0%' ? numberValue(property, offset, context) : (fromFarEdge(offset, context) ?? base);
}

function itemValue(property: string, node: Node, context: Context): StyleValue {
  if (property === 'font-family') return children(node, 'words').map(textOf).join(' ') || textOf(node);
  if (property === 'background-position-x' || property === 'background-position-y')
    return axisValue(property, node, context);
  if (isNumeric(node)) return numberValue(property, node, context);
  const color = colorOf(node, context);
  if (color !== undefined) return color;
  if (node.type === 'Keyword') return wordValue(property, textOf(node), context);
  // drop-shadow() has the fields of a shadow, and is one filter among others.
  if (child(node, 'offsetX') !== undefined && child(node, 'name') === undefined)
    return shadowOf(node, context);
  if (node.type === 'BorderRadius') {
    const radii = [child(node, 'horizontal'), child(node, 'vertical')];
    const [first, second = first] = radii.flatMap((each) => (each ? itemValue(property, each, context) : []));
    return first === second
      ? first
      : [first, second].map((each) => (typeof each === 'number' ? `${each}px` : each)).join(' ');
  }
  const only = soleChild(node);
  if (only !== undefined && !child(node, 'name') && !child(node, 'open'))
    return itemValue(property, only, context);
  const text = resolvedText(node, context, context.fit(property));
  return shortForm(property, text) ?? text;
}

/** The node that is all there is in `node`. */
function soleChild(node: Node): Node | undefined {
  const inner = Object.values(node).flat() as (Partial<Node> | undefined)[];
  return inner.find((each) => each?.start === node.start && each.end === node.end) as Node | undefined;
}

/** The items of a list that commas part. */
function layersOf(node: Node): Node[] | undefined {
  const items = children(node, 'items');
  if (items.length === 0 || items[0].start !== node.start) return undefined;
  return items.length === 1 || firstGap(node, 'items').includes(',') ? items : undefined;
}

/** Whether a number that the type of a style promises is missing, as with `sibling-index()`. */
export function lacksNumber(property: string, node: Node, value: StyleValue): boolean {
  if (typeof value === 'string') return NEEDS_NUMBERS.test(property) && isNumeric(node);
  return (
    Array.isArray(value) &&
    property.endsWith('-shadow') &&
    value.some(
      ({ offsetX, offsetY, blur, spread }: ComputedShadow) =>
        Number.isNaN(offsetX + offsetY + blur + spread) && offsetX !== undefined,
    )
  );
}

export function computeValue(property: string, node: Node, context: Context): StyleValue {
  const layers = layersOf(node);
  if (layers === undefined) return itemValue(property, node, context);
  const values = layers.map((each) => itemValue(property, each, context));
  const alwaysList = property === 'font-family' || (property.endsWith('-shadow') && values[0] !== 'none');
  return values.length > 1 || alwaysList ? Object.freeze(values) : values[0];
}
