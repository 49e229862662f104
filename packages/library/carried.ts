// What a generated package calls at run time.

import { css } from './css.js';
import { Dialect, type Grammar, GrammarError } from '../combinators/index.js';
import { type RailLimits, readRail } from '../notation/index.js';
import type { GeneratedTypes, TypedDialect } from './typing.js';
import { fromPortable, toPortable } from '../compiler/index.js';
import { checkNeeds, hashOfBase, type Needs } from './needs.js';
import { over } from './over.js';

/** It rises when a package generated earlier would be read differently, or its types would be untrue. */
export const FORMAT_VERSION = 1;

/** A `.rail` file, and for each path that it imports, the index of that file. */
export interface CarriedFile {
  file: string;
  text: string;
  imports: readonly (readonly [path: string, index: number])[];
}

/** The grammar in a generated package: `.rail` files, of which the first is the entry, or a module's export. */
export type CarriedGrammar = {
  name: string;
  format: number;
  /** The dialect that it extends. The default is standard CSS. */
  base?: Dialect;
  needs?: Needs;
  /** The grammar, compiled. A railcss with another base does without it. */
  compiled?: string;
} & (
  | {
      files: readonly CarriedFile[];
      limits?: Partial<RailLimits>;
      /** The packages and modules that the entry extends. */
      bases?: readonly (Dialect | Grammar)[];
    }
  | { definition: Dialect | Grammar }
);

const inputsOf = (base: Dialect, files: readonly CarriedFile[] = []): unknown => [
  hashOfBase(base),
  files.map(({ file, text, imports }) => [file, text, imports]),
];

function readFiles(files: readonly CarriedFile[], base: Dialect, limits: Partial<RailLimits> = {}): Grammar {
  const [entry] = files;
  return readRail(entry.text, {
    ...limits,
    base,
    file: entry.file,
    readImport(path, importer = entry.file) {
      const found = files.find(({ file }) => file === importer)?.imports.find(([each]) => each === path);
      if (found === undefined) throw new GrammarError(`The package lacks ${path}. Generate it again.`);
      return files[found[1]];
    },
  });
}

/** What a package carries as `compiled`, for a dialect that was read from `files` or else made by code. */
export function compileCarried(dialect: Dialect, base: Dialect, files?: readonly CarriedFile[]): string {
  return toPortable(dialect, base, inputsOf(base, files), files !== undefined);
}

/** The dialect of a generated package, which calls this itself. Throws if this railcss cannot serve it. */
export function loadGenerated<Types extends GeneratedTypes>(carried: CarriedGrammar): TypedDialect<Types> {
  const { name, format, base = css, needs, compiled } = carried;
  if (format !== FORMAT_VERSION) {
    throw new GrammarError(
      `The package ${name} has format version ${format}, but this railcss reads only version ${FORMAT_VERSION}. ` +
        'Generate it again with this railcss, or install the railcss that generated it.',
    );
  }
  if (needs !== undefined) checkNeeds(name, needs, base);
  const precompiled = (start: Dialect, files?: readonly CarriedFile[]): Dialect | undefined =>
    compiled === undefined || hashOfBase(base) === ''
      ? undefined
      : fromPortable(compiled, start, inputsOf(base, files));
  if ('files' in carried) {
    const { files, limits, bases = [] } = carried;
    const start = bases.reduce<Dialect>(over, base);
    return (precompiled(start, files) ??
      start.extend(readFiles(files, start, limits))) as TypedDialect<Types>;
  }
  const dialect = over(carried.base, carried.definition);
  return (precompiled(dialect) ?? dialect) as TypedDialect<Types>;
}
