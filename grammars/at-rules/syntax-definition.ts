// The small grammar in which a stylesheet states a type: https://drafts.csswg.org/css-values-5/#css-syntax

import {
  choice,
  type Grammar,
  identifier,
  keywordSet,
  node,
  optional,
  punctuation,
  ref,
  refine,
  repeat,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';
import { decodeName } from '../../packages/lexer/index.js';
import type { StringLiteral } from '../../packages/tree/index.js';
import { touching } from '../parts.js';
import { CSS_WIDE_KEYWORDS } from '../values/textual.js';

// prettier-ignore
const TYPES = [
  'angle', 'color', 'custom-ident', 'image', 'integer', 'length', 'length-percentage', 'number', 'percentage',
  'resolution', 'string', 'time', 'url', 'transform-function',
];

const COMPONENT = /^(?:<([a-z-]+)>|((?:--|-?(?:[a-zA-Z_\x80-\uffff]|\\.))(?:[\w\x80-\uffff-]|\\.)*))([+#]?)$/;
const RESERVED: readonly string[] = [...CSS_WIDE_KEYWORDS, 'default'];

function componentRule(text: string): Rule | undefined {
  const [, type, word, multiplier] = COMPONENT.exec(text) ?? [];
  if (type === 'transform-list' && multiplier === '') return ref("<'transform'>");
  if (word === undefined ? !TYPES.includes(type) : RESERVED.includes(word.toLowerCase())) return undefined;
  // Unlike a keyword, the author's word keeps its case.
  const item =
    word === undefined ? ref(`<${type}>`) : refine(identifier(), ({ value }) => value === decodeName(word));
  return multiplier === '' ? item : repeat(item, { min: 1, ...(multiplier === '#' && { separator: ',' }) });
}

/** The rule that a definition such as `<length>+ | auto` stands for, `'*'`, or undefined if it is none. */
export function definedRule(text: string): Rule | '*' | undefined {
  if (text.trim() === '*') return '*';
  const options = text.split('|').map((component) => componentRule(component.trim()));
  return options.every((option) => option !== undefined) ? choice(...options) : undefined;
}

const typeNamed = (...names: string[]): Rule =>
  sequence({
    less: punctuation('<'),
    name: touching(keywordSet(names)),
    greater: touching(punctuation('>')),
  });
const multiplier = optional(touching(punctuation('+', '#')));

export const syntaxDefinitions: Grammar = {
  name: 'syntax-definitions',
  rules: {
    '<syntax>': choice(
      punctuation('*'),
      node('SyntaxComponents', repeat(ref('<syntax-component>'), { min: 1, separator: '|' })),
      ref('<syntax-string>'),
    ),
    '<syntax-component>': choice(
      node('SyntaxType', sequence(typeNamed(...TYPES), { multiplier })),
      node('SyntaxTransformList', typeNamed('transform-list')),
      node('SyntaxWord', sequence({ word: ref('<custom-ident>'), multiplier })),
    ),
    '<syntax-string>': refine(
      ref<StringLiteral>('<string>'),
      ({ value }) =>
        definedRule(value) !== undefined ||
        'expected "*", or types and words parted by "|", as in "<length>+ | auto"',
    ),
  },
};
