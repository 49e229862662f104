// https://lesscss.org/features/#variables-feature and https://lesscss.org/features/#maps-feature

import {
  atKeyword,
  block,
  choice,
  flatNode,
  type Grammar,
  guard,
  identifier,
  inline,
  interpolation,
  node,
  optional,
  punctuation,
  ref,
  repeat,
  report,
  sequence,
  string,
  template,
  templateText,
  variable,
} from '../../packages/combinators/index.js';
import { touching } from '../parts.js';
import { numeric, numericName, some } from './parts.js';
import type { Leaf, Node } from '../../packages/tree/index.js';

const text = templateText();
const hole = ref('<interpolation>');
const inName = ref('<name-interpolation>');
const reference = ref('<variable-reference>');
const lookup = touching(ref('<lookup-key>'));
const parts = { parts: repeat(choice(text, hole)) };
const word = choice(identifier(), numeric, numericName(''));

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
      name: choice(word, reference, ref('<interpolated-name>'), punctuation('-')),
      keys: repeat(lookup),
    }),
    '<name-interpolation>': report(
      ref<Node & { open: Leaf; keys: Node[] }>('<interpolation>'),
      ({ open, keys }) =>
        open.raw === '${' && keys.length > 0
          ? { code: 'invalid-syntax', message: 'A property holds no map to look a key up in.', syntax: true }
          : undefined,
    ),
    '<interpolated-name>': flatNode(
      'InterpolatedName',
      sequence(choice(inName, sequence(text, touching(inName))), repeat(touching(choice(text, inName)))),
      { tight: true },
    ),
    '<interpolated-string>': template('string', parts),
    '<interpolated-url>': template('url', parts),
    '<quoted>': choice(string(), ref('<interpolated-string>')),
  },
};
