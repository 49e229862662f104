// The names of generated types and of enum members.

import { claimName, ENGINE_TYPES, pascalCase, PUNCTUATION } from '../../packages/combinators/index.js';
import { STATEMENT_TYPES } from './model.js';

/** What a generated type must not hide: the language's globals, railcss's nodes, and each module's tables. */
// prettier-ignore
const RESERVED = [
  'Array', 'BigInt', 'Boolean', 'Date', 'Error', 'Function', 'Infinity', 'Iterator', 'JSON', 'Map', 'Math', 'NaN',
  'Object', 'Omit', 'Promise', 'Proxy', 'Record', 'Reflect', 'RegExp', 'Set', 'Symbol', 'WeakMap', 'WeakSet',
  ...ENGINE_TYPES.filter((type) => type !== 'Url'),
  'ComponentValue', 'ComponentValues', 'Container', 'Layout', 'Leaf', 'Node', 'NumberLiteral', 'OtherValue',
  'Statement', 'StringLiteral', 'UrlLiteral',
  ...STATEMENT_TYPES.map((type) => `${type}Node`),
  'AnyNode', 'DialectTypes', 'ExtraStatementNode', 'NodeTypes', 'PreludeNode', 'PropertyTypes', 'RuleTypes',
  'ValueNode',
];

/** Gives out each name once. */
export class Identifiers {
  private readonly taken = new Set(RESERVED);

  /** `wanted`, or where that is taken, `wanted` with `suffix`. */
  claim(wanted: string, suffix: string): string {
    let name = pascalCase(wanted) || suffix;
    while (this.taken.has(name)) name += suffix;
    this.taken.add(name);
    return name;
  }
}

/**
 * `slack-water` gives `SlackWater`. Of words that differ only in punctuation, the plainest keeps that name,
 * and the others spell theirs out: `MinusInfinity`.
 */
export function enumMembers(words: readonly string[]): { name: string; word: string }[] {
  const isPlain = (word: string): boolean => /^[\p{L}\p{Nd}]+(?:-\p{L}[\p{L}\p{Nd}]*)*$/u.test(word);
  const taken = new Set<string>();
  const names = new Map<string, string>();
  for (const word of [...words.filter(isPlain), ...words.filter((each) => !isPlain(each))]) {
    const spelt = word.replace(/[^\p{L}\p{Nd}]/gu, (mark) => ` ${PUNCTUATION[mark] ?? 'mark'} `);
    const name = pascalCase(word);
    names.set(word, claimName('', taken, name === '' || taken.has(name) ? pascalCase(spelt) : name));
  }
  return words.map((word) => ({ name: names.get(word) as string, word }));
}
