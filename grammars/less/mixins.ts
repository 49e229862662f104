// https://lesscss.org/features/#mixins-feature and https://lesscss.org/features/#detached-rulesets-feature

import {
  atKeyword,
  block,
  choice,
  componentValue,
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
  report,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';
import { anything } from '../parts.js';
import { body, byUse, rulesetBody } from './blocks.js';
import { colon, end, important, namespaces, numericName, semicolon } from './parts.js';
import { separated, withList } from './values.js';

const dot = ref('<mixin-dot>');
/** To the lexer, the dot of `.3d` starts a number. */
const dotted = numericName('.');
const name = choice(
  sequence({ dot, name: identifier({ label: 'a name' }) }),
  sequence({ name: choice(hash({ label: 'a #name' }), dotted) }),
);
const ellipsis = ref('<ellipsis>');
const ruleset = ref('<detached-ruleset>');

/** A mixin's name and its parentheses, which the lexer gives as one function in `.name(`. */
function withParentheses(inside: Rule): Rule {
  return choice(sequence({ dot }, inline(fn('*', inside))), sequence(name, inline(block('(', inside))));
}

const rest = node('RestParameter', sequence({ name: optional(atKeyword()), ellipsis }));
const listEnd = sequence(optional(punctuation(';')), end);

const parameters = separated('parameters', (value) =>
  choice(
    node(
      'Parameter',
      sequence(
        { name: choice(atKeyword(), ref('<property-reference>')) },
        optional(sequence({ colon, defaultValue: choice(ruleset, value) })),
      ),
    ),
    guard(rest, { followedBy: listEnd }),
    report(guard(rest, { notFollowedBy: listEnd }), () => ({
      code: 'invalid-syntax',
      message: 'A rest parameter must be the last one.',
      syntax: true,
    })),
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

const mixinName = choice(hash(), dotted, sequence({ dot, name: componentValue({ lenient: true }) }));

/** How a definition starts, and no rule of CSS does. */
export const signatureStart = withParentheses(anything);
export const callStart = choice(dot, hash(), dotted);

export const mixins: Grammar = {
  name: 'less-mixins',
  rules: {
    '<mixin-definition>': byUse(mixinName, (known = body) =>
      withList('MixinDefinition', parameters, (list) =>
        sequence(withParentheses(list), { guard: optional(ref('<guard>')), block: known }),
      ),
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
