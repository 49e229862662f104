// `.rail` files that are far larger or deeper than real ones.

import type { LoadOptions } from '../../packages/library/rail.js';
import type { Case } from './cases.js';
import { times } from './long.js';

/** A grammar fails to load with `error` in its message, or else reads `value` for its property `p`. */
export interface GrammarCase {
  text: () => string;
  options?: LoadOptions;
  error?: string;
  value?: string;
  expected?: Case['expected'];
}

const property =
  (body: string, rest = '') =>
  (): string =>
    `<'p'> = ${body}\n${rest}`;
const nest = (open: string, close: string, count: number): (() => string) =>
  property(`${open.repeat(count)}a${close.repeat(count)}`);
const drawing = (lines: string) => (): string => `<'p'>\n${lines}`;
const keywords = (count: number, separator: string): string =>
  times(count, (index) => `k${index}`, separator);

/** Rules of which each refers to the next. */
const chain = (count: number, body: (next: string) => string): (() => string) =>
  property('<r0>', `${times(count, (index) => `<r${index}> = ${body(`<r${index + 1}>`)}\n`)}<r${count}> = a`);

/** Forks inside each other, whose other branches are empty. */
function forks(count: number): () => string {
  const below = (index: number): string => {
    const rails = '│'.repeat(count - 1 - index);
    return `  ${rails}╰${'─'.repeat(2 * index + 1)}╯${rails}\n`;
  };
  return drawing(`│├${'╮'.repeat(count)}a${'╭'.repeat(count)}┤│\n${times(count, below)}`);
}

/** Each file imports those that `next` names, and the file 600 defines the property. */
function importing(
  next: (index: number) => number[],
  options?: LoadOptions,
): Pick<GrammarCase, 'text' | 'options'> {
  const textOf = (index: number): string =>
    index === 600
      ? "<'p'> = a"
      : next(index)
          .map((each) => `import "${each}"\n`)
          .join('');
  return {
    text: () => textOf(0),
    options: { file: '0', readImport: (file) => ({ file, text: textOf(Number(file)) }), ...options },
  };
}

const BUILT_IN = `<__proto__> = __proto__ | constructor( <constructor> )
<constructor> = toString
<'__proto__'> = <dimension "__proto__" "constructor">
@__proto__ = { descriptors }
@__proto__ <'constructor'> = __proto__::[ valueOf b ]
pseudo-class __proto__
boolean-feature constructor`;

