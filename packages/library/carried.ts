// What a generated package calls at run time.

import { css } from './css.js';
import { Dialect, type Grammar, GrammarError } from '../combinators/index.js';
import { readRail } from '../notation/index.js';
import type { GeneratedTypes, TypedDialect } from './typing.js';
import { compileGrammar, fromPortable, toPortable } from '../compiler/index.js';
import { CSS } from './shipped.js';

/** It rises when a package generated earlier would be read differently, or its types would be untrue. */
export const FORMAT_VERSION = 1;

/** A `.rail` file, and for each path that it imports, the index of that file. */
export interface CarriedFile {
  file: string;
  text: string;
  imports: readonly (readonly [path: string, index: number])[];
}

/** The grammar in a generated package: `.rail` files, of which the first is the entry, or a module's export. */
export type CarriedGrammar = { name: string; format: number } & (
  | {
      files: readonly CarriedFile[];
      /** The files, compiled. A railcss with another grammar of CSS reads the files instead. */
      compiled?: string;
    }
  | { definition: Dialect | Grammar }
);

const inputsOf = (base: string, files: readonly CarriedFile[]): unknown => [
  base,
  files.map(({ file, text, imports }) => [file, text, imports]),
];

function readFiles(files: readonly CarriedFile[]): Grammar {
  const [entry] = files;
  return readRail(entry.text, {
    base: css,
    file: entry.file,
    readImport(path, importer = entry.file) {
      const found = files.find(({ file }) => file === importer)?.imports.find(([each]) => each === path);
      if (found === undefined) throw new GrammarError(`The package lacks ${path}. Generate it again.`);
      return files[found[1]];
    },
  });
}

/** What a package of these files carries as `compiled`. */
export function compileFiles(files: readonly CarriedFile[]): string {
  return toPortable(css.extend(readFiles(files)), css, inputsOf((CSS ?? compileGrammar(css)).hash, files));
}

/** The dialect of a generated package, which calls this itself. Throws if its format is unknown. */
export function loadGenerated<Types extends GeneratedTypes>(carried: CarriedGrammar): TypedDialect<Types> {
  const { name, format } = carried;
  if (format !== FORMAT_VERSION) {
    throw new GrammarError(
      `The package ${name} has format version ${format}, but this railcss reads only version ${FORMAT_VERSION}. ` +
        'Generate it again with this railcss, or install the railcss that generated it.',
    );
  }
  if ('files' in carried && carried.compiled !== undefined && CSS !== undefined) {
    const dialect = fromPortable(carried.compiled, css, inputsOf(CSS.hash, carried.files));
    if (dialect !== undefined) return dialect as TypedDialect<Types>;
  }
  const definition = 'files' in carried ? readFiles(carried.files) : carried.definition;
  return (definition instanceof Dialect ? definition : css.extend(definition)) as TypedDialect<Types>;
}
