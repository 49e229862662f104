import { extname } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { css, type Dialect } from '../api/index.js';
import { didYouMean } from '../combinators/index.js';

/** Each loads on first use, so that checking CSS pays for none of the others. */
const DIALECTS = {
  css: async () => css,
  scss: async () => (await import('../api/scss.js')).scss,
  sass: async () => (await import('../api/scss.js')).sass,
  less: async () => (await import('../api/less.js')).less,
  tailwind: async () => (await import('../api/tailwind.js')).tailwind,
  gui: async () => (await import('../api/gui.js')).gui,
} satisfies Record<string, () => Promise<Dialect>>;

type Name = keyof typeof DIALECTS;

const NAMES = Object.keys(DIALECTS) as Name[];
/** Each has a syntax of its own, so a file is in at most one of them. */
const PREPROCESSORS: readonly Name[] = ['scss', 'sass', 'less'];
/** The dialects that a file's extension names. */
export const EXTENSIONS: readonly Name[] = ['css', ...PREPROCESSORS];

export interface DialectFlags {
  dialect?: Name[];
  grammar?: string[];
}

function addNames(list: string, earlier: Name[] = []): Name[] {
  const names = new Set(earlier);
  for (const word of list.toLowerCase().split(/[,+]/)) {
    const name = NAMES.find((each) => each === word.trim());
    if (name === undefined)
      throw new InvalidArgumentError(`The dialects are ${NAMES.join(', ')}.${didYouMean(word, NAMES)}`);
    names.add(name);
  }
  const rivals = PREPROCESSORS.filter((name) => names.has(name));
  if (rivals.length > 1)
    throw new InvalidArgumentError(`A file cannot be in both ${rivals[0]} and ${rivals[1]}.`);
  return [...names];
}

/** Adds the flags that choose the language to read. */
export function addDialectFlags(command: Command): Command {
  return command
    .option(
      '--dialect <names>',
      `${NAMES.join(', ')}, or several parted by commas (default: by the file's extension)`,
      addNames,
    )
    .option(
      '--grammar <file.rail>',
      'a grammar that extends the dialect; may be repeated',
      (path, earlier: string[] = []) => [...earlier, path],
    );
}

async function compose(names: readonly Name[], grammars: readonly string[]): Promise<Dialect> {
  const [first, ...others] = await Promise.all(names.map((name): Promise<Dialect> => DIALECTS[name]()));
  const named = others.length === 0 ? first : first.with(...others);
  if (grammars.length === 0) return named;
  const { loadGrammarFile } = await import('./grammar-file.js');
  return grammars.reduce((base, path) => loadGrammarFile(path, base).dialect, named);
}

/** A dialect compiles its rules as it is used, so files must share one. */
const composed = new Map<string, Promise<Dialect>>();

/** The dialect that the flags name or, with none, that of the file's extension. Any other file is CSS. */
export function chooseDialect({ dialect, grammar = [] }: DialectFlags, path = ''): Promise<Dialect> {
  const extension = extname(path).slice(1).toLowerCase();
  const names = dialect ?? [EXTENSIONS.find((name) => name === extension) ?? 'css'];
  const key = JSON.stringify([names, grammar]);
  if (!composed.has(key)) composed.set(key, compose(names, grammar));
  return composed.get(key) as Promise<Dialect>;
}
