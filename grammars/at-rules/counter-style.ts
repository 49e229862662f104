// https://drafts.csswg.org/css-counter-styles-3/#the-counter-style-rule

import {
  allOf,
  atRule,
  choice,
  type Grammar,
  keywordSet,
  node,
  type Problem,
  ref,
  refine,
  repeat,
  sequence,
} from '../../packages/combinators/index.js';
import { type AtRule, type Node, type NumberLiteral, print } from '../../packages/tree/index.js';
import { OUTSIDE_STYLE_RULES } from '../stylesheet/places.js';
import { descriptor, descriptors, missing } from './blocks.js';

const FIXED_NAMES = ['none', 'decimal', 'disc', 'square', 'circle', 'disclosure-open', 'disclosure-closed'];

/** Whether the first is known to be the greater. Math and `infinite` are not compared. */
function exceeds(first: Node, second: Node): boolean {
  return (
    first.type === 'Number' &&
    second.type === 'Number' &&
    (first as NumberLiteral).value > (second as NumberLiteral).value
  );
}

const bound = choice(ref('<integer>'), keywordSet('infinite'));
const range = refine(
  node('CounterRange', sequence({ lower: bound, upper: bound })),
  ({ lower, upper }) => !exceeds(lower, upper) || 'the lower bound is above the upper one',
);

const weighted = node(
  'AdditiveSymbol',
  allOf({ weight: ref('<integer>', { range: { min: 0, max: Infinity } }), symbol: ref('<symbol>') }),
);
const additiveSymbols = refine(repeat(weighted, { min: 1, separator: ',' }), ({ items }) => {
  const weights = items.map(({ weight }) => weight).filter(({ type }) => type === 'Number');
  return (
    weights.every((weight, index) => index === 0 || exceeds(weights[index - 1], weight)) ||
    'each weight must be below the one before it'
  );
});

function check(rule: AtRule): Problem | undefined {
  const system = descriptor(rule, 'system');
  const name = system === undefined ? 'symbolic' : print(system).toLowerCase();
  return name.startsWith('extends')
    ? undefined
    : missing(rule, [name === 'additive' ? 'additive-symbols' : 'symbols'], 'warning');
}

export const counterStyleRule: Grammar = {
  name: 'counter-style-rule',
  // No style has that name, but counter() takes it: https://drafts.csswg.org/css2/#counter-styles
  additions: { '<counter-style>': keywordSet('none') },
  rules: {
    '<counter-style-name>': ref('<custom-ident>', { except: ['none'] }),
    '@counter-style': atRule({
      prelude: ref('<custom-ident>', { except: FIXED_NAMES }),
      block: descriptors('@counter-style'),
      places: OUTSIDE_STYLE_RULES,
      check,
    }),
    "@counter-style <'range'>": choice(
      keywordSet('auto'),
      node('CounterRanges', repeat(range, { min: 1, separator: ',' })),
    ),
    "@counter-style <'additive-symbols'>": additiveSymbols,
  },
};
