// What `remove`, `keep` and `deprecated` name: a rule, or an option of one.

import { type Dialect, didYouMean, fitsPattern, optionsIn } from '../../combinators/index.js';
import { errorAt, type Place } from '../errors.js';
import { unknownName } from './checks.js';
import type { Directive, Item } from './directives.js';

export interface Target {
  /** The rule's name. Without an option it may be a pattern. */
  rule: string;
  /** As `restrictions.ts` spells it. */
  option?: string;
  /** As it was written. */
  title: string;
  place: Place;
}

const COMBINATORS = '<leading-combinator>';

/** The spellings that say by themselves which rule they are an option of. */
const OPTIONS: [spelling: RegExp, rule: string][] = [
  [/^::(.+)/, '<pseudo-element>'],
  [/^:(.+)/, '<pseudo-class>'],
  [/^(\(.+\))$/, '<media-feature>'],
  [/^(!.+)/, '<declaration>'],
];

function targetOf({ text, isQuoted, place }: Item): Target {
  const named = { title: text, place };
  if (isQuoted) return { rule: COMBINATORS, option: text.toLowerCase(), ...named };
  for (const [spelling, rule] of OPTIONS) {
    const option = spelling.exec(text)?.[1].toLowerCase();
    if (option !== undefined) return { rule, option, ...named };
  }
  if (/^[<@]/.test(text)) return { rule: text.replace(/^@\S+/, (name) => name.toLowerCase()), ...named };
  if (text.endsWith('()'))
    throw errorAt(place, `Write a function as <${text}>, or with its rule, as in: ${text} from <rule>`);
  throw errorAt(
    place,
    `Write a property as <'${text}'>, a pseudo-class as :${text}, and a keyword or a unit with its rule, as in: ${text} from <rule>`,
  );
}

/** The rules that a directive lists, or the options that it lists before `from <rule>`. */
export function targetsOf({ items }: Directive): Target[] {
  const [word, owner] = items.slice(-2);
  if (items.length < 3 || word.isQuoted || word.text !== 'from') return items.map(targetOf);
  return items.slice(0, -2).map(({ text, place }) => ({
    rule: owner.text,
    option: text.startsWith('<') ? text : text.toLowerCase(),
    title: text,
    place,
  }));
}

/** The spellings of the options of the rule of that name. */
export function optionsOfRule(name: string, dialect: Dialect): string[] {
  const { rule, additions } = dialect.definition(name);
  return [rule, ...additions].flatMap(optionsIn);
}

/** The first rule that has the option, among the rule of that name and those that it leads to. */
export function ownerOf(option: string, name: string, dialect: Dialect): string | undefined {
  const names = new Set([name]);
  for (const each of names) {
    const options = optionsOfRule(each, dialect);
    if (options.some((spelling) => fitsPattern(spelling, option))) return each;
    for (const spelling of options) if (/^[<@]/.test(spelling)) names.add(spelling);
  }
  return undefined;
}

/** Refuses a target that names nothing in the dialect. With `deep`, an option may be one of a rule that it leads to. */
export function checkTarget({ rule, option, title, place }: Target, dialect: Dialect, deep = false): void {
  const isPattern = option === undefined && rule.includes('*');
  if (isPattern ? !dialect.names().some((name) => fitsPattern(name, rule)) : !dialect.has(rule))
    throw errorAt(place, isPattern ? `No rule fits ${rule}.` : unknownName(rule, dialect));
  if (option === undefined) return;
  const owner = ownerOf(option, rule, dialect);
  if (owner === rule || (deep && owner !== undefined)) return;
  if (owner !== undefined)
    throw errorAt(
      place,
      `${rule} has "${title}" only through ${owner}. Name that rule, or define ${rule} anew.`,
    );
  if (rule === COMBINATORS)
    throw errorAt(
      place,
      `Only a combinator of this file can be named, and only as deprecated. To choose among the others, define them anew: ${rule} = Combinator::[ operator:[ ">" | "+" ] ]`,
    );
  const colons = /^:*/.exec(title)?.[0];
  const hint = didYouMean(option, optionsOfRule(rule, dialect), (near) => colons + near);
  throw errorAt(place, `${rule} has no option "${title}".${hint}`);
}
