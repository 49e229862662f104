// Text, lists and generated content.

import { string } from '../../../packages/combinators/index.js';
import { CHROMIUM, family, mappings, type Mappings } from './correction.js';

const ALIGNMENT = 'start | end | left | right | center | justify | match-parent | <alignment-character>';
const JUSTIFICATION = 'auto | none | inter-word | inter-character | ruby';
const EDGE = 'text | ideographic | ideographic-ink';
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
  {
    source: 'css-content-3/#propdef-quotes',
    rules: {
      // The data also has `bikeshed-this`, which holds the place of a keyword that has no name yet.
      "<'quotes'>": 'auto | none | QuotePairs::[ QuotePair::[ opening:<string> closing:<string> ] ]+',
    },
  },
  {
    source: 'css-content-3/#funcdef-content',
    labels: { '<content()>': 'content( part:[ text | before | after | first-letter | marker ]? )' },
  },
  {
    source: 'css-content-3/#funcdef-string',
    labels: {
      '<string()>':
        'string( stringName:<custom-ident> , assignment:[ first | start | last | first-except ]? )',
    },
  },
  {
    source: 'css-text-4/#propdef-white-space-trim',
    labels: {
      "<'white-space-trim'>": 'none | WhiteSpaceTrim::[ discard-before || discard-after || discard-inner ]',
    },
  },
  {
    source: 'css-text-4/#propdef-text-indent',
    labels: { "<'text-indent'>": 'indent:<length-percentage> && hanging? && each-line?' },
  },
  {
    source: 'css-text-4/#propdef-text-justify',
    labels: {
      "<'text-justify'>": `TextJustification::[ method:[ ${JUSTIFICATION} ] && no-compress ]
        | ${JUSTIFICATION} | no-compress`,
    },
  },
  {
    source: 'css-text-4/#typedef-autospace',
    labels: {
      '<autospace>': `no-autospace
        | AutospaceOptions::[ [ ideograph-alpha || ideograph-numeric || punctuation ]
          || mode:[ insert | replace ] ]`,
    },
  },
  {
    source: 'css-text-4/#propdef-hanging-punctuation',
    labels: {
      "<'hanging-punctuation'>":
        'none | HangingPunctuation::[ first || lineEnd:[ force-end | allow-end ] || last ]',
    },
  },
  {
    source: 'css-text-5/#propdef-text-fit',
    labels: {
      "<'text-fit'>":
        'fit:[ none | grow | shrink ] target:[ consistent | per-line | per-line-all ]? limit:<percentage>?',
    },
  },
  {
    source: 'css-inline-3/#propdef-text-box',
    labels: { "<'text-box'>": "normal | TextBox::[ <'text-box-trim'> || <'text-box-edge'> ]" },
  },
  {
    source: 'css-inline-3/#typedef-text-edge',
    labels: {
      '<text-edge>': `${EDGE} | TextEdges::[ over:[ ${EDGE} | cap | ex ] under:[ ${EDGE} | alphabetic ] ]`,
    },
  },
  {
    source: 'css-inline-3/#propdef-initial-letter',
    labels: {
      "<'initial-letter'>": `normal | InitialLetter::[ size:<number [1,∞]> sink:<integer [1,∞]>
        | size:<number [1,∞]> && sink:[ drop | raise ]? ]`,
    },
  },
  {
    source: 'css-text-decor-4/#propdef-text-emphasis-style',
    labels: {
      "<'text-emphasis-style'>": `none
        | EmphasisMark::[ fill:[ filled | open ] || shape:[ dot | circle | double-circle | triangle | sesame ] ]
        | <string>`,
    },
  },
  {
    source: 'css-text-decor-4/#propdef-text-emphasis-position',
    labels: { "<'text-emphasis-position'>": 'position:[ over | under ] && side:[ right | left ]?' },
  },
  {
    source: 'css-text-decor-4/#propdef-text-underline-position',
    labels: {
      "<'text-underline-position'>":
        'auto | UnderlinePosition::[ position:[ from-font | under ] || side:[ left | right ] ]',
    },
  },
  {
    source: 'css-ruby-1/#propdef-ruby-position',
    labels: {
      "<'ruby-position'>": 'RubyPosition::[ alternate || position:[ over | under ] ] | inter-character',
    },
  },
  {
    source: 'css-writing-modes-4/#propdef-text-combine-upright',
    labels: { "<'text-combine-upright'>": 'none | all | CombinedDigits::[ digits count:<integer [2,4]>? ]' },
  },
  {
    source: 'https://w3c.github.io/mathml-core/#propdef-math-depth',
    labels: { "<'math-depth'>": 'auto-add | AddFn::add( amount:<integer> ) | <integer>' },
  },
]);

export const textShorthands = (): Mappings => ({
  'white-space': `white-space-collapse: "preserve-breaks" if & is pre-line
      | "preserve" if & is [ pre | pre-wrap | -moz-pre-wrap | -o-pre-wrap ] | collapse,
    text-wrap-mode: "nowrap" if & is pre | wrapMode, white-space-trim?`,
  ...mappings('text-wrap', '*-mode, *-style'),
  ...mappings('text-decoration', '*-line, *-thickness, *-style, *-color'),
  // No longhand takes the keywords of level 3, so a value that has one is not expanded.
  ...mappings(
    'text-decoration-skip',
    '*-self: "no-skip" if & is none | &, *-box: & if & is none, *-spaces: & if & is none, *-ink: &',
  ),
  ...mappings('text-emphasis', '*-style, *-color'),
  'text-spacing': `text-spacing-trim: "space-all" if & is none | & if & is auto | spacingTrim,
    text-autospace: "no-autospace" if & is none | & if & is auto | autospace`,
  'text-box': 'text-box-trim: trim | "trim-both" if edge, text-box-edge',
  ...mappings('list-style', '*-position, *-image, *-type'),
  ...mappings('caret', '*-color, *-animation, *-shape'),
});
