import type { Feature, Indentation } from '../lexer/index.js';
import type { Node } from '../tree/index.js';
import { checked } from './combinators.js';
import type { AsNode, Pooled } from './inference.js';
import { GrammarError, type Problem } from './problem.js';
import { keeps, NOTHING, restricted, type Selection } from './restrictions.js';
import type { Infer, Rule, RuleContext } from './rule.js';
import { didYouMean } from './suggest.js';

/**
 * Rules under their names: `<type>`, `<function()>`, `<'property'>`, `@at-rule`, and
 * `@at-rule <'descriptor'>`. A whole file is read by `<stylesheet>`.
 */
export type Rules = Readonly<Record<string, Rule>>;

/**
 * The rules of a language that compiles to CSS, by their names. They serve every declaration, qualified rule and
 * at-rule, and read the text that has a marker or that CSS rejects.
 */
export interface Script {
  /** What, anywhere in a value, selector or prelude, shows that it is not CSS. */
  marker: string;
  value: string;
  customValue: string;
  selector: string;
  prelude: string;
}

/** Further kinds of statement, by the names of their rules. */
export interface Extras {
  /** For all contents. */
  statement?: string;
  /** For contents that hold declarations. It is not tried on a plain `name: value`. */
  declaration?: string;
  /** Tried before `declaration`, where descriptors may stand. */
  descriptor?: string;
}

/** What a module's own nodes mean to the functions that ask about a tree. */
export interface Roles {
  /** The types of statements that set a property. Each has a `name`, and a `value` or a `block` of longer names. */
  declarations?: readonly string[];
  /** The name of the variable that a node reads, with its sign. */
  variable?: (node: Node, ancestors: readonly Node[]) => string | undefined;
  /** Whether a node that `computes` does so only in its children, as a list does. */
  copies?: (node: Node, context: RuleContext) => boolean;
  /** Whether the compiler reads the whitespace before a nested selector as a combinator, so that `format` keeps it. */
  spacedSelectors?: boolean;
}

/** A dialect that has rules of these names need not declare them. */
const IMPLIED_SCRIPT: Script = {
  marker: '<script-marker>',
  value: '<script-value>',
  customValue: '<script-custom-value>',
  selector: '<script-selector>',
  prelude: '<script-prelude>',
};
const IMPLIED_EXTRAS: Required<Extras> = {
  statement: '<extra-statement>',
  declaration: '<extra-declaration>',
  descriptor: '<extra-descriptor>',
};
/** These take `additions` with no rule beneath. */
export const HOOKS: readonly string[] = [IMPLIED_EXTRAS.statement, IMPLIED_EXTRAS.declaration];

/** A property, a descriptor, an at-rule, a type or one of their options, whose use gets a warning. */
export interface Deprecation {
  rule: string;
  /** A keyword, a unit, a `function()`, or else its text, in lower case. */
  option?: string;
  message: string;
}

/** What a property means, beside the values that it takes. */
export interface PropertyFacts {
  /** Its initial value, as CSS text. */
  initial?: string;
  /** The default is false. */
  inherited?: boolean;
  /** Makes it a shorthand. It is written as in a `.rail` file: `'glow-size: size, glow-color: color | "red"'`. */
  longhands?: string;
}

