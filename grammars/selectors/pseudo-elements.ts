// Pseudo-elements and their arguments: https://drafts.csswg.org/css-pseudo-4/

import {
  choice,
  type Grammar,
  guard,
  keywordSet,
  node,
  nonEmpty,
  optional,
  pseudoElement,
  punctuation,
  ref,
  repeat,
  sequence,
} from '../../packages/combinators/index.js';
import { onDemand, pseudoColon as colon } from '../parts.js';
import { LEGACY_PSEUDO_ELEMENTS, PSEUDO_ELEMENTS, VIEW_TRANSITION_PARTS } from './names.js';

const star = punctuation('*');

export const pseudoElements: Grammar = {
  name: 'pseudo-elements',
  summaries: ['<pseudo-element>'],
  rules: onDemand({
    '<pseudo-element>': () =>
      choice(
        node(
          'PseudoElement',
          sequence({ colon, secondColon: optional(colon), name: keywordSet(LEGACY_PSEUDO_ELEMENTS) }),
        ),
        pseudoElement(PSEUDO_ELEMENTS.filter((name) => !LEGACY_PSEUDO_ELEMENTS.includes(name))),
        pseudoElement('highlight', ref('<pseudo-identifier>')),
        // https://drafts.csswg.org/css-shadow-1/
        pseudoElement('part', node('PartNames', repeat(ref('<pseudo-identifier>'), { min: 1 }))),
        pseudoElement('slotted', ref('<compound-argument>')),
        // https://w3c.github.io/webvtt/#css-extensions
        pseudoElement(['cue', 'cue-region'], ref('<compound-list-argument>')),
        // https://drafts.csswg.org/css-forms-1/#picker-pseudo
        pseudoElement('picker', keywordSet('select')),
        // https://drafts.csswg.org/css-overflow-5/
        pseudoElement('scroll-button', choice(star, ref('<scroll-button-direction>'))),
        pseudoElement('nth-fragment', ref('<nth>')),
        pseudoElement(VIEW_TRANSITION_PARTS, ref('<pt-name-and-class-selector>')),
      ),
    '<scroll-button-direction>': keywordSet(
      ['up', 'down', 'left', 'right', 'prev', 'next'],
      ['block-start', 'block-end', 'inline-start', 'inline-end'],
    ),
    // https://drafts.csswg.org/css-view-transitions-2/#pseudo-element-class-additions
    '<pt-name-and-class-selector>': node(
      'TransitionSelector',
      nonEmpty(
        sequence({
          name: optional(choice(star, ref('<custom-ident>'))),
          classes: repeat(ref('<pt-class-selector>')),
        }),
      ),
    ),
    '<pt-class-selector>': node(
      'TransitionClass',
      sequence({ dot: punctuation('.'), name: guard(ref('<custom-ident>'), { spaceBefore: false }) }),
    ),
  }),
};
