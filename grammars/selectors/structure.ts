// Lists, complex selectors and compounds: https://drafts.csswg.org/selectors-4/#grammar
// As in the spec, a "real" selector is one without pseudo-elements.

import {
  choice,
  componentValue,
  flatNode,
  type Grammar,
  guard,
  node,
  optional,
  punctuation,
  recover,
  ref,
  refine,
  repeat,
  type Rule,
  sequence,
  space,
} from '../../packages/combinators/index.js';
import { commaList, touching } from '../parts.js';
import {
  afterPseudoElement,
  earlyPseudoElement,
  hasNoPseudoElement,
  lateTypeSelector,
  restricted,
} from './restrictions.js';

const list = (item: string): Rule => node('SelectorList', commaList(ref(item)));
const complex = (...parts: Rule[]): Rule => flatNode('ComplexSelector', sequence(...parts));
const compound = (...parts: Rule[]): Rule =>
  flatNode('CompoundSelector', sequence(...parts), { tight: true });

const bar = punctuation('|');
const combinator = ref('<combinator>');
const leading = optional(ref('<leading-combinator>'));
const subclass = ref('<subclass-selector>');
const pseudoElement = choice(ref('<pseudo-element>'), ref('<other-pseudo-element>'));

const simples = sequence(choice(ref('<type-selector>'), subclass), repeat(touching(subclass)));
const upToPseudoElement = choice(sequence(simples, touching(pseudoElement)), pseudoElement);
const follower = touching(choice(subclass, pseudoElement));

const realCompound = ref('<compound-selector>');
const pseudoCompound = ref('<pseudo-compound-selector>');
const realCompounds = sequence(realCompound, repeat(sequence(combinator, realCompound)));
const compounds = choice(
  sequence(realCompounds, optional(sequence(combinator, pseudoCompound))),
  pseudoCompound,
);

const more = componentValue({ except: [','] });

/** `plain` is the quick way. The other takes what a dialect adds to `name`, and explains a pseudo-element. */
function real(plain: Rule, name: string): Rule {
  return choice(plain, refine(guard(ref(name), { notFollowedBy: more }), hasNoPseudoElement));
}

/** Never matches. It is tried last, to name a common mistake. */
const lateType = refine(
  compound(simples, guard(ref('<type-selector>'), { spaceBefore: false, unless: bar })),
  lateTypeSelector,
);

/** A selector that may end in pseudo-elements. Its second option only names the mistake of going on after them. */
function full(...start: Rule[]): Rule {
  const before = repeat(sequence(realCompound, combinator));
  const overrun = complex(...start, before, pseudoCompound, combinator, choice(realCompound, pseudoCompound));
  return choice(complex(...start, compounds), refine(overrun, earlyPseudoElement));
}

export const structure: Grammar = {
  name: 'selectors',
  summaries: ['<combinator>', '<leading-combinator>', '<compound-selector>', '<pseudo-compound-selector>'],
  rules: {
    '<selector-list>': list('<complex-selector>'),
    '<relative-selector-list>': list('<relative-selector>'),
    '<complex-real-selector-list>': list('<complex-real-selector>'),
    '<relative-real-selector-list>': list('<relative-real-selector>'),
    '<compound-selector-list>': node('CompoundSelectorList', commaList(ref('<compound-selector>'))),
    '<forgiving-selector-list>': node(
      'ForgivingSelectorList',
      repeat(
        recover(ref('<complex-real-selector>'), {
          code: 'ignored-selector',
          subject: 'item in :is() or :where(), which browsers skip',
          severity: 'warning',
        }),
        { separator: ',' },
      ),
    ),
    '<scope-selector-list>': ref('<complex-real-selector-list>'),
    '<relative-scope-selector-list>': ref('<relative-real-selector-list>'),

    '<complex-selector>': full(),
    '<relative-selector>': full(leading),
    '<complex-real-selector>': real(complex(realCompounds), '<complex-selector>'),
    '<relative-real-selector>': real(complex(leading, realCompounds), '<relative-selector>'),

    '<combinator>': choice(ref('<leading-combinator>'), node('Combinator', sequence({ operator: space }))),
    '<leading-combinator>': node(
      'Combinator',
      choice(
        sequence({ operator: punctuation('>', '+', '~') }),
        // https://drafts.csswg.org/selectors-5/#the-column-combinator
        sequence({
          operator: guard(bar, { unless: sequence(bar, componentValue({ except: ['|'] })) }),
          secondBar: touching(bar),
        }),
      ),
    ),

    '<compound-selector>': compound(simples),
    // The last compound of a selector. Most end at their one pseudo-element, and so need no further test.
    '<pseudo-compound-selector>': choice(
      compound(upToPseudoElement),
      restricted(
        compound(upToPseudoElement, guard(repeat(follower, { min: 1 }), { notFollowedBy: follower })),
        afterPseudoElement,
      ),
      lateType,
    ),
  },
};
