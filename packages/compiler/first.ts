// FIRST sets: the tokens that a rule can start with. They may say too much, and never too little.

import type { Rule, TokenRule } from '../combinators/index.js';
import { Kind } from '../lexer/index.js';
import type { Resolver } from './resolver.js';

export interface First {
  /** A bit for each kind of token. */
  kinds: number;
  /** Those of the kinds for which the token's word does not matter. */
  open: number;
  /** For the other kinds, a Bloom filter of `wordBit`. */
  words: number;
  /** Whether it may match no token at all. */
  empty: boolean;
}

const ALL = -1;
const first = (kinds: number, open: number, words: number, empty: boolean): First => ({
  kinds,
  open,
  words,
  empty,
});
const ofKinds = (kinds: number): First => first(kinds, kinds, 0, false);

const ANYTHING = first(ALL, ALL, ALL, true);
const ANY_TOKEN = ofKinds(~(1 << Kind.Eof));
const COMMA = first(1 << Kind.Comma, 1 << Kind.Comma, 0, true);
const NAME = ofKinds(1 << Kind.Ident);
const BLOCK = ofKinds(1 << Kind.LeftCurly);
/** A set of more words than this would fill the filter. */
const MOST_WORDS = 32;

export function wordBit(word: string): number {
  return 1 << (word.length + 5 * word.charCodeAt(0) + 3 * word.charCodeAt(word.length - 1));
}

function ofToken(kind: Kind, words: TokenRule['words']): First {
  if (words === undefined) return ofKinds(1 << kind);
  let bits = words.length > MOST_WORDS ? ALL : 0;
  for (let index = 0; bits !== ALL && index < words.length; index++) bits |= wordBit(words[index]);
  return first(1 << kind, 0, bits, false);
}

export class FirstSets {
  private readonly known = new WeakMap<Rule, First>();

  constructor(private readonly resolver: Resolver) {}

  of(rule: Rule): First {
    while (rule.kind === 'field' || rule.kind === 'node' || rule.kind === 'guard') rule = rule.rule;
    let found = this.known.get(rule);
    if (found !== undefined) return found;
    // Only left recursion comes back to a rule. Nothing is ruled out for it, so the automaton finds and reports it.
    if (rule.kind === 'reference' || rule.kind === 'lazy') this.known.set(rule, ANYTHING);
    this.known.set(rule, (found = this.compute(rule)));
    return found;
  }

  private compute(rule: Rule): First {
    switch (rule.kind) {
      case 'keywords':
        return ofToken(Kind.Ident, rule.words);
      case 'token':
        return ofToken(rule.token, rule.words);
      case 'enclosed':
        return ofToken(rule.open.token, rule.open.words);
      case 'reference':
      case 'lazy':
        return this.of(this.resolver.target(rule));
      case 'choice':
        return this.union(rule.options, rule.kind);
      case 'sequence':
      case 'anyOf':
      case 'allOf':
        return this.union(rule.parts, rule.kind);
      case 'optional':
      case 'nonEmpty':
      case 'repeat': {
        const { kinds, open, words, empty } = this.of(rule.rule);
        if (rule.kind !== 'repeat') return first(kinds, open, words, rule.kind === 'optional');
        // After an empty item, a separator comes first.
        return empty ? ANYTHING : first(kinds, open, words, rule.min === 0);
      }
      case 'refine':
      case 'report': {
        const inner = this.of(rule.rule);
        // A call counts as a token, even where it takes none.
        return inner.empty ? ANYTHING : inner;
      }
      case 'comma':
        return COMMA;
      case 'component':
      case 'scan':
      case 'space':
        return ANY_TOKEN;
      case 'declaration':
        return NAME;
      case 'contents':
      case 'groupContents':
        return BLOCK;
      default:
        return ANYTHING;
    }
  }

  private union(parts: readonly Rule[], kind: Rule['kind']): First {
    const needsAll = kind === 'sequence' || kind === 'allOf';
    const all = first(0, 0, 0, needsAll);
    for (let index = 0; index < parts.length && (all.empty || kind !== 'sequence'); index++) {
      const { kinds, open, words, empty } = this.of(parts[index]);
      all.kinds |= kinds;
      all.open |= open;
      all.words |= words;
      all.empty = needsAll ? all.empty && empty : all.empty || empty;
    }
    return all;
  }
}
