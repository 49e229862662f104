// The three kinds of feature that a query can test: https://drafts.csswg.org/mediaqueries-5/#mq-features
// Each builder gives an ordinary `node` rule, with a note on it of what was declared.

import { lowerCase } from '../lexer/index.js';
import type { ComponentValue, Container, Keyword, Punctuation } from '../tree/index.js';
import { block, checked, choice, guard, node, optional, sequence } from './combinators.js';
import type { AsNode, Flat } from './inference.js';
import { withLetters } from './letters.js';
import { pascalCase } from './names.js';
import { GrammarError } from './problem.js';
import type { NodeRule, Rule } from './rule.js';
import { componentValue, keywordSet, punctuation } from './terminals.js';

/** What a feature's builder was given. */
export interface FeatureDefinition {
  form: 'boolean' | 'discrete' | 'ranged';
  /** In lower case. */
  name: string;
  /** Only a boolean feature may lack it, and then takes any one token. */
  value?: Rule;
  /** The names of a ranged feature's `min-` and `max-` forms. */
  bounds?: readonly [min: string, max: string];
}

/** The rule of a feature in parentheses. */
export type FeatureRule<Value = unknown> = Rule<Value> & NodeRule & { feature: FeatureDefinition };

/** `<` or `<=`. */
export interface LessThan extends Container<'LessThan'> {
  sign: Punctuation<'<'>;
  equals?: Punctuation<'='>;
}

/** `>` or `>=`. */
export interface GreaterThan extends Container<'GreaterThan'> {
  sign: Punctuation<'>'>;
  equals?: Punctuation<'='>;
}

/** An operator of a range. */
export type Comparison = LessThan | GreaterThan | Punctuation<'='>;

type PascalCase<Text extends string> = Text extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Text>;

type Bounded<Name extends string> = Name extends `-moz-${string}`
  ? `${'min' | 'max'}-${Name}`
  : Name extends `-${infer Vendor}-${infer Rest}`
    ? `-${Vendor}-${'min' | 'max'}-${Rest}`
    : `${'min' | 'max'}-${Name}`;

type FeatureNode<Name extends string, Fields> = Flat<
  Container<string extends Name ? string : `${PascalCase<Lowercase<Name>>}Feature`> & {
    open: Punctuation<'('>;
    colon?: Punctuation<':'>;
    close?: Punctuation<')'>;
  } & Fields
>;

/** `(name)` or `(name: value)`. */
export type PlainFeatureNode<Name extends string, Value> = FeatureNode<
  Name,
  { name: Keyword<Lowercase<Name>>; value?: Value }
>;

/** A ranged feature. `(1px < width <= 2px)` has `left`, `leftOperator`, `name`, `operator` and `value`. */
export type RangedFeatureNode<Name extends string, Value> = FeatureNode<
  Name,
  {
    left?: Value;
    leftOperator?: Comparison;
    name: Keyword<Lowercase<Name> | Bounded<Lowercase<Name>>>;
    operator?: Comparison;
    value?: Value;
  }
>;

const isFeatureName = withLetters(String.raw`^-?[\p{L}_][\p{L}\p{Nd}_-]*$`);
const colon = punctuation(':');
const equals = punctuation('=');
const orEqual = optional(guard(equals, { spaceBefore: false }));
const less = node('LessThan', sequence({ sign: punctuation('<'), equals: orEqual }));
const greater = node('GreaterThan', sequence({ sign: punctuation('>'), equals: orEqual }));

function rangeForms(name: Rule, value: Rule, bounded: Rule): Rule {
  const between = (operator: Rule): Rule =>
    sequence({ left: value, leftOperator: operator, name }, optional(sequence({ operator, value })));
  const relation = choice(sequence({ colon }), sequence({ operator: choice(less, greater, equals) }));
  // A field that an edit adds is printed where the options first name it, so their order matters.
  return choice(
    sequence({ left: value, leftOperator: equals, name }),
    sequence({ name }, optional(sequence(relation, { value }))),
    sequence({ name: bounded, colon, value }),
    between(less),
    between(greater),
  );
}

function featureName(name: string, caller: string): string {
  if (typeof name === 'string' && isFeatureName(name)) return lowerCase(name);
  const hint = String(name).startsWith('--') ? ' A name that starts with "--" is a custom media query.' : '';
  throw new GrammarError(`${caller} takes a name such as "os-version", but got "${String(name)}".${hint}`);
}

function featureRule(feature: FeatureDefinition, inside: Rule): FeatureRule<never> {
  return { kind: 'node', type: `${pascalCase(feature.name)}Feature`, rule: block('(', inside), feature };
}

function plainForms(name: string, value: Rule): Rule {
  return sequence({ name: keywordSet(name) }, optional(sequence({ colon, value })));
}

/**
 * `(name)` or `(name: token)`. The number 0, a dimension of 0 and `none` are false, and every other token
 * is true. `value` narrows the tokens that it takes.
 *
 * @example
 * booleanFeature('touch'); // gives a TouchFeature
 */
export function booleanFeature<const Name extends string, Value = ComponentValue>(
  name: Name,
  value?: Rule<Value>,
): FeatureRule<PlainFeatureNode<Name, AsNode<Value>>> {
  const feature: FeatureDefinition = { form: 'boolean', name: featureName(name, 'booleanFeature') };
  if (value !== undefined) feature.value = checked(value, 'booleanFeature');
  return featureRule(feature, plainForms(feature.name, value ?? componentValue()));
}

/**
 * `(name)` or `(name: value)`.
 *
 * @example
 * discreteFeature('os-version', keywordSet('macos', 'linux', 'windows')); // gives an OsVersionFeature
 */
export function discreteFeature<const Name extends string, Value>(
  name: Name,
  value: Rule<Value>,
): FeatureRule<PlainFeatureNode<Name, AsNode<Value>>> {
  const lower = featureName(name, 'discreteFeature');
  checked(value, 'discreteFeature');
  return featureRule({ form: 'discrete', name: lower, value }, plainForms(lower, value));
}

/**
 * `(name)`, `(name: value)`, its `min-` and `max-` forms, and comparisons such as `(1px < name <= 2px)`.
 * As in browsers, `min-` follows a vendor's prefix (`-webkit-min-…`), but comes before `-moz-`.
 *
 * @example
 * rangedFeature('sidebar-width', ref('<length>')); // gives a SidebarWidthFeature
 */
export function rangedFeature<const Name extends string, Value>(
  name: Name,
  value: Rule<Value>,
): FeatureRule<RangedFeatureNode<Name, AsNode<Value>>> {
  const lower = featureName(name, 'rangedFeature');
  checked(value, 'rangedFeature');
  if (/^(?:min|max)-/.test(lower))
    throw new GrammarError(`rangedFeature adds "min-" and "max-" itself. Name it "${lower.slice(4)}".`);
  const vendor = /^-(?!moz-)[^-]+-/.exec(lower)?.[0] ?? '';
  const rest = lower.slice(vendor.length);
  const bounds = [`${vendor}min-${rest}`, `${vendor}max-${rest}`] as const;
  return featureRule(
    { form: 'ranged', name: lower, value, bounds },
    rangeForms(keywordSet(lower), value, keywordSet(bounds)),
  );
}
