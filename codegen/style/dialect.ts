// The style module of a generated package. It says only how its dialect differs from railcss/style.

import { type StatementStructures, StructureKind } from 'ts-morph';
import { type Dialect, mentions } from '../../packages/combinators/index.js';
import { css } from '../../packages/library/index.js';
import { writtenStatements } from '../../packages/notation/index.js';
import { docs, moduleText, union } from '../emit/text.js';
import { Describer } from '../model/docs.js';
import type { Model } from '../model/model.js';
import {
  alias,
  commentOn,
  declareProperties,
  keyUnion,
  namespace,
  propertyNames,
  speller,
  SPELLINGS,
  STYLE_DOC,
  valueNames,
} from './declare.js';
import { flatten, namesIn, type StyleModel, styleModel, type StyleProperty } from './model.js';
import { COMMON, type Member } from './tokens.js';

/** The line by which a package's entry passes its style types on. The type of a rule keeps its name. */
export function styleExports({ types }: Model): string {
  const names = ['Style', ...SPELLINGS.map(({ name }) => name)];
  const free = names.filter((name) => !types.some((type) => type.name === name));
  return `\nexport type { ${free.join(', ')} } from './style.js';\n`;
}

let standard: StyleModel | undefined;

/** How a dialect's style model stands to that of standard CSS. */
class Comparison {
  readonly base = (standard ??= styleModel(css));
  private readonly baseNames = valueNames(this.base);
  private readonly baseProperties = new Map(this.base.properties.map((each) => [each.name, each]));
  readonly names: ReadonlyMap<Member, string>;
  /** What is added to all properties. It is undefined if something is taken from all. */
  readonly everywhere: Member[] | undefined;

  constructor(
    readonly model: StyleModel,
    private readonly spell: (member: Member) => Member[],
  ) {
    this.names = valueNames(model);
    this.everywhere = this.added(model.global, this.base.global);
  }

  /** What some members have beyond those of CSS. It is undefined if they lack some, or if CSS has none. */
  private added(members: readonly Member[], inBase: readonly Member[] | undefined): Member[] | undefined {
    if (inBase === undefined) return undefined;
    const [now, before] = [flatten(members, this.model), flatten(inBase, this.base)];
    return [...before].every((member) => now.has(member))
      ? [...now].filter((member) => !before.has(member))
      : undefined;
  }

  addedToProperty({ name, key, members }: StyleProperty): Member[] | undefined {
    const inBase = this.baseProperties.get(name);
    return this.everywhere && inBase?.key === key ? this.added(members, inBase.members) : undefined;
  }

  addedToValue(name: Member): Member[] | undefined {
    return this.baseNames.has(name) ? this.added([name], [name]) : undefined;
  }

  inBase(name: Member): string {
    return `css.Value.${this.baseNames.get(name)}`;
  }

  isUnchanged(name: Member): boolean {
    return this.addedToValue(name)?.length === 0;
  }

  types(members: readonly Member[]): string[] {
    return members.flatMap((member) => {
      if (!this.names.has(member)) return this.spell(member);
      if (this.isUnchanged(member)) return this.inBase(member);
      return COMMON.get(member)?.members ?? `Value.${this.names.get(member)}`;
    });
  }
}

/** The type that widens an interface of railcss/style. Properties that gain the same stand together. */
function declareWidened(inherited: readonly StyleProperty[], comparison: Comparison): StatementStructures {
  const gainers = new Map<string, string[]>();
  for (const property of inherited) {
    const gain = comparison.types(comparison.addedToProperty(property) ?? []).join(' | ');
    if (gain !== '') gainers.set(gain, [...(gainers.get(gain) ?? []), property.key, property.name]);
  }
  const members = [
    'Base[Key]',
    ...comparison.types(comparison.everywhere ?? []),
    ...[...gainers].map(([gain, keys]) => `(Key extends ${keyUnion(keys)} ? ${gain} : never)`),
  ];
  return {
    ...alias(
      'Widened',
      [`{ [Key in keyof Base]: ${union(members)} }`],
      docs('The properties of CSS, with what this dialect adds to each.'),
    ),
    isExported: false,
    typeParameters: ['Base'],
  };
}

