// Reads the shaped rules of a dialect, and finds what each gives. It mirrors `engine/builder.ts`.

import {
  type DeclarationRule,
  type Dialect,
  extrasOf,
  type FeatureDefinition,
  ref,
  type ReferenceRule,
  type Rule,
  type ShapedNode,
} from '../../packages/combinators/index.js';
import { Resolver } from '../../packages/compiler/index.js';
import { fieldsOf, loneChildren } from './fields.js';
import { type Builtin, type Field, type Place, unite } from './model.js';

/** What a rule gives, before any type has a name: a builtin, a node of some type, or what a rule gives. */
export type Given = Builtin | { kind: 'node'; type: string } | { kind: 'rule'; name: string };

/** One place in the grammar that makes a node. */
export interface Maker {
  rule: string;
  node: ShapedNode & { feature?: FeatureDefinition };
  fields: Field<Given>[];
}

const builtin = (type: string, words?: readonly string[]): Builtin => ({
  kind: 'builtin',
  type,
  words: words && [...words],
});

const RAW = builtin('Raw');

/** The kinds whose type is the same wherever they stand, so that a rule of one needs no type of its own. */
const STRUCTURAL = ['declaration', 'qualifiedRule', 'contents', 'groupContents'];

export class Survey {
  /** What each rule gives. For an at-rule, see `atRules`. */
  readonly rules = new Map<string, Given[]>();
  /** The prelude of each at-rule. */
  readonly atRules = new Map<string, Given[]>();
  readonly makers = new Map<string, Maker[]>();
  readonly places: Record<Place, Given[]> = { value: [RAW], prelude: [RAW], statement: [] };
  readonly custom: Given[] = [];
  readonly other: Given[] = [];
  private readonly resolver: Resolver;
  /** The names of the rules for extra statements. */
  private readonly extras: string[];
  private readonly seen = new Set<Rule>();
  private readonly entered = new Set<Rule>();
  private readonly pending: (() => void)[] = [];

  constructor(dialect: Dialect) {
    // Doc comments show each node as it was written, which a shipped grammar does not keep.
    this.resolver = new Resolver(dialect);
    this.extras = (['statement', 'declaration', 'descriptor'] as const).flatMap((kind) =>
      extrasOf(dialect, kind),
    );
    for (const name of dialect.names().sort()) this.definition(name);
    if (dialect.has('<declaration>')) this.steps(this.resolver.expect(ref('<declaration>'), 'declaration'));
    for (const work of this.pending) work();
  }

  private definition(name: string): void {
    const shaped = this.resolver.named(name);
    if (this.resolver.isNothing(shaped)) return;
    if (name.startsWith('@') && !name.endsWith('>')) {
      const forms = this.resolver.atRules(name);
      const preludes = forms
        .flatMap(({ prelude, statement }) => [prelude, statement])
        .flatMap((rule) => this.entry(rule, name));
      this.atRules.set(name, unite([...preludes, RAW]));
      this.places.prelude.push(...preludes);
      for (const { block } of forms) this.entry(block, name);
      return;
    }
    const given = unite(this.gives(shaped, name));
    if (!STRUCTURAL.includes(shaped.kind)) this.rules.set(name, given);
    const { value, customValue, selector, prelude } = this.resolver.dialect.script ?? {};
    if (name.endsWith("'>") || name === value || name === customValue) this.places.value.push(...given);
    if (name === selector || name === prelude) this.places.prelude.push(...given);
    if (this.extras.includes(name)) this.places.statement.push(...given);
    if (name === value) this.other.push(...given, RAW);
    if (name === customValue) this.custom.push(...given, RAW);
  }

  /** What `parseValue` can give beside a property's own nodes. */
  private steps({ custom, computed, wide, specified, unknown }: DeclarationRule): void {
    const step = (rule: Rule | undefined): Given[] => this.entry(rule, '<declaration>');
    const always = [...step(wide), ...step(unknown)];
    // Only the usual last step is known to take all text.
    if (!this.isUnknownValue(unknown)) always.push(RAW);
    this.custom.push(...step(custom), ...always);
    this.other.push(...step(specified), ...step(computed), ...always);
  }

