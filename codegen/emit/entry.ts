// The modules of a package beside its types: the dialect, and the functions that read it.

import { type StatementStructures, StructureKind, VariableDeclarationKind } from 'ts-morph';
import { FORMAT_VERSION, type Needs } from '../../packages/library/index.js';
import { entryOf } from '../package/base.js';
import type { Source } from '../package/source.js';
import { returning } from './guards.js';
import { docs, moduleText, propertyName, quote } from './text.js';

const { ExportDeclaration, ImportDeclaration } = StructureKind;
const optionsOf = (type: string): Record<string, string> => ({ 'options?': `Omit<${type}, 'dialect'>` });
const OPTIONS = optionsOf('railcss.Options');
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

/** An object of strings and numbers, as code. */
function literal(value: unknown): string {
  if (typeof value !== 'object') return typeof value === 'string' ? quote(value) : String(value);
  const entries = Object.entries(value as object).map(
    ([key, each]) => `${propertyName(key)}: ${literal(each)}`,
  );
  return entries.length === 0 ? '{}' : `{\n${entries.join(',\n').replace(/^/gm, '  ')},\n}`;
}

export function emitDialect(
  name: string,
  { base, property, definition, limits, compiled }: Source,
  needs?: Needs,
): string {
  const [first, ...others] = base.names;
  const isDefault = base.names.every((each) => each === 'css');
  const carried = [
    `name: ${quote(name)}`,
    'format: formatVersion',
    ...(isDefault ? [] : [`base: ${first}${others.length > 0 ? `.with(${others.join(', ')})` : ''}`]),
    property,
    ...Object.entries({ limits, needs, compiled }).flatMap(([key, value]) =>
      value ? `${key}: ${literal(value)}` : [],
    ),
  ].join(',\n');
  const bases = (isDefault ? [] : base.names).map(
    (each) =>
      ({
        kind: ImportDeclaration,
        namedImports: [each],
        moduleSpecifier: entryOf(each),
      }) satisfies StatementStructures,
  );
  return moduleText([
    { kind: ImportDeclaration, isTypeOnly: true, namedImports: ['TypedDialect'], moduleSpecifier: 'railcss' },
    { kind: ImportDeclaration, namedImports: ['loadGenerated'], moduleSpecifier: 'railcss/grammar' },
    ...bases,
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
    { kind: ImportDeclaration, namespaceImport: 'styles', moduleSpecifier: 'railcss/style' },
    { kind: ImportDeclaration, namedImports: ['dialect'], moduleSpecifier: './dialect.js' },
    {
      kind: ImportDeclaration,
      isTypeOnly: true,
      namedImports: ['NodeTypes', 'RuleTypes'],
      moduleSpecifier: './types.js',
    },
    { kind: ExportDeclaration, namedExports: ['dialect', 'formatVersion'], moduleSpecifier: './dialect.js' },
    { kind: ExportDeclaration, moduleSpecifier: './types.js' },
    { kind: ExportDeclaration, moduleSpecifier: './build.js' },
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
    exported(
      'A node from its type and its fields. It is the node that parsing its text would give.',
      ['Type extends keyof NodeTypes'],
      'create',
      {
        data: '{ type: Type } & NoInfer<railcss.Data<Extract<NodeTypes[Type], railcss.Node>>>',
        ...optionsOf('railcss.StatementOptions'),
      },
      'NoInfer<NodeTypes[Type]>',
      `railcss.create<string, railcss.Dialect>(data as never, ${WITH_DIALECT}) as NodeTypes[Type]`,
    ),
    constant(
      'print',
      'The text of a node, be it parsed or built. An untouched tree gives back the text that was parsed.',
      'typeof railcss.print',
      `(node: railcss.Node | railcss.Data, options?: railcss.Options) => railcss.print(node, ${WITH_DIALECT})`,
    ),
    exported(
      'Lays a stylesheet out anew. Only whitespace and optional semicolons change.',
      [],
      'format',
      { ...SOURCE, ...optionsOf('railcss.FormatOptions') },
      'string',
      `railcss.format(source, ${WITH_DIALECT})`,
    ),
    exported(
      'Every longhand that a declaration sets, as CSS text. It is undefined for an invalid value.',
      [],
      'expand',
      { property: 'string', text: 'string', ...OPTIONS },
      'Record<string, string> | undefined',
      `railcss.expand(property, text, ${WITH_DIALECT})`,
    ),
    exported(
      'What this dialect says of a property, or undefined if it has none of that name.',
      [],
      'propertyInfo',
      { property: 'string', ...optionsOf('railcss.PropertyInfoOptions') },
      'railcss.PropertyInfo | undefined',
      `railcss.propertyInfo(property, ${WITH_DIALECT})`,
    ),
    exported(
      'Checks a style object, and writes it as CSS. An entry with an error is left out and reported.',
      [],
      'styleToCss',
      { style: 'object' },
      'styles.WrittenStyle',
      'styles.styleToCss(style, { dialect })',
    ),
  ]);
}
