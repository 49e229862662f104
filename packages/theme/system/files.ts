// Reading a theme and its imports, which stay inside the allowed folders.

import type { Problem } from '../../combinators/index.js';
import { compileSheet } from '../sheet/compile.js';
import { areTooMany, type Source, sourceOf, type SourceReader } from '../sheet/reader.js';
import { builtin } from './builtins.js';
import type { CompiledSheet } from '../sheet/model.js';

/** What to load: a file, or else a text. All paths are absolute. */
export interface Origin {
  path?: string;
  text?: string | Uint8Array;
  base?: string;
  importRoots: string[];
}

/** Each path that a load depends on, with what it holds or with the reason why it cannot be read. */
export type Reads = Map<string, Source | Error>;

export function isSameRead(a: Source | Error, b: Source | Error | undefined): boolean {
  if (b === undefined) return false;
  if (!('text' in a && 'text' in b)) return String(a) === String(b);
  return a.text === b.text && a.warning?.message === b.warning?.message && a.isOversized === b.isOversized;
}

export function absolutePath(path: string | URL, what: string): string {
  if (path instanceof URL) return builtin('node:url').fileURLToPath(path);
  if (typeof path !== 'string' || path === '')
    throw new TypeError(
      `${what} must be a path or a file URL, but is ${path === '' ? 'empty' : typeof path}.`,
    );
  return builtin('node:path').resolve(path);
}

/** The path with the links in as much of it as exists resolved. */
function realPath(path: string): string {
  const { basename, dirname, join } = builtin('node:path');
  try {
    return builtin('node:fs').realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

function isInside(folder: string, path: string): boolean {
  const { isAbsolute, relative, sep } = builtin('node:path');
  const steps = relative(folder, path);
  return steps.split(sep)[0] !== '..' && !isAbsolute(steps);
}

function readSource(path: string, file: string, maxSize: number, reads: Reads): Source {
  const { readFileSync, statSync } = builtin('node:fs');
  try {
    const stats = statSync(file);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) throw new Error(`${path} is not a file.`);
    const source = areTooMany(stats.size, maxSize)
      ? { text: '', file, isOversized: true }
      : sourceOf(readFileSync(file), maxSize, file);
    reads.set(path, source).set(file, source);
    return source;
  } catch (error) {
    reads.set(path, error as Error);
    throw error;
  }
}

/** Whether a load that could read all its files would read the same again. */
export function areCurrent(reads: Reads, maxSize: number): boolean {
  try {
    return [...reads].every(
      ([path, read]) =>
        'text' in read &&
        reads.has(realPath(path)) &&
        isSameRead(read, readSource(path, path, maxSize, new Map())),
    );
  } catch {
    return false;
  }
}

/** Where an address leads, unless that is another machine than the folder's, which on Windows may be a share. */
export function localUrl(address: string, folder: URL): URL | undefined {
  // A `%` that starts no escape stands for itself.
  const url = new URL(address.replace(/%(?![\da-f]{2})/gi, '%25'), folder);
  return url.protocol === 'file:' && (url.host === '' || url.host === folder.host) ? url : undefined;
}

function importFile(
  address: string,
  folder: string | undefined,
  roots: string[],
  maxSize: number,
  reads: Reads,
): Source | Problem {
  const refusal = (reason: string): string => `Cannot import "${address}": ${reason}.`;
  const remote = { code: 'remote-import', message: refusal('a theme imports only local files') };
  if (/^\s*(?:(?!file:)[a-z][a-z\d+.-]+:|[/\\]{2})/i.test(address)) return remote;
  if (folder === undefined)
    return { code: 'unreadable-import', message: refusal('a string has no folder. Give the option base') };
  const { fileURLToPath, pathToFileURL } = builtin('node:url');
  try {
    const url = localUrl(address, pathToFileURL(`${folder}/`));
    if (url === undefined) return remote;
    const path = fileURLToPath(url);
    const file = realPath(path);
    if (roots.some((root) => isInside(root, file))) return readSource(path, file, maxSize, reads);
    // A link that leads outside may be put right later.
    if (roots.some((root) => isInside(root, path))) reads.set(path, new Error('outside'));
    return {
      code: 'forbidden-import',
      message: refusal("it is outside the theme's folder. The option importRoots allows more"),
    };
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    const reason = builtin('node:util').getSystemErrorMap().get(errno)?.[1] ?? message.replace(/\.$/, '');
    return { code: 'unreadable-import', message: refusal(reason) };
  }
}

/** Throws if the theme's own file cannot be read. A bad import is a diagnostic. */
export function loadSheet(origin: Origin, reader: SourceReader, reads: Reads = new Map()): CompiledSheet {
  const { path, text = '', base, importRoots } = origin;
  const { maxSize } = reader.limits;
  const source =
    path === undefined ? sourceOf(text, maxSize) : readSource(path, realPath(path), maxSize, reads);
  const folderOf = ({ file }: Source): string | undefined =>
    file === undefined ? base && realPath(base) : builtin('node:path').dirname(file);
  const roots = [folderOf(source) ?? [], importRoots.map(realPath)].flat();
  return compileSheet(source, reader, (address, importer) =>
    importFile(address, folderOf(importer), roots, maxSize, reads),
  );
}