/** One module of a dialect. */
export interface Grammar {
  name: string;
  features?: Feature;
  /** Makes lines end statements, and indentation make blocks. */
  indentation?: Indentation;
  /** New rules, and rules that replace those of earlier modules. */
  rules?: Rules;
  /** Further options for rules of earlier modules, tried after theirs. */
  additions?: Rules;
  /** Replacements for rules of earlier modules, each made from the rule that it replaces. Additions stay. */
  overrides?: Readonly<Record<string, (inherited: Rule) => Rule>>;
  /** Facts about properties, by their plain names. Each replaces that fact of earlier modules. */
  properties?: Readonly<Record<string, PropertyFacts>>;
  /**
   * What it leaves of earlier modules. Under a rule's name are that rule's options. Under `<'*'>`, `@*` and
   * `@name <'*'>` are the names of properties, at-rules and descriptors.
   */
  restrictions?: Readonly<Record<string, Selection>>;
  /** The rules whose text its script compiles away. They stay whatever a later module takes from the output's language. */
  compiledAway?: readonly string[];
  deprecations?: readonly Deprecation[];
  /** Further statements by the names of their rules, each with the places where it may stand. By default, all. */
  statements?: Readonly<Record<string, { places?: readonly string[] }>>;
  /** The names of rules whose text is replaced before CSS sees it. A value, selector or prelude with one is not judged. */
  interpolations?: readonly string[];
  /** By a pattern for a pseudo-element, such as `::tab` or `::*`, the simple selectors that may follow it. */
  followers?: Readonly<Record<string, Rule>>;
  /** How the names of its files end, as in `.qss`. */
  extensions?: readonly string[];
  /** The severity of diagnostics by their code, where it differs from that of earlier modules. */
  severities?: Readonly<Record<string, 'error' | 'warning' | 'off'>>;
  /** Makes it a language that compiles to CSS. It replaces that of earlier modules. */
  script?: Script;
  /** Statements beside declarations, rules and at-rules. They are tried after those of earlier modules. */
  extras?: Extras;
  /** Functions of its rules, under names by which a compiled grammar reaches them without making those rules. */
  callbacks?: Readonly<Record<string, (...values: never[]) => unknown>>;
  /** Whether the node of a rule of `script` compiles to other text, so that CSS cannot judge it. */
  computes?: (node: Node, context: RuleContext) => boolean;
  /** Finds the problems that only all of a tree shows. It makes `check` build that tree. */
  check?: (root: Node, context: RuleContext) => Problem[];
  /** What its own nodes mean to `declarationsIn`, `variablesIn` and `typesIn`. */
  roles?: Roles;
  /** The rules that diagnostics name, where they would otherwise list what is inside. */
  summaries?: readonly string[];
  /** What generated code and diagrams say of a rule: its doc comment, and the address of its spec. */
  docs?: Readonly<Record<string, { text?: string; href?: string }>>;
  /** Patterns for the text of a rejected declaration that is aimed at old browsers or other programs, and only a warning. */
  hacks?: readonly RegExp[];
  /** Facts that `metadata` reports of a subtree, each true if any node in it passes the test. */
  metadata?: Readonly<Record<string, (node: Node) => boolean>>;
}

/** All that a dialect's modules say under one name. */
export interface Definition {
  rule: Rule;
  additions: Rule[];
}

type PropertiesOf<R> = {
  [Name in keyof R as Name extends `<'${infer Property}'>` ? Property : never]: AsNode<Infer<R[Name]>>;
};
type Merged<Base, Added> = [keyof Added] extends [never] ? Base : Omit<Base, keyof Added> & Added;

type ValuesOf<R> = { [Name in keyof R]: AsNode<Infer<R[Name]>> };

/** What the rules of a module in code give. As an alias, it can be spelt out in a user's declaration file. */
type Written<G extends Grammar> = { written: ValuesOf<G['rules']>; added: ValuesOf<G['additions']> };

/** The union of a dialect's generated types and of its modules in code. */
export type PartsOf<D> = D extends { readonly '~parts'?: { include(part: infer Parts): void } }
  ? Parts
  : never;

type KnownProperties<D> = D extends { readonly '~properties'?: infer Properties }
  ? unknown extends Properties
    ? never
    : Properties
  : never;

/** The dialect that has the types of each in a union of dialects. */
export type With<D> = Dialect<
  [KnownProperties<D>] extends [never] ? unknown : Pooled<KnownProperties<D>>,
  PartsOf<D>
>;

function own<Entry>(
  table: Readonly<Record<string, Entry>> | undefined,
  name: string,
): table is Readonly<Record<string, Entry>> {
  return table !== undefined && Object.hasOwn(table, name);
}

