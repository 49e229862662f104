// Margins, padding, insets, sizes and overflow.

import { CHROMIUM, family, properties } from './correction.js';

/** One to four values, clockwise from the top. */
export const sides = (value: string): string =>
  `top:${value} [ right:${value} [ bottom:${value} left:${value}? ]? ]?`;

/** One or two values, for the start and the end of the logical axis in a property's name. */
export const ends =
  (value: string) =>
  (name: string): string => {
    const axis = name.includes('block') ? 'block' : 'inline';
    return `${axis}Start:${value} ${axis}End:${value}?`;
  };

const SCROLL_PADDING = '[ auto | <length-percentage [0,∞]> ]';
const OVERSCROLL = "<'overscroll-behavior-x'>";
const ANCHORED_INSET = '<anchor()> | <anchor-size()> | <inset-math>';

export const box = family('box', [
  {
    source: 'css-box-4/#propdef-margin',
    labels: {
      "<'margin'>": sides("<'margin-top'>"),
      ...properties('margin-block margin-inline', ends("<'margin-top'>")),
    },
  },
  {
    source: 'css-box-4/#propdef-padding',
    labels: {
      "<'padding'>": sides("<'padding-top'>"),
      ...properties('padding-block padding-inline', ends("<'padding-top'>")),
    },
  },
  {
    source: 'css-position-3/#propdef-inset',
    labels: { "<'inset'>": sides("<'top'>"), ...properties('inset-block inset-inline', ends("<'top'>")) },
  },
  {
    source: 'css-scroll-snap-1/#propdef-scroll-margin',
    labels: {
      "<'scroll-margin'>": sides('<length>'),
      ...properties('scroll-margin-block scroll-margin-inline', ends('<length>')),
    },
  },
  {
    source: 'css-scroll-snap-1/#propdef-scroll-padding',
    labels: {
      "<'scroll-padding'>": sides(SCROLL_PADDING),
      ...properties('scroll-padding-block scroll-padding-inline', ends(SCROLL_PADDING)),
    },
  },
  {
    source: 'css-overflow-3/#propdef-overflow',
    labels: { "<'overflow'>": "x:<'overflow-x'> y:<'overflow-y'>?" },
    additions: properties('overflow-x overflow-y overflow-block overflow-inline', 'overlay'),
  },
  {
    source: 'css-overscroll-1/#propdef-overscroll-behavior',
    labels: { "<'overscroll-behavior'>": `x:${OVERSCROLL} y:${OVERSCROLL}?` },
  },
  {
    source: 'css-anchor-position-1/#funcdef-anchor',
    rules: {
      '<anchor()>': `anchor( [ anchorName:<anchor-name>? && side:<anchor-side> ] ,
        fallback:[ <length-percentage> | ${ANCHORED_INSET} ]? )`,
    },
    additions: {
      ...properties('top right bottom left', '<inset-math>'),
      ...properties('inset-block-start inset-block-end inset-inline-start inset-inline-end', ANCHORED_INSET),
    },
  },
  {
    source: 'css-anchor-position-1/#funcdef-anchor-size',
    rules: {
      '<anchor-size()>': `anchor-size( [ anchorName:<anchor-name> || size:<anchor-size> ]? ,
        fallback:[ <length-percentage> | <anchor-size()> | <size-math> ]? )`,
    },
    additions: properties(
      `width min-width max-width height min-height max-height
      inline-size min-inline-size max-inline-size block-size min-block-size max-block-size
      margin-top margin-right margin-bottom margin-left`,
      '<size-math>',
    ),
  },
  {
    source: CHROMIUM,
    additions: { "<'position-visibility'>": 'anchors-visible || no-overflow' },
  },
]);
