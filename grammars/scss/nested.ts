// https://sass-lang.com/documentation/style-rules/declarations/#nesting

import {
  choice,
  contents,
  declaration,
  didYouMean,
  fn,
  type Grammar,
  guard,
  keywordSet,
  optional,
  type Problem,
  ref,
  report,
  type Rule,
  type RuleContext,
  sequence,
} from '../../packages/combinators/index.js';
import type { Block, Leaf, Node } from '../../packages/tree/index.js';
import { ANY_NAME } from '../at-rules/anywhere.js';
import { css } from '../css/index.js';
import { propertySteps } from '../declarations/index.js';
import { isSubstitution } from '../declarations/substitutions.js';
import { anything, someNode, touching } from '../parts.js';
import { SCRIPT_RULES } from './callables.js';
import { computes } from './computes.js';
import { colon, customStart, expression, name, noInterpolatedAtRule, refused } from './parts.js';
import { grammarOf, propertiesOf } from '../declarations/properties.js';

interface Property extends Node {
  name: Partial<Leaf<string, string>> & Node;
  value?: Node;
  block?: Block;
}

const PROPERTIES = ['properties'];
const ANY_TABLE = [ANY_NAME].flat().filter((table) => typeof table === 'string');

/** What a property's name may end in, as `family`. A mixin that is included in `font: {}` holds such names. */
function endings(): Record<string, Rule> {
  const names = [...propertiesOf(css)].filter((each) => !each.startsWith('-'));
  const ends = names.flatMap((each) => [...each.matchAll(/-/g)].map(({ index }) => each.slice(index + 1)));
  return Object.fromEntries(ends.filter((end) => !css.has(`<'${end}'>`)).map((end) => [end, expression]));
}

const wide = ref('<css-wide-keyword>');

/** `tables` are the sources of names, as a declaration lists them. */
function valueProblem(
  property: string,
  { name, value }: Property,
  context: RuleContext,
  tables: readonly string[],
): Problem | undefined {
  if (value === undefined || property.startsWith('-')) return undefined;
  const keys = tables
    .map((table) => (table === 'properties' ? `<'${property}'>` : `${table} <'${property}'>`))
    .filter((key) => context.dialect.has(key));
  if (keys.length === 0) {
    const known = [...propertiesOf(context.dialect)];
    if (tables !== PROPERTIES && known.some((each) => each.endsWith(`-${property}`))) return undefined;
    const message = `Unknown property "${property}".${didYouMean(property, known)}`;
    return { code: 'unknown-property', message, start: name.start, end: name.end };
  }
  const unsure =
    computes(value, context) || someNode(value, (node) => isSubstitution(node) || node.type === 'SassFlag');
  if (unsure || [wide, ...keys.map(grammarOf)].some((rule) => context.accepts(rule, value))) return undefined;
  return {
    code: 'invalid-value',
    message: `Invalid value for "${property}".`,
    start: value.start,
    end: value.end,
  };
}

/** The first mistake in a property or in those nested in it, whose names go on from its own. */
function propertyProblem(
  property: Property,
  context: RuleContext,
  tables: readonly string[],
  prefix = '',
): Problem | undefined {
  if (property.name.value === undefined || property.name.type === 'Interpolation') return undefined;
  const full = prefix + property.name.value.toLowerCase();
  let problem = valueProblem(full, property, context, tables);
  for (const child of (property.block?.children ?? []) as Node[]) {
    if (child.type === 'Declaration' || child.type === 'NestedProperty')
      problem ??= propertyProblem(child as Property, context, tables, `${full}-`);
  }
  return problem;
}

/** After a colon that it touches, this makes a selector of `a:hover {}`. */
const pseudoName = touching(choice(name, colon, fn('*', anything)));
const nested = ref('<nested-property>');

export const nestedProperties: Grammar = {
  name: 'sass-nested-properties',
  rules: {
    '<nested-property>': sequence({
      // The `result` of a CSS function is read like a custom property.
      name: guard(name, { unless: choice(customStart, keywordSet('result')) }),
      colon: guard(colon, { notFollowedBy: pseudoName }),
      value: optional(expression),
      block: ref('<nested-property-block>'),
    }),
    '<nested-property-block>': contents({
      place: 'nested-property',
      label: 'among nested properties',
      statement: choice(
        nested,
        refused(customStart, 'A custom property cannot be nested in another property.'),
        noInterpolatedAtRule,
      ),
      declaration: declaration({ values: [], specified: expression }),
      atRules: [...SCRIPT_RULES, 'include', 'content'],
      syntax: true,
    }),
    '<extra-descriptor>': report(nested, (property, context) =>
      propertyProblem(property as Property, context, ANY_TABLE),
    ),
  },
  overrides: {
    '<sass-mixin-block>': (inherited) =>
      ({
        ...inherited,
        declaration: declaration({ ...propertySteps, values: [endings(), ANY_NAME].flat() }),
      }) as Rule,
  },
  additions: {
    '<extra-declaration>': report(nested, (property, context) =>
      propertyProblem(property as Property, context, PROPERTIES),
    ),
  },
};