/** A language: grammar modules, in layers. It never changes, and it compiles a rule only on first use. */
export class Dialect<Properties = unknown, Parts = never> {
  /** Never set. It carries the type of each property's value. */
  declare readonly '~properties'?: Properties;
  /** Never set. It carries the types of its nodes. As a parameter, they let a larger dialect stand for a smaller one. */
  declare readonly '~parts'?: { include(part: Parts): void };
  readonly name: string;
  readonly features: Feature;
  readonly indentation: Indentation | undefined;
  readonly script: Script | undefined;
  readonly #isRestricted: boolean;
  readonly #definitions = new Map<string, Definition>();

  constructor(readonly grammars: readonly Grammar[]) {
    this.#isRestricted = grammars.some(({ restrictions }) => restrictions !== undefined);
    this.name = grammars.at(-1)?.name ?? 'empty';
    this.features = grammars.reduce((features, grammar) => features | (grammar.features ?? 0), 0);
    this.indentation = grammars.findLast(({ indentation }) => indentation)?.indentation;
    const script = grammars.findLast((grammar) => grammar.script)?.script ?? IMPLIED_SCRIPT;
    this.script = this.has(script.marker) ? script : undefined;
  }

  /**
   * A new dialect with one more module. This one stays as it is.
   *
   * @example
   * const glowing = css.extend({ name: 'glow', rules: { "<'glow'>": syntax('none | <color>') } });
   */
  extend<const G extends Grammar>(
    grammar: G,
  ): Dialect<Merged<Properties, PropertiesOf<G['rules']>>, Parts | Written<G>> {
    for (const [name, rule] of [
      ...Object.entries(grammar.rules ?? {}),
      ...Object.entries(grammar.additions ?? {}),
    ]) {
      if (!/^(?:<.+>|@.+)$/.test(name)) {
        throw new GrammarError(
          `In ${grammar.name}, "${name}" is no rule name. Write <${name}>, <'${name}'> or @${name}.`,
        );
      }
      checked(rule, `${name} in ${grammar.name}`);
    }
    const extended = new Dialect<never>([...this.grammars, grammar]);
    for (const name of Object.keys({ ...grammar.additions, ...grammar.overrides })) extended.definition(name);
    for (const name of Object.keys(grammar.properties ?? {})) extended.definition(`<'${name}'>`);
    const { script, extras } = grammar;
    if (script !== undefined) {
      const missing = Object.keys(IMPLIED_SCRIPT).find((part) => !(part in script));
      if (missing !== undefined)
        throw new GrammarError(`The script of ${grammar.name} lacks the part ${missing}.`);
    }
    const named = [...Object.keys(grammar.statements ?? {}), ...(grammar.interpolations ?? [])];
    for (const name of [...Object.values({ ...script, ...extras }), ...named]) {
      if (typeof name !== 'string')
        throw new GrammarError(
          `In ${grammar.name}, script and extras take the names of rules, as in "<marker>".`,
        );
      extended.definition(name);
    }
    return extended;
  }

  /**
   * A new dialect with the modules of this one and then those of the others. A shared module counts once. It has
   * the types of all of them.
   *
   * @example
   * check('a { top: $gap; @apply flex; }', { dialect: scss.with(tailwind) }); // []
   */
  with<const Others extends readonly Dialect[]>(
    ...others: Others
  ): With<Dialect<Properties, Parts> | Others[number]>;
  with(...others: Dialect[]): Dialect {
    if (!others.every((other) => other instanceof Dialect))
      throw new GrammarError('with takes dialects. To add a grammar, use extend.');
    return new Dialect([...new Set([this, ...others].flatMap(({ grammars }) => grammars))]);
  }

  /** Whether there is a rule of that name. One that a module has taken away is not there, but other rules may refer to it. */
  has(name: string): boolean {
    const isHook = HOOKS.includes(name);
    const last = this.grammars.findLastIndex(
      ({ rules, additions }) => own(rules, name) || (isHook && own(additions, name)),
    );
    return last >= 0 && !(this.#isRestricted && this.#isTakenAway(name, last));
  }

  #isTakenAway(name: string, definer: number): boolean {
    const [owner, descriptor] = name.split(' ');
    if (descriptor !== undefined && !this.has(owner)) return true;
    const isAtRule = name.startsWith('@') && descriptor === undefined;
    if (!isAtRule && !name.endsWith("'>")) return false;
    const family = isAtRule ? '@*' : name.replace(/'.*'/, "'*'");
    const isGone = ({ restrictions }: Grammar): boolean =>
      own(restrictions, family) && !keeps(restrictions[family], name);
    if (!this.grammars.slice(definer + 1).some(isGone)) return false;
    // The at-rules of a script are compiled away, so they stay whatever the language of its output lacks.
    return !isAtRule || this.#scriptForms(name).length === 0;
  }

