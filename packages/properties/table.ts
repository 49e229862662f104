// What the modules of one dialect say of its properties, and the longhands that a declaration sets.

import {
  choice,
  Dialect,
  type Grammar,
  GrammarError,
  type PropertyFacts,
  ref,
  type Rule,
} from '../combinators/index.js';
import { callbackNamed } from '../compiler/index.js';
import { type Limits, parsePropertyValue, parseRule } from '../engine/index.js';
import type { Node, OuterText } from '../tree/index.js';
import { fit, type FittedLonghand } from './fit.js';
import { MappingError } from './mapping.js';
import { pick } from './pick.js';

/** With those that only standard CSS has. */
export interface Facts extends PropertyFacts {
  /** The property that this is an older name of. */
  aliasOf?: string;
  /** Whether it stands for a physical property, which the writing mode picks. */
  logical?: boolean;
  /** Makes it a shorthand of every longhand but these. */
  allExcept?: readonly string[];
  /** The address of its definition. */
  spec?: string;
}

export interface Value {
  /** `wide` is a CSS-wide keyword. `computed` holds a substitution, or script. */
  kind: 'typed' | 'wide' | 'computed';
  text: string;
  node: Node;
}

/** The value of each longhand, or undefined for one that is reset. */
export type Expansion = Map<string, Value | undefined>;

interface Shorthand {
  longhands: FittedLonghand[];
  /** The options that the mapping was written for, if later modules have added others. */
  mapped?: Rule;
}

/** The facts of a module that does not carry them itself. */
export interface BuiltInFacts {
  module: Grammar;
  of(name: string): Facts;
}

function entry<T>(table: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  return table !== undefined && Object.hasOwn(table, name) ? table[name] : undefined;
}

function remembered<T>(known: Map<string, T>, key: string, find: () => T): T {
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as T;
}

export class PropertyTable {
  private readonly known = new Map<string, Facts>();
  private readonly shorthands = new Map<string, Shorthand | undefined>();
  private readonly leaves = new Map<string, readonly string[]>();
  private readonly covering = new Map<string, readonly string[]>();
  private all?: readonly string[];
  private readonly rules = new Map<string, Rule>();
  /** The shorthands whose longhands are being listed. */
  private readonly chain: string[] = [];

  /** The modules from the first that says anything of a property. */
  private readonly modules: readonly Grammar[];

  constructor(
    readonly dialect: Dialect,
    private readonly builtIn?: BuiltInFacts,
  ) {
    const first = dialect.grammars.findIndex((module) => module.properties ?? module === builtIn?.module);
    this.modules = first < 0 ? [] : dialect.grammars.slice(first);
  }

  has(name: string): boolean {
    return this.known.has(name) || this.dialect.has(`<'${name}'>`);
  }

  names(): readonly string[] {
    return (this.all ??= this.dialect
      .names()
      .flatMap((name) => (name.startsWith("<'") && !name.includes('*') ? name.slice(2, -2) : [])));
  }

  /** The shorthands that set all that a property does and are wider, from the narrowest on. */
  shorthandsOf(name: string): readonly string[] {
    const own = this.longhands(name);
    const covers = (other: string): boolean => {
      const names = this.longhands(other);
      return (
        (names.length > own.length || this.isLonghand(name)) && own.every((each) => names.includes(each))
      );
    };
    return remembered(this.covering, name, () =>
      this.names()
        .filter((each) => this.mappingOf(each).length > 0 && covers(each))
        .sort((a, b) => this.longhands(a).length - this.longhands(b).length || (a < b ? -1 : 1)),
    );
  }

  /** The current name of a property that may have an older one. */
  nameOf(name: string): string {
    const { aliasOf } = this.facts(name);
    return aliasOf === undefined ? name : this.nameOf(aliasOf);
  }

  /** Each fact as the last module gives it. A property that a module defines anew is no alias. */
  facts(name: string): Facts {
    const known = this.known.get(name);
    if (known !== undefined || !this.has(name)) return known ?? {};
    const [facts, key]: [Facts, string] = [{}, `<'${name}'>`];
    for (const module of this.modules) {
      if ((facts.aliasOf ?? facts.spec) && entry(module.rules, key)) facts.aliasOf = facts.spec = undefined;
      Object.assign(facts, this.declared(module, name));
    }
    this.known.set(name, facts);
    return facts;
  }

  /** The longhands that its own mapping lists, which may be shorthands themselves. */
  mappingOf(name: string): readonly FittedLonghand[] {
    return this.shorthand(name)?.longhands ?? [];
  }

  /** The longhands that every declaration of it sets. A longhand sets itself, under its current name. */
  longhands(property: string): readonly string[] {
    const name = this.nameOf(property);
    return remembered(this.leaves, name, () => {
      const { allExcept } = this.facts(name);
      if (allExcept !== undefined)
        return this.names().filter((each) => this.isLonghand(each) && !allExcept.includes(each));
      if (this.isLonghand(name)) return [name];
      if (this.chain.includes(name)) {
        const cycle = [...this.chain.slice(this.chain.indexOf(name)), name];
        throw new GrammarError(`"${name}" is a longhand of itself: ${cycle.join(' → ')}.`);
      }
      this.chain.push(name);
      try {
        const lists = this.mappingOf(name).map((each) => [each, this.longhands(each.name)] as const);
        return [...new Set(lists.flatMap(([{ optional }, names]) => (optional ? [] : names)))];
      } finally {
        this.chain.pop();
      }
    });
  }

