// Margins, padding, insets, sizes, overflow and scrolling.

import { choice, fn, guard, keywordSet, lazy, ref, type Rule } from '../../../packages/combinators/index.js';
import { syntax } from '../../../packages/notation/index.js';
import { anything } from '../../parts.js';
import { family, mappings, type Mappings, properties } from './correction.js';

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

/** The start of a `calc-size()` whose basis is this keyword, at any depth. */
function basedOn(keyword: string): Rule {
  const call: Rule = fn(
    'calc-size',
    choice(
      keywordSet(keyword),
      lazy(() => call),
    ),
    anything,
  );
  return call;
}

const anchored: Rule = choice(
  fn('anchor-size', anything),
  fn(
    '*',
    anything,
    lazy(() => anchored),
    anything,
  ),
);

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
    // The basis can be only a keyword that the property takes itself.
    source: 'css-values-5/#calc-size',
    rules: {
      '<box-size>': `<length-percentage [0,∞]> | stretch | contain | min-content | max-content | fit-content
        | stretch( <length-percentage [0,∞]> ) | fit-content( <length-percentage [0,∞]> ) | <box-calc-size>`,
      '<box-calc-size>': () => guard(ref('<calc-size()>'), { unless: basedOn('content') }),
      '<max-box-size>': () => guard(ref('<box-size>'), { unless: basedOn('auto') }),
      ...properties(
        'max-width max-height max-inline-size max-block-size',
        'none | <max-box-size> | <anchor-size()>',
      ),
    },
  },
  {
    source: 'css-anchor-position-1/#anchor-size-fn',
    rules: {
      "<'flex-basis'>": 'content | <flex-basis-size>',
      '<flex-basis-size>': () => guard(syntax("<'width'> | <calc-size()>"), { unless: anchored }),
    },
  },
  {
    source: 'css-box-4/#propdef-margin-trim',
    labels: { "<'margin-trim'>": 'none | block | TrimmedMargins::[ block-start || block-end ]' },
  },
  {
    source: 'css-overflow-4/#propdef-overflow-clip-margin',
    labels: { "<'overflow-clip-margin'>": 'box:<visual-box> || offset:<length>' },
  },
  {
    source: 'css-sizing-4/#propdef-contain-intrinsic-size',
    labels: {
      "<'contain-intrinsic-size'>": 'width:<intrinsic-size> height:<intrinsic-size>?',
      ...properties(
        `contain-intrinsic-width contain-intrinsic-height
        contain-intrinsic-block-size contain-intrinsic-inline-size`,
        '<intrinsic-size>',
      ),
      '<intrinsic-size>': 'auto? size:[ none | <length [0,∞]> ]',
    },
  },
  {
    source: 'css-scroll-snap-1/#propdef-scroll-snap-type',
    labels: {
      "<'scroll-snap-type'>": `none | ScrollSnapType::[ axis:[ x | y | block | inline | both | pair ]
        strictness:[ mandatory | proximity ]? ]`,
    },
  },
  {
    source: 'css-scroll-snap-1/#propdef-scroll-snap-align',
    labels: {
      "<'scroll-snap-align'>":
        'block:[ none | start | end | center ] inline:[ none | start | end | center ]?',
    },
  },
  {
    source: 'css-overflow-5/#propdef-scroll-marker-group',
    labels: {
      "<'scroll-marker-group'>":
        'none | ScrollMarkerGroup::[ position:[ before | after ] || mode:[ links | tabs ] ]',
    },
  },
  {
    source: 'css-scrollbars-1/#propdef-scrollbar-color',
    labels: { "<'scrollbar-color'>": 'auto | ScrollbarColors::[ thumb:<color> track:<color> ]' },
  },
  {
    source: 'css-overflow-3/#propdef-scrollbar-gutter',
    labels: { "<'scrollbar-gutter'>": 'auto | StableGutter::[ stable && both-edges? ]' },
  },
  {
    source: 'https://compat.spec.whatwg.org/#propdef-touch-action',
    labels: {
      "<'touch-action'>": `auto | none
        | TouchGestures::[ x:[ pan-x | pan-left | pan-right ] || y:[ pan-y | pan-up | pan-down ] || pinch-zoom ]
        | manipulation`,
    },
  },
]);

/** The longhands of `sides`, where `%` in the pattern stands for each side. */
export const toSides = (pattern: string): string =>
  Object.entries({ top: 'top', right: 'right | top', bottom: 'bottom | top', left: 'left | right | top' })
    .map(([side, source]) => `${pattern.replace('%', side)}: ${source}`)
    .join();

/** The longhands of `ends`, whose names have `-start` or `-end` after the axis. */
export function toEnds(name: string): string {
  const axis = name.includes('block') ? 'block' : 'inline';
  const longhand = (end: string): string => name.replace(axis, `${axis}-${end}`);
  return `${longhand('start')}: ${axis}Start, ${longhand('end')}: ${axis}End | ${axis}Start`;
}

export const boxShorthands = (): Mappings => ({
  ...mappings('margin padding scroll-margin scroll-padding', toSides('*-%')),
  inset: toSides('%'),
  ...mappings(
    `margin-block margin-inline padding-block padding-inline inset-block inset-inline
    scroll-margin-block scroll-margin-inline scroll-padding-block scroll-padding-inline`,
    toEnds,
  ),
  ...mappings('overflow overscroll-behavior', '*-x: x, *-y: y | x'),
  ...mappings('overflow-clip-margin-block overflow-clip-margin-inline', '*-start: &, *-end: &'),
  'min-size': 'min-width, min-height: minHeight | minWidth',
  'max-size': 'max-width, max-height: maxHeight | maxWidth',
  'contain-intrinsic-size':
    'contain-intrinsic-width: width | size, contain-intrinsic-height: height | width | size',
});
