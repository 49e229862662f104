// Each input in each dialect, with the diagnostics that it must get.

import { css, type Dialect, type Options } from '../../packages/api/index.js';
import { gui } from '../../packages/api/gui.js';
import { less } from '../../packages/api/less.js';
import { sass, scss } from '../../packages/api/scss.js';
import { tailwind } from '../../packages/api/tailwind.js';
import {
  BAD_NESTS,
  LESS_NESTS,
  type Nest,
  nested,
  NESTS,
  SCSS_NESTS,
  TAILWIND_NESTS,
  unclosed,
} from './deep.js';
import { CHAINS, LAYERS, LESS_CHAINS, type Maker, SCSS_CHAINS, TAILWIND_CHAINS, times } from './long.js';
import { BUILT_IN_NAMES, CROWDS, MISTAKES, POSITIONS } from './wrong.js';

export interface Case {
  name: string;
  text: () => string;
  /** No diagnostic, some error, any at all, or the one that names a limit. */
  expected: 'valid' | 'invalid' | 'anything' | keyof typeof LIMIT_CODES;
  options?: Options;
}

export const LIMIT_CODES = {
  maxSize: 'size-limit',
  maxDepth: 'nesting-limit',
  maxExpansion: 'expansion-limit',
  maxDiagnostics: 'diagnostic-limit',
} as const;

interface Language {
  dialect: Dialect;
  nests?: Record<string, Nest>;
  chains?: Record<string, Maker>;
}

export const LANGUAGES: Record<string, Language> = {
  css: { dialect: css },
  scss: { dialect: scss, nests: SCSS_NESTS, chains: SCSS_CHAINS },
  sass: { dialect: sass, nests: SCSS_NESTS, chains: SCSS_CHAINS },
  less: { dialect: less, nests: LESS_NESTS, chains: LESS_CHAINS },
  tailwind: { dialect: tailwind, nests: TAILWIND_NESTS, chains: TAILWIND_CHAINS },
  gui: { dialect: gui },
};

/** Indentation takes room by the square of its depth, so blocks deeper than this stay in braces. */
const DEEPEST_INDENT = 1000;