export const GRAMMARS: Record<string, GrammarCase> = {
  'a long file': { text: property('a', ' '.repeat(1 << 20)), error: 'maxSize' },
  'a long file, with the limit raised': {
    text: property('a', ' '.repeat(1 << 20)),
    options: { maxSize: 1 << 21 },
    value: 'a',
  },
  'long imports together': { ...importing((index) => [index + 1], { maxSize: 100 }), error: 'maxSize' },
  '3,000 rules': {
    text: property(
      '<r2999>',
      times(3000, (index) => `<r${index}> = a | <length>\n`),
    ),
    value: '1px',
  },
  '50,000 keywords': { text: property(keywords(50_000, ' | ')), value: 'k49999' },
  '100,000 comments': { text: property('a', '/**a*/\n'.repeat(100_000)), value: 'a' },
  '100,000 open comments': { text: () => '/*'.repeat(100_000), error: 'never closed' },

  '256 groups': { text: nest('[ a ', ' ]?', 256), value: 'a a a' },
  '256 functions': { text: nest('f(', ')', 256), value: `${'f('.repeat(256)}a${')'.repeat(256)}` },
  '100,000 open groups': { text: nest('[', '', 100_000), error: 'maxDepth' },
  '100,000 open functions': { text: nest('f(', '', 100_000), error: 'maxDepth' },
  '270 groups, with the limit raised': { text: nest('[', ']', 270), options: { maxDepth: 270 }, value: 'a' },
  '100,000 groups, with no limit': {
    text: nest('[', ']', 100_000),
    options: { maxDepth: Infinity },
    error: 'too deeply',
  },

  '256 forks': { text: forks(256), value: 'a' },
  '300 forks': { text: forks(300), error: 'maxDepth' },
  'a fork of 5,000 branches': {
    text: drawing(`│├─╮─ "a" ─╭─┤│\n${'   ├─ "b" ─┤\n'.repeat(5000)}   ╰─ "c" ─╯`),
    value: 'c',
  },
  'a track of 5,000 stations': { text: drawing(`│├${'─ "a" ─'.repeat(5000)}┤│`), error: 'maxParts' },
  'a track of open references': { text: drawing(`│├─ ${'<'.repeat(100_000)} ─┤│`), error: 'Unexpected "<"' },

  '1,000 parts in a row': { text: property('a '.repeat(1000)), value: 'a '.repeat(1000) },
  '2,000 parts in a row, with the limit raised': {
    text: property('a '.repeat(2000)),
    options: { maxParts: 3000 },
    value: 'a '.repeat(2000),
  },
  '5,000 optional parts': { text: property('a? '.repeat(5000)), error: 'maxParts' },
  '90 parts in any order': {
    text: property(keywords(90, ' || ')),
    value: `${keywords(90, ' ')} z`,
    expected: 'invalid',
  },
  '24 like parts in any order': {
    text: property(times(24, () => '<length>', ' && ')),
    value: '0 '.repeat(25),
    expected: 'invalid',
  },
  '500 parts in any order': { text: property(keywords(500, ' || ')), error: 'maxExpansion' },

  'a count of 10,000': { text: property('a{1,10000}'), value: 'a '.repeat(10_000) },
  'a count of a million': { text: property('a{1,1000000}'), error: 'maxExpansion' },
  'a count of a million, with the limit raised': {
    text: property('a{1,1000000}'),
    options: { maxExpansion: 1e6 },
    value: 'a a',
  },
  'nested counts': { text: property('[ <r>{1,1000} ]#', '<r> = a{1,1000}'), error: 'maxExpansion' },
  'nested repeats': { text: nest('[', ']+', 30), error: 'maxExpansion' },

  'rules that each start with the next': { text: chain(2000, (next) => next), error: 'maxDepth' },
  'rules that each end with the next': { text: chain(2000, (next) => `a ${next}?`), error: 'maxParts' },
  'rules that each hold the next': { text: chain(2000, (next) => `f( ${next}? )`), value: 'f(f())' },
  'rules that double their ways': {
    text: chain(40, (next) => `${next} a | ${next} b`),
    error: 'maxExpansion',
  },
  'levels of precedence': { text: chain(20, (next) => `${next} [ "+" ${next} ]*`), value: 'a + a' },
  'left recursion': { text: property('<a>', '<a> = <b>\n<b> = x? <a> y'), error: 'left-recursive' },
  'right recursion': {
    text: property('<r>', '<r> = a <r>?'),
    value: 'a '.repeat(10_000),
    expected: 'maxDepth',
  },

  '600 imports in a chain': { ...importing((index) => [index + 1]), error: 'maxImports' },
  '600 imports, with the limit raised': {
    ...importing((index) => [index + 1], { maxImports: 600 }),
    value: 'a',
  },
  'imports that double': { ...importing((index) => [2 * index + 1, 2 * index + 2]), error: 'maxImports' },
  'a cycle of imports': { ...importing((index) => [(index + 1) % 3]), error: 'cycle' },

  'names that objects have': {
    text: property('<__proto__> constructor:a? toString:b?', BUILT_IN),
    value: 'constructor(toString) b; __proto__: 1__proto__; &:__proto__ {}',
  },
  '__proto__ as a label': { text: property('__proto__:a b'), error: 'is taken' },
  'a custom property': { text: () => "<'--x'> = a", error: 'custom property' },
  'an addition to a custom property': { text: () => "<'--x'> |= a", error: 'custom property' },
};
