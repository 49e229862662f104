// Text, lists and generated content.

import { string } from '../../../packages/combinators/index.js';
import { CHROMIUM, family } from './correction.js';

const ALIGNMENT = 'start | end | left | right | center | justify | match-parent | <alignment-character>';
const SYMBOL = '[ <string> | <image> ]';

export const text = family('text', [
  {
    source: 'css-text-decor-4/#propdef-text-decoration-line',
    labels: {
      "<'text-decoration-line'>": 'none | <decoration-lines> | spelling-error | grammar-error',
      '<decoration-lines>': 'underline || overline || line-through || blink',
    },
  },
  {
    source: 'css-text-4/#propdef-text-transform',
    labels: {
      "<'text-transform'>": 'none | <text-transforms> | math-auto',
      '<text-transforms>': 'case:[ capitalize | uppercase | lowercase ] || full-width || full-size-kana',
    },
  },
  {
    source: 'css-text-4/#propdef-white-space',
    labels: {
      "<'white-space'>": 'normal | pre | pre-wrap | pre-line | <white-space-shorthand>',
      '<white-space-shorthand>':
        "collapse:<'white-space-collapse'> || wrapMode:<'text-wrap-mode'> || trim:<'white-space-trim'>",
    },
  },
  {
    source: 'css-content-3/#propdef-content',
    labels: {
      "<'content'>": 'normal | none | <generated-content> | <element()>',
      '<generated-content>': 'content:[ <content-replacement> | <content-list> ] [ / alt:<alt-text> ]?',
    },
  },
  {
    source: 'css-lists-3/#propdef-list-style',
    labels: {
      "<'list-style'>": `position:<'list-style-position'> || styleType:<'list-style-type'>
        || image:<'list-style-image'>`,
    },
  },
  { source: 'css-lists-3/#typedef-counter-name', rules: { '<counter-name>': '<custom-ident except none>' } },
  {
    source: 'css-counter-styles-3/#funcdef-symbols',
    rules: {
      '<symbols()>': `symbols( system:<symbols-type except alphabetic numeric>? symbols:${SYMBOL}+
        | system:[ alphabetic | numeric ] symbols:${SYMBOL}{2,} )`,
    },
  },
  {
    source: CHROMIUM,
    rules: {
      // A counter cannot be made under the name `none`, but it can be asked for.
      '<counter()>': 'counter( counterName:<custom-ident> , style:<counter-style>? )',
      '<counters()>': 'counters( counterName:<custom-ident> , separator:<string> , style:<counter-style>? )',
    },
  },
  {
    source: 'css-text-4/#propdef-text-align',
    rules: {
      "<'text-align'>": `${ALIGNMENT} | justify-all`,
      "<'text-align-all'>": ALIGNMENT,
      '<alignment-character>': () => string({ pattern: /^\P{M}\p{M}*$/u, label: 'one character in quotes' }),
    },
  },
  { source: 'css-ruby-1/#propdef-ruby-overhang', additions: { "<'ruby-overhang'>": 'none' } },
  { source: 'css-ui-4/#propdef-nav-up', rules: { '<id>': '<hash-token>', '<target-name>': '<string>' } },
  {
    source: 'css-inline-3/#propdef-vertical-align',
    rules: {
      // The shorthand does not take what its longhands keep for SVG.
      "<'vertical-align'>": `source:[ first | last ] || alignment:[ baseline | <baseline-metric> ]
        || shift:[ <length-percentage> | sub | super | top | center | bottom ]`,
    },
  },
]);
