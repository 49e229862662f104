// What the specs say in prose of computed values.

const words = (text: string): string[] => text.trim().split(/\s+/);

export const SIDES = words('top right bottom left');

/**
 * The longhands that every style has, with no values yet. Any other is in it only where it is set or inherited.
 * V8 copies a literal with no prototype as one hash table, which is several times faster than to add its keys.
 */
// prettier-ignore
export const blankStyle = (): Record<string, unknown> => ({
  __proto__: null,
  top: 0, 'margin-top': 0, 'padding-top': 0, 'border-top-width': 0, 'border-top-style': 0,
  'border-top-color': 0, right: 0, 'margin-right': 0, 'padding-right': 0, 'border-right-width': 0,
  'border-right-style': 0, 'border-right-color': 0, bottom: 0, 'margin-bottom': 0, 'padding-bottom': 0,
  'border-bottom-width': 0, 'border-bottom-style': 0, 'border-bottom-color': 0, left: 0, 'margin-left': 0,
  'padding-left': 0, 'border-left-width': 0, 'border-left-style': 0, 'border-left-color': 0,
  'border-top-left-radius': 0, 'border-top-right-radius': 0, 'border-bottom-right-radius': 0,
  'border-bottom-left-radius': 0, display: 0, position: 0, float: 0, clear: 0, 'z-index': 0, 'box-sizing': 0,
  width: 0, height: 0, 'min-width': 0, 'min-height': 0, 'max-width': 0, 'max-height': 0, 'aspect-ratio': 0,
  'overflow-x': 0, 'overflow-y': 0, visibility: 0, opacity: 0, cursor: 0, 'pointer-events': 0,
  'box-shadow': 0, transform: 0, 'outline-width': 0, 'outline-style': 0, 'outline-color': 0,
  'outline-offset': 0, color: 0, 'color-scheme': 0, 'caret-color': 0, 'background-color': 0,
  'background-image': 0, 'background-position-x': 0, 'background-position-y': 0, 'background-size': 0,
  'background-repeat': 0, 'background-attachment': 0, 'background-origin': 0, 'background-clip': 0,
  'font-family': 0, 'font-size': 0, 'font-style': 0, 'font-weight': 0, 'font-width': 0,
  'font-variant-caps': 0, 'line-height': 0, 'letter-spacing': 0, 'word-spacing': 0, 'text-align': 0,
  'text-indent': 0, 'text-transform': 0, 'text-overflow': 0, 'text-shadow': 0, 'text-decoration-line': 0,
  'text-decoration-style': 0, 'text-decoration-color': 0, 'white-space-collapse': 0, 'text-wrap-mode': 0,
  'word-break': 0, 'overflow-wrap': 0, 'vertical-align': 0, direction: 0, 'writing-mode': 0,
  'list-style-type': 0, 'flex-direction': 0, 'flex-wrap': 0, 'flex-grow': 0, 'flex-shrink': 0,
  'flex-basis': 0, order: 0, 'align-content': 0, 'align-items': 0, 'align-self': 0, 'justify-content': 0,
  'justify-items': 0, 'justify-self': 0, 'row-gap': 0, 'column-gap': 0,
});

export const ALWAYS_PRESENT = Object.keys(blankStyle());

/** Initial values that the data lacks, or gives in another form than the computed one. */
export const INITIAL_VALUES: Readonly<Record<string, string>> = {
  'font-size': '16',
  'font-weight': '400',
  'font-width': '100%',
  'word-spacing': '0',
  'outline-color': 'currentcolor',
  'caret-color': 'currentcolor',
  'justify-items': 'normal',
  'column-width': 'auto',
  'animation-delay': '0',
  'animation-duration': '0',
};

const LINE_WIDTHS = { thin: 1, medium: 3, thick: 5 };

/** The properties that are snapped to whole device pixels. */
export const LINE_WIDTH = /^(?:border-\w+|outline|column-rule)-width$/;

/** The properties whose lengths and numbers a style never gives as text. */
export const NEEDS_NUMBERS =
  /^(?:border-\w+-width|outline-(?:width|offset)|font-(?:size|weight)|flex-(?:grow|shrink)|opacity|order|(?:box|text)-shadow)$/;

const KEYWORD_VALUES: readonly [RegExp, Readonly<Record<string, number | string>>][] = [
  [LINE_WIDTH, LINE_WIDTHS],
  [/^font-weight$/, { normal: 400, bold: 700 }],
  [/^overflow-[xy]$/, { overlay: 'auto' }],
  [/^word-spacing$/, { normal: 0 }],
  [
    /^font-size$/,
    // prettier-ignore
    { 'xx-small': 9, 'x-small': 10, small: 13, medium: 16, large: 18, 'x-large': 24, 'xx-large': 32, 'xxx-large': 48 },
  ],
  [
    /^font-width$/,
    // prettier-ignore
    {
      'ultra-condensed': '50%', 'extra-condensed': '62.5%', condensed: '75%', 'semi-condensed': '87.5%',
      normal: '100%', 'semi-expanded': '112.5%', expanded: '125%', 'extra-expanded': '150%', 'ultra-expanded': '200%',
    },
  ],
];