  #scriptForms(name: string): Rule[] {
    const { rule, additions } = this.definition(name);
    return [rule, ...additions].filter((form) => form.kind === 'atRule' && form.syntax);
  }

  /** The forms that a script has of an at-rule which that module takes away, and then defines anew. */
  #survivors(name: string, definer: number): Rule[] {
    const selection = this.grammars[definer]?.restrictions?.['@*'];
    if (selection === undefined || !name.startsWith('@') || keeps(selection, name)) return [];
    const base = new Dialect(this.grammars.slice(0, definer));
    return base.has(name) ? base.#scriptForms(name) : [];
  }

  /** The names of all rules. */
  names(): string[] {
    const names = this.grammars.flatMap(({ rules }) => Object.keys(rules ?? {}));
    const all = [...new Set([...names, ...HOOKS.filter((name) => this.has(name))])];
    return this.#isRestricted ? all.filter((name) => this.has(name)) : all;
  }

  /** The rule of that name as written, with what later modules add. Throws if there is none. */
  definition(name: string): Definition {
    let definition = this.#definitions.get(name);
    if (definition !== undefined) return definition;
    const first = this.grammars.findLastIndex(({ rules }) => own(rules, name));
    if (first < 0 && !HOOKS.includes(name))
      throw new GrammarError(
        `The dialect ${this.name} has no rule ${name}.${didYouMean(name, this.names())}`,
      );
    definition = {
      rule: this.grammars[first]?.rules?.[name] ?? NOTHING,
      additions: this.#survivors(name, first),
    };
    const stays = this.grammars.some(({ compiledAway }) => compiledAway?.includes(name));
    for (const grammar of this.grammars.slice(Math.max(first, 0))) {
      const { name: module, overrides, additions, restrictions } = grammar;
      if (own(restrictions, name) && grammar !== this.grammars[first] && !stays) {
        definition.rule = restricted(definition.rule, restrictions[name]) ?? NOTHING;
        definition.additions = definition.additions.flatMap(
          (each) => restricted(each, restrictions[name]) ?? [],
        );
      }
      if (own(overrides, name))
        definition.rule = checked(overrides[name](definition.rule), `${name} in ${module}`);
      if (own(additions, name)) definition.additions.push(additions[name]);
    }
    this.#definitions.set(name, definition);
    return definition;
  }
}

/** The names of the modules' `statements` that may stand in contents with these places, or in any. */
export function statementsOf(dialect: Dialect, places?: readonly string[]): string[] {
  return dialect.grammars
    .flatMap(({ statements = {} }) => Object.entries(statements))
    .flatMap(([name, where]) =>
      places && where.places?.every((each) => !places.includes(each)) ? [] : name,
    );
}

/** The names of the rules for one kind of extra statement, in the order to try them. */
export function extrasOf(dialect: Dialect, kind: keyof Extras, places?: readonly string[]): string[] {
  const names = dialect.grammars.flatMap(({ extras }) => extras?.[kind] ?? []);
  // A script claims all that starts like a statement of its own, so these go first.
  const placed = kind === 'statement' ? statementsOf(dialect, places) : [];
  return [...new Set([...placed, ...names, IMPLIED_EXTRAS[kind]])].filter((name) => dialect.has(name));
}

/** Whether a module says anything under that name. */
export function mentions(grammar: Grammar, name: string): boolean {
  const { rules, additions, overrides, restrictions, compiledAway = [] } = grammar;
  return (
    own(rules, name) ||
    own(additions, name) ||
    own(overrides, name) ||
    own(restrictions, name) ||
    compiledAway.includes(name)
  );
}
