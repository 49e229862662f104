// The types that a dialect has from its base. Most are passed on as they are. One that can hold a type of the author's
// is declared again, with only the fields that differ, and keeps the base's guard unless that would answer wrongly.

import { type StatementStructures, StructureKind, VariableDeclarationKind } from 'ts-morph';
import { closure, isAmong, same } from '../model/difference.js';
import {
  type DeclaredType,
  type Field,
  type Inheritance,
  membersOf,
  type Model,
  type NodeType,
} from '../model/model.js';
import { declare, fieldOf, fullDocs, type TypeOptions } from './declarations.js';
import { functionsOf, guardOf, helpers } from './guards.js';
import { importsOf, typesAs } from './imports.js';
import { References } from './references.js';
import { tables } from './tables.js';
import { docs, moduleText, quote, wrapCode } from './text.js';

/** All that a type's guard looks at, but for the guards that it calls. */
function tested(type: DeclaredType | undefined): unknown {
  if (type?.kind === 'node') return [type.kind, type.type];
  return type?.kind === 'atRule' ? [type.kind, type.keyword] : type;
}

/** The node as that of the base with some fields replaced, if it has any that stay. */
function amended(
  type: NodeType,
  before: NodeType,
  changed: ReadonlySet<string>,
  references: References,
): { extends: string[]; properties: ReturnType<typeof fieldOf>[] } | undefined {
  const stays = (field: Field): boolean =>
    [type, before].every(({ fields }) => fields.some((each) => same(each, field))) &&
    ![...field.one, ...field.many].some((member) => isAmong(changed, member));
  if (type.type !== before.type || !type.fields.some(stays)) return undefined;
  const omitted = before.fields.filter((field) => !stays(field)).map(({ name }) => quote(name));
  return {
    extends: [`Omit<base.${type.name}, ${omitted.join(' | ') || 'never'}>`],
    properties: type.fields.filter((field) => !stays(field)).map((field) => fieldOf(field, references)),
  };
}

/** Gives guards their new types. It leaves no code, so the functions are those that `export *` brings. */
function retyped(names: readonly string[]): StatementStructures[] {
  if (names.length === 0) return [];
  return [
    {
      kind: StructureKind.TypeAlias,
      name: '$Guard',
      typeParameters: ['Type'],
      type: '(node: unknown) => node is Type',
    },
    {
      kind: StructureKind.VariableStatement,
      isExported: true,
      hasDeclareKeyword: true,
      declarationKind: VariableDeclarationKind.Const,
      declarations: names.map((name) => ({ name: `is${name}`, type: `$Guard<${name}>` })),
    },
  ];
}

/**
 * The module behind that of `emitTypes`, for a partial model. `tree` is the module that has the engine's node types,
 * and `own` the one that has the author's.
 */
export function emitInherited(
  model: Model,
  tree: string,
  { own = './types.js', ...options }: TypeOptions & { own?: string } = {},
): string {
  const { base, own: ownNames } = model.partial as Inheritance;
  const baseTypes = new Map(base.model.types.map((type) => [type.name, type]));
  const changed = new Set(model.types.map(({ name }) => name));
  const retested = closure(
    model.types,
    model.types.filter((type) => !same(tested(type), tested(baseTypes.get(type.name)))),
    (type, names) =>
      type.kind === 'union' && membersOf(type).some((member) => 'name' in member && names.has(member.name)),
  );
  const types = model.types.filter(({ name }) => !ownNames.has(name));
  const sharing = types
    .filter(({ kind, name }) => kind !== 'enum' && !retested.has(name))
    .map(({ name }) => name);
  const references = new References(new Set(sharing.map((name) => `is${name}`)));

  const declarations = types.flatMap((type): StatementStructures[] => {
    const { name } = type;
    const before = baseTypes.get(name);
    if (before === undefined || type.kind === 'enum')
      return [...declare(type, fullDocs(type), references, options), ...functionsOf(type, references)];
    // The hover of a union shows its members.
    const comment = type.kind === 'union' ? [] : docs(`See {@link base.${name}}.`);
    const guards = retested.has(name) ? [{ ...guardOf(type, references), isExported: true }] : [];
    const shape =
      type.kind === 'node' && before.kind === 'node' && amended(type, before, changed, references);
    return shape
      ? [{ kind: StructureKind.Interface, isExported: true, name, docs: comment, ...shape }, ...guards]
      : [...declare(type, comment, references, options), ...guards];
  });
  const body = [...declarations, ...retyped(sharing), ...tables(model, references), ...helpers(references)];
  const local = new Set([...changed, ...body.flatMap((each) => ('name' in each && each.name) || [])]);
  const text = moduleText([
    typesAs('tree', tree),
    typesAs('base', base.module),
    ...importsOf(references, base.module, (name) => !local.has(name)),
    ...importsOf(references, own, (name) => ownNames.has(name)),
    { kind: StructureKind.ExportDeclaration, moduleSpecifier: base.module },
    ...body,
  ]);
  return wrapCode(text);
}
