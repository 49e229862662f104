// Borders, outlines and shadows.

import { ends, sides } from './box.js';
import { type Definitions, family, properties } from './correction.js';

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
