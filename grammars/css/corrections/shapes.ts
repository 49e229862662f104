// Basic shapes, clipping and motion paths.

import { refine, string } from '../../../packages/combinators/index.js';
import { sides } from './box.js';
import { family } from './correction.js';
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
]);
