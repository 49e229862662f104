// Fonts.

import { guard, ref, string } from '../../../packages/combinators/index.js';
import { CHROMIUM, family, functions, mappings, type Mappings, oneNode, resets } from './correction.js';

const FEATURE = '<font-feature-value-name>';

export const ALTERNATES = `<stylistic()> || historical-forms || <styleset()> || <character-variant()>
  || <swash()> || <ornaments()> || <annotation()>`;

const LIGATURES = `commonLigatures:<common-lig-values> || discretionaryLigatures:<discretionary-lig-values>
  || historicalLigatures:<historical-lig-values> || contextual:<contextual-alt-values>`;
const NUMERIC = `figures:<numeric-figure-values> || spacing:<numeric-spacing-values>
  || fractions:<numeric-fraction-values> || ordinal || slashed-zero`;
const EAST_ASIAN =
  'eastAsianVariant:<east-asian-variant-values> || eastAsianWidth:<east-asian-width-values> || ruby';

/** One value, or the two ends of the range that a font face covers. */
export const range = (value: string): string => `from:${value} to:${value}?`;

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
    labels: {
      "<'font-feature-settings'>": 'normal | <font-feature-list>',
      "@font-face <'font-feature-settings'>": 'normal | <font-feature-list>',
      '<font-feature-list>': '<feature-tag-value>#',
      '<feature-tag-value>': 'tag:<opentype-tag> value:[ <integer [0,∞]> | on | off ]?',
    },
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
        || ${LIGATURES} || ${ALTERNATES} || ${NUMERIC} || ${EAST_ASIAN}
        || position:[ sub | super ] || emoji:[ text | emoji | unicode ]`,
    },
  },
  {
    source: 'css-fonts-4/#propdef-font-variation-settings',
    labels: {
      "<'font-variation-settings'>":
        'normal | FontVariationList::[ FontVariation::[ tag:<opentype-tag> value:<number> ] ]#',
      "@font-face <'font-variation-settings'>":
        'normal | FontVariationList::[ FontVariation::[ tag:<string> value:<number> ] ]#',
    },
  },
  {
    source: 'css-fonts-4/#propdef-font-variant-ligatures',
    labels: { "<'font-variant-ligatures'>": `normal | none | LigatureVariants::[ ${LIGATURES} ]` },
  },
  {
    source: 'css-fonts-4/#propdef-font-variant-numeric',
    labels: { "<'font-variant-numeric'>": `normal | NumericVariants::[ ${NUMERIC} ]` },
  },
  {
    source: 'css-fonts-4/#propdef-font-variant-east-asian',
    labels: { "<'font-variant-east-asian'>": `normal | EastAsianVariants::[ ${EAST_ASIAN} ]` },
  },
  {
    source: 'css-fonts-4/#propdef-font-variant-alternates',
    labels: {
      "<'font-variant-alternates'>": `normal | AlternateVariants::[ ${ALTERNATES} ]`,
      ...functions('stylistic swash ornaments annotation', `feature:${FEATURE}`),
      ...functions('styleset character-variant', `${FEATURE}#`),
    },
  },
  {
    source: 'css-fonts-4/#propdef-font-synthesis',
    labels: { "<'font-synthesis'>": 'none | FontSynthesis::[ weight || style || small-caps || position ]' },
  },
  {
    source: 'css-fonts-5/#propdef-font-size-adjust',
    labels: {
      "<'font-size-adjust'>": `none
        | FontSizeAdjustment::[ metric:[ ex-height | cap-height | ch-width | ic-width | ic-height ]?
          value:[ from-font | <number [0,∞]> ] ]`,
    },
  },
  {
    source: 'css-fonts-4/#funcdef-palette-mix',
    labels: {
      '<palette-mix()>': `palette-mix( interpolation:<color-interpolation-method>? ,
        items:[ PaletteMixItem::[ palette:<'font-palette'> && <percentage [0,100]>? ] ]# )`,
    },
  },
  {
    source: 'css-fonts-4/#descdef-font-face-font-weight',
    labels: {
      "@font-face <'font-weight'>": `auto | FontWeightRange::[ ${range('<font-weight-absolute>')} ]`,
      "@font-face <'font-width'>": `auto | FontWidthRange::[ ${range("<'font-width'>")} ]`,
      "@font-face <'font-style'>": `auto | normal | italic | left | right
        | ObliqueRange::[ oblique [ ${range('<angle [-90deg,90deg]>')} ]? ]`,
    },
  },
  {
    source: 'css-fonts-5/#descdef-font-face-font-size',
    labels: { "@font-face <'font-size'>": `auto | FontSizeRange::[ ${range('<number>')} ]` },
  },
  {
    source: 'css-fonts-4/#typedef-generic-font-script-specific',
    labels: {
      '<generic-font-script-specific>':
        'GenericFn::generic( script:[ fangsong | kai | khmer-mul | nastaliq ] )',
    },
  },
]);

export const fontShorthands = (): Mappings => ({
  // Only the system knows a system font, and `system-ui` is the nearest that a longhand can say.
  font: `font-style: style, font-variant: variant, font-weight: weight, font-width: width, font-size: size,
    line-height: lineHeight, font-family: families | "system-ui",
    ${resets(`font-feature-settings font-kerning font-language-override font-optical-sizing font-size-adjust
      font-variation-settings`)}`,
  ...mappings(
    'font-variant',
    `*-ligatures: & if & is none | commonLigatures? discretionaryLigatures? historicalLigatures? contextual?,
    *-caps: caps,
    *-alternates: stylistic? historicalForms? styleset? characterVariant? swash? ornaments? annotation?,
    *-numeric: figures? spacing? fractions? ordinal? slashedZero?,
    *-east-asian: eastAsianVariant? eastAsianWidth? ruby?,
    *-position: position, *-emoji: emoji`,
  ),
  ...mappings(
    'font-synthesis',
    `*-weight: "auto" if weight | "none", *-style: "auto" if style | "none",
    *-small-caps: "auto" if smallCaps | "none", *-position?: "auto" if position`,
  ),
});
