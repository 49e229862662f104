// Where CSS takes a slash, by the grammars of the dialect.

import { choice, type Dialect, ref, type Rule, sequence } from '../../packages/combinators/index.js';
import { anything } from '../parts.js';

function isSlash(rule: Rule): boolean {
  if (rule.kind === 'field' || rule.kind === 'optional') return isSlash(rule.rule);
  return rule.kind === 'token' && rule.words?.includes('/') === true;
}

/** The rules for what follows each slash of a definition, outside the brackets that it holds. */
function followers(dialect: Dialect, name: string): Rule[] {
  const found: Rule[] = [];
  const entered = new Set<string>();
  const visit = (rule: Rule, isOwn: boolean): void => {
    if (rule.kind === 'reference') {
      if (entered.has(rule.name) || !dialect.has(rule.name)) return;
      entered.add(rule.name);
      const { rule: defined, additions } = dialect.definition(rule.name);
      for (const each of [defined, ...additions]) visit(each, isOwn);
    } else if (rule.kind === 'lazy') visit(rule.get(), isOwn);
    else if (rule.kind === 'enclosed') {
      if (isOwn) visit(rule.rule, false);
    } else if (rule.kind === 'component' || isSlash(rule)) found.push(anything);
    else if (rule.kind === 'choice') for (const option of rule.options) visit(option, isOwn);
    else if ('parts' in rule) {
      for (const [index, part] of rule.parts.entries()) {
        if (rule.kind === 'sequence' && isSlash(part) && index + 1 < rule.parts.length)
          found.push(sequence(...rule.parts.slice(index + 1)));
        else visit(part, isOwn);
      }
    } else if ('rule' in rule) {
      if (rule.kind === 'repeat' && rule.separator === '/') found.push(rule.rule);
      visit(rule.rule, isOwn);
    }
  };
  visit(ref(name), name.endsWith('()>'));
  return found;
}

const known = new WeakMap<Dialect, Map<string, Rule | undefined>>();

/** What may follow a slash in a property or among a function's arguments. Undefined if it takes no slash. */
export function afterSlash(dialect: Dialect, name: string): Rule | undefined {
  const byName = known.get(dialect) ?? new Map<string, Rule | undefined>();
  known.set(dialect, byName);
  if (!byName.has(name)) {
    const options = followers(dialect, name);
    byName.set(name, options.length === 0 ? undefined : choice(...options));
  }
  return byName.get(name);
}
