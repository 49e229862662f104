// How a user names a rule.

import { type Dialect, didYouMean, GrammarError } from '../combinators/index.js';
import { declarationPlace } from '../engine/index.js';
import { lowerCase } from '../lexer/index.js';
import { typeOfValue } from '../tree/index.js';
import { assertDialect } from './warning.js';

/** The rule that a user's word stands for. A bare one is a property before it is a type, and may fit a pattern. */
export function ruleNamed(word: string, dialect: Dialect): string | undefined {
  const lower = lowerCase(word);
  const name = [word, `<'${word}'>`, `<'${lower}'>`, `<${word}>`, lower].find((each) => dialect.has(each));
  if (name !== undefined || /[./\\<@]/.test(word)) return name;
  const rule = declarationPlace([], dialect)?.grammarOf(lower);
  return rule?.kind === 'reference' && rule.name.endsWith("'>") ? rule.name : undefined;
}

/** A suggestion for a word that names no rule, or ''. */
export function similarRule(word: string, dialect: Dialect): string {
  const names = dialect.names().map((each) => (word.startsWith('<') ? each : each.replace(/^<'?|'?>$/g, '')));
  return didYouMean(word, names);
}

export function requireRule(word: string, dialect: Dialect): string {
  if (typeof word !== 'string')
    throw new TypeError(`The name of a rule must be a string, but is ${typeOfValue(word)}.`);
  assertDialect(dialect);
  const name = ruleNamed(word, dialect);
  if (name === undefined)
    throw new GrammarError(`"${word}" is no property or rule.${similarRule(word, dialect)}`);
  return name;
}

/** The property that a rule defines. For a pattern it is one that fits. */
export function propertyOf(rule: string): string | undefined {
  return /^<'(.*)'>$/.exec(rule)?.[1].replaceAll('*', 'x').replaceAll('[A-Z]', 'X');
}
