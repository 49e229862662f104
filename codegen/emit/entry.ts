// The modules of a package beside its types: the dialect, and the functions that read it.

import { type StatementStructures, StructureKind, VariableDeclarationKind } from 'ts-morph';
import { FORMAT_VERSION } from '../../packages/library/index.js';
import type { Source } from '../package/source.js';
import { returning } from './guards.js';
import { docs, moduleText, quote } from './text.js';

const { ExportDeclaration, ImportDeclaration } = StructureKind;
const OPTIONS = { 'options?': "Omit<railcss.Options, 'dialect'>" };
const SOURCE = { source: 'string | Uint8Array', ...OPTIONS };
const WITH_DIALECT = '{ ...options, dialect }';

function constant(name: string, text: string, type: string, initializer: string): StatementStructures {
  return {
    kind: StructureKind.VariableStatement,
    isExported: true,
    declarationKind: VariableDeclarationKind.Const,
    docs: docs(text),
    declarations: [{ name, type, initializer }],
  };
}

export function emitDialect(name: string, { property, definition }: Source): string {
  const carried = [`name: ${quote(name)}`, 'format: formatVersion', property].join(',\n');
  return moduleText([
    { kind: ImportDeclaration, isTypeOnly: true, namedImports: ['TypedDialect'], moduleSpecifier: 'railcss' },
    { kind: ImportDeclaration, namedImports: ['loadGenerated'], moduleSpecifier: 'railcss/grammar' },
    ...(definition
      ? [{ kind: ImportDeclaration, defaultImport: 'definition', moduleSpecifier: definition } as const]
      : []),
    {
      kind: ImportDeclaration,
      isTypeOnly: true,
      namedImports: ['DialectTypes'],
      moduleSpecifier: './types.js',
    },
    constant(
      'formatVersion',
      'The format of this package. railcss refuses one that it does not know.',
      'number',
      `${FORMAT_VERSION}`,
    ),
    constant(
      'dialect',
      "The language, for the option `dialect` of railcss's functions. It brings its types along.",
      'TypedDialect<DialectTypes>',
      `/* @__PURE__ */ loadGenerated<DialectTypes>({\n${carried.replace(/^/gm, '  ')},\n})`,
    ),
  ]);
}

export function emitIndex(): string {
  const exported = (
    text: string,
    typeParameters: string[],
    ...rest: Parameters<typeof returning>
  ): StatementStructures => ({
    ...returning(...rest),
    isExported: true,
    docs: docs(text),
    typeParameters,
  });
  return moduleText([
    { kind: ImportDeclaration, namespaceImport: 'railcss', moduleSpecifier: 'railcss' },
    { kind: ImportDeclaration, namedImports: ['dialect'], moduleSpecifier: './dialect.js' },
    {
      kind: ImportDeclaration,
      isTypeOnly: true,
      namedImports: ['NodeTypes', 'RuleTypes'],
      moduleSpecifier: './types.js',
    },
    { kind: ExportDeclaration, namedExports: ['dialect', 'formatVersion'], moduleSpecifier: './dialect.js' },
    { kind: ExportDeclaration, moduleSpecifier: './types.js' },
    exported(
      'Parses a stylesheet of this dialect. Bad text gives diagnostics, and never throws.',
      [],
      'parse',
      SOURCE,
      'ReturnType<typeof railcss.parse<typeof dialect>>',
      `railcss.parse(source, ${WITH_DIALECT})`,
    ),
    exported(
      'The diagnostics that `parse` would give, without the cost of a tree.',
      [],
      'check',
      SOURCE,
      'railcss.Diagnostic[]',
      `railcss.check(source, ${WITH_DIALECT})`,
    ),
    exported(
      "Parses the value of a property. The root's type follows from the property's name.",
      ['Name extends string'],
      'parseValue',
      { property: 'Name', text: 'string', ...OPTIONS },
      'NoInfer<railcss.Parsed<railcss.PropertyValue<Name, typeof dialect>>>',
      `railcss.parseValue<Name, typeof dialect>(property, text, ${WITH_DIALECT})`,
    ),
    exported(
      'Parses a text with one rule, such as `<color>`. Text that the rule rejects gives a `Raw` root.',
      ['Name extends keyof RuleTypes'],
      'parseWith',
      { rule: 'Name', text: 'string', ...OPTIONS },
      'railcss.Parsed<RuleTypes[Name] | railcss.Raw>',
      `railcss.parseWith<keyof RuleTypes, typeof dialect>(rule, text, ${WITH_DIALECT}) as railcss.Parsed<RuleTypes[Name] | railcss.Raw>`,
    ),
    exported(
      "Whether a node is a declaration of the property. It narrows `value` to that property's type.",
      ['Name extends string'],
      'isDeclaration',
      { node: 'unknown', property: 'Name', ...OPTIONS },
      'node is NoInfer<railcss.DeclarationOf<Name, typeof dialect>>',
      `railcss.isDeclaration<string, railcss.Dialect>(node, property, ${WITH_DIALECT})`,
    ),
    exported(
      'Visits a node and everything in it, with one function or with functions keyed by node type.',
      [],
      'walk',
      { node: 'railcss.Node', visitor: 'railcss.Visitor<NodeTypes>' },
      'void',
      'railcss.walk<NodeTypes>(node, visitor)',
    ),
  ]);
}
