// The stages of `railcss generate`: grammar, type model, text, files.

import { basename, dirname, extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type GrammarWarning, grammarWarnings } from '../packages/author/index.js';
import type { Dialect } from '../packages/combinators/index.js';
import { CannotRun, isModule } from '../packages/files/index.js';
import type { RailLimits } from '../packages/notation/index.js';
import type { GrammarChange } from './diff/change.js';
import { changesSince } from './diff/versions.js';
import { dialectModel } from './model/dialect.js';
import { authoredRules, baseOf, needsOf } from './package/base.js';
import { packageFiles } from './package/files.js';
import { earlierManifest } from './package/manifest.js';
import { moduleSource } from './package/module-source.js';
import { changesIn, commit } from './package/output.js';
import { railSource } from './package/rail-source.js';
import { tryPackage } from './package/trial.js';

/** Where a package goes, and what it is called. */
export interface GenerateOptions {
  /** The package's folder. It is made if it is missing. */
  out: string | URL;
  /** The package's name. By default, the one that it has, or else that of the grammar's file. */
  name?: string;
  /** The package's version. By default, the one that it has, or else 0.0.0. */
  version?: string;
  /** The built-in dialect that the grammar extends, or names such as `'scss'`. By default, standard CSS. */
  dialect?: Dialect | string | readonly string[];
  /** The limits on a `.rail` file. The package keeps them. */
  grammarLimits?: Partial<RailLimits>;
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
  /** What the grammar changes for the users of the package that was there, if anything. The gravest comes first. */
  changes?: GrammarChange[];
  /** What the grammar says that its author hardly meant, if anything. */
  warnings?: GrammarWarning[];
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
  const earlier = earlierManifest(out);
  const { name = earlier?.fields.name ?? nameAfter(path), version = earlier?.fields.version ?? '0.0.0' } =
    options;
  if (!PACKAGE_NAME.test(name) || name === 'railcss')
    throw new CannotRun(`"${name}" cannot be the package's name. Use one such as "tide" or "@team/tide".`);
  if (!VERSION.test(version)) throw new CannotRun(`"${version}" is no version. Use one such as "1.0.0".`);
  const base = options.dialect === undefined ? undefined : baseOf(options.dialect);

  const grammar = isModule(path)
    ? await moduleSource(path, options.export, base)
    : await railSource(path, base, options.grammarLimits);
  const { dialect, authored } = grammar;
  const ownRules = new Set(authoredRules({ grammars: authored }));
  const needs = needsOf(dialect, grammar.base);
  const model = dialectModel(dialect, authored);
  const files = packageFiles({
    name,
    version,
    source: grammar,
    needs,
    earlier,
    model,
    ownRules,
    constObjects: options.constObjects,
  });
  const changes = changesIn(out, files);
  await tryPackage(files, dialect, path);
  const result: GenerateResult = { written: [...changes.write.keys()], removed: changes.remove };
  const warnings = grammarWarnings(dialect);
  if (warnings.length > 0) result.warnings = warnings;
  if (earlier !== undefined && result.written.length > 0) {
    const near = grammar.definition === undefined ? undefined : dirname(path);
    const found = await changesSince(out, earlier, dialect, near);
    if (found.length > 0) result.changes = found;
  }
  if (!options.check) commit(out, changes);
  return result;
}
