// The stages of `railcss generate`: grammar, type model, text, files.

import { basename, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { css } from '../packages/library/index.js';
import { CannotRun } from '../packages/files/index.js';
import { dialectModel } from './model/dialect.js';
import { packageFiles } from './package/files.js';
import { moduleSource } from './package/module-source.js';
import { changesIn, commit } from './package/output.js';
import { railSource } from './package/rail-source.js';
import { isModule } from './package/source.js';

/** Where a package goes, and what it is called. */
export interface GenerateOptions {
  /** The package's folder. It is made if it is missing. */
  out: string | URL;
  /** The package's name. By default, that of the grammar's file. */
  name?: string;
  /** The package's version. By default, 0.0.0. */
  version?: string;
  /** Which of a module's exports is the grammar. By default, the default export or the only grammar. */
  export?: string;
  /** Declares each keyword set as a constant object and a union of its words, and not as an enum. */
  constObjects?: boolean;
  /** Writes nothing, and only tells what would change. */
  check?: boolean;
}

/** What a run changed or, with `check`, would change. The paths are relative to `out`. */
export interface GenerateResult {
  written: string[];
  removed: string[];
}

const PACKAGE_NAME = /^(?:@[a-z\d][a-z\d._-]*\/)?[a-z\d][a-z\d._-]*$/;
const VERSION = /^\d+\.\d+\.\d+(?:-[\w.-]+)?(?:\+[\w.-]+)?$/;

function pathOf(value: unknown, complaint: string): string {
  if (value instanceof URL) return fileURLToPath(value);
  if (typeof value === 'string' && value !== '') return value;
  throw new TypeError(complaint);
}

function nameAfter(path: string): string {
  const words =
    basename(path, extname(path))
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const name = words.join('-');
  return name === '' || name === 'railcss' ? 'railcss-dialect' : name;
}

/**
 * Writes a package with a grammar's types, enums, dialect and parse functions. `source` is a `.rail` file, or
 * a module that exports a `Dialect` or a `Grammar`. If it rejects, the folder is as it was.
 *
 * @example
 * await generate('tide.rail', { out: 'packages/tide' });
 */
export async function generate(source: string | URL, options: GenerateOptions): Promise<GenerateResult> {
  const path = pathOf(
    source,
    'generate takes the path of a .rail file or, for a grammar of combinators, of the module that exports it.',
  );
  const out = pathOf(options?.out, "generate needs the option out: the path of the package's folder.");
  const { name = nameAfter(path), version = '0.0.0', constObjects } = options;
  if (!PACKAGE_NAME.test(name) || name === 'railcss')
    throw new CannotRun(`"${name}" cannot be the package's name. Use one such as "tide" or "@team/tide".`);
  if (!VERSION.test(version)) throw new CannotRun(`"${version}" is no version. Use one such as "1.0.0".`);

  const grammar = isModule(path) ? await moduleSource(path, options.export) : railSource(path);
  const own = grammar.dialect.grammars.filter((each) => !css.grammars.includes(each));
  const ownRules = new Set(own.flatMap(({ rules, additions }) => Object.keys({ ...rules, ...additions })));
  const model = dialectModel(grammar.dialect);
  const changes = changesIn(
    out,
    packageFiles({ name, version, source: grammar, model, ownRules, constObjects }),
  );
  if (!options.check) commit(out, changes);
  return { written: [...changes.write.keys()], removed: changes.remove };
}
