// What may stand in a field: its rule, flattened to the forms and tokens that give a node.

import type { Guards, NodeRule, Rule } from '../combinators/index.js';
import { schemaOf } from '../compiler/index.js';
import { type Catalog, partsOf, typeOf } from './catalog.js';
import { ANY_NODE, COMPONENT_LEAVES, STATEMENTS } from './engine-forms.js';

export type Spacing = Pick<Guards, 'spaceBefore' | 'spaceAfter'>;

export interface Option extends Spacing {
  rule: Rule;
}

/** By the type of node that they give, in the grammar's order. */
export type OptionsByType = ReadonlyMap<string, readonly Option[]>;

/** The `field` rules of a form. */
export function fieldRules(rule: Rule): (Rule & { kind: 'field' })[] {
  if (rule.kind === 'field') return [rule];
  if (rule.kind === 'choice') return rule.options.flatMap(fieldRules);
  return 'parts' in rule ? rule.parts.flatMap(fieldRules) : 'rule' in rule ? fieldRules(rule.rule) : [];
}

/** The rules whose node stands for that of a collapsing form, when it is the only child. */
function loneChildren(form: NodeRule): Rule[] {
  const required = schemaOf(form).filter(({ optional, list }) => !optional && !list);
  return fieldRules(form.rule)
    .filter(({ name }) => required.every((field) => field.name === name))
    .map(({ rule }) => rule);
}

const touches = ({ spaceBefore, spaceAfter }: Spacing): number =>
  Number(spaceBefore === false) + Number(spaceAfter === false);

export class Options {
  private readonly known = new WeakMap<Rule, OptionsByType>();
  private readonly nested = new Map<string, Set<string>>();
  private all: OptionsByType | undefined;

  constructor(private readonly catalog: Catalog) {}

  of(rule: Rule): OptionsByType {
    if (rule.kind === 'reference')
      return rule.name === ANY_NODE ? this.any : this.of(this.catalog.resolver.target(rule));
    let options = this.known.get(rule);
    if (options === undefined) this.known.set(rule, (options = this.collect(rule)));
    return options;
  }

  get any(): OptionsByType {
    return (this.all ??= new Map(
      [...this.catalog.rules].map(([type, rules]) => [type, rules.map((rule) => ({ rule }))]),
    ));
  }

  private collect(root: Rule): OptionsByType {
    const { resolver, rules } = this.catalog;
    const found = new Map<string, Option[]>();
    const seen = new Map<Rule, number>();
    const visit = (rule: Rule, spacing: Spacing): void => {
      if ((seen.get(rule) ?? Infinity) <= touches(spacing)) return;
      seen.set(rule, touches(spacing));
      const type = typeOf(rule);
      if (type !== undefined) found.set(type, [...(found.get(type) ?? []), { rule, ...spacing }]);
      const inner = {
        spaceBefore: (rule as Guards).spaceBefore ?? spacing.spaceBefore,
        spaceAfter: (rule as Guards).spaceAfter ?? spacing.spaceAfter,
      };
      for (const each of within(rule)) visit(each, inner);
    };
    const engine = (...types: string[]): Rule[] => types.flatMap((type) => rules.get(type) ?? []);
    const within = (rule: Rule): readonly Rule[] => {
      switch (rule.kind) {
        case 'reference':
          return [resolver.target(rule)];
        case 'node':
          return rule.collapse ? loneChildren(rule) : [];
        case 'component':
          return engine(...COMPONENT_LEAVES, 'FunctionBlock', 'SimpleBlock');
        case 'recover':
          return [...partsOf(rule, resolver), ...engine('Raw')];
        case 'declaration':
          return engine('Declaration');
        case 'contents':
        case 'groupContents':
          return engine('Block');
        default:
          return partsOf(rule, resolver);
      }
    };
    visit(root, {});
    // Where the grammar allows both, a space is safer than none.
    for (const options of found.values()) options.sort((a, b) => touches(a) - touches(b));
    return found;
  }

  /** The types of all that a node of one type can hold, at any depth but not among statements. */
  within(type: string): ReadonlySet<string> {
    let types = this.nested.get(type);
    if (types !== undefined) return types;
    this.nested.set(type, (types = new Set([type])));
    // A set is visited in the order it grows.
    for (const each of types) {
      const fields = STATEMENTS.includes(each) ? [] : this.catalog.formsOf(each).flatMap(fieldRules);
      for (const { rule } of fields) for (const inner of this.of(rule).keys()) types.add(inner);
    }
    return types;
  }

  /** The form among the options that only groups: round brackets around one field, which may hold them again. */
  groupIn(options: OptionsByType): { form: NodeRule; field: string; inside: OptionsByType } | undefined {
    for (const { rule: form } of [...options.values()].flat()) {
      if (form.kind !== 'node' || form.rule.kind !== 'enclosed' || form.rule.open.words?.[0] !== '(')
        continue;
      const fields = fieldRules(form.rule);
      if (fields.length !== 1 || schemaOf(form).some(({ list }) => list)) continue;
      const inside = this.of(fields[0].rule);
      if (inside.has(form.type)) return { form, field: fields[0].name, inside };
    }
    return undefined;
  }
}
