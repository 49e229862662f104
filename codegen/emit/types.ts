// From a type model to the TypeScript module that users import.

import { type StatementStructures, StructureKind } from 'ts-morph';
import type { Model } from '../model/model.js';
import { declare, fullDocs, type TypeOptions } from './declarations.js';
import { functionsOf, helpers } from './guards.js';
import { importsOf, typesAs } from './imports.js';
import { References } from './references.js';
import { tables } from './tables.js';
import { moduleText, wrapCode } from './text.js';

/**
 * The types, enums, guards and lookups of a model. `tree` is the module that has the engine's node types. Of a partial
 * model it declares only the author's, and passes on all others from `inherited`, the module of `emitInherited`, or
 * from `kept`, that of `emitKept`.
 */
export function emitTypes(
  model: Model,
  tree: string,
  {
    inherited = '../lib/inherited.js',
    kept = '../lib/kept.js',
    ...options
  }: TypeOptions & { inherited?: string; kept?: string } = {},
): string {
  const own = model.partial?.own;
  const references = new References();
  const declarations = model.types
    .filter(({ name }) => own?.has(name) ?? true)
    .flatMap((type) => [
      ...declare(type, fullDocs(type), references, options),
      ...functionsOf(type, references),
    ]);
  const body = moduleText([
    ...declarations,
    ...(own ? [] : tables(model, references)),
    ...helpers(references),
  ]);
  const head: StatementStructures[] = /\btree\.[A-Z]/.test(body) ? [typesAs('tree', tree)] : [];
  if (own) {
    const moduleSpecifier = model.partial?.kept ? kept : inherited;
    const passedOn = { kind: StructureKind.ExportDeclaration, moduleSpecifier } as const;
    head.push(...importsOf(references, inherited, (name) => !own.has(name)), passedOn);
  }
  return wrapCode(`${moduleText(head).trimEnd()}\n\n${body}`);
}
