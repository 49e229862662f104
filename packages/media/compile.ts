// Turns a query's tree into a function: https://drafts.csswg.org/mediaqueries-5/#evaluating

import type { Comparison } from '../combinators/index.js';
import { lowerCase } from '../lexer/index.js';
import type { Keyword, Node } from '../tree/index.js';
import { type Device, type Settings, truthOf } from './device.js';
import { Feature } from './features.js';
import { compare, isPresent, type Operator, valueOf } from './values.js';

/** True, false, or undefined for unknown. */
export type Test = (device: Device) => boolean | undefined;

export interface Scope extends Settings {
  /** The test that `(--name)` stands for. */
  custom(name: string): Test;
}

/** The fields of all the nodes of a media query list. Each type has some of them. */
interface QueryNode extends Node {
  items: QueryNode[];
  modifier?: Keyword;
  mediaType: Keyword;
  condition?: QueryNode;
  operand: QueryNode;
  operands: QueryNode[];
  name?: Keyword;
  left?: Node;
  leftOperator?: Comparison;
  operator?: Comparison;
  value?: Node;
}

const MIRRORED = { '<': '>', '<=': '>=', '=': '=', '>=': '<=', '>': '<' } as const;

export const unknown: Test = () => undefined;

function not(test: Test): Test {
  return (device) => {
    const result = test(device);
    return result === undefined ? undefined : !result;
  };
}

/** `or` where `decisive` is true, and `and` where it is false. */
function junction(decisive: boolean, tests: Test[]): Test {
  return (device) => {
    let outcome: boolean | undefined = !decisive;
    for (const test of tests) {
      const result = test(device);
      if (result === decisive) return decisive;
      if (result === undefined) outcome = undefined;
    }
    return outcome;
  };
}

function operatorOf(node: Comparison): Operator {
  return node.type === 'Punctuation' ? '=' : `${node.sign.value}${node.equals?.value ?? ''}`;
}

/** Whether the feature is present, or with `wanted` false, whether it is absent. */
function presence(feature: Feature, wanted: boolean): Test {
  return (device) => {
    const values = device.values(feature);
    return values.length === 0 ? undefined : values.some(isPresent) === wanted;
  };
}

function comparison(feature: Feature, operator: Operator, node: Node, { units }: Scope): Test {
  const { scale } = feature;
  const fixed = valueOf(node, scale, units);
  return (device) => {
    const wanted = fixed ?? valueOf(node, scale, device.units);
    if (wanted === undefined) return undefined;
    const results = device.values(feature).map((actual) => compare(actual, operator, wanted, scale));
    return results.includes(true) || results[0];
  };
}

function featureTest({ name, left, leftOperator, operator, value }: QueryNode, scope: Scope): Test {
  const feature = name?.type === 'Keyword' ? Feature.named(name.value, scope.dialect) : undefined;
  if (feature === undefined) return unknown;
  if (feature.form === 'boolean')
    return presence(feature, value === undefined || truthOf(value, feature, scope.units));

  const tests: Test[] = [];
  if (left && leftOperator) tests.push(comparison(feature, MIRRORED[operatorOf(leftOperator)], left, scope));
  if (value) {
    const [min, max] = feature.bounds;
    const bound = name?.value === min ? '>=' : name?.value === max ? '<=' : '=';
    tests.push(comparison(feature, operator ? operatorOf(operator) : bound, value, scope));
  }
  return tests.length === 0 ? presence(feature, true) : junction(false, tests);
}

function typeQuery({ modifier, mediaType, condition }: QueryNode, scope: Scope): Test {
  const type = lowerCase(String(mediaType.value));
  const isType: Test = (device) => type === 'all' || type === device.type;
  const test = condition ? junction(false, [isType, compile(condition, scope)]) : isType;
  return modifier?.value === 'not' ? not(test) : test;
}

/** Whatever is no part of the standard grammar, and no declared feature, is unknown. */
export function compile(tree: Node, scope: Scope): Test {
  const node = tree as QueryNode;
  const each = (nodes: Node[]): Test[] => nodes.map((inner) => compile(inner, scope));
  switch (node.type) {
    case 'MediaQueryList':
      return node.items.length === 0 ? () => true : junction(true, each(node.items));
    case 'MediaTypeQuery':
      return typeQuery(node, scope);
    case 'MediaNot':
      return not(compile(node.operand, scope));
    case 'MediaAnd':
    case 'MediaOr':
      return junction(node.type === 'MediaOr', each(node.operands));
    case 'MediaGroup':
      return compile(node.condition as Node, scope);
    case 'CustomMediaTest':
      return scope.custom(node.name?.value as string);
    default:
      return featureTest(node, scope);
  }
}
