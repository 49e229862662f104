// Turns the entries of a `.rail` file into a grammar, and refuses one that could fail later.

import {
  Dialect,
  didYouMean,
  fitsPattern,
  type Grammar,
  GrammarError,
  guard,
  HOOKS,
  innerRules,
  ref,
  type Rule,
  Shaper,
} from '../../combinators/index.js';
import { Resolver } from '../../compiler/index.js';
import { describePlace, errorAt, type Place } from '../errors.js';
import { alternatives } from '../parts.js';
import { kindOf, partsOf, readAtRule, readStatement, STATEMENT_KINDS } from './at-rules.js';
import { build, titleOf } from './builders.js';
import { Checker, unknownName } from './checks.js';
import { type Entry, isAtRule, isStatement } from './entries.js';
import { type RailLimits } from './limits.js';
import { FEATURE_TOKENS, interpolatedDeclaration, isFreeing } from './roles.js';
import { optionsOfRule } from './targets.js';

/** Splits a doc comment into its text and the address after `@see`. */
export function readDoc(doc: string): { text?: string; href?: string } {
  const see = /(?:^|\s)@see\s+(https?:\/\/\S+)/.exec(doc);
  const text = (see ? doc.replace(see[0], () => '') : doc).trim();
  return { ...(text !== '' && { text }), ...(see && { href: see[1] }) };
}

/** Whether it is a descriptor of a statement, which that statement's block holds in place of the dialect. */
const isOwnDescriptor = ({ kind, name }: Entry): boolean => kind === 'rule' && /^<.* /.test(name);

function refuseDuplicates(entries: readonly Entry[]): void {
  const seen = new Map<string, Place>();
  for (const entry of entries) {
    const title = titleOf(entry);
    if (entry.extends) {
      if (entry.kind === 'rule' && !isAtRule(entry.name) && !entry.role && !isOwnDescriptor(entry)) continue;
      throw errorAt(
        entry.place,
        `${title} cannot take "|=". Define it anew, or extend a rule that it refers to.`,
      );
    }
    const key = title.endsWith("'>") ? title.toLowerCase() : title;
    const first = seen.get(key);
    const hint = entry.kind === 'rule' && !isAtRule(title) ? ' To add to it, use "|=".' : '';
    if (first)
      throw errorAt(entry.place, `${title} is defined twice, first at ${describePlace(first)}.${hint}`);
    seen.set(key, entry.place);
  }
}

export class Assembler {
  private readonly rules: Record<string, Rule> = {};
  private readonly added = new Map<string, Rule[]>();

  constructor(
    private readonly entries: readonly Entry[],
    private readonly places: ReadonlyMap<Rule, Place>,
    private readonly base: Dialect,
    /** The module without its rules. */
    private readonly settings: Grammar,
    private readonly limits: RailLimits,
  ) {}

  grammar(): Grammar {
    const { entries, rules, base } = this;
    refuseDuplicates(entries);
    this.each(({ name }) => {
      if (name.includes("<'--"))
        throw new GrammarError(
          `${name} is a custom property, whose syntax a stylesheet gives with @property.`,
        );
    });
    for (const { kind, name, body, extends: adds } of entries)
      if (kind === 'rule' && !adds) rules[name] = body as Rule;
    this.each((entry) => this.addTokens(entry));
    const defined = this.dialect();
    this.each((entry) => this.addTo(entry, defined));
    if (this.settings.interpolations)
      this.add(HOOKS[1], interpolatedDeclaration(this.settings.interpolations));
    const written = this.dialect();
    new Checker(written, base, this.places, this.limits).check(entries);
    this.each((entry) => this.readBlocks(entry, written));
    for (const { name } of entries.filter(isOwnDescriptor)) delete rules[name];
    const dialect = this.dialect();
    this.each((entry) => this.checkUse(entry, dialect));

    const docs: Record<string, ReturnType<typeof readDoc>> = {};
    for (const entry of entries) {
      if (entry.doc && !(entry.extends && docs[entry.name])) docs[titleOf(entry)] = readDoc(entry.doc);
    }
    return { ...(dialect.grammars.at(-1) as Grammar), docs };
  }

