// The declaration of one type.

import {
  type InterfaceDeclarationStructure,
  type PropertySignatureStructure,
  type StatementStructures,
  StructureKind,
  VariableDeclarationKind,
} from 'ts-morph';
import type { DeclaredType, EnumType, Field } from '../model/model.js';
import type { References } from './references.js';
import { docComment, docs, fenced, propertyName, quote, union } from './text.js';

export interface TypeOptions {
  /** Declares each keyword set as a constant object and a union of its words. */
  constObjects?: boolean;
}

export function fieldOf(
  { name, optional, one, many }: Field,
  references: References,
): PropertySignatureStructure {
  const items = references.alternatives(many);
  const list = items.length === 1 ? `${items[0]}[]` : `(${items.join(' | ')})[]`;
  return {
    kind: StructureKind.PropertySignature,
    name: propertyName(name),
    hasQuestionToken: optional,
    type: union([...references.alternatives(one), ...(items.length > 0 ? [list] : [])]),
  };
}

/** The author's words, the grammar, its diagram and its spec. */
export function fullDocs(type: DeclaredType): string[] {
  const { text, syntax, diagram, href } = type.doc();
  return docs(text, fenced(syntax), diagram && fenced(diagram), href && `@see ${href}`);
}

function declareEnum(
  { name, members, aliasOf }: EnumType,
  comment: string[],
  references: References,
  { constObjects }: TypeOptions,
): StatementStructures[] {
  if (aliasOf !== undefined) {
    const namedExports = ['', 'is', 'to'].map((prefix) => ({
      name: references.value(prefix + aliasOf),
      alias: prefix + name,
    }));
    return [{ kind: StructureKind.ExportDeclaration, leadingTrivia: comment.map(docComment), namedExports }];
  }
  const common = { isExported: true, docs: comment };
  const initialized = members.map((member) => ({ name: member.name, initializer: quote(member.word) }));
  if (!constObjects) return [{ ...common, kind: StructureKind.Enum, name, members: initialized }];
  const lines = initialized.map((member) => `  ${propertyName(member.name)}: ${member.initializer},\n`);
  return [
    {
      ...common,
      kind: StructureKind.VariableStatement,
      declarationKind: VariableDeclarationKind.Const,
      declarations: [{ name, initializer: `{\n${lines.join('')}} as const` }],
    },
    { ...common, kind: StructureKind.TypeAlias, name, type: union(members.map(({ word }) => quote(word))) },
  ];
}

export function declare(
  type: DeclaredType,
  comment: string[],
  references: References,
  options: TypeOptions,
): StatementStructures[] {
  const common = { isExported: true, name: type.name, docs: comment };
  const extending = (
    parent: string,
    properties: InterfaceDeclarationStructure['properties'],
  ): StatementStructures[] => [{ ...common, kind: StructureKind.Interface, extends: [parent], properties }];
  switch (type.kind) {
    case 'enum':
      return declareEnum(type, comment, references, options);
    case 'union':
      return [{ ...common, kind: StructureKind.TypeAlias, type: references.type(type.members) }];
    case 'node':
      return extending(
        `tree.Container<${quote(type.type)}>`,
        type.fields.map((field) => fieldOf(field, references)),
      );
    case 'atRule':
      return extending(references.named('AtRuleNode'), [
        { name: 'name', type: `tree.AtKeyword<${quote(type.keyword)}>` },
        { name: 'prelude', hasQuestionToken: true, type: references.type(type.prelude) },
      ]);
  }
}
