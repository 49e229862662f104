// What the specs say in prose of computed values.

const words = (text: string): string[] => text.trim().split(/\s+/);

export const SIDES = words('top right bottom left');

/** The longhands that every style has. Any other is in it only where it is set or inherited. */
export const ALWAYS_PRESENT = [
  ...SIDES.flatMap((side) =>
    words(`# margin-# padding-# border-#-width border-#-style border-#-color`.replaceAll('#', side)),
  ),
  ...words(`
    border-top-left-radius border-top-right-radius border-bottom-right-radius border-bottom-left-radius
    display position float clear z-index box-sizing width height min-width min-height max-width max-height
    aspect-ratio overflow-x overflow-y visibility opacity cursor pointer-events box-shadow transform
    outline-width outline-style outline-color outline-offset color color-scheme caret-color
    background-color background-image background-position-x background-position-y background-size
    background-repeat background-attachment background-origin background-clip
    font-family font-size font-style font-weight font-width font-variant-caps line-height letter-spacing
    word-spacing text-align text-indent text-transform text-overflow text-shadow text-decoration-line
    text-decoration-style text-decoration-color white-space-collapse text-wrap-mode word-break overflow-wrap
    vertical-align direction writing-mode list-style-type flex-direction flex-wrap flex-grow flex-shrink
    flex-basis order align-content align-items align-self justify-content justify-items justify-self
    row-gap column-gap`),
];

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
  },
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
