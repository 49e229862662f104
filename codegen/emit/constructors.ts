// From a type model to its constructors: one for each node type that has fields, and one for each unit.

import { type StatementStructures, StructureKind, VariableDeclarationKind } from 'ts-morph';
import * as build from '../../packages/build/index.js';
import { css } from '../../packages/library/index.js';
import { buildModel } from '../model/build.js';
import { type DeclaredType, type Member, membersOf, type Model, STATEMENT_TYPES } from '../model/model.js';
import { passOn } from './kept.js';
import { docs, fenced, moduleText, quote } from './text.js';

const { ExportDeclaration, ImportDeclaration } = StructureKind;

/** The engine's nodes that have fields. `Declaration` has a short form. */
const ENGINE_NODES = [...STATEMENT_TYPES, 'FunctionBlock', 'Important', 'Raw', 'SimpleBlock'].filter(
  (type) => type !== 'Declaration',
);
/** The types that `railcss/build` exports. */
const BUILD_TYPES = ['Built', 'NodeConstructor', 'ShortForms', 'ValueData'];
const SHORT_FORMS = ['declaration', 'media', 'rule', 'selector'];

/** The language's own words, and the other values of a generated package. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield
  check create dialect expand format formatVersion isDeclaration parse parseValue parseWith print propertyInfo
  styleToCss walk`.split(/\s+/),
);

/** Where a module of constructors finds what it imports. */
export interface ConstructorImports {
  /** The types of the model. */
  types?: string;
  /** The engine's node types. */
  tree?: string;
  /** `constructorOf` and `NodeConstructor`. */
  nodes?: string;
  /** `dimension`. */
  leaves?: string;
}

/** `RgbFn` gives `rgbFn`. A name that is taken, by a guard or a lookup too, gets a suffix. */
function nameOf(type: string, suffix: string, declared: ReadonlySet<string>): string {
  const name = type.replace(/^./u, (first) => first.toLowerCase());
  const isTaken =
    RESERVED.has(name) || declared.has(name) || declared.has(/^(?:is|to)(.+)/.exec(name)?.[1] ?? '');
  return isTaken ? name + suffix : name;
}

function nodesOf({ nodes }: Model): Map<string, Member[]> {
  const hasFields = ([type, members]: [string, Member[]]): boolean =>
    ENGINE_NODES.includes(type) ||
    (type !== 'Declaration' && members.some(({ kind }) => kind === 'declared'));
  return new Map(nodes.filter(hasFields));
}

/** The units that can be the name of a function. */
function unitsOf(types: readonly DeclaredType[]): Set<string> {
  const units = types
    .flatMap(membersOf)
    .flatMap((member) => (member.kind === 'builtin' && member.type === 'Dimension' && member.words) || []);
  return new Set(units.filter((unit) => /^[a-z]\w*$/.test(unit)).sort());
}

function constant(name: string, comment: string[], type: string, initializer: string): StatementStructures {
  return {
    kind: StructureKind.VariableStatement,
    isExported: true,
    declarationKind: VariableDeclarationKind.Const,
    docs: comment,
    declarations: [{ name, type, initializer }],
  };
}

/** Gives functions of `railcss/build` the dialect's types. It leaves no code, so they are those that `export *` brings. */
function retyped(declarations: { name: string; type: string }[]): StatementStructures {
  return {
    kind: StructureKind.VariableStatement,
    isExported: true,
    hasDeclareKeyword: true,
    declarationKind: VariableDeclarationKind.Const,
    declarations,
  };
}

interface Constructors {
  /** Those that the module defines. */
  own: Map<string, StatementStructures>;
  /** Those of `railcss/build` that get the dialect's types. */
  shared: { name: string; type: string }[];
  /** Those of `railcss/build` for what the dialect lacks. */
  lacking: string[];
}

const unitName = (unit: string, declared: ReadonlySet<string>): string =>
  unit === 'in' ? 'inches' : nameOf(unit, 'Unit', declared);

