// How a file uses its mixins and rulesets. A use may come after the definition, so it is looked for in the text.

import type { RuleContext } from '../../packages/combinators/index.js';
import type { Node } from '../../packages/tree/index.js';

type Use = 'lookup' | 'call';

/** The key of a fact: the use of each name. */
const USES = 'less uses';

const NAME = String.raw`[@.#][\w\u0080-\uffff-]+`;
const ARGUMENTS = String.raw`(?:\((?:[^()]|\([^()]*\)){0,500}\))`;
const COMMENT = /\/\*[^]*?(?:\*\/|$)|(?<![:(])\/\/.*/g;
const LOOKUP = new RegExp(String.raw`(${NAME})${ARGUMENTS}?\]?\[|each\(\s*(${NAME})`, 'g');
/** Before a `{`, the bracket after a class or an id is an attribute selector. */
const HEADS_BLOCK = /^(?:[^;{}@]|@\{[^{}]*\}|@(?!\{))*\{/;
const LONGEST_HEAD = 500;
const ALIAS = new RegExp(String.raw`(${NAME}):[^;{}(]{0,80}?(${NAME})${ARGUMENTS}?\s*;`, 'g');
const CALL = new RegExp(String.raw`[;{}]\s*(${NAME})${ARGUMENTS}?(?=\s*[;}!])`, 'g');

function usesIn(source: string): Map<string, Use> {
  const text = source.replace(COMMENT, '');
  const uses = new Map<string, Use>();
  for (const { 1: name, 2: iterated, index } of text.matchAll(LOOKUP)) {
    const isSelector = /^[.#]/.test(name ?? '') && HEADS_BLOCK.test(text.slice(index, index + LONGEST_HEAD));
    if (!isSelector) uses.set(name ?? iterated, 'lookup');
  }
  if (uses.size > 0)
    for (const [, alias, name] of text.matchAll(ALIAS)) if (uses.has(alias)) uses.set(name, 'lookup');
  // A map may take its keys from a mixin that it calls, so calls tell something only in a file without maps.
  if (uses.size === 0) for (const [, name] of text.matchAll(CALL)) uses.set(name, 'call');
  return uses;
}

/** How the file uses the name that `node` starts with. */
export function useOf(node: Node, { facts, source }: RuleContext): Use | undefined {
  if (!facts.has(USES)) facts.set(USES, usesIn(source));
  const [name] = source.slice(node.start, node.end).split('(', 1);
  return (facts.get(USES) as Map<string, Use>).get(name);
}