/** The text with indentation for its blocks, and line ends for its semicolons. */
function toIndented(text: string): string {
  let [depth, brackets, custom] = [0, 0, false];
  return text.replace(
    /--a:|#\{|[{}()[\];]|:(?=red|0)|(?<=[{;](?:width|color|top|background|transition)):/g,
    (mark) => {
      if (mark === '--a:') custom = true;
      else if (mark === ':') return ': ';
      else if (/[([#]/.test(mark) || (mark === '{' && (brackets > 0 || custom || depth === DEEPEST_INDENT)))
        brackets++;
      else if (brackets > 0) brackets -= Number(mark !== ';');
      else if ('{};'.includes(mark)) {
        depth = Math.max(depth + ('} {'.indexOf(mark === ';' ? ' ' : mark) - 1), 0);
        custom = false;
        return `\n${' '.repeat(depth)}`;
      }
      return mark;
    },
  );
}

function nestCases(name: string, nest: Nest, valid: boolean, full: boolean): Case[] {
  const count = full ? 100_000 : 700;
  // In CSS an unquoted address is one token, whatever it holds.
  const tooDeep = nest[1].startsWith('url(') ? 'anything' : 'maxDepth';
  return [
    { name: `256 of ${name}`, text: () => nested(nest, 256), expected: valid ? 'valid' : 'anything' },
    { name: `${count} of ${name}`, text: () => nested(nest, count), expected: tooDeep },
    { name: `${count} of ${name}, unclosed`, text: () => unclosed(nest, count), expected: tooDeep },
    {
      name: `1,200 of ${name}, with no limit`,
      text: () => nested(nest, 1200),
      expected: tooDeep,
      options: { maxDepth: Infinity },
    },
  ];
}

function layerCases([property, layer, separator]: (typeof LAYERS)[number]): Case[] {
  const value = (): string => times(2000, () => layer, separator);
  const name = `2,000 of ${property}: ${layer}`;
  return [
    { name, text: () => `a{${property}: ${value()}}`, expected: 'valid' },
    {
      name: `${name}, and a mistake`,
      text: () => `a{${property}: ${value()}${separator}1xx}`,
      expected: 'invalid',
    },
  ];
}

function chainCases(name: string, make: Maker, count: number): Case[] {
  const spoiled = (): string => make(count).replace(/\)?(?:\{a?\{?[^{}]*\}+|[;}])$/, ' ?$&');
  return [
    { name: `a chain of ${name}`, text: () => make(count), expected: 'valid' },
    { name: `a chain of ${name}, and a mistake`, text: spoiled, expected: 'anything' },
  ];
}

function mistakeCase(
  name: string,
  kinds: ((name: string) => string)[],
  count: number,
  distinct: boolean,
): Case {
  const text = (): string =>
    times(count, (index) => kinds[index % kinds.length](distinct ? `x${index}` : ''));
  return {
    name: `${count} ${distinct ? 'distinct' : 'repeated'} mistakes in ${name}`,
    text,
    expected: 'maxDiagnostics',
  };
}

const each = <Value>(
  table: Record<string, Value> | undefined,
  make: (name: string, value: Value) => Case[],
): Case[][] => Object.entries(table ?? {}).map(([name, value]) => make(name, value));

/**
 * The cases of a dialect. Without `full`, it has those of its own syntax, a core of the common ones, and a
 * sixth of their variants, so that each variant runs in one dialect. The variants are then shorter too.
 */
export function casesOf(language: string, full: boolean): Case[] {
  const { nests, chains } = LANGUAGES[language];
  const { rules, '(': parentheses, ':not(': negations, ...otherNests } = NESTS;
  const [links, mistakes] = full ? [10_000, 50_000] : [1000, 5100];
  // To gui, any name is a state or a part.
  const kinds = Object.fromEntries(
    Object.entries(MISTAKES).filter(([name]) => language !== 'gui' || !/pseudo|:is|prefixed/.test(name)),
  );
  const core: Case[][] = [
    ...each({ rules, '(': parentheses, ':not(': negations }, (name, nest) =>
      nestCases(name, nest, true, true),
    ),
    ...each(nests, (name, nest) => nestCases(name, nest, true, full)),
    ...each(chains, (name, make) => chainCases(name, make, links)),
    layerCases(LAYERS[0]),
    [
      {
        name: '60 rules like declarations',
        text: () => nested(NESTS['rules that start like declarations'], 60),
        expected: 'valid',
      },
      {
        name: 'a raised depth',
        text: () => nested(rules, 400),
        expected: 'valid',
        options: { maxDepth: 400 },
      },
      {
        name: 'a lowered size',
        text: () => 'a{top:0}'.repeat(100),
        expected: 'maxSize',
        options: { maxSize: 100 },
      },
      { name: '50,000 mistakes', text: () => CROWDS.declarations(50_000), expected: 'maxDiagnostics' },
      mistakeCase('all places', Object.values(kinds), mistakes, true),
      ...BUILT_IN_NAMES.slice(0, full ? undefined : 3).flatMap((name) =>
        POSITIONS.map((places): Case => ({
          name: `${name} in ${places}`,
          text: () => places.replaceAll('N', name),
          expected: 'anything',
        })),
      ),
    ],
  ];
  const variants = [
    ...each(otherNests, (name, nest) => nestCases(name, nest, true, full)),
    ...each(BAD_NESTS, (name, nest) => nestCases(name, nest, false, full)),
    ...LAYERS.slice(1).map(layerCases),
    ...each(CHAINS, (name, make) => chainCases(name, make, links)),
    ...each(CROWDS, (name, make) => [
      { name: `a crowd of ${name}`, text: () => make(mistakes), expected: 'anything' },
    ]),
    ...each(kinds, (name, mistake) =>
      (full ? [true, false] : [false]).map((distinct) => mistakeCase(name, [mistake], mistakes, distinct)),
    ),
  ];
  const names = Object.keys(LANGUAGES);
  const share = variants.filter((_, index) => full || names[index % names.length] === language);
  const cases = [...core, ...share].flat();
  return language === 'sass' ? cases.map((one) => ({ ...one, text: () => toIndented(one.text()) })) : cases;
}
