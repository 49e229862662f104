// Selectors as Sass reads them. It knows no pseudo by name, and lets combinators dangle:
// https://sass-lang.com/documentation/style-rules/

import {
  block,
  choice,
  componentValue,
  dimension,
  flatNode,
  fn,
  type Grammar,
  guard,
  hash,
  identifier,
  inline,
  node,
  nonEmpty,
  number,
  optional,
  percentage,
  punctuation,
  ref,
  repeat,
  report,
  type Rule,
  sequence,
  templateText,
} from '../../packages/combinators/index.js';
import { commaList, touching } from '../parts.js';
import { nameFrom } from './interpolation.js';
import { colon, interpolated, name } from './parts.js';
import { misplacedSuffix } from './problems.js';

const comma = punctuation(',');
const ampersand = punctuation('&');
const list = ref('<sass-selector-list>');
const compound = ref('<sass-compound-selector>');
const combinators = repeat(ref('<leading-combinator>'));
const verbatim = ref('<verbatim-argument>');
const suffixPiece = touching(
  choice(identifier(), number(), dimension(), punctuation('-'), templateText(), ref('<interpolation>')),
);
const NTH = ['nth-child', 'nth-last-child', 'nth-of-type', 'nth-last-of-type'];

function pseudo(type: string, colons: Rule): Rule[] {
  const argument = { argument: choice(list, verbatim) };
  return [
    inline(fn(NTH, { argument: choice(ref('<nth-of>'), verbatim) })),
    inline(fn('*', argument)),
    sequence({ name: interpolated }, touching(inline(block('(', argument)))),
    sequence({ name }),
  ].map((rest) => node(type, sequence(guard(colons, { spaceAfter: false }), rest)));
}

const skipped = report(
  guard(ref('<sass-complex-selector>'), { notFollowedBy: componentValue({ except: [','] }) }),
  () => ({
    code: 'ignored-selector',
    severity: 'warning',
    message: 'Browsers skip this item of :is() or :where(), since it is no valid selector.',
  }),
);

const any = repeat(componentValue());
const around = sequence(any, ref('<interpolation>'), any);
/** With an interpolation in it, Sass takes any text for a selector until it is compiled. */
const holdsInterpolation = sequence(any, choice(ref('<interpolation>'), fn('*', around), block('[', around)));

export const selectors: Grammar = {
  name: 'sass-selectors',
  summaries: ['<sass-compound-selector>', '<sass-simple-selector>'],
  rules: {
    '<script-selector>': choice(list, guard(ref('<verbatim>'), { when: holdsInterpolation })),
    '<sass-selector-list>': guard(
      nonEmpty(
        node(
          'SelectorList',
          commaList(
            choice(
              ref('<sass-complex-selector>'),
              ref('<sass-keyframe-selector>'),
              node('EmptySelector', sequence()),
            ),
          ),
        ),
      ),
      { unless: comma },
    ),
    '<sass-keyframe-selector>': choice(
      percentage(),
      ref('<keyframe-range-offset>'),
      node('InterpolatedPercentage', sequence({ value: interpolated, percent: touching(punctuation('%')) })),
    ),
    '<sass-complex-selector>': nonEmpty(
      flatNode(
        'ComplexSelector',
        sequence(
          combinators,
          optional(
            sequence(compound, repeat(sequence(ref('<combinator>'), combinators, compound)), combinators),
          ),
        ),
      ),
    ),
    '<sass-compound-selector>': flatNode(
      'CompoundSelector',
      sequence(
        choice(interpolated, ref('<type-selector>'), ref('<sass-simple-selector>')),
        repeat(
          touching(
            choice(
              ref('<sass-simple-selector>'),
              interpolated,
              guard(ref('<type-selector>'), { unless: ampersand }),
            ),
          ),
        ),
      ),
      { tight: true },
    ),
    '<sass-simple-selector>': choice(
      ref('<class-selector>'),
      node(
        'IdSelector',
        sequence({ name: choice(nameFrom(choice(hash(), punctuation('#')), 1), hash({ id: true })) }),
      ),
      ref('<attribute-selector>'),
      ref('<placeholder-selector>'),
      ...pseudo('PseudoClass', sequence({ colon })),
      ...pseudo('PseudoElement', sequence({ colon, secondColon: touching(colon) })),
    ),
    '<verbatim-argument>': node('Verbatim', sequence({ children: repeat(ref('<verbatim-part>')) })),
    '<placeholder-selector>': sequence({ percent: punctuation('%'), name: touching(name) }),
    // Another file may declare the prefix.
    '<named-ns-prefix>': node(
      'NamespacePrefix',
      sequence({ prefix: name, bar: guard(punctuation('|'), { spaceBefore: false, spaceAfter: false }) }),
    ),
  },
  overrides: {
    // CSS takes `a&`. In Sass, `&` stands where a type selector does.
    '<subclass-selector>': (inherited) => guard(inherited, { unless: ampersand }),
    '<forgiving-selector-list>': (inherited) =>
      choice(
        node('ForgivingSelectorList', commaList(choice(ref('<complex-real-selector>'), skipped))),
        inherited,
      ),
    '<nesting-selector>': (inherited) =>
      choice(
        node(
          'NestingSelector',
          sequence({
            ampersand,
            suffix: report(
              flatNode('SelectorSuffix', repeat(suffixPiece, { min: 1 }), {
                tight: true,
                collapse: true,
              }),
              misplacedSuffix,
            ),
          }),
        ),
        inherited,
      ),
  },
  additions: {
    '<subclass-selector>': ref('<placeholder-selector>'),
    '<type-selector>': ref('<nesting-selector>'),
    '<class-name>': interpolated,
    '<attribute-name>': interpolated,
    '<attribute-value>': choice(interpolated, ref('<interpolated-string>')),
    '<attr-modifier>': choice(
      interpolated,
      report(identifier({ pattern: /^[a-z]$/i, except: ['i', 's'] }), () => ({
        code: 'invalid-selector',
        message: 'The flag of an attribute selector is i or s.',
      })),
    ),
  },
};
