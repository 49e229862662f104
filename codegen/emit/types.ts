// From a type model to one TypeScript module.

import { type StatementStructures, StructureKind } from 'ts-morph';

import type { DeclaredType, Field, Model } from '../model/model.js';
import { functionsOf, helpers } from './guards.js';
import { References } from './references.js';
import { tables } from './tables.js';
import { docs, fenced, moduleText, propertyName, quote, union } from './text.js';

function fieldType({ one, many }: Field, references: References): string {
  const items = references.alternatives(many);
  const list = items.length === 1 ? `${items[0]}[]` : `(${items.join(' | ')})[]`;
  return union([...references.alternatives(one), ...(items.length > 0 ? [list] : [])]);
}

function declare(type: DeclaredType, references: References): StatementStructures {
  const { text, syntax, diagram, href } = type.doc();
  const comment = docs(text, fenced(syntax), diagram && fenced(diagram), href && `@see ${href}`);
  const common = { isExported: true, name: type.name, docs: comment };
  switch (type.kind) {
    case 'enum': {
      const members = type.members.map(({ name, word }) => ({ name, initializer: quote(word) }));
      return { ...common, kind: StructureKind.Enum, members };
    }
    case 'union':
      return { ...common, kind: StructureKind.TypeAlias, type: references.type(type.members) };
    case 'node': {
      const properties = type.fields.map((field) => ({
        name: propertyName(field.name),
        hasQuestionToken: field.optional,
        type: fieldType(field, references),
      }));
      return {
        ...common,
        kind: StructureKind.Interface,
        extends: [`tree.Container<${quote(type.type)}>`],
        properties,
      };
    }
    case 'atRule': {
      const properties = [
        { name: 'name', type: `tree.AtKeyword<${quote(type.keyword)}>` },
        { name: 'prelude', hasQuestionToken: true, type: references.type(type.prelude) },
      ];
      return { ...common, kind: StructureKind.Interface, extends: ['AtRuleNode'], properties };
    }
  }
}

/**
 * The types, enums, guards and lookups of a model. `tree` is the module that has the engine's node types, and
 * `standard` the one that has those of CSS.
 */
export function emitTypes(model: Model, tree: string, standard = 'railcss/types'): string {
  const references = new References(model);
  const declarations = model.types.flatMap((type) => [
    declare(type, references),
    ...functionsOf(type, references),
  ]);
  const imports: StatementStructures[] = [
    {
      kind: StructureKind.ImportDeclaration,
      isTypeOnly: true,
      namespaceImport: 'tree',
      moduleSpecifier: tree,
    },
  ];
  if (model.partial)
    imports.push({
      kind: StructureKind.ImportDeclaration,
      namespaceImport: 'css',
      moduleSpecifier: standard,
    });
  return moduleText([...imports, ...declarations, ...tables(model, references), ...helpers(references)]);
}
