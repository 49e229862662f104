// https://drafts.csswg.org/css-fonts-4/

import {
  atRule,
  choice,
  type Grammar,
  keywordSet,
  recover,
  ref,
  refine,
  repeat,
  type Rule,
} from '../../packages/combinators/index.js';
import { syntaxes } from '../../packages/notation/index.js';
import { someNode } from '../parts.js';
import { OUTSIDE_STYLE_RULES as places } from '../stylesheet/places.js';
import { descriptors, missing } from './blocks.js';

/** A block that gives names of the author's choice to the indices of a font's features. */
function featureValues(name: string, indices: string): Record<string, Rule> {
  return {
    [name]: atRule({
      block: descriptors(name, { values: [], specified: ref(indices) }),
      places: ['@font-feature-values'],
    }),
  };
}

/** A browser skips a source that it cannot read, and drops the descriptor only if none is left. */
const sources = refine(
  repeat(
    recover(ref('<font-src>'), { code: 'invalid-font-source', subject: 'font source', severity: 'warning' }),
    { min: 1, separator: ',' },
  ),
  ({ items }) =>
    items.some(({ type }) => type !== 'Raw') ||
    'expected url() or local(), with at most format() and tech() after a URL',
);

const relative = choice(keywordSet('currentcolor'), ref('<system-color>'), ref('<light-dark-color>'));

/** https://drafts.csswg.org/css-color-4/#absolute-color */
const absoluteColor = refine(ref('<color>'), (color, { accepts }) => {
  return (
    !someNode(color, (part) => part.type !== 'FunctionName' && accepts(relative, part)) ||
    'the colour cannot depend on an element'
  );
});

export const fontRules: Grammar = {
  name: 'font-rules',
  rules: {
    '@font-face': atRule({
      block: descriptors('@font-face'),
      places,
      check: (rule) => missing(rule, ['font-family', 'src'], 'warning'),
    }),
    '<absolute-color>': absoluteColor,
    '<font-src-list>': sources,

    '@font-feature-values': atRule({
      prelude: ref('<font-family-names>'),
      block: descriptors('@font-feature-values'),
      places,
    }),
    ...featureValues('@annotation', '<feature-index>'),
    ...featureValues('@ornaments', '<feature-index>'),
    ...featureValues('@stylistic', '<feature-index>'),
    ...featureValues('@swash', '<feature-index>'),
    ...featureValues('@historical-forms', '<feature-index>'),
    ...featureValues('@character-variant', '<feature-index-pair>'),
    ...featureValues('@styleset', '<feature-indices>'),

    '@font-palette-values': atRule({
      prelude: ref('<dashed-ident>'),
      block: descriptors('@font-palette-values'),
      places,
    }),

    ...syntaxes({
      '<font-family-names>': '<specific-family-name>#',
      '<feature-index>': '<integer [0,∞]>',
      '<feature-index-pair>': '<integer [0,∞]>{1,2}',
      '<feature-indices>': '<integer [0,∞]>+',
      "@font-face <'font-family'>": '<specific-family-name>',
      "@font-palette-values <'font-family'>": '<font-family-names>',
      "@font-palette-values <'override-colors'>":
        '[ ColorOverride::[ index:<integer [0,∞]> color:<absolute-color> ] ]#',
      // The older name of font-width, and a descriptor of Fonts 3 that browsers keep.
      "@font-face <'font-stretch'>": "@font-face <'font-width'>",
      "@font-face <'font-variant'>": "<'font-variant'>",
    }),
  },
};
