// https://drafts.csswg.org/css-syntax-3/#anb-microsyntax

import { type Rule, scan } from '../../packages/combinators/index.js';
import { Kind, Lexer, type Token } from '../../packages/lexer/index.js';
import type { Scanned } from '../../packages/tree/index.js';
import type { AnPlusB } from './nodes.js';

type Reading = { length: number; value: AnPlusB } | undefined;

/** `+ n + 1` has the most tokens. */
const MOST_TOKENS = 4;

/** The first tokens of a text, and whether whitespace follows the very first. */
function leadingTokens(text: string): { tokens: Token[]; spaced: boolean } {
  const tokens: Token[] = [];
  let spaced = false;
  // The text runs to the end of the argument. Lexing all of it at each level of nesting would be quadratic.
  const cut = text.search(/\(|\/\*/);
  for (const token of new Lexer(text[cut] === '(' ? text.slice(0, cut + 1) : text)) {
    if (token.kind === Kind.Whitespace) spaced ||= tokens.length === 1;
    else if (token.kind !== Kind.Comment && tokens.push(token) === MOST_TOKENS) break;
  }
  return { tokens, spaced };
}

function isDelim(token: Token | undefined, character: string): boolean {
  return token?.kind === Kind.Delim && token.value === character;
}

/** Adding 0 turns -0 into 0. */
function reading(last: Token, a: number, b: number): Reading {
  return { length: last.end, value: { a: a + 0, b: b + 0 } };
}

function withOffset(a: number, token: Token | undefined, sign: number): Reading {
  const signless = token?.kind === Kind.Number && token.integer && token.sign === '';
  return signless ? reading(token, a, sign * token.value) : undefined;
}

/** Reads on from the n. `word` is the name or unit that holds it, and may hold the minus and b as well. */
function fromN(a: number, word: string, [token, second, third]: Token[]): Reading {
  if (/^n-\d+$/.test(word)) return reading(token, a, Number(word.slice(1)));
  if (word === 'n-') return withOffset(a, second, -1);
  if (word !== 'n') return undefined;
  if (second?.kind === Kind.Number && second.integer && second.sign !== '')
    return reading(second, a, second.value);
  if (isDelim(second, '+')) return withOffset(a, third, 1);
  return isDelim(second, '-') ? withOffset(a, third, -1) : reading(token, a, 0);
}

function read(text: string): Reading {
  const { tokens, spaced } = leadingTokens(text);
  const [first, second] = tokens;
  switch (first?.kind) {
    case Kind.Number:
      return first.integer ? reading(first, 0, first.value) : undefined;
    case Kind.Dimension:
      return first.integer ? fromN(first.value, first.unit.toLowerCase(), tokens) : undefined;
    case Kind.Ident: {
      const word = first.value.toLowerCase();
      if (word === 'odd' || word === 'even') return reading(first, 2, word === 'odd' ? 1 : 0);
      return word.startsWith('-') ? fromN(-1, word.slice(1), tokens) : fromN(1, word, tokens);
    }
    default:
      return isDelim(first, '+') && !spaced && second?.kind === Kind.Ident
        ? fromN(1, second.value.toLowerCase(), tokens.slice(1))
        : undefined;
  }
}

/** https://drafts.csswg.org/css-syntax-3/#serializing-anb */
function write({ a, b }: AnPlusB): string {
  if (a === 0) return `${b}`;
  return `${a === 1 ? '' : a === -1 ? '-' : a}n${b > 0 ? `+${b}` : b || ''}`;
}

export const anPlusB: Rule<Scanned<AnPlusB>> = scan('An+B (such as 3, odd or 2n+1)', read, {
  form: 'an-plus-b',
  write,
});