/** What a keyword computes to. */
export function keywordValue(property: string, word: string): number | string {
  const table = KEYWORD_VALUES.find(([pattern]) => pattern.test(property))?.[1];
  return table !== undefined && Object.hasOwn(table, word) ? table[word] : word;
}

/** The range that math is clamped to, and whether it is rounded. The first pattern that matches holds. */
export const RANGES: readonly [pattern: RegExp, min: number, max: number, whole?: boolean][] = [
  [/opacity$/, 0, 1],
  [/^font-weight$/, 1, 1000],
  [/^(?:z-index|order)$/, -Infinity, Infinity, true],
  [/^(?:column-count|orphans|widows)$/, 1, Infinity, true],
  [/^(?:padding|flex)-|(?:^|-)(?:width|height|size|radius|gap|duration)$/, 0, Infinity],
];

/** Texts that compute to a shorter one. */
const SHORT_FORMS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  display: {
    flow: 'block',
    'block flow': 'block',
    'block flow-root': 'flow-root',
    'block flex': 'flex',
    'block grid': 'grid',
    'block table': 'table',
    'inline flow': 'inline',
    'inline flow-root': 'inline-block',
    'inline flex': 'inline-flex',
    'inline grid': 'inline-grid',
    'inline table': 'inline-table',
    '-webkit-flex': 'flex',
    '-webkit-inline-flex': 'inline-flex',
  },
  'text-align': { '-webkit-auto': 'start' },
  'background-repeat': {
    'repeat no-repeat': 'repeat-x',
    'no-repeat repeat': 'repeat-y',
    'repeat repeat': 'repeat',
    'no-repeat no-repeat': 'no-repeat',
  },
};

export function shortForm(property: string, text: string): string | undefined {
  const known = Object.hasOwn(SHORT_FORMS, property) && Object.hasOwn(SHORT_FORMS[property], text);
  return known ? SHORT_FORMS[property][text] : undefined;
}

/** https://drafts.csswg.org/css-display-3/#blockify */
export function blockified(display: string): string {
  if (/^inline-(?:flex|grid|table)$/.test(display)) return display.slice('inline-'.length);
  return /^(?:inline|table-|ruby-)/.test(display) ? 'block' : display;
}

/** The system colours, in a light scheme and in a dark one. */
export const SYSTEM_COLORS: Readonly<Record<string, readonly [string, string]>> = {
  canvas: ['#fff', '#121212'],
  canvastext: ['#000', '#fff'],
  linktext: ['#00e', '#9e9eff'],
  visitedtext: ['#551a8b', '#d0adf0'],
  activetext: ['#f00', '#f00'],
  buttonface: ['#efefef', '#6b6b6b'],
  buttontext: ['#000', '#fff'],
  buttonborder: ['#000', '#fff'],
  field: ['#fff', '#3b3b3b'],
  fieldtext: ['#000', '#fff'],
  graytext: ['#808080', '#808080'],
  highlight: ['#1967d2', '#99c8ff'],
  highlighttext: ['#fff', '#3b3b3b'],
  selecteditem: ['#1967d2', '#99c8ff'],
  selecteditemtext: ['#fff', '#3b3b3b'],
  accentcolor: ['#0075ff', '#0075ff'],
  accentcolortext: ['#fff', '#fff'],
  mark: ['#ff0', '#ff0'],
  marktext: ['#000', '#000'],
};

/** The physical property that a logical one stands for: https://drafts.csswg.org/css-logical-1/#box */
export function physicalName(name: string, writingMode: string, direction: string): string {
  const vertical = writingMode !== 'horizontal-tb';
  const block = vertical
    ? writingMode.endsWith('rl')
      ? ['right', 'left']
      : ['left', 'right']
    : ['top', 'bottom'];
  const inline = vertical ? ['top', 'bottom'] : ['left', 'right'];
  if ((direction === 'rtl') !== (writingMode === 'sideways-lr')) inline.reverse();
  const side = (axis: string, end: string): string =>
    (axis === 'block' ? block : inline)[Number(end === 'end')];
  const across = (axis: string): boolean => (axis === 'inline') !== vertical;
  return name
    .replace(/(?:^inset-)?(block|inline)-(start|end)/, (_, axis, end) => side(axis, end))
    .replace(/(start|end)-(start|end)/, (_, first, second) => {
      const sides = [side('block', first), side('inline', second)];
      return (vertical ? sides.reverse() : sides).join('-');
    })
    .replace(/(block|inline)-size/, (_, axis) => (across(axis) ? 'width' : 'height'))
    .replace(/(block|inline)$/, (axis) => (across(axis) ? 'x' : 'y'));
}
