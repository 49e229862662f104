// The built-in dialects by name, for the places that take only text: flags and config files.

import { didYouMean } from '../combinators/index.js';

export const DIALECT_NAMES = ['css', 'scss', 'sass', 'less', 'tailwind', 'gui'] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

/** Each has a syntax of its own, so a file is in at most one of them. */
const PREPROCESSORS: readonly DialectName[] = ['scss', 'sass', 'less'];
/** The dialects that a file's extension names. */
export const EXTENSIONS: readonly DialectName[] = ['css', ...PREPROCESSORS];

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
  return language === 'css' || names.some((name) => EXTENSIONS.includes(name)) ? names : [language, ...names];
}
