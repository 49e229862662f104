// A grammar of combinators can hold functions, so a package carries its code: the module that exports it, and
// each module that this imports by a relative path.

import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ts } from 'ts-morph';
import { css } from '../../packages/library/index.js';
import { Dialect, type Grammar } from '../../packages/combinators/index.js';
import { CannotRun } from '../../packages/files/index.js';
import { quote } from '../emit/text.js';
import { toJavaScript } from './compile.js';
import { type Source, withSlashes } from './source.js';

function isDefinition(value: unknown): value is Dialect | Grammar {
  if (value instanceof Dialect) return value !== css;
  const { name, rules, additions } = (value ?? {}) as Partial<Grammar>;
  return typeof name === 'string' && typeof (rules ?? additions) === 'object';
}

async function load(path: string, wanted: string | undefined): Promise<{ name: string; dialect: Dialect }> {
  if (!existsSync(path)) throw new CannotRun(`cannot read ${path}: no such file or directory`);
  const exported = (await import(pathToFileURL(path).href).catch((cause: Error) => {
    throw new CannotRun(`cannot load ${path}: ${cause.message}`, { cause });
  })) as Record<string, unknown>;
  const names = Object.keys(exported).filter((name) => isDefinition(exported[name]));
  const name = wanted ?? (names.length === 1 ? names[0] : 'default');
  if (!names.includes(name)) {
    throw new CannotRun(
      names.length === 0
        ? `${path} exports no Dialect or Grammar of this railcss.`
        : `${path} exports the grammars ${names.join(', ')}. Choose one with the option export.`,
    );
  }
  const definition = exported[name] as Dialect | Grammar;
  return { name, dialect: definition instanceof Dialect ? definition : css.extend(definition) };
}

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

/** The JavaScript of a module and its relative imports by path, and the packages that they import. */
function collect(entry: string): { modules: Map<string, string>; dependencies: Record<string, string> } {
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
      if (specifier.startsWith('.')) paths.add(resolve(dirname(path), specifier));
      else if (isBuiltin(specifier) || name === 'railcss') continue;
      else if (name !== undefined) dependencies.set(name, rangeOf(name, dirname(path)));
      else
        throw new CannotRun(
          `${file} imports ${specifier}, which a package cannot carry. Use a relative path.`,
        );
    }
  }
  return { modules, dependencies: Object.fromEntries([...dependencies].sort()) };
}

export async function moduleSource(path: string, wanted: string | undefined): Promise<Source> {
  const { name, dialect } = await load(path, wanted);
  const { modules, dependencies } = collect(resolve(path));
  const paths = [...modules.keys()];
  let root = dirname(paths[0]);
  while (paths.some((each) => relative(root, each).startsWith('..')) && dirname(root) !== root)
    root = dirname(root);
  const place = (each: string): string => `modules/${withSlashes(relative(root, each))}`;
  const files = new Map([
    ...[...modules].map(([each, code]) => [`grammar/${place(each)}`, code] as const),
    ['grammar/index.js', `export { ${name} as default } from ${quote(`./${place(paths[0])}`)};\n`],
    [
      'grammar/index.d.ts',
      "import type { Dialect, Grammar } from 'railcss/grammar';\n\ndeclare const definition: Dialect | Grammar;\nexport default definition;\n",
    ],
  ]);
  return { dialect, property: 'definition', definition: '../grammar/index.js', files, dependencies };
}
