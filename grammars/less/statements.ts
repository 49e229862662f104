// The statements that Less has beside those of CSS. Each is known by how it starts, so that a mistake in the
// rest is reported as one of that statement.

import {
  atKeyword,
  block,
  choice,
  didYouMean,
  fn,
  type Grammar,
  guard,
  type Guards,
  identifier,
  keywordSet,
  node,
  optional,
  type Problem,
  punctuation,
  recover,
  ref,
  report,
  type Rule,
  type RuleContext,
  sequence,
} from '../../packages/combinators/index.js';
import type { Identifier } from '../../packages/tree/index.js';
import { propertiesOf } from '../declarations/properties.js';
import { anything, touching } from '../parts.js';
import { byUse, rulesetBody } from './blocks.js';
import { callStart, signatureStart } from './mixins.js';
import { anyBlock, colon, important, semicolon, some, upToBlock } from './parts.js';

function statement(name: string, subject: string, guards: Guards): Rule {
  return guard(recover(ref(name), { code: 'invalid-syntax', subject, syntax: true, until: 'end' }), guards);
}

function unknownProperty({ value }: Identifier, { dialect }: RuleContext): Problem | undefined {
  const names = propertiesOf(dialect);
  if (value.startsWith('-') || names.has(value.toLowerCase()) || dialect.has(`@font-face <'${value}'>`))
    return undefined;
  return { code: 'unknown-property', message: `Unknown property "${value}".${didYouMean(value, names)}` };
}

const value = ref('<script-value>');
const interpolated = ref('<interpolated-name>');
const merge = ref('<merge-flag>');
const ampersand = guard(punctuation('&'), { spaceAfter: false });
const extendStart = sequence(ampersand, colon, fn('extend', anything));
/** In `@page :first {`, the colon starts a selector. */
const pageRule = sequence(atKeyword('page'), colon, identifier(), upToBlock);

/** A variable may hold any text that does not start as a value does, such as a selector or a query. */
const looseValue = guard(node('LooseValue', sequence({ children: some(ref('<loose-piece>')) })), {
  unless: choice(ref('<operand>'), anyBlock),
});

const assigning = (assigned: Rule): Rule =>
  node('VariableDeclaration', sequence({ name: atKeyword(), colon, value: assigned }, important, semicolon));

export const statements: Grammar = {
  name: 'less-statements',
  rules: {
    '<variable-declaration>': choice(
      guard(
        byUse(atKeyword(), (known = rulesetBody) =>
          assigning(node('DetachedRuleset', sequence({ block: known }))),
        ),
        { when: sequence(atKeyword(), colon, anyBlock) },
      ),
      assigning(choice(ref('<detached-ruleset>'), ref('<expression>'), looseValue, value)),
    ),
    '<ruleset-statement>': sequence({ call: ref('<ruleset-call>') }, semicolon),
    '<call-statement>': sequence({ call: ref('<call>') }, semicolon),
    '<extend-statement>': sequence({ ampersand, extend: ref('<extend>') }, semicolon),

    // https://lesscss.org/features/#merge-feature
    '<computed-declaration>': sequence(
      { star: optional(punctuation('*')) },
      choice(
        sequence({ name: interpolated, merge: optional(merge) }),
        sequence({ name: report(identifier(), unknownProperty), merge }),
      ),
      {
        colon,
        value: choice(value, guard(ref('<script-custom-value>'), { unless: ref('<operand>') })),
      },
      important,
      semicolon,
    ),
    '<merge-flag>': sequence({ plus: punctuation('+'), underscore: optional(touching(keywordSet('_'))) }),
  },
  additions: {
    '<extra-statement>': choice(
      statement('<variable-declaration>', 'variable declaration', {
        when: sequence(atKeyword(), colon),
        unless: pageRule,
      }),
      statement('<ruleset-statement>', 'call of a ruleset', {
        when: sequence(atKeyword(), touching(block('('))),
        unless: upToBlock,
      }),
      statement('<mixin-call>', 'mixin call', { when: callStart, unless: upToBlock }),
      statement('<mixin-definition>', 'mixin definition', { when: signatureStart }),
      statement('<extend-statement>', ':extend()', { when: extendStart, unless: upToBlock }),
      statement('<call-statement>', 'call', { when: fn('*', anything) }),
    ),
    '<extra-declaration>': statement('<computed-declaration>', 'declaration', {
      when: sequence(
        optional(punctuation('*')),
        choice(sequence(interpolated, optional(merge)), sequence(identifier(), merge)),
        colon,
      ),
      unless: upToBlock,
    }),
  },
};
