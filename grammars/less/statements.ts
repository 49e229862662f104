// The statements that Less has beside those of CSS. Each is known by how it starts, so that a mistake in the
// rest is reported as one of that statement.

import {
  atKeyword,
  block,
  choice,
  componentValue,
  didYouMean,
  fn,
  type Grammar,
  guard,
  type Guards,
  hash,
  identifier,
  keywordSet,
  node,
  optional,
  type Problem,
  punctuation,
  recover,
  ref,
  repeat,
  report,
  type Rule,
  type RuleContext,
  sequence,
  urlToken,
} from '../../packages/combinators/index.js';
import type { Identifier, Leaf, Node } from '../../packages/tree/index.js';
import { propertiesOf } from '../declarations/properties.js';
import { anything, touching } from '../parts.js';
import { byUse, numericKey, rulesetBody } from './blocks.js';
import { callStart, signatureStart } from './mixins.js';
import { anyBlock, colon, end, important, refused, semicolon, some, upToBlock } from './parts.js';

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
  unless: choice(guard(ref('<operand>'), { unless: hash() }), anyBlock),
});

/** Less reads a declaration anywhere, so one outside a rule is no syntax error. */
function outsideRules(inherited: Rule): Rule {
  if (inherited.kind !== 'contents') return inherited;
  const message = `A declaration is not allowed ${inherited.label}.`;
  const name = report(identifier(), () => ({ code: 'misplaced-declaration', message }));
  const stray = node('StrayDeclaration', sequence({ name, colon, value }, important, semicolon));
  return {
    ...inherited,
    statement: guard(stray, { when: sequence(identifier(), colon), unless: upToBlock }),
  };
}

const numberedEntry = report(ref('<numbered-entry>'), (entry) => {
  const { name } = entry as Node & { name: Leaf };
  return {
    code: 'unknown-property',
    message: `Unknown property "${name.raw}".`,
    start: name.start,
    end: name.end,
  };
});

const unended = sequence(repeat(componentValue({ except: [';'], lenient: true })), end);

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
      refused('Expected a ";" at the end of this import.', { when: sequence(atKeyword('import'), unended) }),
      refused('Expected the address of a file, in quotes or in url().', {
        when: atKeyword('import'),
        unless: sequence(
          atKeyword(),
          choice(
            block('(', anything),
            ref('<quoted>'),
            urlToken(),
            ref('<interpolated-url>'),
            fn('url', anything),
          ),
        ),
      }),
      refused('This at-rule needs a "{" block.', {
        when: atKeyword('media', 'container'),
        unless: upToBlock,
      }),
      refused('This at-rule needs a prelude.', {
        when: sequence(
          atKeyword('charset', 'namespace', 'keyframes'),
          choice(punctuation(';'), anyBlock, end),
        ),
      }),
    ),
    '<extra-declaration>': choice(
      statement('<computed-declaration>', 'declaration', {
        when: sequence(
          optional(punctuation('*')),
          choice(sequence(interpolated, optional(merge)), sequence(identifier(), merge)),
          colon,
        ),
        unless: upToBlock,
      }),
      guard(numberedEntry, { when: sequence(numericKey, colon), unless: upToBlock }),
    ),
  },
  overrides: { '<stylesheet>': outsideRules, '<rule-list>': outsideRules },
};
