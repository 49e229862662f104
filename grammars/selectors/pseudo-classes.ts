// Pseudo-classes and their arguments: https://drafts.csswg.org/selectors-4/#pseudo-classes

import {
  choice,
  componentValue,
  type Grammar,
  guard,
  identifier,
  integer,
  keywordSet,
  node,
  optional,
  pseudoClass,
  ref,
  repeat,
  type Rule,
  sequence,
  string,
} from '../../packages/combinators/index.js';
import { onDemand } from '../parts.js';
import { anPlusB } from './an-plus-b.js';
import { PSEUDO_CLASSES } from './names.js';
import { insideCompoundArgument, insideHas, restricted, type Restriction } from './restrictions.js';

const commaList = (type: string, item: Rule): Rule => node(type, repeat(item, { min: 1, separator: ',' }));

/** Only the whole argument is tested. To test each beginning of an invalid one would take quadratic time. */
const argument = (rule: Rule, restriction: Restriction): Rule =>
  restricted(guard(rule, { notFollowedBy: componentValue() }), restriction);

export const pseudoClasses: Grammar = {
  name: 'pseudo-classes',
  summaries: ['<pseudo-class>'],
  rules: onDemand({
    '<pseudo-class>': () =>
      choice(
        pseudoClass(PSEUDO_CLASSES),
        pseudoClass('not', ref('<complex-real-selector-list>')),
        pseudoClass(['is', 'where'], ref('<forgiving-selector-list>')),
        pseudoClass('has', argument(ref('<relative-real-selector-list>'), insideHas)),
        pseudoClass(['nth-child', 'nth-last-child'], ref('<nth-of>')),
        pseudoClass(
          ['nth-of-type', 'nth-last-of-type', 'nth-col', 'nth-last-col', 'nth-of-page'],
          ref('<nth>'),
        ),
        pseudoClass('lang', ref('<language-ranges>')),
        // A direction other than ltr and rtl is valid, and matches nothing.
        pseudoClass(['dir', 'state'], ref('<pseudo-identifier>')),
        // https://drafts.csswg.org/css-shadow-1/#host-selector
        pseudoClass(['host', 'host-context'], ref('<compound-argument>')),
        // https://drafts.csswg.org/selectors-5/
        pseudoClass('current', ref('<compound-list-argument>')),
        pseudoClass('heading', commaList('HeadingLevels', integer())),
        // https://drafts.csswg.org/css-view-transitions-2/#the-active-view-transition-type-pseudo
        pseudoClass('active-view-transition-type', commaList('TransitionTypes', ref('<pseudo-identifier>'))),
        // https://drafts.csswg.org/css-navigation-1/, whose argument is not settled.
        pseudoClass('link-to', ref('<any-value>')),
      ),
    '<pseudo-identifier>': identifier(),
    '<language-ranges>': commaList('LanguageRanges', choice(ref('<pseudo-identifier>'), string())),
    '<compound-argument>': argument(ref('<compound-selector>'), insideCompoundArgument),
    '<compound-list-argument>': argument(ref('<compound-selector-list>'), insideCompoundArgument),

    '<an-plus-b>': anPlusB,
    '<nth>': node('Nth', sequence({ formula: ref('<an-plus-b>') })),
    // The spec leaves pseudo-elements out of this list, but Chromium takes them.
    '<nth-of>': node(
      'Nth',
      sequence(
        { formula: ref('<an-plus-b>') },
        optional(sequence({ of: keywordSet('of'), selectors: ref('<selector-list>') })),
      ),
    ),
  }),
};
