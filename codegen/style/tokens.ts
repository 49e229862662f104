// The type of each token's text.

import type { KeywordsRule, TokenRule } from '../../packages/combinators/index.js';
import { encodeIdent, encodeUnit, Kind } from '../../packages/lexer/index.js';
import { quote } from '../emit/text.js';

/** One member of a union: TypeScript, or the `<name>` of a rule or of one of the `COMMON` types. */
export type Member = string;

export const ANY_TEXT: Member = '<any text>';
export const SPACED: Member = '<spaced text>';
const PADDED: Member = '<padded text>';
const FUNCTION: Member = '<function text>';
const HEX: Member = '<hex text>';

const STRING = '${string}';
const NUMBER = '${number}';

/** Text as it stands in a template. */
const escaped = (text: string): string =>
  quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{)/g, (found) => (found === "\\'" ? "'" : found.padStart(2, '\\')));
const template = (...spans: string[]): Member => `\`${spans.join('')}\``;
const between = (open: string, close: string): Member => template(escaped(open), STRING, escaped(close));

/** The texts that have these pieces in them, in this order. */
export function holding(pieces: readonly string[]): Member {
  return template(STRING, ...pieces.map((piece) => escaped(piece) + STRING));
}

/** The keys that fit a pattern. In camel case, what stands for a `*` after a hyphen starts with a capital. */
export function fitting(pattern: string, name: string): string {
  const words = name.split('*');
  const [first, ...others] = pattern.split('*').map(escaped);
  const startsWord = (index: number): boolean => pattern !== name && words[index].endsWith('-');
  return template(
    first,
    ...others.map((text, index) => (startsWord(index) ? '${Capitalize<string>}' : STRING) + text),
  );
}

/** Whether the member is one word or one unit, which can be taken from a union without harm to the rest. */
export function isExact(member: Member): boolean {
  return /^(?:'|`\$\{number\}[^$]+$)/.test(member);
}

/** Whether the member stands only for functions, or for texts of several tokens. */
export function isLongText(member: Member): boolean {
  return member === SPACED || member === FUNCTION || member.startsWith(`\`${STRING}`);
}

/** An intersection keeps some literals a placeholder, where they would otherwise become the template's own text. */
const placeholder = (literals: string[]): string =>
  `(${literals.map(quote).join(' | ')}) & { length: number }`;

/**
 * A placeholder directly before another takes one character, and the last one takes only nothing, so the length is
 * exact. Each digit that is tested multiplies the members by 13.
 */
function hexDigits(count: number): Member {
  const digit = `\${bigint | (${placeholder([...'abcdefABCDEF'])})}`;
  return template('#', STRING.repeat(count - 1), digit, `\${${placeholder([''])}}`);
}

/** The types that stand for no rule. */
export const COMMON: ReadonlyMap<Member, { text: string; members: Member[] }> = new Map([
  [
    ANY_TEXT,
    {
      text: 'Any text. Unlike `string`, it lets editors offer the keywords beside it.',
      members: ['(string & {})'],
    },
  ],
  [
    SPACED,
    {
      text: 'Several tokens, with whitespace between them.',
      members: [' ', '\n', '\t'].map((space) => holding([space])),
    },
  ],
  [
    PADDED,
    {
      text: 'A value with a space before or after it.',
      members: [between(' ', ''), between('', ' ')],
    },
  ],
  [
    FUNCTION,
    {
      text: 'A function, whatever its name and its arguments.',
      members: [template(STRING, '(', STRING, ')')],
    },
  ],
  [
    HEX,
    {
      text: '`#` and 3, 4, 6 or 8 characters, of which the last is a hexadecimal digit.',
      members: [6, 3, 8, 4].map(hexDigits),
    },
  ],
]);

/** What any property takes, whatever the grammar. */
export const EVERYWHERE: readonly Member[] = [PADDED];

/** A separator that needs no whitespace beside it, unlike a keyword. */
export function markOf(separator: string | undefined): string | undefined {
  return separator !== undefined && /^[^\p{L}\d_]$/u.test(separator) ? separator : undefined;
}

function numberTexts({ range, strict }: TokenRule): Member[] {
  if (range !== undefined && range.min === range.max) return [`${range.min}`, quote(`${range.min}`)];
  return ['number', ...(strict ? ['`${bigint}`', '`+${bigint}`'] : [template(NUMBER)])];
}

function dimensionTexts({ words, range }: TokenRule): Member[] {
  if (words?.length === 1 && range !== undefined && range.min === range.max)
    return [quote(range.min + encodeUnit(words[0]))];
  if (words === undefined)
    return ['number', template(NUMBER, STRING), ...[...'+-.'].map((sign) => between(sign, ''))];
  const texts = words.map((unit) => template(NUMBER, escaped(encodeUnit(unit))));
  // A bare number is written in pixels.
  return words.includes('px') ? ['number', ...texts] : texts;
}

/** The character that each kind of name starts with. */
const SIGILS: Partial<Record<Kind, string>> = {
  [Kind.Ident]: '',
  [Kind.AtKeyword]: '@',
  [Kind.Hash]: '#',
  [Kind.Variable]: '$',
};
const BRACKETS: Partial<Record<Kind, [open: string, close: string][]>> = {
  [Kind.String]: [
    ['"', '"'],
    ["'", "'"],
  ],
  [Kind.LeftParen]: [['(', ')']],
  [Kind.LeftSquare]: [['[', ']']],
  [Kind.LeftCurly]: [['{', '}']],
  [Kind.Interpolation]: [
    ['#{', '}'],
    ['@{', '}'],
  ],
};

/** The texts of a token. For one that opens a bracket, those of the whole bracket. */
export function tokenTexts(rule: KeywordsRule | TokenRule): Member[] {
  if (rule.kind === 'keywords') return rule.words.map((word) => quote(encodeIdent(word)));
  const { token, words, prefix = '' } = rule;
  if (rule.leaf === 'HexColor') return [HEX];
  if (token === Kind.Number) return numberTexts(rule);
  if (token === Kind.Percentage) return [template(NUMBER, '%')];
  if (token === Kind.Dimension) return dimensionTexts(rule);
  if (token === Kind.Function || token === Kind.Url) return [FUNCTION];
  const brackets = BRACKETS[token];
  if (brackets !== undefined) return brackets.map(([open, close]) => between(open, close));
  if (token === Kind.Template) return [ANY_TEXT];
  const sigil = SIGILS[token] ?? '';
  if (words !== undefined) return words.map((word) => quote(sigil + word));
  return [sigil + prefix === '' ? ANY_TEXT : between(sigil + prefix, '')];
}

/** For each way in which a token can start, the pieces by which a longer text shows that it has one. */
export function openingsOf({ token, words, prefix = '' }: TokenRule): string[][] {
  if (token === Kind.Function)
    return words?.map((word) => [`${word}(`]) ?? [prefix === '' ? ['('] : [prefix, '(']];
  // An interpolation inside it shows a template.
  if (token === Kind.Template) return [];
  const sigil = SIGILS[token] ?? '';
  const starts = BRACKETS[token]?.map(([open]) => open) ?? (words ?? [prefix]).map((word) => sigil + word);
  return starts.filter((start) => start !== '').map((start) => [start]);
}
