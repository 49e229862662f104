// https://drafts.csswg.org/css-values-4/#numeric-types

import {
  ABSOLUTE_LENGTH_UNITS,
  ANGLE_UNITS,
  FREQUENCY_UNITS,
  RELATIVE_LENGTH_UNITS,
  RESOLUTION_UNITS,
  TIME_UNITS,
  type ValueType,
} from '../../packages/calc/index.js';
import {
  choice,
  comma,
  dimension,
  fn,
  type Grammar,
  integer,
  keywordSet,
  node,
  number,
  percentage,
  ref,
  refine,
  type Rule,
} from '../../packages/combinators/index.js';
import type { FunctionName, Keyword, Node } from '../../packages/tree/index.js';
import { checkMath } from '../calc/check.js';
import type { MathScope } from '../calc/read.js';
import { someNode } from '../parts.js';

/** The at-rules whose values belong to no element. */
const WITHOUT_ELEMENT = ['@font-face', '@font-feature-values', '@font-palette-values', '@counter-style'];

/** Whether some math in the node has a value only on an element: https://drafts.csswg.org/css-values-5/#tree-counting */
export function needsElement(root: Node): boolean {
  return someNode(
    root,
    (each) =>
      each.type === 'FunctionName' &&
      /^(?:sibling-(?:index|count)|random)$/i.test((each as FunctionName).value),
  );
}

/**
 * A math function that resolves to `type`, and may also hold the keywords and functions of `scope`.
 *
 * @example
 * math('number', { keywords: { r: 'number', g: 'number', b: 'number', alpha: 'number' } });
 */
export function math(type: ValueType, scope: MathScope = {}): Rule<Node> {
  return refine(ref('<math-function>'), (found, { dialect, places }) =>
    places.some((place) => WITHOUT_ELEMENT.includes(place)) && needsElement(found)
      ? 'a descriptor has no element, so it cannot count siblings or be random'
      : checkMath(found, type, scope, dialect),
  );
}

// https://drafts.csswg.org/css-values-5/#calc-size
// prettier-ignore
const SIZE_KEYWORDS = [
  'any', 'auto', 'content', 'min-content', 'max-content', 'fit-content', 'stretch',
  '-webkit-min-content', '-webkit-max-content', '-webkit-fit-content', '-webkit-fill-available',
];
const SIZE: MathScope = { functions: ['anchor-size'] };
const SIZE_WITH_BASIS: MathScope = { ...SIZE, keywords: { size: 'length' } };
const sum = ref('<calc-sum>');
const calcSize = refine(
  node(
    'CalcSize',
    fn('calc-size', { basis: choice(keywordSet(SIZE_KEYWORDS), ref('<calc-size()>'), sum) }, comma, {
      value: sum,
    }),
  ),
  ({ basis, value }, { dialect }) => {
    const verdict =
      basis.type === 'Keyword' ||
      basis.type === 'CalcSize' ||
      checkMath(basis, 'length-percentage', SIZE, dialect);
    const hasSize = (basis as Keyword).value !== 'any';
    return verdict === true
      ? checkMath(value, 'length-percentage', hasSize ? SIZE_WITH_BASIS : SIZE, dialect)
      : verdict;
  },
);

const DIMENSIONS = ['length', 'angle', 'time', 'frequency', 'resolution', 'flex'] as const;
const zero = number({ range: { min: 0, max: 0 }, label: '0' });
const lengthUnits = {
  ...ABSOLUTE_LENGTH_UNITS,
  ...Object.fromEntries(RELATIVE_LENGTH_UNITS.map((unit) => [unit, 1])),
};

const rules = {
  '<length-token>': dimension(lengthUnits),
  '<angle-token>': dimension(ANGLE_UNITS),
  '<time-token>': dimension(TIME_UNITS),
  '<frequency-token>': dimension(FREQUENCY_UNITS),

  '<zero>': zero,
  '<integer>': choice(integer(), math('integer')),
  '<number>': choice(number(), math('number')),
  '<percentage>': choice(percentage(), math('percentage')),
  '<dimension>': choice(dimension(), ...DIMENSIONS.map((type) => math(type))),
  '<length>': choice(ref('<length-token>'), zero, math('length')),
  '<angle>': choice(ref('<angle-token>'), math('angle')),
  '<time>': choice(ref('<time-token>'), math('time')),
  '<frequency>': choice(ref('<frequency-token>'), math('frequency')),
  '<resolution>': choice(
    dimension(RESOLUTION_UNITS, { range: { min: 0, max: Infinity } }),
    math('resolution'),
  ),
  '<flex>': choice(dimension(['fr']), math('flex')),
  '<length-percentage>': choice(ref('<length-token>'), percentage(), zero, math('length-percentage')),
  '<angle-percentage>': choice(ref('<angle-token>'), percentage(), math('angle-percentage')),
  '<time-percentage>': choice(ref('<time-token>'), percentage(), math('time-percentage')),
  '<frequency-percentage>': choice(ref('<frequency-token>'), percentage(), math('frequency-percentage')),
  '<inset-math>': math('length-percentage', { functions: ['anchor', 'anchor-size'] }),
  '<size-math>': math('length-percentage', SIZE),
  '<calc-size()>': calcSize,
};

export const numericTypes: Grammar = {
  name: 'numeric-types',
  rules,
  summaries: Object.keys(rules).filter((name) => !name.endsWith('-math>')),
};