  private dialect(): Dialect {
    const additions = Object.fromEntries([...this.added].map(([name, rules]) => [name, alternatives(rules)]));
    return new Dialect([...this.base.grammars, { ...this.settings, rules: { ...this.rules }, additions }]);
  }

  /** Works on each entry, and gives what a combinator refuses the place of the entry or of its label. */
  private each(work: (entry: Entry) => void): void {
    for (const entry of this.entries) {
      try {
        work(entry);
      } catch (error) {
        if (!(error instanceof GrammarError)) throw error;
        const label = /field name "(.*)"/.exec(error.message)?.[1];
        const fields = partsOf(entry.body ?? { kind: 'comma' }).filter((part) => part.kind === 'field');
        const field = fields.findLast(({ name }) => name === label);
        throw errorAt((field && this.places.get(field)) ?? entry.place, error.message);
      }
    }
  }

  /** Defines the tokens of lexer features that the entry refers to. */
  private addTokens({ body, format }: Entry): void {
    const features = this.base.features | (this.settings.features ?? 0);
    for (const part of body && format > 1 ? partsOf(body) : []) {
      if (part.kind !== 'reference' || !Object.hasOwn(FEATURE_TOKENS, part.name)) continue;
      const [rule, needed, word] = FEATURE_TOKENS[part.name];
      if ((features & needed) === 0) throw new GrammarError(`${part.name} needs the line: lexer ${word}`);
      this.rules[part.name] ??= rule;
    }
  }

  private add(target: string, rule: Rule): void {
    if (!this.added.has(target)) this.added.set(target, []);
    this.added.get(target)?.push(rule);
  }

  private addTo(entry: Entry, dialect: Dialect): void {
    const { kind, name, names = [name], body } = entry;
    if (isFreeing(entry)) return this.free(name);
    if ((kind === 'rule' && !entry.extends) || kind === 'followers') return;
    // Pseudos that are listed together are one option.
    const together = kind.startsWith('pseudo') ? names : [name];
    if (together[0] !== name) return;
    const { target, rule } = kind === 'rule' ? { target: name, rule: body as Rule } : build(entry, together);
    if (!dialect.has(target) && !HOOKS.includes(target))
      throw new GrammarError(`Cannot extend ${target}. ${unknownName(target, dialect)}`);
    if (STATEMENT_KINDS.includes(dialect.definition(target).rule.kind))
      throw new GrammarError(`Cannot extend ${target}, which is read as a statement and not as a choice.`);
    this.add(target, rule);
  }

  /** Lets the file's pseudo-elements that fit a pattern stand wherever a class may. */
  private free(pattern: string): void {
    const own = this.entries.filter(
      (entry) => entry.kind === 'pseudo-element' && fitsPattern(titleOf(entry), pattern),
    );
    if (own.length === 0)
      throw new GrammarError(`"any" is for a pseudo-element of this file, and ${pattern} is none.`);
    // The reference keeps what is said of its options, such as that one is deprecated.
    const when = alternatives(own.map((entry) => build(entry).rule));
    this.add('<subclass-selector>', guard(ref('<pseudo-element>'), { when }));
  }

  /** Turns what an at-rule or a statement has between `{` and `}` into contents. */
  private readBlocks(entry: Entry, dialect: Dialect): void {
    const { kind, name, places } = entry;
    const body = entry.body as Rule;
    if (kind === 'rule' && isAtRule(name)) this.rules[name] = readAtRule(name, body, places, dialect);
    if (!isStatement(entry)) return;
    const own = this.entries.filter((each) => each.name.startsWith(`${name} <'`));
    const descriptors = Object.fromEntries(
      own.map((each) => [each.name.slice(name.length + 3, -2), each.body as Rule]),
    );
    const statement = readStatement({ name, descriptors }, body, dialect);
    const options = this.added.get(name);
    if (entry.extends && options) options[options.indexOf(body)] = statement;
    else this.rules[name] = statement;
  }

