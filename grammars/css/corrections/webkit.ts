// The prefixed properties and keywords that Chromium or Safari accepts.

import { MASK_POSITION } from './backgrounds.js';
import { aliases, CHROMIUM, family, mappings, type Mappings, properties } from './correction.js';

const ORIGIN = 'border | padding | content';

/** The current name of `-webkit-margin-end` and its like, which name logical sides in older words. */
export const logicalName = (name: string): string =>
  name
    .slice('-webkit-'.length)
    .replace(/start|end/, 'inline-$&')
    .replace('before', 'block-start')
    .replace('after', 'block-end')
    .replace('logical-width', 'inline-size')
    .replace('logical-height', 'block-size');

export const webkit = family('webkit', [
  {
    source: 'https://www.w3.org/TR/2009/WD-css3-flexbox-20090723/',
    rules: {
      "<'-webkit-box-align'>": 'start | end | center | baseline | stretch',
      "<'-webkit-box-direction'>": 'normal | reverse',
      "<'-webkit-box-flex'>": '<number>',
      "<'-webkit-box-flex-group'>": '<integer [0,∞]>',
      "<'-webkit-box-lines'>": 'single | multiple',
      "<'-webkit-box-ordinal-group'>": '<integer [1,∞]>',
      "<'-webkit-box-orient'>": 'horizontal | vertical | inline-axis | block-axis',
      "<'-webkit-box-pack'>": 'start | end | center | justify',
    },
  },
  {
    source: CHROMIUM,
    rules: {
      ...aliases(
        '-webkit-',
        `app-region border-image box-decoration-break clip-path column-count column-gap column-rule
        column-rule-color column-rule-style column-rule-width column-span column-width columns
        font-feature-settings hyphenate-character opacity print-color-adjust shape-image-threshold shape-margin
        shape-outside text-emphasis text-emphasis-color text-emphasis-position text-emphasis-style writing-mode`,
      ),
      ...aliases(
        '-epub-',
        'caption-side text-emphasis text-emphasis-color text-emphasis-style text-transform word-break writing-mode',
      ),
      ...properties(
        `-webkit-margin-start -webkit-margin-end -webkit-margin-before -webkit-margin-after
        -webkit-padding-start -webkit-padding-end -webkit-padding-before -webkit-padding-after
        -webkit-logical-width -webkit-min-logical-width -webkit-max-logical-width
        -webkit-logical-height -webkit-min-logical-height -webkit-max-logical-height`,
        (name) => `<'${logicalName(name)}'>`,
      ),
      ...properties('-webkit-border-horizontal-spacing -webkit-border-vertical-spacing', '<length [0,∞]>'),
      ...properties('-webkit-column-break-before -webkit-column-break-after', 'auto | always | avoid'),
      "<'-webkit-column-break-inside'>": 'auto | avoid',
      "<'-webkit-font-smoothing'>": 'auto | none | antialiased | subpixel-antialiased',
      "<'-webkit-line-break'>": "<'line-break'> | after-white-space",
      "<'-webkit-locale'>": 'auto | <string>',
      "<'-webkit-rtl-ordering'>": 'logical | visual',
      "<'-webkit-ruby-position'>": 'before | after | inter-character',
      ...properties('-webkit-text-combine -epub-text-combine', 'none | horizontal'),
      "<'-webkit-text-decorations-in-effect'>": "<'text-decoration-line'>",
      ...properties(
        '-webkit-text-orientation -epub-text-orientation',
        "<'text-orientation'> | vertical-right",
      ),
      "<'-webkit-text-security'>": 'none | disc | circle | square',
      ...properties(
        '-webkit-transform-origin-x -webkit-perspective-origin-x',
        'left | center | right | <length-percentage>',
      ),
      ...properties(
        '-webkit-transform-origin-y -webkit-perspective-origin-y',
        'top | center | bottom | <length-percentage>',
      ),
      "<'-webkit-transform-origin-z'>": '<length>',
      "<'-webkit-user-drag'>": 'auto | none | element',

      "<'-webkit-background-origin'>": `[ <visual-box> | ${ORIGIN} ]#`,
      "<'-webkit-mask-origin'>": `[ <coord-box> | ${ORIGIN} ]#`,
      "<'-webkit-mask-clip'>": `[ <coord-box> | no-clip | ${ORIGIN} | text ]#`,
      "<'-webkit-mask-position'>": '<bg-position>#',
      "<'-webkit-mask-position-x'>": "<'background-position-x'>",
      "<'-webkit-mask-position-y'>": "<'background-position-y'>",
      "<'-webkit-mask-composite'>": '[ <compositing-operator> | <-webkit-compositing-operator> ]#',
      '<-webkit-compositing-operator>': `clear | copy | source-over | source-in | source-out | source-atop
        | destination-over | destination-in | destination-out | destination-atop | xor | plus-lighter`,
      "<'-webkit-mask'>": '<-webkit-mask-layer>#',
      '<-webkit-mask-layer>': `image:<mask-reference> || position:<bg-position> [ / size:<bg-size> ]?
        || repeat:<repeat-style> || origin:[ <geometry-box except margin-box> | ${ORIGIN} ]
        || clip:[ <geometry-box except margin-box> | no-clip | ${ORIGIN} | text ]
        || composite:<compositing-operator> || mode:<masking-mode>`,
      '<-webkit-transform-list>': '[ <transform-function> | perspective( distance:<number [0,∞]> ) ]+',
      "<'-webkit-box-reflect'>": `direction:[ above | below | left | right ]
        [ offset:<length-percentage> mask:<'border-image'>? ]?`,
    },
    additions: {
      '<box-size>':
        '-webkit-fill-available | -webkit-fit-content | -webkit-min-content | -webkit-max-content',
      '<color>': '-webkit-link | -webkit-activelink',
      '<cursor-predefined>': '-webkit-grab | -webkit-grabbing | -webkit-zoom-in | -webkit-zoom-out',
      '<system-font-family-name>': '-webkit-control | -webkit-small-control | -webkit-mini-control',
      "<'-webkit-perspective'>": '<number [0,∞]>',
      "<'-webkit-transform'>": '<-webkit-transform-list>',
      "<'display'>": '-webkit-box | -webkit-inline-box | -webkit-flex | -webkit-inline-flex',
      "<'font-size'>": '-webkit-xxx-large',
      "<'image-rendering'>": '-webkit-optimize-contrast',
      "<'outline-color'>": '-webkit-focus-ring-color',
      "<'text-align'>": '-webkit-auto | -webkit-left | -webkit-right | -webkit-center | -webkit-match-parent',
      "<'unicode-bidi'>": '-webkit-isolate | -webkit-isolate-override | -webkit-plaintext',
      "<'vertical-align'>": '-webkit-baseline-middle',
    },
  },
  {
    source: 'https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions',
    rules: aliases(
      '-webkit-',
      `backdrop-filter column-fill font-kerning font-variant-ligatures hyphens initial-letter
      text-decoration text-decoration-color text-decoration-line text-decoration-style
      text-decoration-skip text-decoration-skip-ink text-underline-position`,
    ),
    additions: { "<'position'>": '-webkit-sticky' },
  },
]);

export const webkitShorthands = (): Mappings => ({
  // Two values are the two radii of every corner.
  '-webkit-border-radius': `border-radius: & if vertical | & if horizontal.bottomRight
    | horizontal.[ topLeft "/" topRight ] | &`,
  // One size is both the width and the height.
  '-webkit-background-size': 'background-size: [ width [ height | width ] | & ]#',
  '-webkit-mask': `mask-image: image#, mask-position: ${MASK_POSITION}, mask-size: size#, mask-repeat: repeat#,
    -webkit-mask-origin: origin#, -webkit-mask-clip: [ clip | origin ]#, mask-composite: composite#,
    mask-mode: mode#, mask-border: initial`,
  // The middle of the image is always kept.
  ...mappings(
    '-webkit-mask-box-image',
    `*-source: source, *-slice: slice if slice.fill | slice "fill", *-width: width, *-outset: outset,
    *-repeat: repeat, mask-border-mode?: mode`,
  ),
  '-webkit-column-break-before': 'break-before: "column" if & is always | &',
  '-webkit-column-break-after': 'break-after: "column" if & is always | &',
  '-webkit-column-break-inside': 'break-inside: &',
});
