import { isMainThread } from 'node:worker_threads';
import type { Dialect } from '../api/index.js';
import { type GrammarWarning, grammarWarnings } from '../author/index.js';
import {
  type GrammarFile,
  type GrammarHeader,
  headerOf,
  importDefinition,
  isModule,
  loadGrammarFile,
  withModules,
} from '../files/index.js';
import { printable } from '../lexer/index.js';
import type { DialectName } from '../library/index.js';
import type { RailLimits } from '../notation/index.js';

/** Throws an error on, in the words of a user of the command, who raises a limit with a flag. */
export function rethrowWithFlag(error: unknown): never {
  if (error instanceof Error)
    error.message = error.message.replace(/The option (max\w+)(?= raises)/, 'The flag --grammar-limit $1=N');
  throw error;
}

export function warningLine({ file = '', line, column, message, code }: GrammarWarning): string {
  return printable(`${file}:${line}:${column}: warning: ${message} [${code}]`);
}

const shown = new Set<string>();

/** Shows each warning once, though a grammar may be loaded over several bases and on several threads. */
export function warnOf(dialect: Dialect): void {
  for (const line of isMainThread ? grammarWarnings(dialect).map(warningLine) : []) {
    if (!shown.has(line)) console.error(line);
    shown.add(line);
  }
}

const headers = new Map<string, GrammarHeader>();

function header(path: string, limits: Partial<RailLimits>): GrammarHeader {
  if (!headers.has(path)) headers.set(path, headerOf(path, limits.maxSize));
  return headers.get(path) as GrammarHeader;
}

/** The built-in dialects that some grammars extend. A module brings its own. */
export function namesNeededBy(paths: readonly string[], limits: Partial<RailLimits>): DialectName[] {
  return paths.flatMap((path) => (isModule(path) ? [] : header(path, limits).names));
}

export async function extensionsIn(path: string, limits: Partial<RailLimits>): Promise<readonly string[]> {
  if (!isModule(path)) return header(path, limits).extensions;
  const { definition } = await importDefinition(path);
  return ('grammars' in definition ? definition.grammars : [definition]).flatMap(
    ({ extensions = [] }) => extensions,
  );
}

/** Reads a `.rail` file over `base`, which has the built-in dialects that it needs, and over the modules that it names. */
export async function loadGrammar(
  path: string,
  base: Dialect,
  limits: Partial<RailLimits>,
): Promise<GrammarFile> {
  base = await withModules(base, header(path, limits).modules);
  try {
    const file = loadGrammarFile(path, base, limits);
    warnOf(file.dialect);
    return file;
  } catch (error) {
    return rethrowWithFlag(error);
  }
}

/** The dialect with the grammar of a `.rail` file or of a module. */
export async function layOver(base: Dialect, path: string, limits: Partial<RailLimits>): Promise<Dialect> {
  if (!isModule(path)) return (await loadGrammar(path, base, limits)).dialect;
  const dialect = await withModules(base, [{ path }]);
  warnOf(dialect);
  return dialect;
}
