// The functions beside each type. They are plain declarations, so a bundler keeps only those in use.

import { type FunctionDeclarationStructure, StructureKind } from 'ts-morph';
import type { DeclaredType, EnumType } from '../model/model.js';
import type { References } from './references.js';
import { docs, quote } from './text.js';

/** A function that returns one expression. */
export function returning(
  name: string,
  parameters: Record<string, string>,
  returnType: string,
  expression: string,
): FunctionDeclarationStructure {
  return {
    kind: StructureKind.Function,
    name,
    parameters: Object.entries(parameters).map(([parameter, type]) => ({ name: parameter, type })),
    returnType,
    statements: `return ${expression};`,
  };
}

const HELPERS = [
  returning(
    'hasType',
    { node: 'unknown', '...types': 'string[]' },
    'boolean',
    "typeof node === 'object' && node !== null && types.includes((node as tree.Node).type)",
  ),
  returning(
    'hasWord',
    { node: 'unknown', type: 'string', words: 'string[]' },
    'boolean',
    "hasType(node, type) && words.includes((node as Record<string, string>)[type === 'Dimension' ? 'unit' : 'value'] ?? '')",
  ),
  returning(
    'memberFor',
    { members: 'object', text: 'string' },
    'unknown',
    'Object.values(members).find((word) => word === text.replace(/[A-Z]/g, (letter) => letter.toLowerCase()))',
  ),
  returning(
    'hasMember',
    { members: 'object', value: 'unknown' },
    'boolean',
    'Object.values(members).includes(value)',
  ),
];

/** The private functions that the guards and lookups so far have called. */
export function helpers({ helpers: used }: References): FunctionDeclarationStructure[] {
  return HELPERS.filter(
    ({ name }) => used.has(name as string) || (name === 'hasType' && used.has('hasWord')),
  );
}

function nodeTest(type: Exclude<DeclaredType, EnumType>, references: References): string {
  switch (type.kind) {
    case 'node':
      return references.call('hasType', 'node', quote(type.type));
    case 'union':
      return (
        type.members.map((member) => references.test(member)).join(' || ') ||
        references.call('hasType', 'node')
      );
    case 'atRule':
      return `${references.call('hasType', 'node', "'AtRule'")} && (node as tree.AtRule).name.value === ${quote(type.keyword)}`;
  }
}

export function guardOf(
  type: Exclude<DeclaredType, EnumType>,
  references: References,
): FunctionDeclarationStructure {
  return returning(`is${type.name}`, { node: 'unknown' }, `node is ${type.name}`, nodeTest(type, references));
}

/** A type's guard, and for an enum also its lookup. An alias of an enum is exported with those of the original. */
export function functionsOf(type: DeclaredType, references: References): FunctionDeclarationStructure[] {
  const { name } = type;
  const exported = (
    text: string,
    declaration: FunctionDeclarationStructure,
  ): FunctionDeclarationStructure => ({
    ...declaration,
    isExported: true,
    docs: docs(text),
  });
  if (type.kind !== 'enum')
    return [exported(`Whether the node is of the type {@link ${name}}.`, guardOf(type, references))];
  if (type.aliasOf !== undefined) return [];
  const isMember = references.call('hasMember', name, 'value');
  const member = references.call('memberFor', name, 'text');
  // No name from a grammar has a dollar sign, so none can be hidden by this parameter.
  const found = `tree.EnumMember<${name}, $Text>`;
  return [
    exported(
      `Whether the value is a member of {@link ${name}}.`,
      returning(`is${name}`, { value: 'unknown' }, `value is ${name}`, isMember),
    ),
    exported(`The member of {@link ${name}} that the text spells, in upper or lower case.`, {
      ...returning(`to${name}`, { text: '$Text' }, found, `${member} as ${found}`),
      typeParameters: ['$Text extends string'],
    }),
  ];
}
