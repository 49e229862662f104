// Small pieces that several grammars share. They are made of the public API, as a dialect's own would be.

import {
  componentValue,
  type Grammar,
  guard,
  node,
  punctuation,
  repeat,
  type Rule,
  type Rules,
} from '../packages/combinators/index.js';
import { type Node, walk } from '../packages/tree/index.js';

/** The rule, with no whitespace before it. */
export const touching = <Value, Fields>(rule: Rule<Value, Fields>): Rule<Value, Fields> =>
  guard(rule, { spaceBefore: false });

export const commaList = (item: Rule, min = 1): Rule => repeat(item, { min, separator: ',' });

/** A node that gives way to its only child. */
export const collapsing = (type: string, rule: Rule): Rule => node(type, rule, { collapse: true });

/** For lookahead past any text, such as the inside of a bracket. */
export const anything = repeat(componentValue({ lenient: true }));

/** A colon that starts a pseudo. */
export const pseudoColon = guard(punctuation(':'), { spaceAfter: false });

/** A browser closes what the text ends in, and a preprocessor refuses it. */
export const UNCLOSED_AS_ERRORS: Grammar['severities'] = {
  'unclosed-bracket': 'error',
  'unclosed-comment': 'error',
  'unclosed-string': 'error',
  'unclosed-url': 'error',
};

/** The first of `root` and all that is in it to pass `test`. */
export function findNode(root: Node, test: (node: Node) => boolean): Node | undefined {
  let found: Node | undefined;
  walk(root, (visited, context) => {
    if (!test(visited)) return;
    found = visited;
    context.stop();
  });
  return found;
}

/** Whether `root` or anything in it passes `test`. */
export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  return findNode(root, test) !== undefined;
}

/** Rules of which the costly ones are given as functions. Each is made when it is first asked for, which a check seldom does. */
export function onDemand(rules: Readonly<Record<string, Rule | (() => Rule)>>): Rules {
  const table = { ...rules };
  for (const [name, make] of Object.entries(rules)) {
    let made: Rule | undefined;
    if (typeof make === 'function') Object.defineProperty(table, name, { get: () => (made ??= make()) });
  }
  return table as Rules;
}
