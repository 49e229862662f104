// https://lesscss.org/#operations, https://lesscss.org/#escaping and https://lesscss.org/functions/

import {
  atKeyword,
  block,
  choice,
  componentValue,
  dimension,
  fn,
  type Grammar,
  guard,
  hash,
  hexColor,
  identifier,
  inline,
  keywordSet,
  node,
  number,
  optional,
  percentage,
  type Problem,
  punctuation,
  ref,
  refine,
  repeat,
  report,
  type Rule,
  sequence,
  urlToken,
} from '../../packages/combinators/index.js';
import { anything, collapsing, touching } from '../parts.js';
import { chain, colon, namespaces, some } from './parts.js';
import { type Node, walk } from '../../packages/tree/index.js';
import { unicodeRange } from '../values/textual.js';

const operand = ref('<operand>');
const product = ref('<product>');
const sum = ref('<sum>');
const spaceList = ref('<space-list>');

const prefix = (...characters: string[]): Rule => guard(punctuation(...characters), { spaceAfter: false });
const sign = punctuation('+', '-');
const dot = punctuation('.');
const mixinParentheses = choice(sequence(dot, fn('*', anything)), block('(', anything));
const backtick = punctuation('`');

/** Less does not look whether a range ends within Unicode. */
const looseRange = unicodeRange(Infinity);

/** The two ways to write a list: commas part the items unless there is a semicolon, and then an item may hold commas. */
export function separated(field: string, item: (value: Rule) => Rule): Rule[] {
  return [
    sequence({ [field]: repeat(item(spaceList), { separator: ',' }), trailing: optional(punctuation(',')) }),
    sequence({ [field]: some(item(ref('<expression>')), ';'), trailing: optional(punctuation(';')) }),
  ];
}

/** A node for each way to write its list, so that an edit prints the separator that the list has. */
export function withList(type: string, lists: Rule[], around: (list: Rule) => Rule): Rule {
  return choice(...lists.map((list) => node(type, around(list))));
}

const callArgument = (value: Rule): Rule => choice(ref('<detached-ruleset>'), ref('<assignment>'), value);
const argumentLists = separated('arguments', callArgument);
const calling = (type: string, around: (list: Rule) => Rule): Rule => withList(type, argumentLists, around);

/** Less reads no value that is free of these characters, and passes it on as it is. */
const verbatim = choice(
  identifier({ pattern: /^[^-]*$/ }),
  number(),
  dimension(),
  percentage(),
  block('[', repeat(componentValue())),
  punctuation(':', ',', '!', '%', '&', '<', '=', '>', '?', '\\', '^', '|', '~'),
);

/** Never matches. It names the mistake of a value that goes on into the next declaration. */
const runOn = refine(
  node(
    'RunOnValue',
    sequence({ value: ref('<expression>'), next: choice(identifier(), atKeyword()), colon }),
  ),
  ({ next: { raw, start, end } }) => ({
    code: 'missing-semicolon',
    message: `Expected ";" before "${raw}".`,
    start,
    end,
  }),
);

/** Names an operand that only the value of a variable can hold, since Less falls back to taking that as text. */
function onlyForVariables(value: Node): Problem | undefined {
  let problem: Problem | undefined;
  walk(value, ({ type, start, end }, { parent, skip }) => {
    if (type === 'Block') skip();
    if (parent !== undefined && !/^(?:CommaList|SpaceList|Call|Lookup)$/.test(parent.type)) return;
    if (type !== 'Hash' && type !== 'RulesetCall') return;
    const message =
      type === 'Hash'
        ? 'A hex colour has 3, 4, 6 or 8 digits.'
        : 'A ruleset is no value. Look a key up in it, as in @name[key].';
    problem ??= { code: 'invalid-syntax', message, syntax: true, start, end };
  });
  return problem;
}

export const values: Grammar = {
  name: 'less-values',
  summaries: ['<operand>'],
  rules: {
    '<script-value>': choice(
      report(ref('<expression>'), onlyForVariables),
      ref('<verbatim-value>'),
      punctuation('-'),
      runOn,
    ),
    '<verbatim-value>': sequence({ children: repeat(verbatim) }),
    '<important-flag>': node(
      'Important',
      sequence({ bang: punctuation('!'), keyword: keywordSet('important') }),
    ),

    '<expression>': collapsing(
      'CommaList',
      sequence({ items: some(spaceList, ','), trailing: optional(punctuation(',')) }),
    ),
    '<space-list>': collapsing('SpaceList', sequence({ items: some(sum) })),
    // `@a -@b` is a list of two, and `@a - @b` and `@a-@b` are differences.
    '<sum>': chain('Sum', product, (right) =>
      node(
        'SumTerm',
        sequence({ operator: choice(touching(sign), guard(sign, { spaceAfter: true })), operand: right }),
      ),
    ),
    '<product>': chain('Product', operand, (right) =>
      node(
        'ProductFactor',
        choice(
          sequence({ operator: punctuation('*', '/'), operand: right }),
          sequence({ dot, operator: touching(punctuation('/')), operand: right }),
        ),
      ),
    ),

    '<operand>': choice(
      number(),
      dimension(),
      percentage(),
      ref('<lookup>'),
      ref('<ruleset-call>'),
      ref('<variable-reference>'),
      ref('<property-reference>'),
      guard(ref('<mixin-reference>'), { when: sequence(namespaces, mixinParentheses) }),
      hexColor(),
      hash(),
      ref('<quoted>'),
      urlToken(),
      ref('<interpolated-url>'),
      ref('<escape>'),
      ref('<call>'),
      guard(choice(ref('<unicode-range-token>'), looseRange), {
        when: sequence(keywordSet('u'), touching(sign)),
      }),
      identifier(),
      node('Parenthesized', block('(', { value: sum })),
      node('Signed', sequence({ operator: prefix('-', '+'), operand })),
      node(
        'BracketedNames',
        block('[', { names: repeat(choice(identifier(), ref('<variable-reference>'))) }),
      ),
      punctuation('%'),
      ref('<inline-script>'),
    ),
    '<escape>': sequence({
      tilde: prefix('~'),
      value: choice(
        ref('<quoted>'),
        ref('<inline-script>'),
        calling('EscapedList', (list) => block('(', list)),
      ),
    }),
    '<inline-script>': sequence({
      open: backtick,
      children: repeat(componentValue({ except: ['`'] })),
      close: backtick,
    }),

    '<call>': choice(
      calling('ConditionalCall', (list) =>
        fn(
          ['if', 'boolean'],
          { condition: ref('<condition>') },
          optional(sequence({ separator: punctuation(',', ';') }, list)),
        ),
      ),
      calling('Call', (list) => fn('*', list)),
      calling('FormatCall', (list) => sequence({ percent: punctuation('%') }, inline(block('(', list)))),
      // An address that is neither quoted nor valid in CSS, such as one with a space in it.
      node('LooseUrl', fn('url', { children: repeat(componentValue()) })),
      // The filters of Internet Explorer.
      node(
        'ProgidCall',
        sequence(
          { progid: keywordSet('progid'), colon, path: repeat(choice(identifier(), dot)) },
          inline(fn('*', argumentLists[0])),
        ),
      ),
    ),
    '<assignment>': sequence({ name: identifier(), equals: punctuation('='), value: operand }),
  },
};
