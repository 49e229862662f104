// `export *` can leave no name out. So a dialect that takes something away passes on the rest by name.

import { StructureKind } from 'ts-morph';
import type { Inheritance, Model } from '../model/model.js';
import { References } from './references.js';
import { tables } from './tables.js';
import { moduleText, wrapCode } from './text.js';

/** The nodes that no grammar declares, which every entry of types has too. */
// prettier-ignore
const TREE_TYPES = [
  'AtKeyword', 'AtRule', 'BadToken', 'Block', 'Comment', 'ComponentValue', 'Declaration', 'Dimension', 'EnumKeyword',
  'FunctionBlock', 'FunctionName', 'Hash', 'HexColor', 'Identifier', 'Important', 'Keyword', 'Node', 'NumberLiteral',
  'Percentage', 'Punctuation', 'QualifiedRule', 'Raw', 'Scanned', 'SimpleBlock', 'Space', 'Statement', 'StringLiteral',
  'Stylesheet', 'TemplateText', 'UrlLiteral', 'Variable',
];

/** The statements that export just these names of a module. */
export function passOn(moduleSpecifier: string, types: readonly string[], values: readonly string[]): string {
  const lists = [types, values].map((names) => ({
    kind: StructureKind.ExportDeclaration as const,
    isTypeOnly: names === types,
    namedExports: [...names],
    moduleSpecifier,
  }));
  return wrapCode(moduleText(lists.filter(({ namedExports }) => namedExports.length > 0)));
}

/** The module that has, of the module `inherited`, what a dialect has kept. `tree` has the engine's node types. */
export function emitKept(model: Model, tree: string, inherited: string): string {
  const { own, kept = [] } = model.partial as Inheritance;
  const others = kept.filter(({ name }) => !own.has(name));
  const types = [
    ...others.flatMap(({ kind, name }) => (kind === 'enum' ? [] : name)),
    ...tables(model, new References()).flatMap((each) =>
      'isExported' in each && 'name' in each ? (each.name as string) : [],
    ),
  ];
  const values = others.flatMap(({ kind, name }) =>
    kind === 'enum' ? [name, `is${name}`, `to${name}`] : `is${name}`,
  );
  const nodes = TREE_TYPES.filter((type) => !kept.some(({ name }) => name === type));
  return passOn(tree, nodes, []) + passOn(inherited, types, values);
}
