// The faults that take a whole dialect to see. The engine would meet them only on some later input.

import {
  type Dialect,
  didYouMean,
  type GrammarError,
  type ReferenceRule,
  type Rule,
} from '../../combinators/index.js';
import { formatRule } from '../diagrams/format.js';
import { errorAt, type Place } from '../errors.js';
import { isCurly, kindOf, optionsOf, partsOf } from './at-rules.js';
import { type Entry, isAtRule, isStatement } from './entries.js';
import { pastLimit, type RailLimits } from './limits.js';
import { FEATURE_TOKENS } from './roles.js';
import { Scales } from './scales.js';
import { USE_FORMAT_2 } from './statements.js';

/** What to say of a name that the dialect lacks. */
export function unknownName(name: string, dialect: Dialect): string {
  const word = name.replace(/[<>'()]/g, '');
  const other = [`<${word}>`, `<'${word}'>`, `<${word}()>`].find((spelling) => dialect.has(spelling));
  const hint = other ? ` Did you mean "${other}"?` : didYouMean(name, dialect.names());
  const block = /^<(?:declaration|block|qualified-rule|at-rule)[\w-]*-(?:list|contents)>$/.test(name);
  return `There is no rule ${name}.${block ? ' A block holds descriptors, properties or rules.' : hint}`;
}

export class Checker {
  /** For each rule, whether it may be empty, and the longest chain of rules that it starts. */
  private readonly known = new Map<string, { empty: boolean; length: number }>();
  private longest = 0;
  /** The references being followed, with no token taken since the first. */
  private readonly chain: ReferenceRule[] = [];
  private entry!: Entry;

  constructor(
    private readonly dialect: Dialect,
    private readonly base: Dialect,
    private readonly places: ReadonlyMap<Rule, Place>,
    private readonly limits: RailLimits,
  ) {}

  check(entries: readonly Entry[]): void {
    const steps = [this.checkNames, this.checkRecursion, this.checkParts];
    for (const step of steps) {
      for (const entry of entries) if (entry.body) step.call(this, (this.entry = entry).body as Rule);
    }
    const written = entries.filter(({ kind }) => kind === 'rule').map(({ name }) => name);
    const scales = new Scales(this.dialect, new Set(written), this.limits, {
      mayBeEmpty: (rule) => this.mayBeEmpty(rule),
      error: (rule, message) =>
        this.error(
          partsOf(rule).find((part) => this.places.has(part)),
          message,
        ),
    });
    for (const entry of entries) if (entry.body) scales.check((this.entry = entry).body as Rule);
  }

  private error(rule: Rule | undefined, message: string): GrammarError {
    return errorAt((rule && this.places.get(rule)) ?? this.entry.place, message);
  }

  private checkNames(body: Rule): void {
    for (const part of partsOf(body)) {
      if (part.kind === 'reference' && !this.dialect.has(part.name) && !this.base.has(part.name))
        throw this.error(
          part,
          Object.hasOwn(FEATURE_TOKENS, part.name)
            ? `There is no rule ${part.name} in format 1. ${USE_FORMAT_2}`
            : unknownName(part.name, this.dialect),
        );
    }
  }

  private checkRecursion(body: Rule): void {
    const { kind, name } = this.entry;
    this.mayBeEmpty(kind === 'rule' && !isAtRule(name) ? { kind: 'reference', name } : body);
  }

  private checkParts(body: Rule): void {
    for (const part of partsOf(body)) {
      if (part.kind === 'repeat' && part.max > 1 && this.mayBeEmpty(part.rule) && !this.restatesBase(body)) {
        const message =
          'This repeats something that can be empty. Make the item take a token, as [ … ]! does.';
        throw this.error(part, message);
      }
      const ahead =
        part.kind === 'guard' ? [part.when, part.unless, part.followedBy, part.notFollowedBy] : [];
      const idle = this.written(...ahead).find((rule) => this.mayBeEmpty(rule));
      if (idle)
        throw this.error(
          partsOf(idle).find((each) => this.places.has(each)),
          'This looks ahead for something that can be empty, which is always there.',
        );
    }
    this.checkStatements(body);
  }

  /** Refuses a reference to a rule or a declaration where the engine cannot read one. */
  private checkStatements(body: Rule): void {
    const { entry, dialect } = this;
    const { kind, name, format } = entry;
    if (format === 1 && isAtRule(name)) return;
    const parts = partsOf(body);
    const hasBlocks = isAtRule(name) || isStatement(entry);
    const items = hasBlocks ? parts.filter(isCurly).flatMap(({ rule }) => optionsOf(rule)) : [];
    // A type may be another name for a rule.
    const isType = kind === 'rule' && /^<[^' ]+>$/.test(name) && !entry.role && !entry.extends && !hasBlocks;
    const rules = new Set(isType || format === 1 ? [body] : items);
    const statements = new Set(isStatement(entry) ? [...items, ...optionsOf(body)] : items);
    for (const part of parts) {
      if (part.kind !== 'reference') continue;
      const found = kindOf(part, dialect);
      if (found === 'qualifiedRule' && !rules.has(part))
        throw this.error(part, `${part.name} is a statement, which only the block of an at-rule can hold.`);
      if (found === 'declaration' && statements.has(part))
        throw this.error(part, `${part.name} is no statement. A block holds declarations as { properties }.`);
    }
  }

  /** Those of some rules that a file wrote, as against code. */
  private written(...rules: (Rule | undefined)[]): Rule[] {
    return rules.flatMap((rule) => (rule && partsOf(rule).some((part) => this.places.has(part)) ? rule : []));
  }

  /** The specs have lists of items that may be empty, and the drawing of such a rule must still load. */
  private restatesBase(body: Rule): boolean {
    const { name } = this.entry;
    return this.base.has(name) && formatRule(this.base.definition(name).rule) === formatRule(body);
  }

  /** Visits all that can come first in a rule, so meeting a rule inside itself is left recursion. */
  private mayBeEmpty(rule: Rule): boolean {
    const each = (rules: readonly Rule[]): boolean[] => rules.map((inner) => this.mayBeEmpty(inner));
    switch (rule.kind) {
      case 'comma':
        return true;
      case 'sequence':
        return rule.parts.every((part) => this.mayBeEmpty(part));
      case 'allOf':
        return !each(rule.parts).includes(false);
      case 'anyOf':
        return each(rule.parts).includes(true);
      case 'choice':
        return each(rule.options).includes(true);
      case 'optional':
      case 'nonEmpty':
        this.mayBeEmpty(rule.rule);
        return rule.kind === 'optional';
      case 'repeat':
        return this.mayBeEmpty(rule.rule) || rule.min === 0;
      case 'guard': {
        const empty = this.mayBeEmpty(rule.rule);
        each(this.written(rule.when, rule.unless, ...(empty ? [rule.followedBy, rule.notFollowedBy] : [])));
        return empty;
      }
      case 'field':
      case 'node':
      case 'refine':
      case 'report':
        return this.mayBeEmpty(rule.rule);
      case 'reference':
        return this.follow(rule);
      default:
        return false;
    }
  }

  private follow(reference: ReferenceRule): boolean {
    const { name } = reference;
    let known = this.known.get(name);
    const { chain } = this;
    const start = chain.findIndex((link) => link.name === name);
    chain.push(reference);
    if (start >= 0 || chain.length + (known?.length ?? 0) > this.limits.maxDepth) {
      const written = chain.findLast((link) => this.places.has(link));
      if (start < 0)
        throw this.error(
          written,
          pastLimit('More rules each start with the next here than', 'maxDepth', this.limits),
        );
      const path = chain.slice(start).map((link) => link.name);
      throw this.error(
        written,
        `${name} is left-recursive: ${path.join(' → ')} takes no token. Use a repeat.`,
      );
    }
    const outer = this.longest;
    if (known === undefined) {
      const { rule, additions } = this.dialect.definition(name);
      const options = [rule, ...additions].map((option) => (option.kind === 'lazy' ? option.get() : option));
      this.longest = 0;
      const empty = this.mayBeEmpty({ kind: 'choice', options });
      this.known.set(name, (known = { empty, length: this.longest }));
    }
    this.longest = Math.max(outer, known.length + 1);
    chain.pop();
    return known.empty;
  }
}
