// Grammars that are code: a module, or a generated package. To load one runs it.

import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Dialect, type Grammar } from '../combinators/index.js';
import { css, over } from '../library/index.js';
import { CannotRun } from './cannot-run.js';

/** Whether a grammar's file is code. Every other is read as a `.rail` file. */
export function isModule(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

/**
 * The file that a user's words stand for, from a folder: that path, the entry of the package in that folder, or that of
 * an installed package. If there is none it is the path, and reading that says so.
 */
export function locateGrammar(specifier: string, folder?: string): string {
  const path = isAbsolute(specifier) || folder === undefined ? specifier : join(folder, specifier);
  try {
    const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
    if (isFolder === false) return path;
    const found = createRequire(resolve(folder ?? '', 'index.js')).resolve(
      isFolder ? resolve(path) : specifier,
    );
    return isAbsolute(found) ? relative('', found) : path;
  } catch {
    return path;
  }
}

function isDefinition(value: unknown): value is Dialect | Grammar {
  if (value instanceof Dialect) return value !== css;
  const { name, rules, additions } = (value ?? {}) as Partial<Grammar>;
  return typeof name === 'string' && typeof (rules ?? additions) === 'object';
}

/** Runs a module, and gives the export that is wanted, or its only grammar, or its default or its `dialect`. */
export async function importDefinition(
  path: string,
  wanted?: string,
): Promise<{ name: string; definition: Dialect | Grammar }> {
  if (!existsSync(path)) throw new CannotRun(`cannot read ${path}: no such file or directory`);
  const exported = (await import(pathToFileURL(path).href).catch((cause: Error) => {
    throw new CannotRun(`cannot load ${path}: ${cause.message}`, { cause });
  })) as Record<string, unknown>;
  const names = Object.keys(exported).filter((name) => isDefinition(exported[name]));
  const name = wanted ?? (names.length === 1 ? names[0] : names.includes('default') ? 'default' : 'dialect');
  if (!names.includes(name)) {
    throw new CannotRun(
      names.length === 0
        ? `${path} exports no Dialect or Grammar of this railcss.`
        : `${path} exports the grammars ${names.join(', ')}. Choose one with the option export, or make it the default.`,
    );
  }
  return { name, definition: exported[name] as Dialect | Grammar };
}

/** Runs modules, and lays the grammar of each over the base. */
export async function withModules(base: Dialect, modules: readonly { path: string }[]): Promise<Dialect> {
  for (const { path } of modules) base = over(base, (await importDefinition(path)).definition);
  return base;
}
