import type { GrammarFile } from '../files/index.js';
import { type DialectName, hasExtension, withBases } from '../library/index.js';
import { css, type Dialect } from '../api/index.js';
import type { RailLimits } from '../notation/index.js';

/** A dialect as plain data, which can cross to a worker. */
export interface Language {
  names: readonly DialectName[];
  /** The paths of `.rail` files and of modules. */
  grammars: readonly string[];
  /** Those of them that serve a file only if its name has one of their extensions, or they have none. */
  optional?: { grammars: readonly string[]; file: string };
  grammarLimits: Partial<RailLimits>;
}

/** Each loads on first use, so that checking CSS pays for none of the others. */
const DIALECTS: Record<DialectName, () => Promise<Dialect>> = {
  css: async () => css,
  scss: async () => (await import('../api/scss.js')).scss,
  sass: async () => (await import('../api/scss.js')).sass,
  scss2: async () => (await import('../api/scss.js')).scss2,
  sass2: async () => (await import('../api/scss.js')).sass2,
  less: async () => (await import('../api/less.js')).less,
  tailwind: async () => (await import('../api/tailwind.js')).tailwind,
  modules: async () => (await import('../api/modules.js')).modules,
  vue: async () => (await import('../api/vue.js')).vue,
  svelte: async () => (await import('../api/svelte.js')).svelte,
  angular: async () => (await import('../api/angular.js')).angular,
  gtk: async () => (await import('../api/gtk.js')).gtk,
  qt: async () => (await import('../api/qt.js')).qt,
  gui: async () => (await import('../api/gui.js')).gui,
};

/** What reads grammars, which a run without one does not load. */
const loader = (): Promise<typeof import('./load-grammar.js')> => import('./load-grammar.js');

async function compose({ names, grammars, grammarLimits }: Language): Promise<Dialect> {
  const needed = grammars.length === 0 ? [] : (await loader()).namesNeededBy(grammars, grammarLimits);
  const [first, ...others] = await Promise.all(withBases(names, needed).map((name) => DIALECTS[name]()));
  let dialect = others.length === 0 ? first : first.with(...others);
  for (const path of grammars) dialect = await (await loader()).layOver(dialect, path, grammarLimits);
  return dialect;
}

/** How the names of the files end that the language's grammars claim. */
export async function extensionsOf({ grammars, grammarLimits }: Language): Promise<string[]> {
  const each = grammars.map(async (path) => (await loader()).extensionsIn(path, grammarLimits));
  return (await Promise.all(each)).flat();
}

/** A dialect compiles its rules as it is used, so files must share one. */
const composed = new Map<string, Promise<Dialect>>();

export async function loadLanguage({ optional, ...given }: Language): Promise<Dialect> {
  const grammars: string[] = [];
  for (const path of given.grammars) {
    const claimed = optional?.grammars.includes(path)
      ? await extensionsOf({ ...given, grammars: [path] })
      : [];
    if (claimed.length === 0 || hasExtension(optional?.file ?? '', claimed)) grammars.push(path);
  }
  const language = { ...given, grammars };
  const key = JSON.stringify(language);
  if (!composed.has(key)) composed.set(key, compose(language));
  return composed.get(key) as Promise<Dialect>;
}

/** Reads a `.rail` file over the language and the bases that it names. */
export async function loadGrammarOver(language: Language, path: string): Promise<GrammarFile> {
  const { grammarLimits } = language;
  const { namesNeededBy, loadGrammar } = await loader();
  const names = withBases(language.names, namesNeededBy([path], grammarLimits));
  return loadGrammar(path, await loadLanguage({ ...language, names }), grammarLimits);
}
