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
import { type Block, type Leaf, type Node, someNode } from '../../packages/tree/index.js';
import { isSubstitution } from '../declarations/substitutions.js';
import { SCRIPT_RULES } from './callables.js';
import { computes } from './computes.js';
import {
  anything,
  colon,
  customStart,
  expression,
  name,
  noInterpolatedAtRule,
  refused,
  touching,
} from './parts.js';

interface Property extends Node {
  name: Partial<Leaf<string, string>> & Node;
  value?: Node;
  block?: Block;
}

const wide = ref('<css-wide-keyword>');
const grammars = new Map<string, Rule>();

function valueProblem(
  property: string,
  { name, value }: Property,
  context: RuleContext,
): Problem | undefined {
  const key = `<'${property}'>`;
  if (value === undefined || property.startsWith('-')) return undefined;
  if (!context.dialect.has(key)) {
    const known = context.dialect.names().flatMap((each) => (each.startsWith("<'") ? each.slice(2, -2) : []));
    const message = `Unknown property "${property}".${didYouMean(property, known)}`;
    return { code: 'unknown-property', message, start: name.start, end: name.end };
  }
  if (!grammars.has(key)) grammars.set(key, ref(key));
  const unsure =
    computes(value, context) || someNode(value, (node) => isSubstitution(node) || node.type === 'SassFlag');
  if (unsure || context.accepts(wide, value) || context.accepts(grammars.get(key) as Rule, value))
    return undefined;
  return {
    code: 'invalid-value',
    message: `Invalid value for "${property}".`,
    start: value.start,
    end: value.end,
  };
}

/** The first mistake in a property or in those nested in it, whose names go on from its own. */
function propertyProblem(property: Property, context: RuleContext, prefix = ''): Problem | undefined {
  if (property.name.value === undefined || property.name.type === 'Interpolation') return undefined;
  const full = prefix + property.name.value.toLowerCase();
  let problem = valueProblem(full, property, context);
  for (const child of (property.block?.children ?? []) as Node[]) {
    if (child.type === 'Declaration' || child.type === 'NestedProperty')
      problem ??= propertyProblem(child as Property, context, `${full}-`);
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
  },
  additions: {
    '<extra-declaration>': report(nested, (property, context) =>
      propertyProblem(property as Property, context),
    ),
  },
};
