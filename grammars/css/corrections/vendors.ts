// The prefixed names of Firefox, Internet Explorer and Opera that stylesheets still hold. No browser at hand
// can judge them, so a prefixed property takes all that its standard form does.

import { aliases, family, mappings, type Mappings, properties } from './correction.js';

const MOTION = `transform transform-origin transition transition-delay transition-duration transition-property
  transition-timing-function animation animation-delay animation-direction animation-duration
  animation-fill-mode animation-iteration-count animation-name animation-play-state animation-timing-function`;
const DEPTH = 'backface-visibility perspective perspective-origin transform-style';
const ALIGNMENT = 'start | end | center | stretch';

export const vendors = family('vendors', [
  {
    source: 'https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions',
    rules: {
      ...aliases(
        '-moz-',
        `${MOTION} ${DEPTH} background-size border-image border-radius box-shadow column-count column-fill
        column-gap column-rule column-rule-color column-rule-style column-rule-width column-width columns
        font-feature-settings font-language-override hyphens opacity outline tab-size text-align-last
        text-decoration-color text-decoration-line text-decoration-style text-size-adjust user-select`,
      ),
      ...properties(
        `-moz-background-clip -moz-background-origin -moz-border-start -moz-border-end
        -moz-box-align -moz-box-direction -moz-box-flex -moz-box-ordinal-group -moz-box-orient -moz-box-pack
        -moz-margin-start -moz-margin-end -moz-padding-start -moz-padding-end`,
        (name) => `<'${name.replace('moz', 'webkit')}'>`,
      ),
      ...properties(
        '-moz-border-radius-topleft -moz-border-radius-topright -moz-border-radius-bottomright -moz-border-radius-bottomleft',
        '<border-radius>',
      ),
      "<'-moz-box-sizing'>": '<visual-box>',
      "<'-moz-osx-font-smoothing'>": 'auto | grayscale',
      '<outline-radius>': '<length-percentage [0,∞]>',
    },
    additions: {
      '<box-size>': '-moz-available | -moz-fit-content | -moz-min-content | -moz-max-content',
      '<cursor-predefined>': '-moz-grab | -moz-grabbing | -moz-zoom-in | -moz-zoom-out',
      "<'-moz-appearance'>": "<'appearance'> | number-input | window",
      "<'-moz-background-clip'>": 'MozBackgroundClipList::[ border | padding | content ]#',
      "<'-moz-box-ordinal-group'>": '<zero>',
      "<'-moz-user-select'>": '-moz-none',
      "<'display'>":
        '-moz-box | -moz-inline-box | -moz-inline-stack | -ms-flexbox | -ms-inline-flexbox | -ms-grid | -ms-inline-grid',
      "<'image-rendering'>": '-moz-crisp-edges | -o-crisp-edges',
      "<'text-align'>": '-moz-left | -moz-right | -moz-center',
      "<'unicode-bidi'>": '-moz-isolate | -moz-isolate-override | -moz-plaintext',
      "<'white-space'>": '-moz-pre-wrap | -o-pre-wrap',
    },
  },
  {
    source: 'https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/',
    rules: {
      ...aliases('-ms-', 'flex flex-direction flex-flow flex-wrap'),
      "<'-ms-flex-align'>": `${ALIGNMENT} | <'align-items'>`,
      "<'-ms-flex-item-align'>": `${ALIGNMENT} | <'align-self'>`,
      "<'-ms-flex-line-pack'>": "justify | distribute | <'align-content'>",
      "<'-ms-flex-pack'>": "justify | distribute | <'justify-content'>",
      "<'-ms-flex-order'>": '<integer>',
      "<'-ms-flex-preferred-size'>": "<'flex-basis'>",
      ...properties('-ms-flex-positive -ms-flex-negative', '<number [0,∞]>'),
    },
    additions: { "<'-ms-flex-wrap'>": 'none' },
  },
  {
    source: 'https://www.w3.org/TR/2011/WD-css3-grid-layout-20110407/',
    rules: {
      ...properties('-ms-grid-row -ms-grid-column -ms-grid-row-span -ms-grid-column-span', '<grid-line>'),
      ...properties('-ms-grid-row-align -ms-grid-column-align', "<'justify-self'>"),
      '<-ms-track-repeat>': "( <track-size>+ ) '[' <integer [1,∞]> ']'",
    },
    additions: properties(
      '-ms-grid-rows -ms-grid-columns',
      'MsTrackList::[ <track-size> | <-ms-track-repeat> ]+',
    ),
  },
  {
    source: 'https://www.w3.org/TR/CSS21/syndata.html#vendor-keyword-history',
    rules: {
      ...aliases(
        '-ms-',
        `${MOTION} ${DEPTH} box-sizing hyphens overflow-x overflow-y text-overflow text-size-adjust touch-action
        word-break word-wrap writing-mode`,
      ),
      "<'-ms-interpolation-mode'>": 'nearest-neighbor | bicubic',
    },
    additions: {
      "<'-ms-touch-action'>": 'double-tap-zoom',
      "<'-ms-user-select'>": "<'user-select'>",
      "<'-ms-writing-mode'>": 'bt-rl | tb-lr | bt-lr | lr-bt | rl-bt',
    },
  },
  {
    source: 'https://www.w3.org/TR/CSS21/syndata.html#vendor-keyword-history',
    rules: {
      ...aliases(
        '-o-',
        `${MOTION} background-size border-image object-fit object-position tab-size text-overflow`,
      ),
      ...aliases('-khtml-', 'opacity user-select'),
    },
  },
]);

export const vendorShorthands = (): Mappings => ({
  '-moz-outline-radius': Object.entries({
    topleft: [1],
    topright: [2, 1],
    bottomright: [3, 1],
    bottomleft: [4, 2, 1],
  })
    .map(([corner, places]) => {
      const from = (list: string): string => places.map((place) => `${list}.${place}`).join(' | ');
      return `-moz-outline-radius-${corner}: [ ${from('outlineRadiusList')} ] [ ${from('secondOutlineRadiusList')} ]?`;
    })
    .join(),
  ...mappings('-ms-content-zoom-limit', '*-min, *-max'),
  ...mappings('-ms-content-zoom-snap', '*-type, *-points'),
  ...mappings('-ms-scroll-limit', '*-x-min, *-y-min, *-x-max, *-y-max'),
  '-ms-scroll-snap-x': '-ms-scroll-snap-type, -ms-scroll-snap-points-x',
  '-ms-scroll-snap-y': '-ms-scroll-snap-type, -ms-scroll-snap-points-y',
});
