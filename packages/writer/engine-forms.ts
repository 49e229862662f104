// The engine builds statements and unread text with no rule. These rules describe those nodes, so that they are
// written like all others.

import {
  block,
  choice,
  componentValue,
  fn,
  guard,
  keywordSet,
  node,
  type NodeRule,
  optional,
  punctuation,
  ref,
  repeat,
  type Rule,
  sequence,
  Shaper,
  type TokenRule,
} from '../combinators/index.js';
import { Kind } from '../lexer/index.js';

/** The name of a reference to every node of the dialect. Only reading the text back tells whether one fits. */
export const ANY_NODE = '<any node>';

/** The leaves of text that no grammar has read. */
// prettier-ignore
export const COMPONENT_LEAVES: readonly string[] = [
  'Identifier', 'Number', 'Percentage', 'Dimension', 'String', 'Url', 'Hash', 'AtKeyword', 'Punctuation', 'BadToken',
];

/** The nodes that hold text which their grammar rejected. */
export const REJECTED: readonly string[] = ['Raw', 'UnknownValue'];

/** Text that no grammar has typed, which may hold a substitution. */
export const UNTYPED: readonly string[] = [
  'Raw',
  'UnknownValue',
  'ComputedValue',
  'CustomValue',
  'FunctionBlock',
  'SimpleBlock',
];

/** The nodes that are read by where they stand, and not by a rule of their own. */
export const STATEMENTS: readonly string[] = [
  'Declaration',
  'QualifiedRule',
  'AtRule',
  'Block',
  'Stylesheet',
];

/** Any leaf of a type. */
export const anyLeaf = (leaf: string): TokenRule => ({
  kind: 'token',
  token: Kind.Ident,
  leaf,
  label: '',
});

function writtenForms(): Rule[] {
  const any = ref(ANY_NODE);
  const children = repeat(componentValue({ lenient: true }));
  const semicolon = optional(punctuation(';'));
  const bang = guard(punctuation('!'), { spaceAfter: false });
  const important = node('Important', sequence({ bang, keyword: keywordSet('important') }));
  const statements = node('Block', block('{', { children: repeat(any) }));
  return [
    node('FunctionBlock', fn('*', { children })),
    ...(['(', '[', '{'] as const).map((open) => node('SimpleBlock', block(open, { children }))),
    node('Raw', sequence({ children })),
    node(
      'Declaration',
      sequence({
        name: choice(anyLeaf('DeclarationName'), anyLeaf('Identifier')),
        colon: punctuation(':'),
        value: any,
        important: optional(important),
        semicolon,
      }),
    ),
    node('QualifiedRule', sequence({ prelude: any, block: statements })),
    node(
      'AtRule',
      sequence(
        { name: anyLeaf('AtKeyword'), prelude: optional(any) },
        choice(sequence({ semicolon }), sequence({ block: statements })),
      ),
    ),
    node('Stylesheet', sequence({ children: repeat(any) })),
  ];
}

let shaped: readonly NodeRule[] | undefined;

/** The shaped forms, which are the same in every dialect. */
export function engineForms(): readonly NodeRule[] {
  return (shaped ??= writtenForms().map((form) => new Shaper('').definition(form) as NodeRule));
}
