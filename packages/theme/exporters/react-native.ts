import { colorText, type ComputedShadow, type ComputedStyle, isColor } from '../style.js';
import { SIDES } from '../values/tables.js';
import { filter, transform, transformOrigin, TRANSFORMS } from './effects.js';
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
} from './shared.js';

/** The `style` prop of a React Native component, and what it cannot hold. */
export interface ReactNativeStyle {
  style: Record<string, unknown>;
  dropped: Dropped[];
}

const BLEND_MODES =
  'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity plus-lighter';
const FONT_VARIANT =
  /^(?:small-caps|(?:oldstyle|lining|tabular|proportional)-nums|(?:no-)?(?:(?:common|discretionary|historical)-ligatures|contextual))$/;

const isDefault = (value: unknown): boolean => value === 'normal' || value === 'none' || value === 'auto';

const number: Converter = (value, name) => {
  if (typeof value === 'number') return { [camelCase(name)]: value };
  return isDefault(value) ? {} : 'it takes only a number';
};
const size: Converter = (value, name) =>
  isPercentage(value) || value === 'auto' ? { [camelCase(name)]: value } : number(value, name);
const color: Converter = (value, name) =>
  isColor(value) ? { [camelCase(name)]: colorText(value) } : 'it takes only a colour';

const boxShadow: Converter = (value) => ({
  boxShadow: (value === 'none' ? [] : (value as ComputedShadow[])).map(
    ({ blur, spread, color, ...rest }) => ({
      ...rest,
      blurRadius: blur,
      spreadDistance: spread,
      color: colorText(color),
    }),
  ),
});

const textShadow: Converter = (value) => {
  if (value === 'none') return {};
  const [{ offsetX, offsetY, blur, color }, another] = value as ComputedShadow[];
  if (another !== undefined) return 'a text has one shadow';
  return {
    textShadowOffset: { width: offsetX, height: offsetY },
    textShadowRadius: blur,
    textShadowColor: colorText(color),
  };
};

function converters(style: ComputedStyle): [RegExp, Converter][] {
  const line = SIDES.map((side) => style[`border-${side}-style`]).find(
    (each) => each !== 'none' && each !== 'hidden',
  );
  const borderStyle: Converter = (value, name) => {
    const side = name.replace(/-style$/, '');
    if (value === 'none' || value === 'hidden') return {};
    const lineProps =
      value === line ? oneOf('solid dotted dashed')(value, 'border-style') : 'all sides have one style';
    // Its defaults are no width and black, where those of CSS are medium and the text's colour.
    const rest = {
      [camelCase(`${side}-width`)]: style[`${side}-width`],
      ...(color(style[`${side}-color`] ?? '', `${side}-color`) as object),
    };
    return typeof lineProps === 'string' ? lineProps : { ...lineProps, ...rest };
  };
  const overflow: Converter = (value) =>
    style['overflow-x'] === style['overflow-y']
      ? oneOf('visible hidden scroll', { clip: 'hidden', auto: 'scroll' })(value, 'overflow')
      : 'both axes have one overflow';
  const variantsOf = (value: unknown = 'normal'): string[] =>
    String(value)
      .split(' ')
      .filter((word) => word !== 'normal');
  const isShown = (words: string[]): boolean => words.every((word) => FONT_VARIANT.test(word));
  const fontVariant: Converter = (value) => {
    const all = ['caps', 'ligatures', 'numeric'].map((part) => variantsOf(style[`font-variant-${part}`]));
    if (variantsOf(value).length === 0) return {};
    return isShown(variantsOf(value))
      ? { fontVariant: all.filter(isShown).flat() }
      : 'a font has no such variant';
  };
  return [
    ...FLEXBOX,
    [/^(?:(?:margin|padding)-)?(?:top|right|bottom|left)$|^(?:min-|max-)?(?:width|height)$/, size],
    [/^flex-basis$|^(?:row|column)-gap$|^border-.+-radius$/, size],
    [
      /^(?:border-\w+|outline)-width$|^(?:opacity|z-index|font-size|line-height|letter-spacing|outline-offset)$/,
      number,
    ],
    [/^(?:(?:background|outline|text-decoration|border-\w+)-)?color$/, color],
    [/^border-\w+-style$/, borderStyle],
    [/^overflow-[xy]$/, overflow],
    [/^box-shadow$/, boxShadow],
    [/^text-shadow$/, textShadow],
    [new RegExp(`^(?:${TRANSFORMS.join('|')})$`), transform((name) => style[name])],
    [/^transform-origin$/, transformOrigin],
    [/^filter$/, filter(colorText(style.color))],
    [/^font-variant-(?:caps|ligatures|numeric)$/, fontVariant],
    [/^font-family$/, (value) => ({ fontFamily: (value as string[])[0] })],
    [
      /^font-weight$/,
      (value) => ({ fontWeight: String(Math.min(Math.max(Math.round(Number(value) / 100), 1), 9) * 100) }),
    ],
    [/^font-style$/, oneOf('normal italic')],
    [/^display$/, oneOf('flex none contents', DISPLAYS)],
    [/^position$/, oneOf('absolute relative static')],
    [/^direction$/, oneOf('ltr rtl')],
    [/^box-sizing$/, oneOf('border-box content-box')],
    [/^outline-style$/, oneOf('solid dotted dashed', { none: undefined })],
    [/^text-align$/, oneOf('left right center justify', { start: 'auto' })],
    [/^text-transform$/, oneOf('none uppercase lowercase capitalize')],
    [
      /^text-decoration-line$/,
      oneOf('none underline line-through', { 'underline line-through': 'underline line-through' }),
    ],
    [/^text-decoration-style$/, oneOf('solid double dotted dashed')],
    [/^pointer-events$/, oneOf('auto none')],
    [/^cursor$/, oneOf('auto pointer')],
    [/^backface-visibility$/, oneOf('visible hidden')],
    [/^isolation$/, oneOf('auto isolate')],
    [/^mix-blend-mode$/, oneOf(BLEND_MODES)],
    [/^object-fit$/, oneOf('cover contain fill scale-down none')],
    [/^user-select$/, oneOf('auto none text contain all')],
    [/^vertical-align$/, oneOf('top bottom middle', { baseline: 'auto' })],
  ];
}

/**
 * A style as React Native takes it.
 *
 * @example
 * const { style, dropped } = toReactNative(parseStringSync('a { padding: 1px }').compute(Element.named('a')));
 */
export function toReactNative(style: ComputedStyle): ReactNativeStyle {
  const { props, dropped } = convert(style, converters(style), 'React Native');
  if (style['outline-style'] === 'none') delete props.outlineWidth;
  return { style: { ...props, ...directionOf(style) }, dropped };
}
