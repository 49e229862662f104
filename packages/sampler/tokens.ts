// The texts of single tokens, with the plainest first.

import type { Rule, TokenRule } from '../combinators/index.js';
import { Kind } from '../lexer/index.js';

/** What lies just past the limits of some other rules. A rule that has no such limits is then tried there too. */
export interface Boundaries {
  numbers: number[];
  counts: number[];
  words: string[];
}

const NUMBERS = [1, 0, 2, 3, 10, 50, 400, 0.5, 1.5, -1, -2, -0.5];
const NAMES = ['foo', 'bar', 'Baz'];
const STRINGS = ['a', 'a a', 'b .', 'liga', 'M0 0 L1 1', 'image/png', '<length>', '*', ''];
const HASHES = ['abc', 'a1b2c3', 'abcd', 'a1b2c3d4', 'foo'];
const COMPONENTS = ['foo', '1px', '2', '"a"', 'f(x)'];
const SCANNED = ['U+26', 'U+0-7F', '2n+1', 'odd', '1', 'a'];

export function boundariesOf(parts: readonly Rule[]): Boundaries {
  const finite = (values: number[]): number[] => [...new Set(values)].filter(Number.isFinite);
  const ranges = parts.flatMap((part) => ('range' in part && part.range) || []);
  return {
    numbers: finite(ranges.flatMap(({ min, max }) => [Math.floor(min) - 1, Math.ceil(max) + 1])),
    counts: finite(parts.flatMap((part) => (part.kind === 'repeat' ? part.max + 1 : []))),
    words: [...new Set(parts.flatMap((part) => ('except' in part && part.except) || []))],
  };
}

function numericTexts(rule: TokenRule, units: readonly string[], boundaries: Boundaries): string[] {
  const { range, strict, scales } = rule;
  return units.flatMap((unit, index) => {
    const scale = (scales?.[unit] ?? 1) / (scales?.[range?.unit ?? ''] ?? 1);
    const { min = -Infinity, max = Infinity } = range ?? {};
    const numbers = [...(index === 0 ? NUMBERS : [1]), min / scale, max / scale, ...boundaries.numbers];
    return [...new Set(numbers)]
      .filter((value) => (strict ? Number.isInteger(value) : Number.isFinite(value)))
      .filter((value) => value * scale >= min && value * scale <= max)
      .map((value) => `${value}${unit}`);
  });
}

/** A word as an identifier, in which a digit at the start and all punctuation are escaped. */
export function identifierText(word: string): string {
  return word.replace(/^-$|(?<=^-?)\d|[^\w\-\u0080-\uffff]/g, (found) =>
    /[\s\d]/.test(found) ? `\\${found.charCodeAt(0).toString(16).padStart(6, '0')} ` : `\\${found}`,
  );
}

export function tokenTexts(rule: TokenRule, boundaries: Boundaries): readonly string[] {
  const { words, prefix = '', pattern, except } = rule;
  const fitting = (texts: readonly string[]): string[] =>
    texts.filter((text) => (pattern?.test(text) ?? true) && !except?.includes(text));
  const free = [...NAMES.map((name) => prefix + name), ...boundaries.words];
  const names = fitting(words ?? free.filter((name) => name.startsWith(prefix))).map(identifierText);
  switch (rule.token) {
    case Kind.Number:
      return numericTexts(rule, [''], boundaries);
    case Kind.Percentage:
      return numericTexts(rule, ['%'], boundaries);
    case Kind.Dimension:
      return numericTexts(rule, words ?? ['px', 'foo'], boundaries);
    case Kind.String:
      return fitting(STRINGS).map((text) => `"${text}"`);
    case Kind.Hash:
      return fitting(HASHES).map((text) => `#${text}`);
    case Kind.Url:
      return ['url(a.png)'];
    case Kind.Ident:
    case Kind.Text:
      return names;
    case Kind.Function:
      return names.map((name) => `${name}(`);
    case Kind.AtKeyword:
      return names.map((name) => `@${name}`);
    case Kind.Variable:
      return names.map((name) => `$${name}`);
    default:
      return words ?? [];
  }
}

export function componentTexts(except: readonly string[], boundaries: Boundaries): string[] {
  return [...COMPONENTS, ...boundaries.words].filter((text) => !except.includes(text));
}

export function scannedTexts(scan: (text: string) => { length: number } | undefined): string[] {
  return SCANNED.filter((text) => scan(text)?.length === text.length);
}