function constructorsOf(model: Model): Constructors {
  const base = model.partial?.base;
  const standard = base && (base.module === 'railcss/types' ? base.model : buildModel(css));
  // A built-in dialect has no constructors of its own, so all its nodes count here.
  const models = base === undefined || base.model === standard ? [model] : [base.model, model];
  const types = model.partial?.kept ?? models.flatMap((each) => each.types);
  const declared = new Map(types.map((type) => [type.name, type]));
  const isRemoved = (type: string): boolean => model.partial?.removed.nodes.includes(type) === true;
  const names = new Set([...declared.keys(), ...(standard?.types.map(({ name }) => name) ?? [])]);
  const [standardNodes, standardUnits] = standard ? [nodesOf(standard), unitsOf(standard.types)] : [];

  const own = new Map<string, StatementStructures>();
  const shared = [];
  for (const [type, members] of new Map(models.flatMap((each) => [...nodesOf(each)]))) {
    if (isRemoved(type)) continue;
    const name = nameOf(type, 'Node', names);
    const named = members.flatMap(
      (member) => (member.kind === 'declared' && declared.get(member.name)) || [],
    );
    const node =
      members.length === 1 && named.length === 1 ? `$.${named[0].name}` : `$.NodeTypes[${quote(type)}]`;
    if (standardNodes?.has(type) && name === nameOf(type, 'Node', new Set())) {
      shared.push({ name, type: `$Of<${node}>` });
      continue;
    }
    const syntax = named.length === 1 ? fenced(named[0].doc().syntax) : undefined;
    const made = `/* @__PURE__ */ $constructorOf<${node}>(${quote(type)})`;
    own.set(name, constant(name, docs(`Builds the node \`${type}\`.`, syntax), `$Of<${node}>`, made));
  }
  const units = unitsOf(types);
  for (const unit of units) {
    const name = unitName(unit, names);
    if (standardUnits?.has(unit) || own.has(name)) continue;
    const type = `(value: number) => $Dimension<${quote(unit)}>`;
    const made = `(value) => $dimension(value, ${quote(unit)})`;
    own.set(name, constant(name, docs(`A number with the unit \`${unit}\`.`), type, made));
  }
  for (const name of SHORT_FORMS.filter((each) => !own.has(each)))
    shared.push({ name, type: `$ShortForms<$.DialectTypes>[${quote(name)}]` });

  const lacking = [
    ...[...(standardNodes?.keys() ?? [])].filter(isRemoved).map((type) => nameOf(type, 'Node', new Set())),
    ...[...(standardUnits ?? [])].filter((unit) => !units.has(unit)).map((unit) => unitName(unit, new Set())),
    ...(declared.has('MediaRule') ? [] : ['media']),
  ];
  return { own, shared, lacking };
}

/** What a package's entry has to say where a rule's type has the name of one of `railcss/build`. The rule keeps it. */
export function settleClashes({ types }: Model, module: string): string {
  const clashing = types.filter(({ name }) => BUILD_TYPES.includes(name));
  const names = (isEnum: boolean): string[] =>
    clashing.filter(({ kind }) => (kind === 'enum') === isEnum).map(({ name }) => name);
  return passOn(module, names(false), names(true));
}

/** The module that has, of the module of `emitConstructors`, what a dialect that restricts its base has kept. */
export function emitKeptConstructors(model: Model, module: string): string {
  const { own, lacking } = constructorsOf(model);
  const inherited = Object.keys(build).filter((name) => !lacking.includes(name));
  return passOn(module, BUILD_TYPES, [...new Set([...inherited, ...own.keys()])].sort());
}

/**
 * The module of constructors. That of a partial model defines only those that standard CSS lacks, and passes on all
 * others from `railcss/build`. They give data, so a package's `print` must be bound to its dialect, as its `create` is.
 */
export function emitConstructors(
  model: Model,
  {
    types = './types.js',
    tree = 'railcss',
    nodes = 'railcss/build',
    leaves = 'railcss/build',
  }: ConstructorImports = {},
): string {
  const { own, shared } = constructorsOf(model);
  const standard = model.partial !== undefined;
  // No name from a grammar has a dollar sign.
  const body = moduleText([...own.values(), ...(standard ? [retyped(shared)] : [])]);
  const imports = (
    moduleSpecifier: string,
    isTypeOnly: boolean,
    name: string,
    alias: string,
  ): StatementStructures[] =>
    body.includes(alias)
      ? [{ kind: ImportDeclaration, isTypeOnly, namedImports: [{ name, alias }], moduleSpecifier }]
      : [];
  const head = moduleText([
    { kind: ImportDeclaration, isTypeOnly: true, namespaceImport: '$', moduleSpecifier: types },
    ...imports(tree, true, 'Dimension', '$Dimension'),
    ...imports(nodes, true, 'NodeConstructor', '$Of'),
    ...imports(nodes, true, 'ShortForms', '$ShortForms'),
    ...imports(nodes, false, 'constructorOf', '$constructorOf'),
    ...imports(leaves, false, 'dimension', '$dimension'),
    ...(standard ? [{ kind: ExportDeclaration, moduleSpecifier: 'railcss/build' } as const] : []),
  ]);
  return `${head.trimEnd()}\n\n${body}`;
}
