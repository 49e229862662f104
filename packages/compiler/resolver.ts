import { Kind, Words } from '../lexer/index.js';
import {
  type AtRuleRule,
  type Constraints,
  type Deprecation,
  type Dialect,
  GrammarError,
  type LazyRule,
  type Range,
  type ReferenceRule,
  type Rule,
  Shaper,
  type TokenRule,
} from '../combinators/index.js';
import { Inherited } from './layers.js';
import { partsOfShaped, wordsOf } from './parts.js';
import { withDeprecations, withNames } from './remarks.js';

function canonical(range: Range, token: TokenRule): Range {
  const scale = token.scales?.[range.unit ?? ''] ?? 1;
  return { min: range.min * scale, max: range.max * scale };
}

function constrainToken(token: TokenRule, { range, except }: Constraints): TokenRule {
  if (except && token.token === Kind.Ident) return { ...token, except: [...(token.except ?? []), ...except] };
  if (!range || ![Kind.Number, Kind.Percentage, Kind.Dimension].includes(token.token)) return token;
  const outer = canonical(range, token);
  const inner = token.range ? canonical(token.range, token) : outer;
  return { ...token, range: { min: Math.max(outer.min, inner.min), max: Math.min(outer.max, inner.max) } };
}

/** Narrows the tokens that a rule matches on its own. Those inside a node, such as a function, stay. */
function constrain(rule: Rule, constraints: Constraints): Rule {
  const { range, except } = constraints;
  switch (rule.kind) {
    case 'token':
      return constrainToken(rule, constraints);
    case 'keywords':
      return except ? { ...rule, words: rule.words.filter((word) => !except.includes(word)) } : rule;
    case 'choice':
      return { ...rule, options: rule.options.map((option) => constrain(option, constraints)) };
    case 'reference': {
      const both = range &&
        rule.range && {
          ...range,
          min: Math.max(range.min, rule.range.min),
          max: Math.min(range.max, rule.range.max),
        };
      return {
        ...rule,
        range: both ?? range ?? rule.range,
        except: except ? [...(rule.except ?? []), ...except] : rule.except,
      };
    }
    default:
      return rule;
  }
}

/** The item of a rule that is a comma-separated list as a whole. */
function listItem(rule: Rule): Rule | undefined {
  const list = rule.kind === 'node' && rule.rule.kind === 'field' ? rule.rule.rule : undefined;
  return list?.kind === 'repeat' && list.separator === ',' && list.min === 1 && list.max === Infinity
    ? list.rule
    : undefined;
}

/** The shaped rules of one dialect: those of its layers, and others compiled on first use. The same question always gives the same object. */
export class Resolver {
  private static readonly known = new WeakMap<Dialect, Resolver>();
  /** Those of the layers, and then those of each rule that has been compiled here. */
  readonly words: Words;
  readonly deprecations: readonly Deprecation[];
  private readonly byName = new Map<string, Rule>();
  private readonly byRule = new WeakMap<Rule, Rule>();
  private readonly targets = new WeakMap<Rule, Rule>();

  constructor(
    readonly dialect: Dialect,
    private readonly layers: readonly Inherited[] = [],
  ) {
    this.words = new Words(this.table('words'));
    this.deprecations = dialect.grammars.flatMap(({ deprecations = [] }) => deprecations);
  }

  static of(dialect: Dialect): Resolver {
    let resolver = Resolver.known.get(dialect);
    if (resolver === undefined)
      Resolver.known.set(dialect, (resolver = new Resolver(dialect, Inherited.by(dialect))));
    return resolver;
  }

  /** One table of all layers, in the order of its ids. */
  table(name: 'words' | 'fields'): readonly string[] {
    return ([] as string[]).concat(...this.layers.map(({ grammar }) => grammar[name]));
  }

  /** The shaped rule of that name, with its additions. */
  named(name: string): Rule {
    let shaped = this.byName.get(name);
    if (shaped !== undefined) return shaped;
    for (const layer of this.layers) shaped ??= layer.rule(name);
    this.byName.set(name, (shaped ??= this.compile(name)));
    return shaped;
  }

  private compile(name: string): Rule {
    const { rule, additions } = this.dialect.definition(name);
    const shaper = new Shaper(name);
    const options = [shaper.definition(rule), ...additions.map((added) => shaper.addition(added))];
    return this.withWords(options.length === 1 ? options[0] : { kind: 'choice', options });
  }

  private withWords(rule: Rule): Rule {
    for (const part of partsOfShaped(rule)) for (const word of wordsOf(part)) this.words.intern(word);
    return rule;
  }

  /** The shaped form of a rule that has no name. */
  shaped(rule: Rule): Rule {
    let shaped = this.byRule.get(rule);
    if (shaped === undefined)
      this.byRule.set(rule, (shaped = this.withWords(new Shaper('').definition(rule))));
    return shaped;
  }

  /** What a reference or a lazy rule stands for. */
  target(rule: ReferenceRule | LazyRule): Rule {
    let target = this.targets.get(rule);
    if (target === undefined)
      this.targets.set(rule, (target = rule.kind === 'lazy' ? this.shaped(rule.get()) : this.referent(rule)));
    return target;
  }

  private referent(rule: ReferenceRule): Rule {
    const { name, range, except, whole, declares, uses, declared } = rule;
    // Inside another rule a property stands for one item of its list:
    // https://drafts.csswg.org/css-values-4/#component-types
    const target = (!whole && name.endsWith("'>") && listItem(this.named(name))) || this.named(name);
    // The engine warns of a deprecated property at its name.
    const deprecations = this.deprecations.filter(
      (each) => each.rule === name && (each.option !== undefined || /^<[^']/.test(name)),
    );
    if ((range ?? except ?? declares ?? uses ?? declared ?? deprecations[0]) === undefined) return target;
    const key = [name, whole, range?.min, range?.max, range?.unit, declares, uses, declared, except].join(
      ' ',
    );
    let own = this.byName.get(key);
    if (own === undefined) {
      const narrowed = (range ?? except) ? constrain(target, rule) : target;
      this.byName.set(key, (own = withNames(withDeprecations(narrowed, deprecations), rule)));
    }
    return own;
  }

  /** The at-rule of that name, and then those that are added to it. */
  atRules(name: string): AtRuleRule[] {
    const named = this.named(name);
    const forms = named.kind === 'choice' ? named.options : [{ kind: 'reference', name } as const];
    return forms.map((form) => (form.kind === 'atRule' ? form : this.expect(form, 'atRule')));
  }

  /** Whether the rule is a reference to one that a module has taken away whole. */
  isNothing(rule: Rule): boolean {
    const target = rule.kind === 'reference' ? this.target(rule) : rule;
    return target.kind === 'choice' && target.options.length === 0;
  }

  /** Follows references to a rule of one of the given kinds, and throws at any other. */
  expect<K extends Rule['kind']>(rule: Rule, ...kinds: K[]): Extract<Rule, { kind: K }> {
    const seen = new Set<Rule>();
    let target = rule.kind === 'reference' ? rule : this.shaped(rule);
    while ((target.kind === 'reference' || target.kind === 'lazy') && !seen.has(target)) {
      seen.add(target);
      target = this.target(target);
    }
    if (kinds.includes(target.kind as K)) return target as Extract<Rule, { kind: K }>;
    throw new GrammarError(
      `${rule.kind === 'reference' ? rule.name : 'A rule'} must be made with ${kinds[0]}(), but is a ${target.kind}.`,
    );
  }
}
