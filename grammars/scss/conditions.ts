// Media queries and @supports conditions, in which Sass takes expressions:
// https://sass-lang.com/documentation/at-rules/css/

import {
  atRule,
  block,
  choice,
  flatNode,
  fn,
  type Grammar,
  groupContents,
  guard,
  identifier,
  keywordSet,
  node,
  nonEmpty,
  optional,
  punctuation,
  ref,
  refine,
  repeat,
  type Rule,
  sequence,
  templateText,
} from '../../packages/combinators/index.js';
import { logic } from '../conditions/logic.js';
import { anything, commaList } from '../parts.js';
import { computes } from './computes.js';
import { withEquals } from './expressions.js';
import { colon, customStart, expression, interpolated, name, whole } from './parts.js';

/** A prelude that Sass only copies gets the nodes and the diagnostics of CSS. */
function conditional(sass: string, css: string): Rule {
  const plain = refine(whole(ref(sass)), (prelude, context) => !computes(prelude, context));
  return atRule({
    prelude: choice(guard(ref(css), { when: plain }), ref(sass)),
    block: groupContents,
    syntax: true,
  });
}

const media = logic('SassMedia', '<sass-media-condition>', '<sass-media-in-parens>');
const supports = logic('SassSupports', '<sass-supports-condition>', '<sass-supports-in-parens>');

const not = keywordSet('not');
const word = choice(identifier({ except: ['not', 'and'] }), interpolated);
const side = ref('<sass-uncompared>');
const comparison = (sign: string): Rule => choice(withEquals(sign), punctuation(sign));
const range = (sign: string): Rule =>
  sequence(
    { operator: comparison(sign), value: side },
    optional(sequence({ secondOperator: comparison(sign), secondValue: side })),
  );

const customName = guard(name, { when: customStart });

/** The inside of `(name: value)`. */
const supportsDeclaration = choice(
  sequence({ property: customName, colon, value: ref('<verbatim-argument>') }),
  sequence({
    property: guard(expression, { unless: choice(not, block('(', anything)) }),
    colon,
    value: expression,
  }),
);

/** An operator that touches an interpolation, as in `and#{$a}`. */
const beforeInterpolation = (operator: string): Rule =>
  sequence(templateText({ pattern: new RegExp(`^${operator}$`, 'i') }), ref('<interpolation>'));

/** Conditions in which an operator touches what follows, and so is no token of its own. */
function cramped(operator: string): Rule {
  const test = ref('<sass-supports-in-parens>');
  const call = guard(ref('<sass-supports-call>'), { when: fn(operator, anything) });
  return flatNode(
    'SassSupportsSequence',
    sequence(
      test,
      repeat(choice(call, beforeInterpolation(operator), sequence(keywordSet(operator), test)), { min: 1 }),
    ),
  );
}

export const conditions: Grammar = {
  name: 'sass-conditions',
  summaries: ['<sass-media-in-parens>', '<sass-supports-in-parens>'],
  rules: {
    '@media': conditional('<sass-media-query-list>', '<media-query-list>'),
    '<sass-media-query-list>': sequence({ items: commaList(ref('<sass-media-query>')) }),
    '<sass-media-query>': choice(
      node(
        'SassMediaTypeQuery',
        sequence(
          { modifier: optional(choice(not, word)), mediaType: word },
          optional(sequence({ and: keywordSet('and'), condition: media.withoutOr })),
        ),
      ),
      guard(ref('<sass-media-condition>'), { unless: interpolated }),
    ),
    '<sass-media-condition>': media.condition,
    '<sass-media-in-parens>': choice(
      media.group,
      node(
        'SassMediaFeature',
        block(
          '(',
          { name: guard(side, { unless: choice(not, block('(', anything)) }) },
          optional(
            choice(
              sequence({ colon, value: expression }),
              sequence({ operator: punctuation('='), value: side }),
              range('<'),
              range('>'),
            ),
          ),
        ),
      ),
      interpolated,
    ),

    '@supports': conditional('<sass-supports-condition>', '<supports-condition>'),
    '<sass-supports-condition>': choice(
      supports.condition,
      guard(ref('<sass-supports-call>'), { when: fn('not', anything) }),
      cramped('and'),
      cramped('or'),
      flatNode('SassSupportsSequence', beforeInterpolation('not')),
    ),
    '<sass-supports-call>': fn(
      ['not', 'and', 'or', 'supports'],
      choice(sequence({ condition: ref('<sass-supports-condition>') }), supportsDeclaration),
    ),
    '<sass-supports-in-parens>': choice(
      supports.group,
      node('SassSupportsDeclaration', block('(', supportsDeclaration)),
      node(
        'VerbatimBlock',
        block('(', {
          children: guard(nonEmpty(repeat(guard(ref('<verbatim-part>'), { unless: colon }))), { when: word }),
        }),
      ),
      guard(ref('<verbatim-function>'), { unless: fn('not', anything) }),
      ref('<interpolated-function>'),
      ref('<interpolation>'),
    ),
  },
};