  /** Shapes the entry's rule, which finds clashing labels, and sees that the engine will come to use it. */
  private checkUse(entry: Entry, dialect: Dialect): void {
    const { name, kind, places = [] } = entry;
    if (kind === 'followers') return checkFollowers(entry, dialect);
    if (isOwnDescriptor(entry)) return this.checkDescriptor(entry);
    if (kind !== 'rule') return void new Shaper(titleOf(entry)).definition(build(entry).rule);
    if (name === '<component-value>')
      throw new GrammarError(`${name} belongs to the notation. Choose another name.`);
    const replaced = !entry.extends && this.base.has(name) && kindOf(ref(name), this.base);
    if (replaced && STATEMENT_KINDS.includes(replaced) && kindOf(ref(name), dialect) !== replaced)
      throw new GrammarError(
        `${name} is read as a statement, so a value cannot replace it. Choose another name.`,
      );
    if (entry.extends) new Shaper(name).addition(entry.body as Rule);
    else new Shaper(name).definition(this.rules[name]);

    if (isAtRule(name) || entry.role === 'statement') {
      for (const part of partsOf(this.rules[name])) {
        const inner = part.kind === 'contents' ? [part.statement, part.qualifiedRule] : [];
        for (const rule of inner) if (rule) Resolver.of(dialect).shaped(rule);
      }
    }
    if (entry.role === 'interpolation' && places.length > 0)
      throw new GrammarError('An interpolation may stand anywhere, and takes no "in".');
    for (const place of places) checkPlace(place, dialect);
    const [owner, descriptor] = name.split(' ');
    if (descriptor === undefined) return;
    if (!dialect.has(owner)) throw new GrammarError(unknownName(owner, dialect));
    const reads = (part: Rule): boolean => part.kind === 'declaration' && part.values.includes(owner);
    if (Object.hasOwn(this.rules, owner) && !partsOf(this.rules[owner]).some(reads))
      throw new GrammarError(`${owner} has no { descriptors } block for this descriptor to stand in.`);
  }

  private checkDescriptor({ name, body }: Entry): void {
    const [owner] = name.split(' ');
    const holds = (part: Rule): boolean =>
      part.kind === 'declaration' && innerRules(part).includes(body as Rule);
    if (!Object.hasOwn(this.rules, owner) || !partsOf(this.rules[owner]).some(holds))
      throw new GrammarError(`This file has no statement ${owner} with a { descriptors } block.`);
    new Shaper(name).definition(body as Rule);
  }
}

function checkFollowers({ name, body }: Entry, dialect: Dialect): void {
  new Shaper('').definition(body as Rule);
  // CSS takes any name with a vendor's prefix.
  if (name.startsWith('::-')) return;
  const known = optionsOfRule('<pseudo-element>', dialect).map((option) => `::${option}`);
  if (!known.some((each) => fitsPattern(each, name)))
    throw new GrammarError(`There is no pseudo-element ${name}.${didYouMean(name, known)}`);
}

const knownPlaces = new WeakMap<Dialect, Set<string>>();

/** The places that at-rules can name. */
function placesOf(dialect: Dialect): Set<string> {
  let places = knownPlaces.get(dialect);
  if (places === undefined) {
    const parts = dialect.names().flatMap((name) => partsOf(dialect.definition(name).rule));
    places = new Set(parts.flatMap((part) => (part.kind === 'contents' ? part.place : [])));
    knownPlaces.set(dialect, places);
  }
  return places;
}

function checkPlace(place: string, dialect: Dialect): void {
  const known = placesOf(dialect);
  if (known.has(place)) return;
  const usual = [...known].filter((each) => !each.startsWith('@')).join(', ');
  const hint =
    didYouMean(place, known) ||
    ` The places are ${usual}, and the @name of an at-rule with a block of its own.`;
  throw new GrammarError(`There is no place "${place}".${hint}`);
}
