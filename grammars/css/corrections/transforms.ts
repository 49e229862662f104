// Transforms and filters.

import { family, functions, oneNode } from './correction.js';

const ANGLE = '[ <angle> | <zero> ]';
const FACTOR = '[ <number> | <percentage> ]';
const OFFSET = '<length-percentage>';

export const transforms = family('transforms', [
  {
    source: 'css-transforms-2/#transform-functions',
    labels: {
      ...functions('translate', `x:${OFFSET} , y:${OFFSET}?`),
      ...functions('translate3d', `x:${OFFSET} , y:${OFFSET} , z:<length>`),
      ...functions('translateX', `x:${OFFSET}`),
      ...functions('translateY', `y:${OFFSET}`),
      ...functions('translateZ', 'z:<length>'),
      ...functions('scale', `x:${FACTOR} , y:${FACTOR}?`),
      ...functions('scale3d', `x:${FACTOR} , y:${FACTOR} , z:${FACTOR}`),
      ...functions('scaleX', `x:${FACTOR}`),
      ...functions('scaleY', `y:${FACTOR}`),
      ...functions('scaleZ', `z:${FACTOR}`),
      ...functions('rotate rotateX rotateY rotateZ', `angle:${ANGLE}`),
      ...functions('rotate3d', `x:<number> , y:<number> , z:<number> , angle:${ANGLE}`),
      ...functions('skew', `x:${ANGLE} , y:${ANGLE}?`),
      ...functions('skewX', `x:${ANGLE}`),
      ...functions('skewY', `y:${ANGLE}`),
      ...functions('matrix', 'a:<number> , b:<number> , c:<number> , d:<number> , e:<number> , f:<number>'),
      ...functions('perspective', 'distance:[ <length [0,∞]> | none ]'),
    },
  },
  {
    source: 'css-transforms-2/#propdef-translate',
    labels: {
      "<'translate'>": 'none | <translation>',
      '<translation>': `x:${OFFSET} [ y:${OFFSET} z:<length>? ]?`,
      "<'scale'>": 'none | <scaling>',
      '<scaling>': `x:${FACTOR} [ y:${FACTOR} z:${FACTOR}? ]?`,
      "<'rotate'>": 'none | <rotation>',
      '<rotation>': '[ axis:[ x | y | z ] | x:<number> y:<number> z:<number> ]? && angle:<angle>',
    },
  },
  {
    source: 'css-transforms-1/#propdef-transform-origin',
    labels: {
      "<'transform-origin'>": oneNode(
        `x:[ left | center | right | ${OFFSET} ] [ y:[ top | center | bottom | ${OFFSET} ] z:<length>? ]?`,
        'y:[ top | bottom ] [ x:[ left | center | right ] z:<length>? ]?',
        'y:center x:[ left | right ] z:<length>?',
      ),
    },
  },
  {
    source: 'filter-effects-1/#typedef-filter-function',
    labels: functions('hue-rotate', `angle:${ANGLE}?`),
    rules: {
      ...functions('blur', 'radius:<length [0,∞]>?'),
      ...functions(
        'brightness contrast grayscale invert opacity saturate sepia',
        'amount:[ <number [0,∞]> | <percentage [0,∞]> ]?',
      ),
      ...functions(
        'drop-shadow',
        'color:<color>? && [ offsetX:<length> offsetY:<length> blur:<length [0,∞]>? ]',
      ),
    },
  },
]);
