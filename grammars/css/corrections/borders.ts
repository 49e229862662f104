// Borders, outlines and shadows.

import { ends, sides, toEnds, toSides } from './box.js';
import { type Definitions, family, mappings, type Mappings, properties } from './correction.js';

const LINE = 'width:<line-width> || style:<line-style> || color:<color>';
const RADIUS = '<length-percentage [0,∞]>';

/** One to four values, clockwise from the top left. */
const corners = (value: string): string =>
  `topLeft:${value} [ topRight:${value} [ bottomRight:${value} bottomLeft:${value}? ]? ]?`;

/** The two forms of `repeat()` in a list of gap decorations, and the list that holds the automatic one. */
function repeats(
  kind: string,
  item: string,
  [counted, automatic, list] = [`<repeat-${kind}>`, `<auto-repeat-${kind}>`, `<auto-${kind}-list>`],
): Definitions {
  return {
    [counted]: `repeat( count:<integer [1,∞]> , items:${item}# )`,
    [automatic]: `repeat( count:auto , items:${item}# )`,
    [list]: `before:<${kind}-or-repeat>#? , repeat:${automatic} , after:<${kind}-or-repeat>#?`,
  };
}

export const borders = family('borders', [
  {
    source: 'css-borders-4/#propdef-border',
    labels: {
      ...properties(
        `border border-top border-right border-bottom border-left
        border-block-start border-block-end border-inline-start border-inline-end`,
        LINE,
      ),
      "<'border-width'>": sides("<'border-top-width'>"),
      "<'border-style'>": sides("<'border-top-style'>"),
      "<'border-color'>": sides("<'border-top-color'>"),
      ...properties('border-block-width border-inline-width', ends("<'border-top-width'>")),
      ...properties('border-block-style border-inline-style', ends("<'border-top-style'>")),
      ...properties('border-block-color border-inline-color', ends("<'border-top-color'>")),
    },
  },
  {
    source: 'css-borders-4/#propdef-border-radius',
    labels: {
      "<'border-radius'>": 'horizontal:<corner-radii> [ / vertical:<corner-radii> ]?',
      '<corner-radii>': corners(RADIUS),
      '<border-radius>': `horizontal:${RADIUS} [ /? vertical:${RADIUS} ]?`,
    },
  },
  {
    source: 'css-borders-4/#propdef-border-image',
    labels: {
      "<'border-image'>": `source:<'border-image-source'>
        || slice:<'border-image-slice'>
          [ / [ width:<'border-image-width'>? [ / outset:<'border-image-outset'> ]? ]! ]?
        || repeat:<'border-image-repeat'>`,
      "<'border-image-slice'>": `[ ${sides('[ <number [0,∞]> | <percentage [0,∞]> ]')} ] && fill:fill?`,
      "<'border-image-width'>": sides('[ <length-percentage [0,∞]> | <number [0,∞]> | auto ]'),
      "<'border-image-outset'>": sides('[ <length [0,∞]> | <number [0,∞]> ]'),
      "<'border-image-repeat'>":
        'x:[ stretch | repeat | round | space ] y:[ stretch | repeat | round | space ]?',
    },
  },
  {
    source: 'css-tables-3/#propdef-border-spacing',
    labels: { "<'border-spacing'>": 'horizontal:<length [0,∞]> vertical:<length [0,∞]>?' },
  },
  {
    source: 'css-ui-4/#propdef-outline',
    labels: {
      "<'outline'>": "width:<'outline-width'> || style:<'outline-style'> || color:<'outline-color'>",
    },
  },
  { source: 'css-gaps-1/#typedef-gap-rule', labels: { '<gap-rule>': LINE } },
  {
    source: 'css-gaps-1/#typedef-gap-rule-list',
    labels: repeats('gap-rule', '<gap-rule>', [
      '<gap-repeat-rule>',
      '<gap-auto-repeat-rule>',
      '<gap-auto-rule-list>',
    ]),
  },
  { source: 'css-gaps-1/#typedef-line-color-list', labels: repeats('line-color', '<color>') },
  { source: 'css-gaps-1/#typedef-line-style-list', labels: repeats('line-style', '<line-style>') },
  { source: 'css-gaps-1/#typedef-line-width-list', labels: repeats('line-width', '<line-width>') },
  {
    source: 'css-gaps-1/#propdef-column-rule-inset-cap',
    labels: {
      ...properties(
        'column-rule-inset-cap row-rule-inset-cap',
        'capStart:<inset-value> capEnd:<inset-value>?',
      ),
      ...properties(
        'column-rule-inset-junction row-rule-inset-junction',
        'junctionStart:<inset-value> junctionEnd:<inset-value>?',
      ),
    },
  },
  {
    source: 'https://compat.spec.whatwg.org/#propdef--webkit-text-stroke',
    labels: { "<'-webkit-text-stroke'>": 'width:<line-width> || color:<color>' },
  },
  {
    source: 'css-borders-4/#propdef-box-shadow',
    labels: {
      "<'box-shadow'>": 'none | <box-shadow-list>',
      // A shadow is a <spread-shadow> only where it needs the `none` or the `outset` of level 4.
      '<box-shadow-list>': '[ <shadow> | <spread-shadow> ]#',
      '<shadow>': `color:<color>?
        && [ offsetX:<length> offsetY:<length> [ blur:<length [0,∞]> spread:<length>? ]? ]
        && inset:inset?`,
      '<spread-shadow>': `color:<color>?
        && [ [ none:none | offsetX:<length> offsetY:<length> ] [ blur:<length [0,∞]> spread:<length>? ]? ]
        && [ inset:inset | outset:outset ]?`,
    },
  },
  {
    source: 'css-text-decor-4/#propdef-text-shadow',
    labels: { "<'text-shadow'>": 'none | <text-shadow-list>', '<text-shadow-list>': '<shadow>#' },
  },
  {
    source: 'css-borders-4/#propdef-border-shape',
    labels: {
      "<'border-shape'>":
        'none | BorderShapes::[ BorderShape::[ shape:<basic-shape> box:<geometry-box>? ] ]{1,2}',
    },
  },
  {
    source: 'css-gaps-1/#propdef-row-rule-inset',
    labels: {
      "<'row-rule-inset'>": "cap:<'column-rule-inset-cap'> [ / junction:<'column-rule-inset-junction'> ]?",
    },
  },
  {
    source: 'css-borders-4/#propdef-corner-shape',
    labels: { "<'corner-shape'>": corners('<corner-shape-value>') },
  },
]);

