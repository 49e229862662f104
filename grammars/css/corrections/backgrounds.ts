// Backgrounds, masks and positions.

import { CHROMIUM, family, mappings, type Mappings, oneNode } from './correction.js';

const OFFSET = '<length-percentage>';
const X = 'left | right | x-start | x-end';
const Y = 'top | bottom | y-start | y-end';
const BLOCK = 'block-start | block-end';
const INLINE = 'inline-start | inline-end';

const LAYER = `image:<bg-image> || position:<bg-position> [ / size:<bg-size> ]? || repeat:<repeat-style>
  || attachment:<attachment> || origin:<visual-box> || clip:<bg-clip>`;

export const backgrounds = family('backgrounds', [
  {
    source: 'css-values-5/#typedef-position',
    labels: {
      '<position>': oneNode(
        `x:[ ${X} | center | ${OFFSET} ] y:[ ${Y} | center | ${OFFSET} ]?`,
        `y:[ ${Y} ] x:[ ${X} | center ]?`,
        `y:center x:[ ${X} ]`,
        `[ x:[ ${X} ] xOffset:${OFFSET} ] && [ y:[ ${Y} ] yOffset:${OFFSET} ]`,
        `block:[ ${BLOCK} ] || inline:[ ${INLINE} ]`,
        `block:[ ${BLOCK} ] && inline:center`,
        `block:center && inline:[ ${INLINE} ]`,
        `[ block:[ ${BLOCK} ] blockOffset:${OFFSET} ] && [ inline:[ ${INLINE} ] inlineOffset:${OFFSET} ]`,
        'block:[ start | center | end ] inline:[ start | center | end ]',
        `block:[ start | end ] blockOffset:${OFFSET} inline:[ start | end ] inlineOffset:${OFFSET}`,
      ),
    },
  },
  {
    source: 'css-backgrounds-4/#propdef-background',
    labels: {
      "<'background'>": 'layers:<bg-layer>#? , finalLayer:<final-bg-layer>',
      '<bg-layer>': LAYER,
      '<final-bg-layer>': `${LAYER} || color:<'background-color'>`,
      '<position-three>': oneNode(
        `x:[ left | center | right ] && [ y:[ top | bottom ] yOffset:${OFFSET} ]`,
        `[ x:[ left | right ] xOffset:${OFFSET} ] && y:[ top | center | bottom ]`,
      ),
      "<'background-position-x'>": '<bg-position-x>#',
      "<'background-position-y'>": '<bg-position-y>#',
      '<bg-position-x>': oneNode(`x:[ center | ${OFFSET} ]`, `x:[ ${X} ] xOffset:${OFFSET}?`),
      '<bg-position-y>': oneNode(`y:[ center | ${OFFSET} ]`, `y:[ ${Y} ] yOffset:${OFFSET}?`),
      '<bg-size>': '<bg-dimensions> | cover | contain',
      '<bg-dimensions>':
        'width:[ <length-percentage [0,∞]> | auto ] height:[ <length-percentage [0,∞]> | auto ]?',
      '<repeat-style>': 'repeat-x | repeat-y | repeat-block | repeat-inline | <repetitions>',
      '<repetitions>': 'x:<repetition> y:<repetition>?',
    },
  },
  {
    source: CHROMIUM,
    rules: {
      // The spec has no position of three values here. It has margin-box, which neither longhand takes.
      '<mask-layer>': `image:<mask-reference> || position:<bg-position> [ / size:<bg-size> ]? || repeat:<repeat-style>
        || origin:<geometry-box except margin-box> || clip:[ <geometry-box except margin-box> | no-clip ]
        || composite:<compositing-operator> || mode:<masking-mode>`,
    },
  },
  {
    source: 'css-backgrounds-4/#typedef-bg-clip',
    labels: { '<bg-clip>': '<visual-box> | BgClipAreas::[ border-area || text ]' },
  },
]);

/** A mask takes a position of three values, and its longhand does not, so each side gets an offset. */
export const MASK_POSITION = `[ position.[ [ x xOffset | "left 50%" if x is center | x "0%" ]
  [ y yOffset | "top 50%" if y is center | y "0%" ] ] if position is <position-three> | position ]#`;

export const backgroundShorthands = (): Mappings => ({
  ...mappings(
    'background',
    `*-image: image#, *-position: position#, *-size: size#, *-repeat: repeat#, *-attachment: attachment#,
    *-origin: [ origin | "border-box" if clip.borderArea ]#, *-clip: [ clip | origin ]#,
    *-color: finalLayer.color, *-blend-mode: initial`,
  ),
  // Neither longhand takes a logical side, so a value that has one is not expanded.
  ...mappings(
    'background-position',
    '*-x: [ x xOffset? | inline | "center" ]#, *-y: [ y yOffset? | block | "center" ]#',
  ),
  ...mappings(
    'mask',
    `*-image: image#, *-position: ${MASK_POSITION}, *-size: size#, *-repeat: repeat#, *-origin: origin#,
    *-clip: [ clip | origin ]#, *-composite: composite#, *-mode: mode#, *-border: initial`,
  ),
  ...mappings('mask-border', '*-source, *-slice, *-width, *-outset, *-repeat, *-mode'),
});
