// What the directives of a file say of its module as a whole.

import {
  type Deprecation,
  type Dialect,
  didYouMean,
  type Grammar,
  ref,
  type Rule,
  type Selection,
} from '../../combinators/index.js';
import { CODES } from '../../engine/index.js';
import { Feature } from '../../lexer/index.js';
import { errorAt } from '../errors.js';
import { kindOf, STATEMENT_KINDS } from './at-rules.js';
import { titleOf } from './builders.js';
import { type Directive, type Item, itemsOf } from './directives.js';
import type { Entry } from './entries.js';
import { checkTarget, ownerOf, type Target, targetsOf } from './targets.js';

const FEATURES: Readonly<Record<string, Feature>> = {
  'line-comments': Feature.SingleLineComments,
  variables: Feature.Variables,
  'hash-interpolation': Feature.HashInterpolation,
  'at-interpolation': Feature.AtInterpolation,
  arithmetic: Feature.Arithmetic,
  'url-calls': Feature.UrlCalls,
  'verbatim-slashes': Feature.VerbatimSlashes,
};
const NEEDED_KINDS: readonly Rule['kind'][] = ['contents', 'groupContents', 'declaration'];
const SEVERITIES = ['error', 'warning', 'off'] as const;

/** The base that is CSS with only those of these that the file keeps. */
export const CORE = 'core';
const NOT_IN_CORE = ["<'*'>", '@*', '<pseudo-class>', '<pseudo-element>', '<media-feature>'];

function oneOf<Word extends string>({ text, place }: Item, words: readonly Word[], noun: string): Word {
  const word = words.find((each) => each === text);
  if (word !== undefined) return word;
  const hint = didYouMean(text, words) || (words.length < 10 ? ` Those are ${words.join(', ')}.` : '');
  throw errorAt(place, `There is no ${noun} "${text}".${hint}`);
}

/** The key among a grammar's `restrictions` that a rule is listed under, unless it is a type. */
function familyOf(name: string): string | undefined {
  if (name.endsWith("'>")) return name.replace(/'.*'/, "'*'");
  return name.startsWith('@') ? '@*' : undefined;
}

function restrictionsOf(directives: readonly Directive[], base: Dialect): Grammar['restrictions'] {
  const isCore = itemsOf(directives, 'extends').some(({ text, isQuoted }) => text === CORE && !isQuoted);
  const selections = new Map<string, Record<keyof Selection, string[] | undefined>>();
  const list = (key: string, side: keyof Selection): string[] => {
    const selection = selections.get(key) ?? { only: undefined, without: undefined };
    selections.set(key, selection);
    return (selection[side] ??= []);
  };
  if (isCore) for (const key of NOT_IN_CORE) list(key, 'only');
  for (const directive of directives.filter(({ word }) => word === 'remove' || word === 'keep')) {
    const side = directive.word === 'keep' ? 'only' : 'without';
    for (const target of targetsOf(directive)) {
      const { rule, option, place } = target;
      const family = familyOf(rule);
      checkTarget(target, base);
      if (side === 'only' && option?.startsWith('!'))
        throw errorAt(place, `${option} stays unless it is removed, so keep does not take it.`);
      if (option !== undefined) list(rule, side).push(option);
      else if (family !== undefined) list(family, side).push(rule);
      else if (side === 'only')
        throw errorAt(place, `Say what ${rule} is an option of: keep ${rule} from <rule>`);
      else if (rule.includes('*'))
        throw errorAt(place, 'A pattern stands only for properties, descriptors or at-rules.');
      else if (NEEDED_KINDS.includes(kindOf(ref(rule), base)))
        throw errorAt(place, `Stylesheets are read by ${rule}, so it cannot be removed.`);
      else list(rule, 'only');
    }
  }
  return selections.size === 0 ? undefined : Object.fromEntries(selections);
}

function severitiesOf(directives: readonly Directive[]): Grammar['severities'] {
  const entries = directives.flatMap(({ word, items, values, place }) => {
    if (word !== 'severity') return [];
    if (values.length !== 1) throw errorAt(place, 'Expected: severity CODE = error, warning or off');
    const severity = oneOf(values[0], SEVERITIES, 'severity');
    return items.map((item) => [oneOf(item, CODES, 'diagnostic code'), severity] as const);
  });
  return entries.length === 0 ? undefined : Object.fromEntries(entries);
}

export function extensionOf({ text, place }: Item): string {
  if (!/^(?:\.[\p{L}\p{N}_-]+)+$/u.test(text))
    throw errorAt(place, 'An extension starts with a dot, as in .qss');
  return text.toLowerCase();
}

const defined = <Value extends object>(value: Value): Value =>
  Object.fromEntries(Object.entries(value).filter(([, each]) => each !== undefined)) as Value;

/** All that does not depend on the file's rules. */
export function settingsOf(directives: readonly Directive[], base: Dialect): Omit<Grammar, 'name'> {
  const flags = itemsOf(directives, 'lexer').map((item) =>
    oneOf(item, Object.keys(FEATURES), 'lexer feature'),
  );
  const extensions = itemsOf(directives, 'extensions').map(extensionOf);
  return defined({
    features: flags.reduce((set, name) => set | FEATURES[name], 0) || undefined,
    extensions: extensions.length === 0 ? undefined : extensions,
    restrictions: restrictionsOf(directives, base),
    severities: severitiesOf(directives),
  });
}

const plainName = (text: string): string => text.replace(/^(?:@\S+ )?<'(.*)'>$/, '$1');

function deprecationOf({ rule, option, title }: Target, replacements: readonly Item[]): Deprecation {
  const instead = replacements.map(({ text }) => `"${plainName(text)}"`).join(' or ');
  const subject = /^<[^']/.test(title) ? `This ${title}` : `"${plainName(title)}"`;
  const message = `${subject} is deprecated.${instead && ` Use ${instead} instead.`}`;
  if (option?.startsWith('<')) return { rule: option, message };
  return defined({ rule, option, message });
}

/** `dialect` has the file's rules. */
export function deprecationsOf(
  directives: readonly Directive[],
  entries: readonly Entry[],
  dialect: Dialect,
): Deprecation[] {
  const combinators = entries.flatMap((entry) =>
    entry.kind === 'combinator' ? titleOf(entry).toLowerCase() : [],
  );
  return directives.flatMap((directive) =>
    (directive.word === 'deprecated' ? targetsOf(directive) : []).flatMap((target) => {
      const { rule, option, title, place } = target;
      if (combinators.includes(`"${option}"`)) return deprecationOf(target, directive.values);
      if (title.includes('*')) throw errorAt(place, 'deprecated takes no pattern.');
      checkTarget(target, dialect, true);
      if ([...NEEDED_KINDS, ...STATEMENT_KINDS].includes(kindOf(ref(rule), dialect)))
        throw errorAt(place, `Stylesheets are read by ${rule}, so ${title} cannot be deprecated.`);
      // Several types share their units, as <length> and <length-percentage> do, and math takes them as any dimension.
      const owner = option !== undefined && /^<[^']/.test(rule) ? ownerOf(option, rule, dialect) : undefined;
      const rules = owner?.endsWith('-token>') ? [owner, '<calc-value>'] : [rule];
      return rules.map((each) => deprecationOf({ ...target, rule: each }, directive.values));
    }),
  );
}
