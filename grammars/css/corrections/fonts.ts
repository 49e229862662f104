// Fonts.

import { guard, ref, string } from '../../../packages/combinators/index.js';
import { CHROMIUM, family, oneNode } from './correction.js';

const FEATURE = '<font-feature-value-name>';

export const ALTERNATES = `stylistic( ${FEATURE} ) || historical-forms || styleset( ${FEATURE}# )
  || character-variant( ${FEATURE}# ) || swash( ${FEATURE} ) || ornaments( ${FEATURE} ) || annotation( ${FEATURE} )`;

export const fonts = family('fonts', [
  {
    source: 'css-fonts-4/#propdef-font',
    labels: {
      "<'font'>": '<font-shorthand> | <system-font-family-name>',
      '<font-shorthand>': `[ style:<'font-style'> || variant:<font-variant-css2>
          || weight:<'font-weight'> || width:<font-width-css3> ]?
        size:<'font-size'> [ / lineHeight:<'line-height'> ]? families:<'font-family'>#`,
      "<'font-style'>": 'normal | italic | left | right | <oblique-style>',
      '<oblique-style>': 'oblique:oblique angle:<angle [-90deg,90deg]>?',
    },
  },
  {
    source: 'css-fonts-4/#propdef-font-family',
    rules: {
      "<'font-family'>": '[ <generic-font-family> | <specific-family-name> ]#',
      '<specific-family-name>': () =>
        guard(ref('<font-family-name>'), { unless: ref('<generic-font-complete>') }),
      '<font-family-name>': '<string> | <unquoted-family-name>',
      // Browsers reserve `inherit` and its like only where they are the whole name.
      '<unquoted-family-name>': oneNode('words:<custom-ident>{1}', 'words:<ident>{2,}'),
    },
  },
  {
    source: 'css-fonts-4/#propdef-font-feature-settings',
    labels: { '<feature-tag-value>': 'tag:<opentype-tag> value:[ <integer [0,∞]> | on | off ]?' },
    rules: {
      '<opentype-tag>': () => string({ pattern: /^[ -~]{4}$/, label: 'four ASCII characters in quotes' }),
    },
  },
  {
    source: 'css-fonts-4/#propdef-font-language-override',
    rules: {
      "<'font-language-override'>": 'normal | <language-tag>',
      '<language-tag>': () =>
        string({ pattern: /^[ -~]{1,4}$/, label: 'up to four ASCII characters in quotes' }),
    },
  },
  {
    source: CHROMIUM,
    rules: {
      "<'font-variant'>": 'normal | none | <font-variants>',
      // The spec keeps the words of each longhand together. Browsers take them in any order.
      '<font-variants>': `caps:[ small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps ]
        || commonLigatures:<common-lig-values> || discretionaryLigatures:<discretionary-lig-values>
        || historicalLigatures:<historical-lig-values> || contextual:<contextual-alt-values> || ${ALTERNATES}
        || figures:<numeric-figure-values> || spacing:<numeric-spacing-values>
        || fractions:<numeric-fraction-values> || ordinal || slashed-zero
        || eastAsianVariant:<east-asian-variant-values> || eastAsianWidth:<east-asian-width-values> || ruby
        || position:[ sub | super ] || emoji:[ text | emoji | unicode ]`,
    },
  },
]);
