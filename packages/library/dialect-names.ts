// The built-in dialects by name, for the places that take only text: flags and config files.

import { didYouMean } from '../combinators/index.js';

export const DIALECT_NAMES = [
  'css',
  'scss',
  'sass',
  'scss2',
  'sass2',
  'less',
  'tailwind',
  'gui',
  'modules',
  'vue',
  'svelte',
  'angular',
  'gtk',
  'qt',
] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

/** Each has a syntax of its own, so a file is in at most one of them. */
const PREPROCESSORS: readonly DialectName[] = ['scss', 'sass', 'scss2', 'sass2', 'less'];
/** The dialects that a file's extension names. */
export const EXTENSIONS: readonly DialectName[] = ['css', 'scss', 'sass', 'less'];

/** Reads names that commas may part. Throws a `RangeError` for one that is unknown, or that has a rival. */
export function readDialectNames(lists: readonly string[]): DialectName[] {
  const names = new Set<DialectName>();
  for (const word of lists.join().toLowerCase().split(/[,+]/)) {
    const name = DIALECT_NAMES.find((each) => each === word.trim());
    if (name === undefined)
      throw new RangeError(
        `There is no dialect "${word.trim()}". The dialects are ${DIALECT_NAMES.join(', ')}.${didYouMean(word, DIALECT_NAMES)}`,
      );
    names.add(name);
  }
  const rivals = PREPROCESSORS.filter((name) => names.has(name));
  if (rivals.length > 1) throw new RangeError(`A file cannot be in both ${rivals[0]} and ${rivals[1]}.`);
  return [...names];
}

/** The dialect that a path's extension names, if any does. */
export function nameOfExtension(path: string): DialectName | undefined {
  return EXTENSIONS.find((name) => path.toLowerCase().endsWith(`.${name}`));
}

/** The names, over the file's own language unless they name one: `tailwind` for `a.scss` is SCSS with Tailwind. */
export function overLanguage(
  names: readonly DialectName[],
  language: DialectName = 'css',
): readonly DialectName[] {
  if (names.length === 0) return [language];
  const isLanguage = (name: DialectName): boolean => name === 'css' || PREPROCESSORS.includes(name);
  return language === 'css' || names.some(isLanguage) ? names : [language, ...names];
}

/** Of two kinds of Sass, the one that is both. Else the second. */
function joined(own: DialectName, wanted: DialectName): DialectName {
  const both = [own, wanted];
  if (both.includes('less')) return wanted;
  const syntax = both.some((name) => name.startsWith('sass')) ? 'sass' : 'scss';
  return both.some((name) => name.endsWith('2')) ? `${syntax}2` : syntax;
}

/** The names, with those that grammars extend. A grammar's language replaces the file's, unless that is a kind of it. */
export function withBases(
  names: readonly DialectName[],
  bases: readonly DialectName[],
): readonly DialectName[] {
  const isLanguage = (name: DialectName): boolean => PREPROCESSORS.includes(name);
  const [own, wanted] = [names.find(isLanguage), bases.findLast(isLanguage)];
  const language = wanted === undefined ? own : own === undefined ? wanted : joined(own, wanted);
  const added = bases.filter((name) => name !== 'css' && !names.includes(name));
  if (added.length === 0) return names;
  return [language ?? 'css', ...new Set([...names, ...added].filter((name) => !isLanguage(name)))];
}

export function hasExtension(path: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => path.toLowerCase().endsWith(extension));
}

/** The dialects that a file gets by its name, beside its language. */
const BY_FILE_NAME: Partial<Record<DialectName, readonly string[]>> = {
  modules: EXTENSIONS.map((language) => `.module.${language}`),
  qt: ['.qss'],
};

/** How the names of the files end that are stylesheets. */
export const STYLESHEET_EXTENSIONS: readonly string[] = [
  ...EXTENSIONS.map((language) => `.${language}`),
  ...Object.values(BY_FILE_NAME).flat(),
];

/** The names, with those that a file gets by its own name. */
export function withNamesOfFile(names: readonly DialectName[], path = ''): readonly DialectName[] {
  const own = DIALECT_NAMES.filter((name) => hasExtension(path, BY_FILE_NAME[name] ?? []));
  return own.length === 0 ? names : [...new Set([...names, ...own])];
}
