// A dialect compiles each rule on first use, so a fault in a rule that is made by code waits for some text. This does not.

import { type Dialect, GrammarError, type Rule } from '../combinators/index.js';
import { FirstSets, partsOfShaped, Resolver } from '../compiler/index.js';
import { css } from '../library/index.js';
import { isAtRule } from '../notation/index.js';
import { assertDialect } from './warning.js';

class Validator {
  private readonly resolver: Resolver;
  private readonly firsts: FirstSets;
  private readonly entered = new Set<Rule>();
  /** The rules that are known to take a token before they come back to themselves. */
  private readonly sound = new Set<Rule>();

  constructor(dialect: Dialect) {
    this.resolver = Resolver.of(dialect);
    this.firsts = new FirstSets(this.resolver);
  }

  /** Compiles a rule with all that is written in it, and sees that the names in it exist. */
  compile(rule: Rule): void {
    const { resolver } = this;
    for (const part of partsOfShaped(rule)) {
      if (part.kind === 'reference') resolver.dialect.definition(part.name);
      if (part.kind !== 'lazy' || this.entered.has(part)) continue;
      this.entered.add(part);
      this.compile(resolver.target(part));
    }
  }

  /** Sees that each statement has the kind of rule that the engine will ask for. */
  checkStatements(name: string): void {
    const { resolver } = this;
    if (isAtRule(name)) resolver.atRules(name);
    for (const part of partsOfShaped(resolver.named(name))) {
      if ('block' in part && part.block) resolver.expect(part.block, 'contents', 'groupContents');
      if (part.kind !== 'contents') continue;
      if (part.declaration && !resolver.isNothing(part.declaration))
        resolver.expect(part.declaration, 'declaration');
      if (part.qualifiedRule && !resolver.isNothing(part.qualifiedRule))
        resolver.expect(part.qualifiedRule, 'qualifiedRule');
      for (const inner of part.statement ? [part.statement] : []) this.compile(resolver.shaped(inner));
    }
  }

  /** Visits all that can come first in a rule. `chain` has the references that led here with no token taken. */
  checkRecursion(rule: Rule, chain: readonly Rule[] = []): void {
    if (rule.kind !== 'reference' && rule.kind !== 'lazy') {
      for (const part of this.leftmost(rule)) this.checkRecursion(part, chain);
      return;
    }
    if (this.sound.has(rule)) return;
    if (chain.includes(rule)) {
      const cycle = [...chain.slice(chain.indexOf(rule)), rule];
      const path = cycle.map((link) => (link.kind === 'reference' ? link.name : 'a lazy rule'));
      throw new GrammarError(`There is left recursion: ${path.join(' → ')} takes no token. Use a repeat.`);
    }
    this.checkRecursion(this.resolver.target(rule), [...chain, rule]);
    this.sound.add(rule);
  }

  private leftmost(rule: Rule): readonly Rule[] {
    if (rule.kind === 'choice') return rule.options;
    if (!('parts' in rule)) return 'rule' in rule && rule.kind !== 'enclosed' ? [rule.rule] : [];
    const needed =
      rule.kind === 'sequence' ? rule.parts.findIndex((part) => !this.firsts.of(part).empty) : -1;
    return needed < 0 ? rule.parts : rule.parts.slice(0, needed + 1);
  }
}

/**
 * Compiles all the rules that a dialect adds to CSS, and throws a `GrammarError` that names the first bad one. Without
 * this, a fault in a rule that is made by code shows only once a text needs that rule.
 *
 * @example
 * const dialect = css.extend({ name: 'glow', rules: { "<'glow'>": syntax('none | <colr>') } });
 * validateDialect(dialect); // throws "In <'glow'> of glow"
 */
export function validateDialect(dialect: Dialect): void {
  assertDialect(dialect);
  const validator = new Validator(dialect);
  const resolver = Resolver.of(dialect);
  const steps = [
    (name: string) => validator.compile(resolver.named(name)),
    (name: string) => validator.checkStatements(name),
    (name: string) => partsOfShaped(resolver.named(name)).forEach((part) => validator.checkRecursion(part)),
  ];
  // A name is blamed on the last module that has it.
  const modules = dialect.grammars.filter((each) => !css.grammars.includes(each));
  const owners = new Map(
    modules.flatMap(({ name: module, rules, additions, overrides }) =>
      Object.keys({ ...rules, ...additions, ...overrides }).map((name) => [name, module]),
    ),
  );
  for (const step of steps) {
    for (const [name, module] of owners) {
      try {
        step(name);
      } catch (cause) {
        const message = cause instanceof Error ? cause.message.replace(`In ${name}, `, '') : String(cause);
        throw new GrammarError(`In ${name} of ${module}: ${message}`, { cause });
      }
    }
  }
}
