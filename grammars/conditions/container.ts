// https://drafts.csswg.org/css-conditional-5/#container-rule

import {
  atRule,
  choice,
  componentValue,
  discreteFeature,
  fn,
  type Grammar,
  groupContents,
  guard,
  identifier,
  keywordSet,
  node,
  nonEmpty,
  optional,
  punctuation,
  rangedFeature,
  ref,
  repeat,
  report,
  type Rule,
  type Rules,
  sequence,
} from '../../packages/combinators/index.js';
import { onDemand } from '../parts.js';
import { syntaxes } from '../../packages/notation/index.js';
import { boxFeatures } from '../media-features/index.js';
import { AMONG_RULES_AND_IN_FUNCTIONS } from '../stylesheet/places.js';
import { logic } from './logic.js';
import { type FeatureScope, neverMatches } from './problems.js';

const SIDES = ['top', 'right', 'bottom', 'left', 'block-start', 'inline-start', 'block-end', 'inline-end'];
const AXES = ['x', 'y', 'block', 'inline'];

const scrollState: FeatureScope = { noun: 'scroll-state feature', rule: '<scroll-state-feature>' };
const anchored: FeatureScope = { noun: 'anchored feature', rule: '<anchored-feature>' };
const size: FeatureScope = {
  noun: 'size feature',
  rule: '<size-feature>',
  functions: { style: undefined, 'scroll-state': scrollState, anchored },
  substitutes: true,
};

/** The rules inside a function such as `scroll-state()`, where a lone feature needs no parentheses. */
function stateQuery(prefix: string, scope: FeatureScope, values: Readonly<Record<string, Rule>>): Rules {
  const [query, inParens] = ['query', 'in-parens'].map((part) => scope.rule.replace('feature', part));
  const { condition, group } = logic(prefix, query, inParens);
  const features = Object.entries(values);
  const tests = features.map(([name, value]) =>
    sequence({ name: keywordSet(name) }, optional(sequence({ colon: punctuation(':'), value }))),
  );
  return {
    [query]: choice(condition, node(`${prefix}Test`, choice(...tests))),
    [inParens]: choice(ref(scope.rule), group, report(ref('<general-enclosed>'), neverMatches(scope))),
    [scope.rule]: choice(...features.map(([name, value]) => discreteFeature(name, value))),
  };
}

const container = logic('Container', '<container-query>', '<query-in-parens>');
const style = logic('Style', '<style-query>', '<style-in-parens>');

const equals = punctuation('=');
const comparison = (type: string, sign: string): Rule =>
  node(type, sequence({ sign: punctuation(sign), equals: optional(guard(equals, { spaceBefore: false })) }));
const operand = ref('<style-range-value>');
const styleRange = (operator: Rule): Rule =>
  sequence(
    { first: operand, operator, second: operand },
    optional(sequence({ secondOperator: operator, third: operand })),
  );

const tested = (word: string): Rule =>
  sequence({
    operands: repeat(ref('<query-in-parens>'), { min: 1, separator: word }),
    operator: keywordSet(word),
  });

/** Chromium drops a query that ends in its operator, and keeps the name before it. */
const unfinished = report(
  node(
    'UnfinishedContainerCondition',
    sequence(
      { name: ref('<container-name>') },
      choice(tested('and'), tested('or'), sequence({ operator: keywordSet('not') })),
    ),
  ),
  () => ({
    code: 'chromium-only',
    severity: 'warning',
    message:
      'Chromium ignores this unfinished query and keeps the name, but no spec allows that. Add a test after the operator.',
  }),
);

export const containerQueries: Grammar = {
  name: 'container-queries',
  summaries: ['<query-in-parens>', '<container-name>'],
  rules: onDemand({
    '@container': atRule({
      prelude: sequence({
        conditions: repeat(choice(ref('<container-condition>'), unfinished), { min: 1, separator: ',' }),
      }),
      block: groupContents,
      places: AMONG_RULES_AND_IN_FUNCTIONS,
    }),
    '<container-condition>': nonEmpty(
      sequence({ name: optional(ref('<container-name>')), query: optional(ref('<container-query>')) }),
    ),
    '<container-name>': ref('<custom-ident>', { except: ['none', 'and', 'not', 'or'] }),
    '<container-query>': container.condition,
    '<query-in-parens>': choice(
      container.group,
      ref('<size-feature>'),
      node('StyleFunction', fn('style', { query: ref('<style-query>') })),
      node('ScrollStateFunction', fn('scroll-state', { query: ref('<scroll-state-query>') })),
      node('AnchoredFunction', fn('anchored', { query: ref('<anchored-query>') })),
      report(ref('<general-enclosed>'), neverMatches(size)),
    ),
    '<size-feature>': () =>
      choice(
        ...boxFeatures(),
        rangedFeature('inline-size', ref('<mf-length>')),
        rangedFeature('block-size', ref('<mf-length>')),
      ),

    // https://drafts.csswg.org/css-conditional-5/#style-container
    '<style-query>': choice(style.condition, ref('<style-feature>')),
    '<style-in-parens>': choice(style.group, ref('<general-enclosed>')),
    '<style-feature>': choice(
      ref('<supports-declaration>'),
      node('StyleTest', sequence({ name: identifier() })),
      node(
        'StyleRange',
        choice(
          styleRange(comparison('LessThan', '<')),
          styleRange(comparison('GreaterThan', '>')),
          sequence({ first: operand, operator: equals, second: operand }),
        ),
      ),
    ),
    '<style-range-value>': sequence({
      children: repeat(componentValue({ except: ['<', '>', '=', ':', ';', '!'] }), { min: 1 }),
    }),

    // https://drafts.csswg.org/css-conditional-5/#scroll-state-container
    ...stateQuery('ScrollState', scrollState, {
      stuck: keywordSet('none', SIDES),
      snapped: keywordSet('none', AXES, 'both'),
      scrollable: keywordSet('none', SIDES, AXES),
      scrolled: keywordSet('none', SIDES, AXES),
    }),
    // https://drafts.csswg.org/css-anchor-position-2/#anchored-container-queries
    ...stateQuery('Anchored', anchored, { fallback: ref('<anchored-fallback>') }),
    ...syntaxes({
      '<anchored-fallback>': 'none | [ <dashed-ident> || <try-tactic> ] | <position-area-query>',
    }),
  }),
};
