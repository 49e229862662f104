import type { Feature } from '../lexer/index.js';
import type { Node } from '../tree/index.js';
import { checked } from './combinators.js';
import type { AsNode } from './inference.js';
import { GrammarError } from './problem.js';
import type { Infer, Rule } from './rule.js';
import { didYouMean } from './suggest.js';

/**
 * Rules under their names: `<type>`, `<function()>`, `<'property'>`, `@at-rule`, and
 * `@at-rule <'descriptor'>`. A whole file is read by `<stylesheet>`.
 */
export type Rules = Readonly<Record<string, Rule>>;

/** One module of a dialect. */
export interface Grammar {
  name: string;
  features?: Feature;
  /** New rules, and rules that replace those of earlier modules. */
  rules?: Rules;
  /** Further options for rules of earlier modules, tried after theirs. */
  additions?: Rules;
  /** The rules that diagnostics name, where they would otherwise list what is inside. */
  summaries?: readonly string[];
  /** What generated code and diagrams say of a rule: its doc comment, and the address of its spec. */
  docs?: Readonly<Record<string, { text?: string; href?: string }>>;
  /** Patterns for the text of a rejected declaration that is aimed at old browsers, and only a warning. */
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

/** A language: grammar modules, in layers. It never changes, and it compiles a rule only on first use. */
export class Dialect<Properties = unknown> {
  /** Never set. It carries the type of each property's value. */
  declare readonly '~properties'?: Properties;
  readonly name: string;
  readonly features: Feature;

  constructor(readonly grammars: readonly Grammar[]) {
    this.name = grammars.at(-1)?.name ?? 'empty';
    this.features = grammars.reduce((features, grammar) => features | (grammar.features ?? 0), 0);
  }

  /**
   * A new dialect with one more module. This one stays as it is.
   *
   * @example
   * const glowing = css.extend({ name: 'glow', rules: { "<'glow'>": syntax('none | <color>') } });
   */
  extend<const G extends Grammar>(grammar: G): Dialect<Merged<Properties, PropertiesOf<G['rules']>>> {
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
    for (const name of Object.keys(grammar.additions ?? {})) extended.definition(name);
    return extended;
  }

  has(name: string): boolean {
    return this.grammars.some(({ rules }) => rules !== undefined && Object.hasOwn(rules, name));
  }

  /** The names of all rules. */
  names(): string[] {
    return [...new Set(this.grammars.flatMap(({ rules }) => Object.keys(rules ?? {})))];
  }

  /** The rule of that name as written, with what later modules add. Throws if there is none. */
  definition(name: string): Definition {
    const additions: Rule[] = [];
    for (let index = this.grammars.length - 1; index >= 0; index--) {
      const grammar = this.grammars[index];
      if (grammar.additions && Object.hasOwn(grammar.additions, name))
        additions.unshift(grammar.additions[name]);
      if (grammar.rules && Object.hasOwn(grammar.rules, name))
        return { rule: grammar.rules[name], additions };
    }
    throw new GrammarError(`The dialect ${this.name} has no rule ${name}.${didYouMean(name, this.names())}`);
  }
}
