// The code that a package carries: a module, each module that this imports by a relative path, and the files that
// they read. Other packages become its dependencies.

import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { ts } from 'ts-morph';
import { CannotRun, type GrammarHeader, importDefinition } from '../../packages/files/index.js';
import { quote } from '../emit/text.js';
import type { Base } from './base.js';
import { toJavaScript } from './compile.js';
import { earlierManifest } from './manifest.js';
import { type Source, withSlashes } from './source.js';
import { installedFrom, probe } from './trial.js';

type Code = Pick<Source, 'files' | 'copies' | 'dependencies'>;
/** `specifier` is how `grammar/index.js` imports it, with its quotes. */
type Importable = Code & { specifier: string };

/** How a package's dialect imports `grammar/index.js`. */
export const DEFINITION = '../grammar/index.js';

const packageOf = (specifier: string): string | undefined =>
  /^(?:@[^/]+\/)?[\w.-]+(?=\/|$)/.exec(specifier)?.[0];

function manifestIn(
  folder: string,
): { version?: string } & Partial<Record<`${string}ies`, Record<string, string>>> {
  const file = join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

/** The range that the nearest package.json to list a package gives it. */
function listedRange(name: string, folder: string): string | undefined {
  const { dependencies, peerDependencies, devDependencies } = manifestIn(folder);
  const range = dependencies?.[name] ?? peerDependencies?.[name] ?? devDependencies?.[name];
  return range ?? (dirname(folder) === folder ? undefined : listedRange(name, dirname(folder)));
}

/** A path would lead nowhere for the package's users, so it gives way to the version that is installed. */
function rangeOf(name: string, folder: string): string {
  const range = listedRange(name, folder);
  if (range !== undefined && !/^(?:file:|link:|\.{0,2}\/)/.test(range)) return range;
  const installed = installedFrom(folder, name);
  const version = installed && manifestIn(installed).version;
  return version ? `^${version}` : '*';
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
      const name = packageOf(specifier);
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

/** The files by which a package's dialect imports its code. `type` is that of the default export. */
export function indexFiles(code: string, type: string): [string, string][] {
  const declarations = `import type { Dialect, Grammar } from 'railcss/grammar';

declare const definition: ${type};
export default definition;
`;
  return [
    ['grammar/index.js', code],
    ['grammar/index.d.ts', declarations],
  ];
}

/** Copies the module whose export `name` is a grammar to a folder under `grammar/`. */
export async function carryCode(path: string, name: string, base: Base, folder: string): Promise<Importable> {
  const entry = realpathSync(path);
  const { modules, data, dependencies } = collect(entry);
  const read = await filesRead(entry, [...modules.keys()], name, base);
  const copied = [...new Set([...data, ...read])].filter((each) => !modules.has(each));
  const root = rootOf([...modules.keys(), ...copied]);
  const place = (each: string): string => `${folder}/${withSlashes(relative(root, each))}`;
  return {
    specifier: quote(`./${place(entry.replace(/ts$/, 'js'))}`),
    files: new Map([...modules].map(([each, code]) => [`grammar/${place(each)}`, code])),
    copies: new Map(copied.map((each) => [`grammar/${place(each)}`, readFileSync(each)])),
    dependencies,
  };
}

/** Of the entry of a generated package, the module that has only its dialect. */
function dialectBeside(path: string): string | undefined {
  const manifest = basename(path) === 'index.js' ? earlierManifest(dirname(dirname(path))) : undefined;
  return manifest?.fields.exports?.['./dialect'] ? join(dirname(path), 'dialect.js') : undefined;
}

/** What a `.rail` file in `folder` extends. An installed package is depended on, and all else is copied. */
export async function carryBases(
  modules: GrammarHeader['modules'],
  folder: string,
  base: Base,
): Promise<Code> {
  const bases: (Importable & { name: string })[] = [];
  for (const [index, { specifier, path }] of modules.entries()) {
    const { name } = await importDefinition(path);
    const lean = dialectBeside(path);
    const isPath = specifier.startsWith('.') || isAbsolute(specifier) || existsSync(join(folder, specifier));
    const dependency = isPath ? undefined : packageOf(specifier);
    if (dependency === undefined) {
      bases.push({ name, ...(await carryCode(lean ?? path, name, base, `base-${index}`)) });
      continue;
    }
    bases.push({
      name,
      specifier: quote(lean ? `${dependency}/dialect` : specifier),
      files: new Map(),
      copies: new Map(),
      dependencies: dependency === 'railcss' ? {} : { [dependency]: rangeOf(dependency, resolve(folder)) },
    });
  }
  const imports = bases.map(
    ({ name, specifier }, index) => `import { ${name} as base${index} } from ${specifier};\n`,
  );
  const code = `${imports.join('')}\nexport default [${bases.map((_, index) => `base${index}`).join(', ')}];\n`;
  const index = bases.length === 0 ? [] : indexFiles(code, '(Dialect | Grammar)[]');
  return {
    files: new Map([...bases.flatMap(({ files }) => [...files]), ...index]),
    copies: new Map(bases.flatMap(({ copies }) => [...copies])),
    dependencies: Object.assign({}, ...bases.map(({ dependencies }) => dependencies)),
  };
}
