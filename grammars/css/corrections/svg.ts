// The properties of SVG.

import { string } from '../../../packages/combinators/index.js';
import { CHROMIUM, family, mappings, type Mappings, properties } from './correction.js';

const SVG = 'https://w3c.github.io/svgwg/svg2-draft';
const SIZE = '<length-percentage [0,∞]> | <number [0,∞]>';

export const svg = family('svg', [
  {
    source: `${SVG}/painting.html#SpecifyingPaint`,
    rules: {
      '<paint>': 'none | <color> | <paint-server> | context-fill | context-stroke',
      '<paint-server>': 'url:<url> fallback:[ none | <color> ]?',
    },
  },
  {
    source: `${SVG}/painting.html#StrokeProperties`,
    rules: {
      "<'stroke-width'>": `[ ${SIZE} | <line-width> ]#`,
      "<'stroke-dasharray'>": `none | DashList::[ Dashes::[ ${SIZE} ]+ ]#`,
      "<'stroke-miterlimit'>": '<number [0,∞]>',
    },
  },
  {
    source: `${SVG}/geometry.html#RProperty`,
    rules: {
      "<'r'>": '<length-percentage [0,∞]>',
      ...properties('rx ry', '<length-percentage [0,∞]> | auto'),
    },
  },
  {
    source: `${SVG}/paths.html#DProperty`,
    additions: { "<'d'>": 'PathDataFn::path( data:[ <path-data> | <blank-path-data> ] )' },
    rules: { '<blank-path-data>': () => string({ pattern: /^[ \t\n\r\f]*$/, label: 'an empty string' }) },
  },
  {
    source: CHROMIUM,
    // User units need no unit, as in the attributes of the same names.
    additions: { ...properties('x y cx cy', '<number>'), ...properties('r rx ry', '<number [0,∞]>') },
  },
  {
    source: 'fill-stroke-3/#propdef-stroke-linejoin',
    labels: {
      "<'stroke-linejoin'>": `LineJoin::[ extension:[ crop | arcs | miter ] && cap:[ bevel | round | fallback ] ]
        | crop | arcs | miter | bevel | round | fallback`,
    },
  },
  {
    source: 'https://w3c.github.io/svgwg/svg2-draft/painting.html#PaintOrderProperty',
    labels: { "<'paint-order'>": 'normal | PaintOrder::[ fill || stroke || markers ]' },
  },
]);

export const svgShorthands = (): Mappings => mappings('marker', '*-start: &, *-mid: &, *-end: &');