  isLonghand(name: string): boolean {
    const { aliasOf, allExcept } = this.facts(name);
    return aliasOf === undefined && allExcept === undefined && this.shorthand(name) === undefined;
  }

  /** Gives undefined if the text is no value of the property. */
  read(name: string, text: string, limits: Partial<Limits> = {}): Value | undefined {
    const { dialect } = this;
    // Script takes nearly any text, and only validation tells whether that computes something.
    const validate = dialect.script !== undefined;
    const { root: node, diagnostics } = parsePropertyValue(name, text, dialect, { ...limits, validate });
    if (node.type === 'UnknownValue' || diagnostics.some(({ severity }) => severity === 'error'))
      return undefined;
    delete (node as OuterText).outerText;
    if (node.type === 'CssWideKeyword') return { kind: 'wide', text, node };
    const isTyped =
      node.type !== 'ComputedValue' &&
      !name.startsWith('--') &&
      (!validate || this.accepts(this.ruleOf(name), text, limits));
    return { kind: isTyped ? 'typed' : 'computed', text, node };
  }

  /** Gives undefined if the text alone does not tell what each longhand gets. */
  expand(name: string, value: Value, limits: Partial<Limits> = {}): Expansion | undefined {
    const names = this.longhands(name);
    const { aliasOf } = this.facts(name);
    const isLonghand = this.isLonghand(this.nameOf(name));
    if (value.kind === 'wide' || (isLonghand && (value.kind === 'computed' || aliasOf === undefined)))
      return new Map(names.map((each) => [each, value]));
    if (value.kind === 'computed') return undefined;
    if (aliasOf === undefined) return this.split(name, value, limits);
    // An older name may take values that the current one does not.
    return (
      this.expandText(aliasOf, value.text, limits) ?? (isLonghand ? new Map([[name, value]]) : undefined)
    );
  }

  private expandText(name: string, text: string, limits: Partial<Limits>): Expansion | undefined {
    const value = this.read(name, text, limits);
    return value && this.expand(name, value, limits);
  }

  private split(shorthand: string, { text, node }: Value, limits: Partial<Limits>): Expansion | undefined {
    const { longhands, mapped } = this.shorthand(shorthand) ?? {};
    if (longhands === undefined || (mapped && !this.accepts(mapped, text, limits))) return undefined;
    const expansion: Expansion = new Map();
    for (const { name, source, optional } of longhands) {
      const initial = this.facts(this.nameOf(name)).initial ?? 'initial';
      const picked =
        source.kind !== 'initial' &&
        pick(source, node, {
          text,
          initial,
          accepts: (pattern, subject) => this.accepts(pattern, subject, limits),
          call: (callback, argument) => callbackNamed(this.dialect, callback)(argument as never),
        });
      if (picked) {
        const inner = this.expandText(name, picked, limits);
        if (inner === undefined) return undefined;
        for (const [each, value] of inner) expansion.set(each, value);
      } else if (!optional) for (const each of this.longhands(name)) expansion.set(each, undefined);
    }
    return expansion;
  }

  private declared(module: Grammar, name: string): Facts | undefined {
    return (
      entry(module.properties, name) ?? (module === this.builtIn?.module ? this.builtIn.of(name) : undefined)
    );
  }

  private shorthand(name: string): Shorthand | undefined {
    const { longhands: text } = this.facts(name);
    return text ? remembered(this.shorthands, name, () => this.fitted(name, text)) : undefined;
  }

  /** A mapping holds until a later module changes the fields that it reads. */
  private fitted(name: string, text: string): Shorthand | undefined {
    const { grammars } = this.dialect;
    const own = grammars.findLastIndex((module) => this.declared(module, name)?.longhands);
    const key = `<'${name}'>`;
    const { rule, additions } = this.dialect.definition(key);
    const later = grammars.slice(own + 1).flatMap((module) => entry(module.additions, key) ?? []);
    const mapped =
      later.length > 0 ? choice(rule, ...additions.filter((each) => !later.includes(each))) : undefined;
    const fittedTo = (dialect: Dialect): FittedLonghand[] | MappingError => {
      try {
        return fit(name, text, dialect);
      } catch (error) {
        if (error instanceof MappingError) return error;
        throw error;
      }
    };
    const longhands = fittedTo(this.dialect);
    if (Array.isArray(longhands)) return { longhands, mapped };
    const mistake = fittedTo(new Dialect(grammars.slice(0, own + 1)));
    if (Array.isArray(mistake)) return undefined;
    throw new MappingError(`In the longhands of ${name}: ${mistake.message}`, mistake.offset);
  }

  private ruleOf(name: string): Rule {
    return remembered(this.rules, name, () => ref(`<'${name}'>`));
  }

  private accepts(rule: Rule, text: string, limits: Partial<Limits>): boolean {
    return (parseRule(rule, text, this.dialect, { ...limits, validate: false }).root as Node).type !== 'Raw';
  }
}
