// What loads, and means something else than it seems to. These look only at the text, so every command can afford them.

import { type Dialect, HOOKS } from '../combinators/index.js';
import { Kind, Lexer } from '../lexer/index.js';
import {
  type Entry,
  isAtRule,
  isStatement,
  NEWER_WORDS,
  quotedText,
  type Spelling,
  titleOf,
} from '../notation/index.js';
import { isQuoted, isWord, type Lexeme, lexemesOf, touches } from './lexemes.js';
import { filesOf, type GrammarWarning, inOrder, type Loaded, warningAt } from './warning.js';

/** A lexeme of a rule, with all that is around it. */
interface Spot {
  entry: Entry;
  spelling: Spelling;
  all: readonly Lexeme[];
  index: number;
  /** The column at which the statement starts. */
  margin: number;
}

const textAt = ({ all, index }: Spot, step: number): string => all[index + step]?.text ?? '';

/** The column of a lexeme that starts its line. */
function indentAt({ spelling, all, index }: Spot, step: number): number | undefined {
  const [before, own] = [all[index + step - 1], all[index + step]];
  if (spelling.isDrawn || before === undefined || own === undefined) return undefined;
  return /[\n\r]([^\n\r]*)$/.exec(spelling.text.slice(before.offset, own.offset))?.[1].length;
}

