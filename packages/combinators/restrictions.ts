// Takes options away from a rule. An option goes by its spelling: a keyword or a unit by its word, a function by
// `name()`, a media feature by `(name)`, a reference by the rule's name, and a declaration's flag by `!important`.

import { Kind, lowerCase } from '../lexer/index.js';
import type { FeatureRule } from './features.js';
import type { Rule, TokenRule } from './rule.js';

/** Some names, in which `*` stands for any text. */
export interface Selection {
  /** All others go. */
  only?: readonly string[];
  without?: readonly string[];
}

export const NOTHING: Rule = { kind: 'choice', options: [] };

const CAPITAL = '[A-Z]';

/** Whether a name fits a pattern in which `*` stands for any text, and `[A-Z]` for a capital. Other case does not count. */
export function fitsPattern(name: string, pattern: string): boolean {
  if (!pattern.includes('*')) return name.length === pattern.length && lowerCase(name) === lowerCase(pattern);
  const text = lowerCase(name);
  const standsAt = (part: readonly string[], at: number): boolean =>
    part.every((char, index) =>
      char === CAPITAL ? text[at + index] !== name[at + index] : text[at + index] === lowerCase(char),
    );
  const [first, ...others] = pattern.split('*').map((part) => part.match(/\[A-Z\]|[^]/g) ?? []);
  const last = others.pop() as string[];
  const end = text.length - last.length;
  if (!standsAt(first, 0) || !standsAt(last, end)) return false;
  let at = first.length;
  for (const part of others) {
    while (at <= end && !standsAt(part, at)) at++;
    at += part.length;
  }
  return at <= end;
}

/** The names that fit a pattern. Of a plain name, that name. */
export type Fitting<Pattern> = Pattern extends `${infer Start}*${infer Rest}`
  ? `${Start}${string}${Fitting<Rest>}`
  : Pattern & string;

/** What a table has under the patterns that a name fits. */
export type ByPattern<Table, Name extends string, Key = keyof Table> = Key extends `${string}*${string}`
  ? Lowercase<Name> extends Fitting<Key>
    ? Table[Key & keyof Table]
    : never
  : never;

/** Whether a selection keeps an option. One that has no spelling cannot be listed. */
export function keeps({ only, without = [] }: Selection, spelling?: string): boolean {
  const isIn = (patterns: readonly string[]): boolean =>
    spelling !== undefined && patterns.some((pattern) => fitsPattern(spelling, pattern));
  return (only === undefined || isIn(only)) && !isIn(without);
}

type Test = (spelling?: string) => boolean;

function filteredToken(token: TokenRule, test: Test): TokenRule | undefined {
  if (token.leaf === 'Punctuation') return token;
  if (token.words === undefined) return test() ? token : undefined;
  const words = token.words.filter((word) => test(token.token === Kind.Function ? `${word}()` : word));
  if (words.length === token.words.length) return token;
  const label = token.token === Kind.Dimension ? `a number in ${words.join(' or ')}` : token.label;
  return words.length === 0 ? undefined : { ...token, words, label };
}

/** The rule with only the options that pass, if any text is left. It looks neither into brackets nor past references. */
function filtered(rule: Rule, test: Test): Rule | undefined {
  const some = (rules: readonly Rule[]): Rule[] => rules.flatMap((each) => filtered(each, test) ?? []);
  const { feature } = rule as Partial<FeatureRule>;
  if (feature !== undefined) return test(`(${feature.name})`) ? rule : undefined;
  switch (rule.kind) {
    case 'lazy':
      return filtered(rule.get(), test);
    case 'keywords': {
      const words = rule.words.filter((word) => test(word));
      return words.length === 0 ? undefined : { ...rule, words };
    }
    case 'token':
      return filteredToken(rule, test);
    case 'enclosed': {
      const open = rule.open.token === Kind.Function ? filteredToken(rule.open, test) : test() && rule.open;
      return open ? { ...rule, open } : undefined;
    }
    case 'reference':
      return test(rule.name) ? rule : undefined;
    case 'choice': {
      const options = some(rule.options);
      return options.length === 0 ? undefined : { ...rule, options };
    }
    case 'sequence':
    case 'allOf':
    case 'anyOf': {
      const parts = some(rule.parts);
      const isWhole = rule.kind === 'anyOf' ? parts.length > 0 : parts.length === rule.parts.length;
      return isWhole ? { ...rule, parts } : undefined;
    }
    case 'optional':
      return { ...rule, rule: filtered(rule.rule, test) ?? NOTHING };
    case 'repeat': {
      const item = filtered(rule.rule, test);
      return item === undefined && rule.min > 0 ? undefined : { ...rule, rule: item ?? NOTHING };
    }
    case 'declaration':
      return { ...rule, important: rule.important && test('!important') };
    case 'comma':
    case 'space':
      return rule;
    default: {
      if (!('rule' in rule)) return test() ? rule : undefined;
      const inner = filtered(rule.rule, test);
      return inner && { ...rule, rule: inner };
    }
  }
}

/** What a selection leaves of a rule, if it leaves anything. */
export function restricted(rule: Rule, selection: Selection): Rule | undefined {
  return selection.only?.length === 0 ? undefined : filtered(rule, (spelling) => keeps(selection, spelling));
}

/** The spellings of a rule's options. */
export function optionsIn(rule: Rule): string[] {
  const spellings = new Set<string>();
  filtered(rule, (spelling) => {
    if (spelling !== undefined) spellings.add(spelling);
    return true;
  });
  return [...spellings];
}
