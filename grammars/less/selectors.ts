// Selectors that are no CSS yet: https://lesscss.org/features/#parent-selectors-feature,
// https://lesscss.org/features/#extend-feature and https://lesscss.org/features/#css-guards-feature
// They have the nodes of CSS. Which pseudos exist, and what may follow what, is left open.

import {
  block,
  choice,
  dimension,
  flatNode,
  fn,
  type Grammar,
  guard,
  hash,
  identifier,
  inline,
  keywordSet,
  node,
  number,
  optional,
  percentage,
  punctuation,
  ref,
  repeat,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';
import { touching } from '../parts.js';
import { some } from './parts.js';

const interpolated = ref('<interpolated-name>');
const name = choice(identifier({ label: 'a name' }), interpolated);
const tight = (character: string): Rule => guard(punctuation(character), { spaceAfter: false });
const colon = tight(':');
const caret = punctuation('^');
const complex = ref('<open-selector>');
const compound = guard(ref('<open-compound>'), { unless: ref('<guard-start>') });
const simple = ref('<open-simple-selector>');
const namespace = optional(
  node('NamespacePrefix', sequence({ prefix: optional(choice(name, punctuation('*'))), bar: tight('|') })),
);

const selectors = node('SelectorList', some(complex, ','));
const argument = { argument: optional(choice(selectors, ref('<script-prelude>'))) };
const pseudo = choice(
  sequence({ name }, optional(touching(inline(block('(', argument))))),
  guard(inline(fn('*', argument)), { unless: fn('extend', repeat(ref('<loose-piece>'))) }),
);

export const selectorsOfLess: Grammar = {
  name: 'less-selectors',
  summaries: ['<open-simple-selector>'],
  rules: {
    '<script-selector>': choice(selectors, ref('<guarded-selector>')),
    '<guarded-selector>': sequence({ selector: complex, guard: ref('<guard>') }),
    '<guard-start>': choice(keywordSet('when'), fn('when', repeat(ref('<loose-piece>')))),

    '<open-selector>': flatNode(
      'ComplexSelector',
      sequence(
        optional(ref('<leading-combinator>')),
        compound,
        repeat(sequence(choice(ref('<combinator>'), ref('<shadow-combinator>')), compound)),
        choice(repeat(ref('<extend>')), ref('<leading-combinator>')),
      ),
    ),
    // `^`, `^^` and `/deep/`, which browsers have dropped and Less still reads.
    '<shadow-combinator>': flatNode(
      'ShadowCombinator',
      choice(
        sequence(caret, optional(touching(caret))),
        sequence(tight('/'), identifier(), touching(punctuation('/'))),
      ),
      { tight: true },
    ),
    '<open-compound>': flatNode('CompoundSelector', sequence(simple, repeat(touching(simple))), {
      tight: true,
    }),
    '<open-simple-selector>': choice(
      node('ClassSelector', sequence({ dot: tight('.'), name })),
      node(
        'IdSelector',
        sequence({ name: hash({ label: 'an #id' }), suffix: optional(touching(interpolated)) }),
      ),
      node('IdSelector', sequence({ hash: tight('#'), name: interpolated })),
      node(
        'NestingSelector',
        sequence({
          ampersand: punctuation('&'),
          suffix: optional(touching(choice(name, number(), dimension(), punctuation('-')))),
        }),
      ),
      node('TypeSelector', sequence({ namespace, name })),
      node('UniversalSelector', sequence({ namespace, star: punctuation('*') })),
      node('PseudoElement', sequence({ colon, secondColon: colon }, pseudo)),
      node('PseudoClass', sequence({ colon }, pseudo)),
      node(
        'AttributeSelector',
        block(
          '[',
          { namespace, name },
          optional(
            sequence({
              matcher: ref('<attr-matcher>'),
              value: choice(name, ref('<quoted>'), ref('<escape>'), number(), percentage(), dimension()),
              flag: optional(ref('<attr-modifier>')),
            }),
          ),
        ),
      ),
      // That of a keyframe, or a name that starts with a digit.
      node('NumericSelector', sequence({ value: choice(percentage(), number(), dimension()) })),
    ),

    '<extend>': sequence({ colon }, inline(fn('extend', { targets: some(ref('<extend-target>'), ',') }))),
    '<extend-target>': choice(
      node(
        'ExtendTarget',
        sequence({ selector: complex, bang: optional(tight('!')), all: keywordSet('all') }),
      ),
      node('ExtendTarget', sequence({ selector: complex })),
    ),
  },
};
