// https://sass-lang.com/documentation/interpolation/

import {
  block,
  choice,
  componentValue,
  flatNode,
  fn,
  type Grammar,
  guard,
  interpolation,
  node,
  punctuation,
  ref,
  repeat,
  type Rule,
  sequence,
  template,
  templateText,
  variable,
} from '../../packages/combinators/index.js';
import { anything, touching } from '../parts.js';
import { expression, verbatim } from './parts.js';

const piece = choice(templateText(), ref('<interpolation>'));
const parts = { parts: repeat(piece) };

/** A name that begins with `start`, and goes on with at least `min` pieces of text or interpolation. */
export function nameFrom(start: Rule, min: number): Rule {
  const rule = sequence(start, guard(repeat(touching(piece), { min }), { notFollowedBy: touching(piece) }));
  return flatNode('InterpolatedName', rule, { tight: true, collapse: min === 0 });
}

/** An interpolation, or text with one, whether or not its inside is well-formed. */
export const anyInterpolation = choice(
  interpolation(anything),
  template('string', anything),
  template('url', anything),
);

const part = ref('<verbatim-part>');
const notSemicolon = guard(part, { unless: punctuation(';') });

export const interpolations: Grammar = {
  name: 'sass-interpolation',
  summaries: ['<verbatim-part>'],
  rules: {
    '<interpolation>': node('Interpolation', interpolation({ value: expression })),
    '<interpolated-name>': nameFrom(piece, 0),
    '<interpolated-string>': node('InterpolatedString', template('string', parts)),
    '<interpolated-url>': node('InterpolatedUrl', template('url', parts)),
    '<interpolated-comment>': node('InterpolatedComment', template('comment', parts)),

    '<verbatim-part>': choice(
      ref('<interpolated-name>'),
      ref('<interpolated-string>'),
      ref('<interpolated-url>'),
      ref('<verbatim-function>'),
      ref('<verbatim-block>'),
      variable(),
      guard(componentValue({ except: ['(', '[', '{'] }), {
        unless: choice(anyInterpolation, fn('*', anything)),
      }),
    ),
    '<verbatim-function>': node('VerbatimFunction', fn('*', verbatim)),
    '<verbatim-block>': choice(
      ...(['(', '[', '{'] as const).map((open) => node('VerbatimBlock', block(open, verbatim))),
    ),
    '<verbatim>': node('Verbatim', sequence({ children: repeat(notSemicolon) })),
  },
};
