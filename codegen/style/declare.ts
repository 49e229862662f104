// What the style module of standard CSS and that of a package both declare.

import {
  type InterfaceDeclarationStructure,
  type ModuleDeclarationStructure,
  StructureKind,
  type TypeAliasDeclarationStructure,
} from 'ts-morph';
import { claimName, fitsPattern, pascalCase } from '../../packages/combinators/index.js';
import { docs, fenced, propertyName, quote, union } from '../emit/text.js';
import type { Describer } from '../model/docs.js';
import type { StyleModel, StyleProperty } from './model.js';
import { COMMON, fitting, type Member } from './tokens.js';

/** The two interfaces, and which of a property's spellings each has. */
export const SPELLINGS = [
  {
    name: 'StyleProperties',
    spelling: 'key',
    text: "The properties of a `Style`, for indexing and extending. React's types refuse some of its values.",
  },
  { name: 'StyleHyphen', spelling: 'name', text: 'A style object whose keys are spelt as in CSS.' },
] as const;

export const STYLE_DOC = "A style object with camel-case keys. React's `style` prop takes it.";

/** The name of each type in the namespace `Value`. */
export function valueNames({ values }: StyleModel): Map<Member, string> {
  return identifiers(values.keys(), ['Global']);
}

/** The name of each property's type in the namespace `Property`. */
export function propertyNames({ properties }: StyleModel): Map<string, string> {
  return identifiers(properties.map(({ name }) => name));
}

function identifiers(names: Iterable<string>, reserved: string[] = []): Map<string, string> {
  const taken = new Set(reserved);
  return new Map(
    [...names].map((name) => [
      name,
      claimName('', taken, pascalCase(name.replaceAll('*', '-any-')) || 'Value'),
    ]),
  );
}

/** Gives a member and, for a keyword that these grammar texts write with capitals, that spelling too. */
export function speller(texts: readonly string[]): (member: Member) => Member[] {
  const words = texts.flatMap((text) => text.match(/(?<![^\s[|:"'])[\w-]+(?![^\s\]|?#+*"'])/g) ?? []);
  const capitalized = words.filter((word) => /[A-Z]/.test(word));
  const spellings = new Map(capitalized.map((word) => [quote(word.toLowerCase()), quote(word)]));
  return (member) => [...new Set([member, spellings.get(member) ?? member])];
}

/** The doc comment of a rule or of a common type. */
export function commentOn(name: string, describer: Describer): string[] {
  if (COMMON.has(name)) return docs(COMMON.get(name)?.text);
  const { text, syntax, href } = describer.rule(name);
  // tsc would parse a comment that has a tag for the link.
  return docs(text, fenced(syntax), href);
}

export function alias(
  name: string,
  members: readonly string[],
  comment?: string[],
): TypeAliasDeclarationStructure {
  const type = union([...new Set(members)]);
  return { kind: StructureKind.TypeAlias, isExported: true, name, type, docs: comment };
}

export function namespace(
  name: string,
  text: string,
  statements: TypeAliasDeclarationStructure[],
): ModuleDeclarationStructure {
  return {
    kind: StructureKind.Module,
    isExported: true,
    hasDeclareKeyword: true,
    name,
    docs: docs(text),
    statements,
  };
}

const isPattern = ({ name }: StyleProperty): boolean => name.includes('*');
const CUSTOM = 'string | number | undefined';

/**
 * The namespace of some properties' types, and the interfaces that have those properties and the custom ones. `all`
 * has the inherited properties too.
 */
export function declareProperties(
  properties: readonly StyleProperty[],
  names: ReadonlyMap<string, string>,
  typesOf: (property: StyleProperty) => string[],
  describer: Describer,
  all = properties,
): [ModuleDeclarationStructure, ...InterfaceDeclarationStructure[]] {
  const nameOf = ({ name }: StyleProperty): string => names.get(name) as string;
  const comments = properties.map(({ name }) => commentOn(`<'${name}'>`, describer));
  const types = properties.map((property) => alias(nameOf(property), typesOf(property)));
  // The compiler holds a key to every signature that it fits, so a pattern takes what the names that fit it take.
  const signatureOf = (pattern: StyleProperty, owner: string, spelling: 'key' | 'name'): string => {
    const fits = (key: string): boolean => fitsPattern(key, pattern[spelling]);
    const covered = all
      .filter((each) => fits(each[spelling]))
      .map((each) =>
        properties.includes(each)
          ? `Property.${nameOf(each)}`
          : `Adapted<css.${owner}>[${quote(each[spelling])}]`,
      );
    return union([...covered, fits('--*') ? CUSTOM : 'undefined']);
  };
  return [
    namespace('Property', 'All that each property takes.', types),
    ...SPELLINGS.map(({ name, spelling, text }): InterfaceDeclarationStructure => ({
      kind: StructureKind.Interface,
      isExported: true,
      name,
      docs: docs(text),
      indexSignatures: [
        { keyName: 'custom', keyType: '`--${string}`', returnType: CUSTOM },
        ...properties.flatMap((property, index) =>
          isPattern(property)
            ? {
                keyName: 'name',
                keyType: fitting(property[spelling], property.name),
                returnType: signatureOf(property, name, spelling),
                docs: comments[index],
              }
            : [],
        ),
      ],
      properties: properties.flatMap((property, index) =>
        isPattern(property)
          ? []
          : {
              name: propertyName(property[spelling]),
              hasQuestionToken: true,
              type: `Property.${nameOf(property)} | undefined`,
              docs: comments[index],
            },
      ),
    })),
  ];
}

/** A union of some keys, which may be long, on one line. */
export function keyUnion(keys: Iterable<string>): string {
  return [...new Set(keys)].map(quote).join(' | ');
}
