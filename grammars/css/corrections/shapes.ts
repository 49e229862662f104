// Basic shapes, clipping and motion paths.

import { refine, string } from '../../../packages/combinators/index.js';
import { sides } from './box.js';
import { family, oneNode } from './correction.js';
import { isPathData } from './path-data.js';

const AT = '[ at:at position:<position> ]?';
const ROUND = "[ round:round radius:<'border-radius'> ]?";
const EDGE = '[ <length-percentage> | auto ]';
const CLIP_EDGE = '[ <length> | auto ]';

export const shapes = family('shapes', [
  {
    source: 'css-shapes-1/#typedef-basic-shape',
    labels: {
      '<inset()>': `inset( ${sides('<length-percentage>')} ${ROUND} )`,
      '<rect()>': `rect( top:${EDGE} right:${EDGE} bottom:${EDGE} left:${EDGE} ${ROUND} )`,
      '<xywh()>': `xywh( x:<length-percentage> y:<length-percentage>
        width:<length-percentage [0,∞]> height:<length-percentage [0,∞]> ${ROUND} )`,
      '<polygon()>':
        "polygon( fillRule:<'fill-rule'>? [ round:round radius:<length> ]? , points:<polygon-point># )",
      '<polygon-point>': 'x:<length-percentage> y:<length-percentage>',
    },
    rules: {
      '<circle()>': `circle( radius:<shape-radius>? ${AT} )`,
      '<ellipse()>': `ellipse( radii:<ellipse-radii>? ${AT} )`,
      '<shape-radius>': '<radial-extent> | <length-percentage [0,∞]>',
      '<ellipse-radii>': 'x:<shape-radius> y:<shape-radius>',
      '<path()>': "path( fillRule:<'fill-rule'>? , data:<path-data> )",
      '<path-data>': () => refine(string(), ({ value }) => isPathData(value) || 'this is not SVG path data'),
    },
  },
  {
    source: 'css-masking-1/#propdef-clip',
    rules: {
      "<'clip'>": '<clip-rect> | auto',
      '<clip-rect>': `rect( top:${CLIP_EDGE} , right:${CLIP_EDGE} , bottom:${CLIP_EDGE} , left:${CLIP_EDGE}
        | top:${CLIP_EDGE} right:${CLIP_EDGE} bottom:${CLIP_EDGE} left:${CLIP_EDGE} )`,
    },
  },
  {
    source: 'css-masking-1/#propdef-clip-path',
    labels: {
      "<'clip-path'>": '<clip-source> | <clip-shape> | none',
      '<clip-shape>': 'shape:<basic-shape> || box:<geometry-box>',
    },
  },
  {
    source: 'css-shapes-1/#propdef-shape-outside',
    labels: {
      "<'shape-outside'>": 'none | FloatShape::[ shape:<basic-shape> || box:<shape-box> ] | <image>',
    },
  },
  {
    source: 'motion-1/#propdef-offset-path',
    labels: { "<'offset-path'>": 'none | MotionPath::[ path:<offset-path> || box:<coord-box> ]' },
  },
  {
    source: 'motion-1/#propdef-offset-rotate',
    labels: { "<'offset-rotate'>": 'direction:[ auto | reverse ] || <angle>' },
  },
  {
    source: 'css-shapes-1/#typedef-shape-command',
    labels: {
      '<coordinate-pair>': 'x:<length-percentage> y:<length-percentage>',
      '<command-end-point>': oneNode('to:to point:<position>', 'by:by point:<coordinate-pair>'),
      '<arc-command>': `arc <command-end-point>
        [ [ of radiusX:<length-percentage> radiusY:<length-percentage>? ]
        && sweep:<arc-sweep>? && size:<arc-size>? && [ rotate <angle> ]? ]`,
      '<relative-control-point>': 'offset:<coordinate-pair> [ from origin:[ start | end | origin ] ]?',
      '<horizontal-line-command>': `hline
        [ to x:[ <length-percentage> | left | center | right | x-start | x-end ] | by x:<length-percentage> ]`,
      '<vertical-line-command>': `vline
        [ to y:[ <length-percentage> | top | center | bottom | y-start | y-end ] | by y:<length-percentage> ]`,
      '<curve-command>': `curve [ to point:<position> with control:<control-point>
          [ / secondControl:<control-point> ]?
        | by point:<coordinate-pair> with control:<relative-control-point>
          [ / secondControl:<relative-control-point> ]? ]`,
      '<smooth-command>': `smooth [ to point:<position> [ with control:<control-point> ]?
        | by point:<coordinate-pair> [ with control:<relative-control-point> ]? ]`,
    },
  },
]);
