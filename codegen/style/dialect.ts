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
import { flatten, namesIn, STYLE_TYPES, type StyleModel, styleModel, type StyleProperty } from './model.js';
import { COMMON, isExact, type Member } from './tokens.js';

/** The line by which a package's entry passes its style types on. The type of a rule keeps its name. */
export function styleExports({ types }: Model): string {
  const free = STYLE_TYPES.filter((name) => !types.some((type) => type.name === name));
  return `\nexport type { ${free.join(', ')} } from './style.js';\n`;
}

let standard: StyleModel | undefined;

interface Change {
  gained: Member[];
  lost: Member[];
}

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

  private change(members: readonly Member[], inBase: readonly Member[]): Change {
    const [now, before] = [flatten(members, this.model), flatten(inBase, this.base)];
    return {
      gained: [...now].filter((member) => !before.has(member)),
      lost: [...before].filter((member) => !now.has(member)),
    };
  }

  /** What some members have beyond those of CSS. It is undefined if they lack some. */
  private added(members: readonly Member[], inBase: readonly Member[]): Member[] | undefined {
    const { gained, lost } = this.change(members, inBase);
    return lost.length === 0 ? gained : undefined;
  }

  /** It is undefined if the property's type cannot be made from that of CSS. */
  changeOfProperty({ name, key, members }: StyleProperty): Change | undefined {
    const inBase = this.baseProperties.get(name);
    const change = this.everywhere && inBase?.key === key ? this.change(members, inBase.members) : undefined;
    return change?.lost.every(isExact) ? change : undefined;
  }

  addedToProperty(property: StyleProperty): Member[] | undefined {
    const change = this.changeOfProperty(property);
    return change?.lost.length === 0 ? change.gained : undefined;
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

/** CSS spells some keywords with capitals too. */
const WITHOUT =
  'Value extends Lost ? never : Value extends string ? (Lowercase<Value> extends Lost ? never : Value) : Value';

/** The type that adapts an interface of railcss/style. Properties that gain or lose the same stand together. */
function declareAdapted(inherited: readonly StyleProperty[], comparison: Comparison): StatementStructures[] {
  const [gains, losses] = (['gained', 'lost'] as const).map((side) => {
    const groups = new Map<string, string[]>();
    for (const property of inherited) {
      const type = comparison.types(comparison.changeOfProperty(property)?.[side] ?? []).join(' | ');
      if (type !== '') groups.set(type, [...(groups.get(type) ?? []), property.key, property.name]);
    }
    return [...groups].map(([type, keys]) => `(Key extends ${keyUnion(keys)} ? ${type} : never)`);
  });
  const members = [
    losses.length === 0 ? 'Base[Key]' : `Without<Base[Key], ${union(losses)}>`,
    ...comparison.types(comparison.everywhere ?? []),
    ...gains,
  ];
  const comment = docs('The properties of CSS, with what this dialect adds to each or takes from it.');
  return [
    {
      ...alias('Adapted', [`{ [Key in keyof Base]: ${union(members)} }`], comment),
      typeParameters: ['Base'],
    },
    ...(losses.length > 0 ? [{ ...alias('Without', [WITHOUT]), typeParameters: ['Value', 'Lost'] }] : []),
  ].map((each) => ({ ...each, isExported: false }));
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
    comparison.changeOfProperty(property) !== undefined &&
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
  const [properties, ...interfaces] = declareProperties(
    own,
    propertyNames(model),
    typesOf,
    describer,
    model.properties,
  );
  const heritage = SPELLINGS.map(({ name, spelling }) => {
    const [verb, listed] = inherited.length < dropped.length ? ['Pick', inherited] : ['Omit', dropped];
    const keys = keyUnion(listed.map((property) => property[spelling]));
    return inherited.length === 0
      ? []
      : [`Adapted<${keys === '' ? `css.${name}` : `${verb}<css.${name}, ${keys}>`}>`];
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
    ...(inherited.length > 0 ? declareAdapted(inherited, comparison) : []),
  ]);
}
