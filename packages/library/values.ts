// Questions about values. Each takes a value, or a declaration to ask about its value.

import type { Dialect, Grammar } from '../combinators/index.js';
import {
  assertNode,
  type CssWideKeyword,
  type CustomValue,
  type Declaration,
  type Leaf,
  type Node,
  type UnknownValue,
  walk,
} from '../tree/index.js';
import { isSubstitution, MATH_FUNCTIONS, someNode } from '../../grammars/index.js';

function valueOf(node: Node, caller: string): Node {
  assertNode(node, caller);
  return node.type === 'Declaration' ? (node as Declaration).value : node;
}

function isWide(node: Node, keyword: string, caller: string): boolean {
  const value = valueOf(node, caller);
  return value.type === 'CssWideKeyword' && (value as CssWideKeyword).keyword.value === keyword;
}

/** Whether the value is `initial`. */
export const isInitial = (node: Node): boolean => isWide(node, 'initial', 'isInitial');
/** Whether the value is `inherit`. */
export const isInherit = (node: Node): boolean => isWide(node, 'inherit', 'isInherit');
/** Whether the value is `unset`. */
export const isUnset = (node: Node): boolean => isWide(node, 'unset', 'isUnset');
/** Whether the value is `revert`. */
export const isRevert = (node: Node): boolean => isWide(node, 'revert', 'isRevert');
/** Whether the value is `revert-layer`. */
export const isRevertLayer = (node: Node): boolean => isWide(node, 'revert-layer', 'isRevertLayer');
/** Whether the value is `revert-rule`. */
export const isRevertRule = (node: Node): boolean => isWide(node, 'revert-rule', 'isRevertRule');

/** Whether it is the value of a custom property, other than a CSS-wide keyword. */
export function isCustom(node: Node): node is CustomValue | Declaration<CustomValue> {
  return valueOf(node, 'isCustom').type === 'CustomValue';
}

/** Whether the value matched no grammar. */
export function isUnknown(node: Node): node is UnknownValue | Declaration<UnknownValue> {
  return valueOf(node, 'isUnknown').type === 'UnknownValue';
}

const COMPUTED_FUNCTIONS = new Set<string>([
  ...MATH_FUNCTIONS,
  'calc-size',
  'sibling-index',
  'sibling-count',
]);

function isComputed(node: Node): boolean {
  if (node.type === 'ComputedValue' || isSubstitution(node)) return true;
  return (
    node.type === 'FunctionName' && COMPUTED_FUNCTIONS.has((node as Leaf<string, string>).value.toLowerCase())
  );
}

/** Whether the value holds, at any depth, a substitution such as `var()` or math such as `calc()`. */
export function needsComputing(node: Node): boolean {
  return someNode(valueOf(node, 'needsComputing'), isComputed);
}

/** What a subtree holds. A grammar's `metadata` adds facts under its own names. */
export interface Metadata {
  hasImportant: boolean;
  /** A declaration of a custom property. */
  hasCustom: boolean;
  /** A value that `needsComputing`. */
  hasComputed: boolean;
  /** A value or other text that matched no grammar. */
  hasUnknown: boolean;
  /** A property, keyword, function, pseudo or at-rule such as `-webkit-box`. */
  hasVendorPrefix: boolean;
  [fact: string]: boolean;
}

const NAMES = ['Keyword', 'DeclarationName', 'Identifier', 'FunctionName', 'AtKeyword'];
const VENDOR_PREFIX = /^-(?:webkit|moz|ms|o|khtml|epub|apple)-./i;

const FACTS: NonNullable<Grammar['metadata']> = {
  hasImportant: (node) => node.type === 'Important',
  hasCustom: (node) =>
    node.type === 'CustomValue' ||
    (node.type === 'Declaration' && (node as Declaration).name.value.startsWith('--')),
  hasComputed: isComputed,
  hasUnknown: (node) => node.type === 'UnknownValue' || node.type === 'Raw',
  hasVendorPrefix: (node) =>
    NAMES.includes(node.type) && VENDOR_PREFIX.test((node as Leaf<string, string>).value),
};

/**
 * Sums up a node and all that is in it. Pass the dialect to get the facts that its grammars add.
 *
 * @example
 * metadata(parse('a { top: 0 !important }').root).hasImportant; // true
 */
export function metadata(node: Node, options: { dialect?: Dialect } = {}): Metadata {
  assertNode(node, 'metadata');
  const tests = [
    FACTS,
    ...(options.dialect?.grammars.map((grammar) => grammar.metadata ?? {}) ?? []),
  ].flatMap((facts) => Object.entries(facts));
  const summary = Object.fromEntries(tests.map(([fact]) => [fact, false])) as Metadata;
  walk(node, (visited) => {
    for (const [fact, test] of tests) summary[fact] ||= test(visited);
  });
  return summary;
}