/** The value types that some members lead to, and that railcss/style does not have as they are. */
function declareValues(
  members: readonly Member[],
  comparison: Comparison,
  describer: Describer,
): StatementStructures {
  const { model, names } = comparison;
  const ownMembers = (name: Member): Member[] =>
    comparison.addedToValue(name) ?? model.values.get(name) ?? [];
  const values = namesIn(members, ownMembers)
    .filter((name) => !COMMON.has(name) && !comparison.isUnchanged(name))
    .map((name) => {
      const inBase = comparison.addedToValue(name) ? [comparison.inBase(name)] : [];
      return alias(
        names.get(name) as string,
        [...inBase, ...comparison.types(ownMembers(name))],
        commentOn(name, describer),
      );
    });
  const { everywhere } = comparison;
  const global = everywhere
    ? ['css.Value.Global', ...comparison.types(everywhere)]
    : comparison.types(model.global);
  return namespace('Value', "The types of value that this dialect's own properties need.", [
    alias('Global', global, docs('What every property takes.')),
    ...values,
  ]);
}

export function emitStyle(dialect: Dialect): string {
  const modules = dialect.grammars.filter((grammar) => !css.grammars.includes(grammar));
  const written = modules.flatMap((grammar) =>
    Object.keys({ ...grammar.rules, ...grammar.additions }).flatMap((name) => [
      ...writtenStatements(grammar, name, false),
      ...writtenStatements(grammar, name, true),
    ]),
  );
  const comparison = new Comparison(styleModel(dialect), speller(written));
  const { base, model } = comparison;
  const describer = new Describer(dialect, new Map());
  // One whose own rule has changed is declared anew even if it only gains, so that it shows its grammar.
  const isInherited = (property: StyleProperty): boolean =>
    comparison.addedToProperty(property) !== undefined &&
    !modules.some((each) => mentions(each, `<'${property.name}'>`));
  const inherited = model.properties.filter(isInherited);
  const kept = new Set(inherited.map(({ name }) => name));
  const own = model.properties.filter(({ name }) => !kept.has(name));
  const dropped = base.properties.filter(({ name }) => !kept.has(name));

  const baseNames = propertyNames(base);
  const typesOf = (property: StyleProperty): string[] => {
    const added = comparison.addedToProperty(property);
    const inBase = added ? [`css.Property.${baseNames.get(property.name)}`] : [];
    return ['Value.Global', ...inBase, ...comparison.types(added ?? property.members)];
  };
  const [properties, ...interfaces] = declareProperties(own, propertyNames(model), typesOf, describer);
  const heritage = SPELLINGS.map(({ name, spelling }) => {
    const keys = keyUnion(dropped.map((property) => property[spelling]));
    return inherited.length === 0
      ? []
      : [`Widened<${keys === '' ? `css.${name}` : `Omit<css.${name}, ${keys}>`}>`];
  });
  const needed = own.flatMap((property) => (comparison.addedToProperty(property) ? [] : property.members));
  const values = declareValues(
    [...needed, ...(comparison.everywhere ?? model.global)],
    comparison,
    describer,
  );
  return moduleText([
    {
      kind: StructureKind.ImportDeclaration,
      isTypeOnly: true,
      namespaceImport: 'css',
      moduleSpecifier: 'railcss/style',
    },
    alias('Style', ['css.ForReact<StyleProperties>'], docs(STYLE_DOC)),
    ...interfaces.map((each, index) => ({ ...each, extends: heritage[index] })),
    ...(own.length > 0 ? [properties, values] : []),
    ...(inherited.length > 0 ? [declareWidened(inherited, comparison)] : []),
  ]);
}
