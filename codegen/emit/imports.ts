// What a module of types imports. It takes values by name, since Node is slow to make a namespace of thousands.

import { type StatementStructures, StructureKind } from 'ts-morph';
import type { References } from './references.js';

const { ImportDeclaration } = StructureKind;

export function typesAs(namespaceImport: string, moduleSpecifier: string): StatementStructures {
  return { kind: ImportDeclaration, isTypeOnly: true, namespaceImport, moduleSpecifier };
}

/** The imports of the references whose type `isFrom` the module. A hidden guard is asked for as `$isX`. */
export function importsOf(
  { types, values }: References,
  moduleSpecifier: string,
  isFrom: (type: string) => boolean,
): StatementStructures[] {
  const typeNames = [...types].filter((name) => isFrom(name) && !values.has(name)).sort();
  const valueNames = [...values]
    .filter(([, local]) => isFrom(local.replace(/^(?:is|to)/, '')))
    .map(([name, local]) => (name === local ? name : `${name} as ${local}`))
    .sort();
  return [
    { kind: ImportDeclaration, isTypeOnly: true, namedImports: typeNames, moduleSpecifier } as const,
    { kind: ImportDeclaration, namedImports: valueNames, moduleSpecifier } as const,
  ].filter(({ namedImports }) => namedImports.length > 0);
}
