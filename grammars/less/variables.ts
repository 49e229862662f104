// https://lesscss.org/features/#variables-feature and https://lesscss.org/features/#maps-feature

import {
  atKeyword,
  block,
  choice,
  dimension,
  flatNode,
  type Grammar,
  guard,
  identifier,
  inline,
  interpolation,
  node,
  number,
  optional,
  punctuation,
  ref,
  repeat,
  sequence,
  string,
  template,
  templateText,
  variable,
} from '../../packages/combinators/index.js';
import { touching } from '../parts.js';
import { some } from './parts.js';

const text = templateText();
const hole = ref('<interpolation>');
const reference = ref('<variable-reference>');
const lookup = touching(ref('<lookup-key>'));
const parts = { parts: repeat(choice(text, hole)) };
const word = choice(identifier(), number(), dimension());

export const variables: Grammar = {
  name: 'less-variables',
  rules: {
    // In `@@name`, the value of `@name` is the name of the variable.
    '<variable-reference>': sequence({
      indirect: optional(guard(punctuation('@'), { spaceAfter: false })),
      name: atKeyword(),
    }),
    '<property-reference>': sequence({ name: variable({ label: 'a $property' }) }),
    '<ruleset-call>': sequence({ variable: reference }, touching(inline(block('(')))),

    '<lookup>': sequence({
      target: choice(reference, ref('<ruleset-call>'), ref('<mixin-reference>')),
      keys: some(lookup),
    }),
    '<lookup-key>': block('[', {
      key: optional(
        choice(
          word,
          reference,
          ref('<property-reference>'),
          node('IndirectProperty', sequence({ dollar: punctuation('$'), name: touching(reference) })),
        ),
      ),
    }),

    '<interpolation>': interpolation({
      name: choice(word, reference, ref('<interpolated-name>')),
      keys: repeat(lookup),
    }),
    '<interpolated-name>': flatNode(
      'InterpolatedName',
      sequence(choice(hole, sequence(text, touching(hole))), repeat(touching(choice(text, hole)))),
      { tight: true },
    ),
    '<interpolated-string>': template('string', parts),
    '<interpolated-url>': template('url', parts),
    '<quoted>': choice(string(), ref('<interpolated-string>')),
  },
};
