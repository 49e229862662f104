// https://lesscss.org/features/#mixins-feature and https://lesscss.org/features/#detached-rulesets-feature

import {
  atKeyword,
  block,
  choice,
  fn,
  type Grammar,
  guard,
  hash,
  identifier,
  inline,
  node,
  optional,
  punctuation,
  ref,
  repeat,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';
import { body, rulesetBody } from './blocks.js';
import { anything, colon, important, namespaces, semicolon } from './parts.js';
import { separated, withList } from './values.js';

const dot = ref('<mixin-dot>');
const name = choice(
  sequence({ dot, name: identifier({ label: 'a name' }) }),
  sequence({ name: hash({ label: 'a #name' }) }),
);
const ellipsis = ref('<ellipsis>');
const ruleset = ref('<detached-ruleset>');

/** A mixin's name and its parentheses, which the lexer gives as one function in `.name(`. */
function withParentheses(inside: Rule): Rule {
  return choice(sequence({ dot }, inline(fn('*', inside))), sequence(name, inline(block('(', inside))));
}

const parameters = separated('parameters', (value) =>
  choice(
    node(
      'Parameter',
      sequence(
        { name: choice(atKeyword(), ref('<property-reference>')) },
        optional(sequence({ colon, defaultValue: choice(ruleset, value) })),
      ),
    ),
    node('RestParameter', sequence({ name: optional(atKeyword()), ellipsis })),
    node('Pattern', sequence({ value: ref('<operand>') })),
  ),
);

const mixinArguments = separated('arguments', (value) =>
  choice(
    node('NamedArgument', sequence({ name: atKeyword(), colon, value: choice(ruleset, value) })),
    node('SpreadArgument', sequence({ value: ref('<variable-reference>'), ellipsis })),
    ruleset,
    value,
  ),
);

const call = (list: Rule): Rule => sequence({ namespaces }, choice(withParentheses(list), name));

/** How a definition starts, and no rule of CSS does. */
export const signatureStart = withParentheses(anything);
export const callStart = choice(dot, hash());

export const mixins: Grammar = {
  name: 'less-mixins',
  rules: {
    '<mixin-definition>': withList('MixinDefinition', parameters, (list) =>
      sequence(withParentheses(list), { guard: optional(ref('<guard>')), block: body }),
    ),
    '<mixin-call>': withList('MixinCall', mixinArguments, (list) =>
      sequence(call(list), important, semicolon),
    ),
    '<mixin-reference>': withList('MixinReference', mixinArguments, call),
    '<mixin-dot>': guard(punctuation('.'), { spaceAfter: false }),
    '<mixin-namespace>': sequence(name, { combinator: optional(punctuation('>')) }),
    '<ellipsis>': sequence({ dots: repeat(punctuation('.'), { min: 3, max: 3 }) }),

    '<detached-ruleset>': choice(
      node('DetachedRuleset', sequence({ block: rulesetBody })),
      withList('AnonymousMixin', parameters, (list) =>
        sequence({ sigil: punctuation('.', '#') }, inline(block('(', list)), { block: body }),
      ),
    ),
  },
};
