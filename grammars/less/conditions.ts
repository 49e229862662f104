// https://lesscss.org/features/#mixins-feature-mixin-guards-feature
// To the lexer `and(` is a function. It gives a group that has a name in place of its opening bracket.

import {
  block,
  choice,
  fn,
  type Grammar,
  keywordSet,
  node,
  optional,
  punctuation,
  ref,
  repeat,
  type Rule,
  sequence,
} from '../../packages/combinators/index.js';
import { touching } from '../parts.js';

const condition = ref('<condition>');
const group = ref('<condition-group>');
const joinedGroup = (word: string): Rule => node('ConditionGroup', fn(word, { condition }));

function chain(type: string, first: Rule, term: Rule): Rule {
  return node(type, sequence({ first, rest: repeat(node(`${type}Term`, term)) }), { collapse: true });
}

function conjunction(first: Rule, test: Rule): Rule {
  const term = choice(
    sequence({ operator: keywordSet('and'), operand: test }),
    sequence({ operand: joinedGroup('and') }),
  );
  return chain('Conjunction', first, term);
}

function disjunction(first: Rule, test: Rule, operator: Rule): Rule {
  const term = choice(
    sequence({ operator, operand: conjunction(test, test) }),
    sequence({ operand: conjunction(joinedGroup('or'), test) }),
  );
  return chain('Disjunction', conjunction(first, test), term);
}

const or = keywordSet('or');
const guardTest = choice(group, ref('<negation>'));
const guardCondition = (first: Rule): Rule => disjunction(first, guardTest, choice(or, punctuation(',')));
const test = choice(guardTest, ref('<comparison>'));
const side = choice(ref('<sum>'), group);
const equals = punctuation('=');
const inequality = punctuation('<', '>');

export const conditions: Grammar = {
  name: 'less-conditions',
  rules: {
    '<guard>': choice(
      node('Guard', sequence({ when: keywordSet('when'), condition: guardCondition(guardTest) })),
      node('Guard', sequence({ condition: guardCondition(joinedGroup('when')) })),
    ),
    '<condition>': disjunction(test, test, or),
    '<condition-group>': block('(', { condition }),
    '<negation>': choice(
      node('Negation', sequence({ not: keywordSet('not'), operand: choice(group, ref('<operand>')) })),
      node('Negation', sequence({ operand: joinedGroup('not') })),
    ),
    '<comparison>': node(
      'Comparison',
      sequence({ left: side }, optional(sequence({ operator: ref('<comparator>'), right: side }))),
      { collapse: true },
    ),
    '<comparator>': choice(
      node('Comparator', sequence({ sign: inequality, secondSign: optional(touching(equals)) })),
      node('Comparator', sequence({ sign: equals, secondSign: optional(touching(inequality)) })),
    ),
  },
};
