// Functions that are replaced by other tokens when a value is computed:
// https://drafts.csswg.org/css-values-5/#arbitrary-substitution

import {
  block,
  choice,
  componentValue,
  fn,
  type Grammar,
  guard,
  identifier,
  keywordSet,
  node,
  optional,
  punctuation,
  ref,
  repeat,
  sequence,
} from '../../packages/combinators/index.js';
import type { FunctionName, Node } from '../../packages/tree/index.js';

export const SUBSTITUTION_FUNCTIONS: readonly string[] = [
  'var',
  'env',
  'attr',
  'if',
  'inherit',
  'ident',
  'random-item',
];

/** Whether the node is the name of a substitution function. */
export function isSubstitution(node: Node): boolean {
  if (node.type !== 'FunctionName') return false;
  const { value } = node as FunctionName;
  return value.startsWith('--') || SUBSTITUTION_FUNCTIONS.includes(value.toLowerCase());
}

const value = repeat(componentValue({ except: [';', '!'] }));
/** Its comma stays even when the fallback is empty. */
const fallback = optional(sequence({ comma: punctuation(','), fallback: value }));
/** An argument may itself be a substitution. */
const nested = ref('<substitution>');
const variable = choice(ref('<custom-property-name>'), nested);

/** Curly brackets can only wrap a whole argument: https://drafts.csswg.org/css-values-5/#component-function-commas */
const wholeArgument = guard(
  choice(
    block('{', repeat(componentValue({ except: [';', '!'] }), { min: 1 })),
    repeat(componentValue({ except: [',', '{'] }), { min: 1 }),
  ),
  { notFollowedBy: componentValue({ except: [','] }) },
);
/** `--name:` is kept for arguments by name. */
const argument = guard(ref('<argument-value>'), {
  when: wholeArgument,
  unless: sequence(identifier({ prefix: '--' }), punctuation(':')),
});

const test = ref('<if-test>');
const branch = node(
  'IfBranch',
  sequence({ condition: ref('<if-condition>'), colon: punctuation(':'), value }),
);

export const substitutions: Grammar = {
  name: 'substitutions',
  summaries: ['<substitution>'],
  rules: {
    '<substitution>': choice(
      ref('<var()>'),
      ref('<env()>'),
      ref('<attr()>'),
      ref('<if()>'),
      ref('<inherit()>'),
      ref('<ident()>'),
      ref('<random-item()>'),
      ref('<dashed-function>'),
    ),
    '<var()>': fn('var', { property: variable }, fallback),
    '<inherit()>': fn('inherit', { property: variable }, fallback),
    '<env()>': fn(
      'env',
      {
        variable: choice(identifier(), nested),
        indices: repeat(choice(ref('<integer>', { range: { min: 0, max: Infinity } }), nested)),
      },
      fallback,
    ),
    '<attr()>': fn(
      'attr',
      optional(sequence({ namespace: optional(identifier()), bar: punctuation('|') })),
      {
        attribute: choice(identifier(), nested),
        valueType: optional(
          choice(
            identifier(),
            punctuation('%'),
            node('AttrTypeFn', fn('type', { syntax: ref('<syntax>') })),
            nested,
          ),
        ),
      },
      fallback,
    ),
    '<ident()>': fn(
      'ident',
      repeat(choice(ref('<string>'), ref('<integer>'), identifier(), nested), { min: 1 }),
    ),
    '<random-item()>': fn('random-item', {
      key: ref('<argument-value>'),
      comma: punctuation(','),
      items: value,
    }),
    '<dashed-function>': fn('--*', { arguments: repeat(argument, { separator: ',' }) }),
    '<argument-value>': sequence({
      children: repeat(componentValue({ except: [',', ';', '!'] }), { min: 1 }),
    }),

    '<if()>': fn('if', {
      branches: repeat(branch, { min: 1, separator: ';' }),
      semicolon: optional(punctuation(';')),
    }),
    '<if-condition>': choice(
      keywordSet('else'),
      node('IfNot', sequence({ not: keywordSet('not'), test })),
      node('IfAnd', repeat(test, { min: 1, separator: 'and' }), { collapse: true }),
      node('IfOr', repeat(test, { min: 2, separator: 'or' })),
    ),
    // A test that a browser does not know is false, not invalid.
    '<if-test>': choice(
      node('IfTestFn', fn('*', repeat(componentValue()))),
      node('IfTestGroup', block('(', repeat(componentValue()))),
    ),
  },
};
