// What a dialect declares under a rule's name, for diagnostics and for evaluating queries.

import type { Dialect, FeatureDefinition, FeatureRule, Rule } from '../../packages/combinators/index.js';

/** The options of a rule, through choices, additions and references. It keeps those that `stop` names. */
export function optionsOf(
  rule: Rule,
  dialect: Dialect,
  stop: (name: string) => boolean = () => false,
  seen = new Set<string>(),
): Rule[] {
  const open = (inner: Rule): Rule[] => optionsOf(inner, dialect, stop, seen);
  switch (rule.kind) {
    case 'choice':
      return rule.options.flatMap(open);
    case 'lazy':
      return open(rule.get());
    case 'report':
    case 'guard':
      return open(rule.rule);
    case 'reference': {
      if (stop(rule.name)) return [rule];
      if (seen.size === seen.add(rule.name).size) return [];
      const { rule: own, additions } = dialect.definition(rule.name);
      return [own, ...additions].flatMap(open);
    }
    default:
      return [rule];
  }
}

/** The keywords that a rule takes on their own. */
export function keywordsOf(rule: Rule, dialect: Dialect): string[] {
  return optionsOf(rule, dialect).flatMap((option) => (option.kind === 'keywords' ? option.words : []));
}

const features = new WeakMap<Dialect, Map<string, readonly FeatureDefinition[]>>();

/** The features among the options of a rule such as `<media-feature>`. A name may come more than once. */
export function featuresOf(name: string, dialect: Dialect): readonly FeatureDefinition[] {
  const byName = features.get(dialect) ?? new Map<string, readonly FeatureDefinition[]>();
  const found =
    byName.get(name) ??
    optionsOf({ kind: 'reference', name }, dialect).flatMap(
      (option) => (option as Partial<FeatureRule>).feature ?? [],
    );
  features.set(dialect, byName.set(name, found));
  return found;
}

/** A feature's name, and those of its `min-` and `max-` forms. */
export function spellingsOf({ name, bounds }: FeatureDefinition): string[] {
  return [name, ...(bounds ?? [])];
}
