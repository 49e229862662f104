import type { DialectName } from '../library/index.js';
import { css, type Dialect } from '../api/index.js';
import type { RailLimits } from '../notation/index.js';

/** A dialect as plain data, which can cross to a worker. */
export interface Language {
  names: readonly DialectName[];
  /** The paths of `.rail` files. */
  grammars: readonly string[];
  grammarLimits: Partial<RailLimits>;
}

/** Each loads on first use, so that checking CSS pays for none of the others. */
const DIALECTS: Record<DialectName, () => Promise<Dialect>> = {
  css: async () => css,
  scss: async () => (await import('../api/scss.js')).scss,
  sass: async () => (await import('../api/scss.js')).sass,
  less: async () => (await import('../api/less.js')).less,
  tailwind: async () => (await import('../api/tailwind.js')).tailwind,
  gui: async () => (await import('../api/gui.js')).gui,
};

async function compose({ names, grammars, grammarLimits }: Language): Promise<Dialect> {
  const [first, ...others] = await Promise.all(names.map((name) => DIALECTS[name]()));
  let dialect = others.length === 0 ? first : first.with(...others);
  for (const path of grammars)
    ({ dialect } = (await import('./load-grammar.js')).loadGrammar(path, dialect, grammarLimits));
  return dialect;
}

/** A dialect compiles its rules as it is used, so files must share one. */
const composed = new Map<string, Promise<Dialect>>();

export function loadLanguage(language: Language): Promise<Dialect> {
  const key = JSON.stringify(language);
  if (!composed.has(key)) composed.set(key, compose(language));
  return composed.get(key) as Promise<Dialect>;
}
