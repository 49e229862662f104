import { family } from './correction.js';

export const prefixed = family('prefixed', [
  {
    source: 'https://www.w3.org/TR/2009/WD-css3-flexbox-20090723/#overview',
    rules: {
      "<'-webkit-box-align'>": 'start | end | center | baseline | stretch',
      "<'-webkit-box-flex'>": '<number>',
      "<'-webkit-box-ordinal-group'>": '<integer [1,∞]>',
      "<'-webkit-box-orient'>": 'horizontal | vertical | inline-axis | block-axis',
      "<'-webkit-box-pack'>": 'start | end | center | justify',
      '<outline-radius>': '<length-percentage [0,∞]>',
    },
  },
]);
