/** The dialects that a grammar can extend, with their names for people. */
export const BASES = {
  css: 'CSS',
  scss: 'SCSS',
  sass: 'Sass (indented)',
  less: 'Less',
  tailwind: 'Tailwind',
  gui: 'GUI themes',
} as const;

export type Base = keyof typeof BASES;

/** The text of a `.rail` file, and what it extends. */
export interface Language {
  base: Base;
  grammar: string;
}

/** All that the user has written or chosen, and so all that a link holds. */
export interface State extends Language {
  stylesheet: string;
}

export function sameLanguage(a: Language, b: Language | undefined): boolean {
  return a.base === b?.base && a.grammar === b.grammar;
}