  private isUnknownValue(rule: Rule): boolean {
    const target = rule.kind === 'reference' ? this.resolver.target(rule) : rule;
    return target.kind === 'node' && target.type === 'UnknownValue';
  }

  /** What a rule gives when the engine starts a match of its own with it. */
  private entry(rule: Rule | undefined, owner: string): Given[] {
    return rule === undefined ? [] : this.gives(this.resolver.shaped(rule), owner);
  }

  /** Puts work off, once for each rule, so that recursion ends. */
  private once(rule: Rule, work: () => void): void {
    if (this.seen.size < this.seen.add(rule).size) this.pending.push(work);
  }

  private gives(rule: Rule, owner: string): Given[] {
    switch (rule.kind) {
      case 'keywords':
        return [builtin('Keyword', rule.words)];
      case 'token':
        return [builtin(rule.leaf, rule.words)];
      case 'component':
        return [builtin('ComponentValue')];
      case 'scan':
        return [builtin('Scanned', rule.form === undefined ? undefined : [rule.form])];
      case 'space':
        return [builtin('Space')];
      case 'choice':
        return rule.options.flatMap((option) => this.gives(option, owner));
      case 'sequence':
        // Only the list of a flat node holds one.
        return rule.parts.flatMap((part) => this.gives(part, owner));
      case 'node':
        return this.node(rule, owner);
      case 'reference':
        return this.reference(rule);
      case 'lazy':
        return this.inline(this.resolver.target(rule), owner);
      case 'recover':
        return [...this.entry(rule.rule, owner), RAW];
      case 'declaration':
        this.once(rule, () => {
          const tables = rule.values.flatMap((table) =>
            typeof table === 'string' ? [] : Object.values(table),
          );
          const steps = [rule.custom, rule.computed, rule.wide, rule.specified, rule.unknown, ...tables];
          this.places.value.push(...steps.flatMap((step) => this.entry(step, owner)));
        });
        return [builtin('Declaration')];
      case 'qualifiedRule':
        this.once(rule, () => {
          this.places.prelude.push(...this.entry(rule.prelude, owner));
          this.entry(rule.block, owner);
        });
        return [builtin('QualifiedRule')];
      case 'contents':
        this.once(rule, () => {
          this.places.statement.push(...this.entry(rule.statement, owner));
          for (const part of [rule.declaration, rule.qualifiedRule, rule.group]) this.entry(part, owner);
        });
        return [builtin('Block')];
      case 'groupContents':
        return [builtin('Block')];
      case 'atRule':
        return [builtin('AtRule')];
      default:
        return 'rule' in rule ? this.gives(rule.rule, owner) : [];
    }
  }

  /** What a rule with no name of its own gives. Where it leads back to itself, that adds nothing. */
  private inline(rule: Rule, owner: string): Given[] {
    if (this.entered.has(rule)) return [];
    this.entered.add(rule);
    const given = this.gives(rule, owner);
    this.entered.delete(rule);
    return given;
  }

  /** Ranges and exceptions narrow the tokens that match, and leave the types as they are. */
  private reference({ name, whole }: ReferenceRule): Given[] {
    const target = this.resolver.target({ kind: 'reference', name, whole });
    if (this.resolver.isNothing(target)) return [];
    const isItem = target !== this.resolver.named(name);
    const hasType = !isItem && !STRUCTURAL.includes(target.kind) && this.resolver.dialect.has(name);
    return hasType && name.endsWith('>') ? [{ kind: 'rule', name }] : this.inline(target, name);
  }

  private node(rule: ShapedNode, owner: string): Given[] {
    const { type } = rule;
    this.once(rule, () => {
      const fields = fieldsOf(rule.rule, (inner) => this.gives(inner, owner));
      this.makers.set(type, [...(this.makers.get(type) ?? []), { rule: owner, node: rule, fields }]);
    });
    const lone = rule.collapse ? loneChildren(rule.rule).flatMap((child) => this.inline(child, owner)) : [];
    return [{ kind: 'node', type }, ...lone];
  }
}
