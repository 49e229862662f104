// What the specs say in prose of computed values.

const words = (text: string): string[] => text.trim().split(/\s+/);

export const SIDES = words('top right bottom left');

/**
 * The longhands that every style has. Any other is in it only where it is set or inherited. Each has its initial value,
 * which a test holds to the specs' data, or null where that is a colour or a list. V8 copies a literal with no
 * prototype as one hash table, which is many times faster than to add its keys.
 */
// prettier-ignore
export const blankStyle = (): Record<string, unknown> => ({
  __proto__: null,
  top: 'auto', 'margin-top': 0, 'padding-top': 0, 'border-top-width': 3, 'border-top-style': 'none',
  'border-top-color': null, right: 'auto', 'margin-right': 0, 'padding-right': 0, 'border-right-width': 3,
  'border-right-style': 'none', 'border-right-color': null, bottom: 'auto', 'margin-bottom': 0,
  'padding-bottom': 0, 'border-bottom-width': 3, 'border-bottom-style': 'none', 'border-bottom-color': null,
  left: 'auto', 'margin-left': 0, 'padding-left': 0, 'border-left-width': 3, 'border-left-style': 'none',
  'border-left-color': null, 'border-top-left-radius': 0, 'border-top-right-radius': 0,
  'border-bottom-right-radius': 0, 'border-bottom-left-radius': 0, display: 'inline', position: 'static',
  float: 'none', clear: 'none', 'z-index': 'auto', 'box-sizing': 'content-box', width: 'auto', height: 'auto',
  'min-width': 'auto', 'min-height': 'auto', 'max-width': 'none', 'max-height': 'none',
  'aspect-ratio': 'auto', 'overflow-x': 'visible', 'overflow-y': 'visible', visibility: 'visible', opacity: 1,
  cursor: 'auto', 'pointer-events': 'auto', 'box-shadow': 'none', transform: 'none', 'outline-width': 3,
  'outline-style': 'none', 'outline-color': null, 'outline-offset': 0, color: null, 'color-scheme': 'normal',
  'caret-color': null, 'background-color': null, 'background-image': 'none', 'background-position-x': '0%',
  'background-position-y': '0%', 'background-size': 'auto', 'background-repeat': 'repeat',
  'background-attachment': 'scroll', 'background-origin': 'padding-box', 'background-clip': 'border-box',
  'font-family': null, 'font-size': 16, 'font-style': 'normal', 'font-weight': 400, 'font-width': '100%',
  'font-variant-caps': 'normal', 'line-height': 'normal', 'letter-spacing': 'normal', 'word-spacing': 0,
  'text-align': 'start', 'text-indent': 0, 'text-transform': 'none', 'text-overflow': 'clip',
  'text-shadow': 'none', 'text-decoration-line': 'none', 'text-decoration-style': 'solid',
  'text-decoration-color': null, 'white-space-collapse': 'collapse', 'text-wrap-mode': 'wrap',
  'word-break': 'normal', 'overflow-wrap': 'normal', 'vertical-align': 'baseline', direction: 'ltr',
  'writing-mode': 'horizontal-tb', 'list-style-type': 'disc', 'flex-direction': 'row', 'flex-wrap': 'nowrap',
  'flex-grow': 0, 'flex-shrink': 1, 'flex-basis': 'auto', order: 0, 'align-content': 'normal',
  'align-items': 'normal', 'align-self': 'auto', 'justify-content': 'normal', 'justify-items': 'normal',
  'justify-self': 'auto', 'row-gap': 'normal', 'column-gap': 'normal',
});

export const ALWAYS_PRESENT = Object.keys(blankStyle());

/** Initial values that compute to another keyword than the same one does where it is set. */
export const INITIAL_VALUES: Readonly<Record<string, string>> = {
  'caret-color': 'currentcolor',
  'justify-items': 'normal',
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
  [/^animation-duration$/, { auto: 0 }],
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