/** A line that seems to start something new, and goes on with the rule above. */
function joinedLine(spot: Spot): string | undefined {
  const { entry, all, index, margin } = spot;
  const { text, within } = all[index];
  if (index === 0 || within !== undefined || /^(?:\|\|?|&&|,|:|~)$/.test(textAt(spot, -1))) return undefined;
  const [indent, next] = [indentAt(spot, 0), textAt(spot, 1)];
  const isFlush = indent !== undefined && indent <= margin;
  const joins = `is read as a part of ${titleOf(entry)}`;
  if (text.toLowerCase() === 'where') {
    const after = next === ':' ? 2 : 1;
    const isLast = textAt(spot, after) === '';
    if (isFlush || isLast || (indent !== undefined && /^(?:is|are)$/.test(textAt(spot, after + 1))))
      return `"${text}" ${joins}, which then needs that keyword. Delete it, or put it in quotes if it is one.`;
  }
  if (indent === undefined) return undefined;
  const isNewer = entry.format === 1 && NEWER_WORDS.includes(text) && /^[^|&]/.test(next);
  const isListed =
    /^(?:"|'|<'|@)/.test(next) || (next.startsWith(':') && !touches(all[index], all[index + 1]));
  if (isNewer && (isFlush || isListed))
    return `This line ${joins}, since "${text}" is a statement only in format 2. Start the file with the line: rail 2`;
  if (!isFlush) return undefined;
  if (text === 'rail' && /^\d/.test(next)) return `This line ${joins}. The format comes before all rules.`;
  if (text.startsWith('<') && next === ',' && index + 2 === all.length)
    return `This line ${joins}, since only format 2 lists several names. Start the file with the line: rail 2`;
  if (!isWord(text) && !(text.startsWith('<') && next === ':')) return undefined;
  const property = next === ':' && isWord(text) ? ` A property is declared as <'${text}'> = …` : '';
  return `This line ${joins}. Indent it if that is meant.${property}`;
}

/** A label that is read as a keyword and a colon of the input. */
function misreadLabel(spot: Spot): string | undefined {
  const { entry, all, index } = spot;
  const [word, colon, part] = [all[index], all[index + 1], all[index + 2]];
  if (!isWord(word.text) || !/^::?$/.test(colon?.text) || !touches(word, colon) || !part) return undefined;
  const label = word.text + colon.text;
  const fault = `"${label}" is read as the keyword ${word.text} and a colon.`;
  const otherwise = 'For a colon in the input, write ":".';
  if (textAt(spot, -1) === '~' && touches(colon, part))
    return `${fault} A label goes before the "~", as in ${label}~${part.text.replace(/^\W$/, '$& …')}. ${otherwise}`;
  let bracket = word.within;
  while (bracket?.text === '[') bracket = bracket.within;
  if (touches(colon, part)) {
    if (!word.text.includes('-') || /^[({]$/.test(bracket?.text ?? '') || part.text === '~') return undefined;
    const joined = word.text
      .replace(/^-+/, '')
      .replace(/-+(.?)/g, (_, letter: string) => letter.toUpperCase());
    return `${fault} A label has no hyphen, as in "${joined}${colon.text}". ${otherwise}`;
  }
  // Specs write a feature or a declaration just so.
  const isStatementLike =
    isAtRule(entry.name) || isStatement(entry) || all.some(({ text }) => /^.?;/.test(text));
  if (bracket !== undefined || isStatementLike) return undefined;
  return indentAt(spot, 0) !== undefined && isWord(part.text)
    ? `${fault} This line goes on with ${titleOf(entry)}. A property is declared as <'${word.text}'> = …`
    : `${fault} No space follows the colon of a label. ${otherwise}`;
}

/** Quoted text that format 1 takes as one keyword, though CSS cuts it into other tokens. */
function unmatchableText(spot: Spot): string | undefined {
  const quoted = textAt(spot, 0);
  if (spot.entry.format > 1 || !isQuoted(quoted) || /\(.$/.test(quoted)) return undefined;
  const text = quoted.slice(1, -1);
  if (!/\w|[^\0-\x7f]/.test(text) || quotedText(text).kind !== 'keywords') return undefined;
  const tokens = [...new Lexer(text)];
  if (tokens.length === 1 && tokens[0].kind === Kind.Ident) return undefined;
  return `${quoted} never matches that text, since format 1 reads it as one keyword. Quote each token apart, or start the file with the line: rail 2`;
}

/** Counts that stand apart from their part, and a range that stands outside its type. */
function misplacedBounds(spot: Spot): string | undefined {
  const { all, index, spelling } = spot;
  const { text, offset } = all[index];
  if (index === 0) return undefined;
  if (/^\{./s.test(text) && !touches(all[index - 1], all[index]))
    return `${text} is read as curly brackets in the input. No space comes before a count.`;
  const type = textAt(spot, -1);
  if (text !== '[' || !type.startsWith('<')) return undefined;
  const [range] =
    /^\[\s*-?[\d.]+\w*\s*,\s*(?:-?[\d.]+\w*|inf\w*)\s*\]/.exec(spelling.text.slice(offset)) ?? [];
  return (
    range &&
    `${range} is read as two values after ${type}. A range goes inside: ${type.slice(0, -1)} ${range}>`
  );
}

const CHECKS = {
  'joined-line': joinedLine,
  'misread-label': misreadLabel,
  'unmatchable-text': unmatchableText,
  'misplaced-bounds': misplacedBounds,
};

function inSpelling(entry: Entry, spelling: Spelling): GrammarWarning[] {
  const { source, offset } = entry.place;
  let start = offset;
  while (start > 0 && ' \t'.includes(source.text[start - 1])) start--;
  const all = lexemesOf(spelling.text);
  return all.flatMap((lexeme, index) => {
    for (const [code, check] of Object.entries(CHECKS)) {
      const message = check({ entry, spelling, all, index, margin: offset - start });
      if (message !== undefined) return warningAt(spelling.placeOf(lexeme.offset), code, message);
    }
    return [];
  });
}

function replacedStatements({ kind, name, extends: adds, place }: Entry): GrammarWarning[] {
  if (kind !== 'rule' || adds || !HOOKS.includes(name)) return [];
  const message = `"=" replaces all that other dialects have in ${name}, such as the statements of Sass and Less. Add to it with "|=".`;
  return [warningAt(place, 'replaced-statements', message)];
}

export function misreadings({ entries, spellings }: Loaded): GrammarWarning[] {
  return entries.flatMap((entry, index) => {
    const spelling = entry.body && entry.body !== entries[index - 1]?.body && spellings.get(entry.body);
    return [...replacedStatements(entry), ...(spelling ? inSpelling(entry, spelling) : [])];
  });
}

/**
 * What the `.rail` files of a dialect say that means something else than it seems to. It is quick, and every command
 * that loads a grammar shows these.
 *
 * @example
 * const dialect = loadDialect("<'glow'> = none | <color>\nshine: auto");
 * grammarWarnings(dialect).map(({ code, line }) => [code, line]); // [['joined-line', 2]]
 */
export function grammarWarnings(dialect: Dialect): GrammarWarning[] {
  return inOrder(filesOf(dialect).flatMap(misreadings));
}