const CORNERS = {
  'top-left': 'topLeft',
  'top-right': '[ topRight | topLeft ]',
  'bottom-right': '[ bottomRight | topLeft ]',
  'bottom-left': '[ bottomLeft | topRight | topLeft ]',
};

/** The two corners of each side, in the order that its shorthands take them. */
const SIDES = {
  top: ['top-left', 'top-right'],
  right: ['top-right', 'bottom-right'],
  bottom: ['bottom-left', 'bottom-right'],
  left: ['top-left', 'bottom-left'],
  'block-start': ['start-start', 'start-end'],
  'block-end': ['end-start', 'end-end'],
  'inline-start': ['start-start', 'end-start'],
  'inline-end': ['start-end', 'end-end'],
};

function toCorners(longhand: (corner: string, source: string) => string): string {
  return Object.entries(CORNERS)
    .map(([corner, source]) => longhand(corner, source))
    .join();
}

function sideShorthands(side: string, [first, second]: string[]): Mappings {
  const radii = (item: (list: string) => string): string =>
    `${item('lengthPercentages')} ${item('secondLengthPercentages')}?`;
  return {
    ...mappings(`border-${side}`, '*-width: width, *-style: style, *-color: color'),
    [`border-${side}-radius`]: `border-${first}-radius: ${radii((list) => `${list}.1`)},
      border-${second}-radius: ${radii((list) => `[ ${list}.2 | ${list}.1 ]`)}`,
    [`corner-${side}-shape`]: `corner-${first}-shape: items.1, corner-${second}-shape: items.2 | items.1`,
    [`corner-${side}`]: `border-${side}-radius: borderTopRadius, corner-${side}-shape: ${side === 'top' ? 'shape' : 'cornerTopShape'}`,
  };
}

/** One part of each gap decoration. A `repeat()` stays around those of its items. */
function ruleList(part: string): string {
  const layers = `[ "repeat(" count "," items.[ ${part} | initial ] ")" | ${part} ]#`;
  return `*-${part}: list.[ ${layers} ] | ${layers}`;
}

export const borderShorthands = (): Mappings => ({
  border: 'border-width: width, border-style: style, border-color: color, border-image: initial',
  'border-width': toSides('border-%-width'),
  'border-style': toSides('border-%-style'),
  'border-color': toSides('border-%-color'),
  ...mappings('border-block border-inline', '*-width: width, *-style: style, *-color: color'),
  ...mappings(
    `border-block-width border-block-style border-block-color
    border-inline-width border-inline-style border-inline-color`,
    toEnds,
  ),
  ...Object.assign({}, ...Object.entries(SIDES).map(([side, corners]) => sideShorthands(side, corners))),
  'border-radius': toCorners(
    (corner, source) => `border-${corner}-radius: horizontal.${source} vertical.${source}?`,
  ),
  'corner-shape': toCorners((corner, source) => `corner-${corner}-shape: ${source}`),
  corner: 'border-radius, corner-shape',
  ...mappings(
    `corner-top-left corner-top-right corner-bottom-right corner-bottom-left
    corner-start-start corner-start-end corner-end-start corner-end-end`,
    (name) =>
      `${name.replace('corner', 'border')}-radius: borderTopLeftRadius,
      *-shape: ${name === 'corner-top-left' ? 'shape' : 'cornerTopLeftShape'}`,
  ),
  'border-clip': 'border-top-clip: &, border-right-clip: &, border-bottom-clip: &, border-left-clip: &',
  'border-block-clip': 'border-block-start-clip: &, border-block-end-clip: &',
  'border-inline-clip': 'border-inline-start-clip: &, border-inline-end-clip: &',
  ...mappings('border-image', '*-source, *-slice, *-width, *-outset, *-repeat'),
  ...mappings('outline', '*-width, *-style, *-color'),
  ...mappings('-webkit-text-stroke', '*-width: width, *-color: color'),

  ...mappings('column-rule row-rule', ['width', 'style', 'color'].map(ruleList).join()),
  ...mappings('column-rule-inset row-rule-inset', '*-cap: cap, *-junction: junction | cap'),
  ...mappings('column-rule-inset-cap row-rule-inset-cap', '*-start: capStart, *-end: capEnd | capStart'),
  ...mappings(
    'column-rule-inset-junction row-rule-inset-junction',
    '*-start: junctionStart, *-end: junctionEnd | junctionStart',
  ),
  ...mappings(
    'column-rule-inset-start column-rule-inset-end row-rule-inset-start row-rule-inset-end',
    (name) => `${name.replace('inset', 'inset-cap')}: &, ${name.replace('inset', 'inset-junction')}: &`,
  ),
  ...mappings(
    `rule rule-width rule-style rule-color rule-break rule-visibility-items
    rule-inset rule-inset-cap rule-inset-junction rule-inset-start rule-inset-end`,
    'column-*: &, row-*: &',
  ),
});
