// Options that never win, since earlier ones take all their texts. The engine says which option takes a sample.

import { node, type Rule } from '../combinators/index.js';
import { declarationPlace } from '../engine/index.js';
import { buildEntry, type Entry, partsOf, type Place } from '../notation/index.js';
import { closes, isQuoted, isWord, type Lexeme, lexemesOf, opens } from './lexemes.js';
import { optionsOf, shown, type Subject } from './subject.js';
import { type GrammarWarning, warningAt } from './warning.js';

const CODE = 'shadowed-option';

/** An option that comes earlier, and what to call it. */
interface Rival {
  rule: Rule;
  title: string;
}

type Placed = Lexeme & { place: Place };

const rivalOf = (rule: Rule): Rival => ({ rule, title: shown(rule) });
const wordOf = ({ text }: Lexeme): string => (isQuoted(text) ? text.slice(1, -1) : text).toLowerCase();

function lexemesIn({ entry: { body }, file }: Subject): Placed[] {
  const spelling = body && file.spellings.get(body);
  return spelling
    ? lexemesOf(spelling.text).map((each) => ({ ...each, place: spelling.placeOf(each.offset) }))
    : [];
}

/** The keywords that are whole options. */
function keywordsIn(subject: Subject): Placed[] {
  return lexemesIn(subject).filter((lexeme, index, all) => {
    const [before = '|', after = '|'] = [all[index - 1]?.text, all[index + 1]?.text];
    return isWord(wordOf(lexeme)) && (before === '|' || opens(before)) && (after === '|' || closes(after));
  });
}

/** The keywords that a choice lists again. The rule may have them only once. */
function repeatedKeywords(subject: Subject): Placed[] {
  const keyOf = (keyword: Lexeme): string => `${keyword.within?.offset} ${wordOf(keyword)}`;
  const keywords = keywordsIn(subject);
  const firsts = new Map(keywords.toReversed().map((keyword) => [keyOf(keyword), keyword]));
  return keywords.filter((keyword) => firsts.get(keyOf(keyword)) !== keyword);
}

/** Whether what a rule matches depends on the text around it. */
function looksAround(rule: Rule, subject: Subject): boolean {
  return subject
    .reach(rule, true)
    .some(
      (part) =>
        part.kind === 'guard' &&
        (part.followedBy ?? part.notFollowedBy ?? part.when ?? part.unless ?? part.spaceBefore) !== undefined,
    );
}

/** The rivals that take the option's texts, if it has some and is left with none. */
function takers(option: Rule, rivals: readonly Rival[], subject: Subject): Rival[] {
  const rules = rivals.map(({ rule }) => rule);
  const race: Rule = {
    kind: 'choice',
    options: [...rules, option].map((rule, index) =>
      node(`Option${index}`, { kind: 'choice', options: [rule] }),
    ),
  };
  const winners = new Set<Rival>();
  const losesAll = (texts: Iterable<string>): boolean => {
    for (const text of texts) {
      const winner = rivals[Number(subject.read(race, text)?.type.slice('Option'.length))];
      if (winner === undefined) return false;
      winners.add(winner);
    }
    return true;
  };
  const limits = (): Rule[] => subject.reach({ kind: 'choice', options: rules }, false);
  const isLost =
    option.kind === 'keywords'
      ? losesAll(option.words)
      : losesAll(subject.texts(option)) && losesAll(subject.texts(option, limits()));
  return isLost ? [...winners] : [];
}

/** What the base and the statements above have under the name that an entry adds to. */
function earlierOptions({ entry, file, dialect }: Subject, target: string): Rival[] {
  const { rule, additions } = dialect.definition(target);
  const inherited = [rule, ...additions.filter((each) => each !== file.grammar.additions?.[target])];
  const above = file.entries.slice(0, file.entries.indexOf(entry));
  const added = above.flatMap(({ extends: adds, name, body }) => (adds && name === target && body) || []);
  return [...inherited, ...added].map((each) => ({ rule: each, title: `what ${target} has already` }));
}

/** What every property takes before its own options. Inside another rule it has only those. */
function wideKeywords({ entry: { name }, file, dialect }: Subject): Rival[] {
  const wide = name.startsWith("<'") ? declarationPlace([], dialect)?.rule.wide : undefined;
  const refers = ({ body }: Entry): boolean =>
    body !== undefined && partsOf(body).some((part) => part.kind === 'reference' && part.name === name);
  return wide && !file.entries.some(refers)
    ? [{ rule: wide, title: 'the keywords that every property takes' }]
    : [];
}

/** The warnings, and the options that they are about: a keyword by its word. */
export function shadowedOptions(subject: Subject): {
  warnings: GrammarWarning[];
  options: Set<Rule | string>;
} {
  const { entry, values, title } = subject;
  const repeated = repeatedKeywords(subject);
  const warnings = repeated.map(({ place, text }) =>
    warningAt(place, CODE, `In ${title}, the option ${text} can never win, since it is listed already.`),
  );
  const options = new Set<Rule | string>();

  function judge(option: Rule, earlier: readonly Rival[], from: number): void {
    const rivals = earlier.filter(({ rule }) => !looksAround(rule, subject));
    if (rivals.length === 0) return;
    const singles: Rule[] =
      option.kind === 'keywords'
        ? option.words.map((word) => ({ kind: 'keywords', words: [word] }))
        : [option];
    for (const single of singles) {
      const winners = [...new Set(takers(single, rivals, subject).map((rival) => rival.title))];
      if (winners.length === 0) continue;
      const isIt = (each: Placed): boolean =>
        single.kind === 'keywords' && wordOf(each) === single.words[0] && each.place.offset >= from;
      const place = keywordsIn(subject).find(isIt)?.place ?? subject.placeOf(option);
      const message = `In ${title}, the option ${shown(single)} can never win, since all that it matches goes to ${winners.join(' or to ')}.`;
      // A keyword that is listed twice has its warning.
      if (!repeated.some((each) => each.place.offset === place.offset))
        warnings.push(warningAt(place, CODE, message));
      options.add(single.kind === 'keywords' ? single.words[0] : single);
    }
  }

  if (entry.kind.startsWith('pseudo') || entry.kind.endsWith('feature')) {
    const { target, rule } = buildEntry(entry);
    if (takers(rule, earlierOptions(subject, target), subject).length > 0)
      warnings.push(
        warningAt(entry.place, CODE, `${title} can never win, since the base takes all that it matches.`),
      );
  }
  for (const value of values) {
    const inherited = entry.extends && value === entry.body ? earlierOptions(subject, entry.name) : [];
    inherited.push(...wideKeywords(subject));
    for (const part of partsOf(value).filter((each) => each === value || each.kind === 'choice')) {
      const rivals = part === value ? [...inherited] : [];
      let from = 0;
      for (const option of optionsOf(part)) {
        judge(option, rivals, from);
        rivals.push(rivalOf(option));
        from = subject.placeOf(option).offset;
      }
    }
  }
  return { warnings, options };
}
