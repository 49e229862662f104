import { colorText, type ComputedStyle, isColor, type ComputedShadow } from '../style.js';
import { SIDES } from '../values/tables.js';
import { ALIGNMENTS, camelCase, convert, type Converter, type Dropped, FLEXBOX } from './shared.js';
import { isPercentage, oneOf, specifiedProperties } from './shared.js';

/** The `style` prop of a React Native component, and what it cannot hold. */
export interface ReactNativeStyle {
  style: Record<string, unknown>;
  dropped: Dropped[];
}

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
    [/^(?:transform|aspect-ratio)$/, (value, name) => (isDefault(value) ? {} : { [camelCase(name)]: value })],
    [/^font-family$/, (value) => ({ fontFamily: (value as string[])[0] })],
    [
      /^font-weight$/,
      (value) => ({ fontWeight: String(Math.min(Math.max(Math.round(Number(value) / 100), 1), 9) * 100) }),
    ],
    [/^font-style$/, oneOf('normal italic')],
    [/^display$/, oneOf('flex none contents', { block: 'flex', 'inline-flex': 'flex' })],
    [/^position$/, oneOf('absolute relative static')],
    [/^direction$/, oneOf('ltr rtl')],
    [/^box-sizing$/, oneOf('border-box content-box')],
    [/^align-self$/, oneOf('auto flex-start center flex-end stretch baseline', ALIGNMENTS)],
    [
      /^align-content$/,
      oneOf('flex-start center flex-end stretch space-between space-around space-evenly', ALIGNMENTS),
    ],
    [/^outline-style$/, oneOf('solid dotted dashed', { none: undefined })],
    [/^text-align$/, oneOf('left right center justify', { start: 'auto' })],
    [/^text-transform$/, oneOf('none uppercase lowercase capitalize')],
    [
      /^text-decoration-line$/,
      oneOf('none underline line-through', { 'underline line-through': 'underline line-through' }),
    ],
    [/^text-decoration-style$/, oneOf('solid double dotted dashed')],
    [/^pointer-events$/, oneOf('auto none')],
  ];
}

/**
 * A style as React Native takes it.
 *
 * @example
 * const { style, dropped } = toReactNative(parseStringSync('a { padding: 1px }').compute(Element.named('a')));
 */
export function toReactNative(style: ComputedStyle): ReactNativeStyle {
  const isFlex = specifiedProperties(style).includes('display') && style.display.endsWith('flex');
  const { props, dropped } = convert(style, converters(style), 'React Native');
  if (style['outline-style'] === 'none') delete props.outlineWidth;
  // Its default direction is a column, and that of CSS a row.
  return { style: isFlex ? { flexDirection: style['flex-direction'], ...props } : props, dropped };
}
