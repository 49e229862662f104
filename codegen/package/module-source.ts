// A grammar of combinators can hold functions, so a package carries its code: the module that exports it,
// each module that this imports by a relative path, and the files that they read.

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { compileCarried, over } from '../../packages/library/index.js';
import { type Dialect, GrammarError } from '../../packages/combinators/index.js';
import { CannotRun, importDefinition } from '../../packages/files/index.js';
import { quote } from '../emit/text.js';
import { type Base, baseIn, isBuiltIn } from './base.js';
import { toJavaScript } from './compile.js';
import { type Source, withSlashes } from './source.js';
import { probe } from './trial.js';

/** The range that the nearest package.json to list a package gives it. */
function rangeOf(name: string, folder: string): string {
  const file = join(folder, 'package.json');
  const manifest = (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}) as Record<
    string,
    Record<string, string> | undefined
  >;
  const range =
    manifest.dependencies?.[name] ?? manifest.peerDependencies?.[name] ?? manifest.devDependencies?.[name];
  return range ?? (dirname(folder) === folder ? '*' : rangeOf(name, dirname(folder)));
}

/** The JavaScript of a module and its relative imports by path, and the JSON files and packages that they import. */
function collect(entry: string): {
  modules: Map<string, string>;
  data: string[];
  dependencies: Record<string, string>;
} {
  const data: string[] = [];
  const modules = new Map<string, string>();
  const dependencies = new Map<string, string>();
  const paths = new Set([entry]);
  for (const path of paths) {
    const file = [path, path.replace(/js$/, 'ts')].find(
      (each) => /\.m?[jt]s$/.test(each) && existsSync(each),
    );
    if (file === undefined) throw new CannotRun(`cannot copy ${path}: a package carries only ES modules.`);
    const text = readFileSync(file, 'utf8').replace(/^\ufeff?(?:#!.*)?/, '');
    const code = file.endsWith('ts') ? toJavaScript(text) : text;
    modules.set(path.replace(/ts$/, 'js'), code);
    for (const { fileName: specifier } of ts.preProcessFile(code).importedFiles) {
      const name = /^(?:@[^/]+\/)?[\w.-]+(?=\/|$)/.exec(specifier)?.[0];
      if (/^\..*\.json$/.test(specifier)) data.push(resolve(dirname(path), specifier));
      else if (specifier.startsWith('.')) paths.add(resolve(dirname(path), specifier));
      else if (isBuiltin(specifier) || name === 'railcss') continue;
      else if (name !== undefined) dependencies.set(name, rangeOf(name, dirname(path)));
      else
        throw new CannotRun(
          `${file} imports ${specifier}, which a package cannot carry. Use a relative path.`,
        );
    }
  }
  return { modules, data, dependencies: Object.fromEntries([...dependencies].sort()) };
}

/** The folder that holds all of the paths. */
function rootOf(paths: readonly string[]): string {
  let root = dirname(paths[0]);
  while (paths.some((each) => relative(root, each).startsWith('..')) && dirname(root) !== root)
    root = dirname(root);
  return root;
}

/** The files that a module reads as it makes its grammar. One that fails is left to the trial of the package. */
async function filesRead(
  entry: string,
  modules: readonly string[],
  name: string,
  base: Base,
): Promise<string[]> {
  const { read } = await probe({ module: entry, export: name, base: base.names, callers: modules });
  for (const file of read) {
    if (basename(file).startsWith('.'))
      throw new CannotRun(
        `${entry} reads ${file}. A package would publish that, and so carries no hidden file.`,
      );
  }
  return read;
}

/** A dependency may bring other rules in another version, and a function that is made anew each time has no name. */
function compiledOf(dialect: Dialect, base: Base, dependencies: object): string | undefined {
  if (Object.keys(dependencies).length > 0 || isBuiltIn(dialect.grammars.at(-1))) return undefined;
  try {
    return compileCarried(dialect, base.dialect);
  } catch (error) {
    if (error instanceof GrammarError) return undefined;
    throw error;
  }
}

export async function moduleSource(path: string, wanted: string | undefined, given?: Base): Promise<Source> {
  const { name, definition } = await importDefinition(path, wanted);
  const dialect = over(given?.dialect, definition);
  const base = baseIn(dialect);
  const entry = realpathSync(path);
  const { modules, data, dependencies } = collect(entry);
  const read = await filesRead(entry, [...modules.keys()], name, given ?? base);
  const copied = [...new Set([...data, ...read])].filter((each) => !modules.has(each));
  const root = rootOf([...modules.keys(), ...copied]);
  const place = (each: string): string => `modules/${withSlashes(relative(root, each))}`;
  const start = `./${place(entry.replace(/ts$/, 'js'))}`;
  const files = new Map([
    ...[...modules].map(([each, code]) => [`grammar/${place(each)}`, code] as const),
    ['grammar/index.js', `export { ${name} as default } from ${quote(start)};\n`],
    [
      'grammar/index.d.ts',
      "import type { Dialect, Grammar } from 'railcss/grammar';\n\ndeclare const definition: Dialect | Grammar;\nexport default definition;\n",
    ],
  ]);
  return {
    dialect,
    base,
    property: 'definition',
    definition: '../grammar/index.js',
    compiled: compiledOf(dialect, base, dependencies),
    files,
    copies: new Map(copied.map((each) => [`grammar/${place(each)}`, readFileSync(each)])),
    dependencies,
  };
}
