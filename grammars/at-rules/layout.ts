import {
  atRule,
  choice,
  type Grammar,
  guard,
  identifier,
  keywordSet,
  nonEmpty,
  optional,
  punctuation,
  ref,
  repeat,
  sequence,
} from '../../packages/combinators/index.js';
import { touching } from '../parts.js';
import { OUTSIDE_STYLE_RULES as places } from '../stylesheet/places.js';
import { descriptors, properties } from './blocks.js';

const MARGINS = [
  ...['top', 'bottom'].flatMap((side) =>
    ['left-corner', 'left', 'center', 'right', 'right-corner'].map((box) => `@${side}-${box}`),
  ),
  ...['left', 'right'].flatMap((side) => ['top', 'middle', 'bottom'].map((box) => `@${side}-${box}`)),
];

/** https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties */
const POSITIONING =
  /^(?:top|right|bottom|left|(?:inset|margin(?!-trim|-break))(?:-.+)?|(?:min-|max-)?(?:width|height|block-size|inline-size)|(?:align|justify|place)-self|position-(?:anchor|area))$/;

const margin = atRule({ block: properties('a margin rule'), places: ['@page'] });
const pseudoPage = ref('<pseudo-page>');
const detachedPseudo = guard(punctuation(':'), { spaceBefore: true });

export const layoutRules: Grammar = {
  name: 'layout-rules',
  rules: {
    // https://drafts.csswg.org/css-page-3/#at-page-rule
    '@page': atRule({
      prelude: optional(ref('<page-selector-list>')),
      block: properties('@page', { values: ['@page', 'properties'] }),
      places,
    }),
    '<page-selector-list>': repeat(ref('<page-selector>'), { min: 1, separator: ',' }),
    '<page-selector>': nonEmpty(
      sequence({
        name: optional(guard(identifier(), { notFollowedBy: detachedPseudo })),
        pseudos: repeat(guard(pseudoPage, { notFollowedBy: detachedPseudo })),
      }),
    ),
    '<pseudo-page>': sequence({
      colon: punctuation(':'),
      name: touching(keywordSet('left', 'right', 'first', 'blank')),
    }),
    ...Object.fromEntries(MARGINS.map((name) => [name, margin])),

    // https://drafts.csswg.org/css-anchor-position-1/#fallback-rule
    '@position-try': atRule({
      prelude: ref('<dashed-ident>'),
      block: properties('@position-try', { important: false, names: (name) => POSITIONING.test(name) }),
      places,
    }),

    // https://drafts.csswg.org/css-color-5/#at-profile
    '@color-profile': atRule({
      prelude: choice(ref('<dashed-ident>'), keywordSet('device-cmyk')),
      block: descriptors('@color-profile'),
      places,
    }),
  },
};
