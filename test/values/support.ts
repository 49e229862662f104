import { css } from '../../grammars/css/index.js';
import { type Dialect, ref, type Rule } from '../../packages/combinators/index.js';
import { Resolver } from '../../packages/compiler/resolver.js';
import { innerRules } from '../../packages/combinators/rule.js';
import { accepts as acceptsRule } from '../../packages/sampler/index.js';

const references = new Map<string, Rule>();

/** The engine compiles a rule once for each object, so each name keeps its one reference. */
export function reference(name: string): Rule {
  if (!references.has(name)) references.set(name, ref(name));
  return references.get(name) as Rule;
}

/** Whether the rule of that name matches all of the text. */
export const accepts = (dialect: Dialect, name: string, text: string): boolean =>
  acceptsRule(dialect, reference(name), text);

/** The names of standard CSS that these lead to, with themselves. Throws at a rule that is faulty or missing. */
export function reachable(names: readonly string[]): Set<string> {
  const resolver = Resolver.of(css);
  const found = new Set(names);
  const seen = new Set<Rule>();
  const visit = (rule: Rule): void => {
    if (seen.size === seen.add(rule).size) return;
    if (rule.kind === 'reference') found.add(rule.name);
    else (rule.kind === 'lazy' ? [resolver.target(rule)] : innerRules(rule)).forEach(visit);
  };
  for (const name of found) visit(resolver.named(name));
  return found;
}
