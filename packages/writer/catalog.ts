// The compiled grammar of a dialect, turned around: from the type of a node to the rules that give it.

import { choice, type Dialect, innerRules, type NodeRule, ref, type Rule } from '../combinators/index.js';
import { Resolver, schemaOf } from '../compiler/index.js';
import { anyLeaf, COMPONENT_LEAVES, engineForms } from './engine-forms.js';

/** The forms of one type in one rule. */
export interface Source {
  /** The name of the rule, or '' for the engine's own nodes. */
  name: string;
  forms: NodeRule[];
  /** Reads a text as one of these forms. */
  own: Rule;
  /** The same, unless the rule has an earlier option of another type for that text. */
  whole: Rule;
}

/** The rules directly inside a shaped rule that give its nodes. */
export function partsOf(rule: Rule, resolver: Resolver): readonly Rule[] {
  switch (rule.kind) {
    case 'lazy':
      return [resolver.target(rule)];
    case 'choice':
      return rule.options;
    case 'enclosed':
      return [rule.open, rule.rule];
    case 'declaration':
    case 'contents':
    case 'qualifiedRule':
    case 'atRule':
      return innerRules(rule).map((inner) => resolver.shaped(inner));
    case 'recover':
      return [resolver.shaped(rule.rule)];
    default:
      return 'parts' in rule ? rule.parts : 'rule' in rule ? [rule.rule] : [];
  }
}

/** The type of the node that a rule gives by itself. */
export function typeOf(rule: Rule): string | undefined {
  switch (rule.kind) {
    case 'node':
      return rule.type;
    case 'token':
      return rule.leaf;
    case 'keywords':
      return 'Keyword';
    case 'scan':
      return 'Scanned';
    case 'space':
      return 'Space';
    default:
      return undefined;
  }
}

/** The forms that a rule gives for all of its text. */
function outermost(rule: Rule): Rule[] {
  if (rule.kind === 'choice') return rule.options.flatMap(outermost);
  return rule.kind === 'refine' || rule.kind === 'report' ? outermost(rule.rule) : [rule];
}

export class Catalog {
  readonly resolver: Resolver;
  /** For each type of the dialect, its forms. For a leaf that is a rule which takes any. */
  readonly rules = new Map<string, Rule[]>();
  private readonly sources = new Map<string, Source[]>();
  private readonly fields = new Map<string, Map<string, string | undefined>>();

  constructor(readonly dialect: Dialect) {
    const resolver = (this.resolver = Resolver.of(dialect));
    for (const leaf of [...COMPONENT_LEAVES, 'Comment']) this.rules.set(leaf, [anyLeaf(leaf)]);
    this.add('', resolver.shaped(choice(...engineForms())));
    for (const name of dialect.names()) this.add(name, resolver.named(name));
  }

  private add(name: string, rule: Rule): void {
    const byType = new Map<string, NodeRule[]>();
    // A set is visited in the order it grows.
    const parts = new Set([rule]);
    for (const part of parts) {
      for (const inner of partsOf(part, this.resolver)) parts.add(inner);
      const type = typeOf(part);
      if (type === undefined) continue;
      const rules = this.rules.get(type) ?? [];
      if (part.kind === 'node' || part.kind === 'scan') rules.push(part);
      else if (rules.length === 0) rules.push(anyLeaf(type));
      this.rules.set(type, rules);
      if (part.kind === 'node') byType.set(type, [...(byType.get(type) ?? []), part]);
    }
    const outer = name === '' ? [] : outermost(rule);
    for (const [type, forms] of byType) {
      const own = choice(...forms);
      const whole = forms.every((form) => outer.includes(form)) ? { ...ref(name), whole: true } : own;
      this.sources.set(type, [...this.sourcesOf(type), { name, forms, own, whole }]);
    }
  }

  sourcesOf(type: string): readonly Source[] {
    return this.sources.get(type) ?? [];
  }

  formsOf(type: string): NodeRule[] {
    return this.sourcesOf(type).flatMap(({ forms }) => forms);
  }

  /** The fields of a type, each with its text if that is the same in every form. */
  fieldsOf(type: string): ReadonlyMap<string, string | undefined> {
    let fields = this.fields.get(type);
    if (fields !== undefined) return fields;
    this.fields.set(type, (fields = new Map()));
    for (const { name, fixed, list } of this.formsOf(type).flatMap(schemaOf))
      fields.set(name, list || (fields.has(name) && fields.get(name) !== fixed) ? undefined : fixed);
    // `<rgb()>` is also written `rgba()`, but has its own name unless the data says otherwise.
    const called = this.sourcesOf(type).map(({ name }) => /^<(.+)\(\)>$/.exec(name)?.[1]);
    if (fields.has('name') && new Set(called).size === 1) fields.set('name', fields.get('name') ?? called[0]);
    return fields;
  }
}
