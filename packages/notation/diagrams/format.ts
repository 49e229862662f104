// Writes a rule in value definition syntax.

import type { EnclosedRule, Naming, Range, RepeatRule, Rule, TokenRule } from '../../combinators/index.js';
import { Kind } from '../../lexer/index.js';
import { isLookahead } from '../parts.js';
import { isNumeral, plain } from './plain.js';

/** How tightly a spelling holds together. One that is looser than its place needs is put in brackets. */
export enum Binding {
  Choice,
  AnyOf,
  AllOf,
  Sequence,
  Labelled,
  Multiplied,
  Touching,
  Term,
}

export function bindingOf(rule: Rule): Binding {
  switch (rule.kind) {
    case 'keywords':
      return rule.words.length > 1 ? Binding.Choice : Binding.Term;
    case 'choice':
      return Binding.Choice;
    case 'anyOf':
      return Binding.AnyOf;
    case 'allOf':
      return Binding.AllOf;
    case 'sequence':
      return Binding.Sequence;
    case 'field':
    case 'node':
      return Binding.Labelled;
    case 'optional':
    case 'nonEmpty':
    case 'repeat':
      return Binding.Multiplied;
    case 'guard':
      return isLookahead(rule) ? Binding.Term : Binding.Touching;
    default:
      return Binding.Term;
  }
}

export function isName(text: string): boolean {
  return /^-{0,2}[\p{L}_][\p{L}\p{M}\p{N}_-]*$/u.test(text);
}

export function quote(text: string): string {
  return text.includes('"') ? `'${text}'` : `"${text}"`;
}

export function formatKeyword(word: string): string {
  return isName(word) ? word : `<ident ${quote(word)}>`;
}

function formatRange(range: Range | undefined): string {
  if (range === undefined) return '';
  const bound = (value: number): string =>
    Number.isFinite(value) ? `${value}${range.unit ?? ''}` : value < 0 ? '-∞' : '∞';
  return ` [${bound(range.min)},${bound(range.max)}]`;
}

function formatExcept(words: readonly string[] | undefined): string {
  return words?.length ? ` except ${words.map((word) => (isName(word) ? word : quote(word))).join(' ')}` : '';
}

function formatNaming(naming: Naming): string {
  const role = (['declares', 'uses', 'declared'] as const).find((each) => naming[each] !== undefined);
  return role === undefined ? '' : ` ${role} ${naming[role]}`;
}

function formatToken(rule: TokenRule): string {
  const words = rule.words ?? [];
  if (isNumeral(rule)) return rule.label;
  if (rule.token === Kind.Dimension)
    return `<dimension ${words.map(quote).join(' ')}${formatRange(rule.range)}>`;
  return rule.token === Kind.AtKeyword ? `'@${words[0]}'` : `'${words[0]}'`;
}

/** `{2}`, `{1,}` or `{1,4}`, without the braces. */
export function formatCounts({ min, max }: RepeatRule): string {
  return min === max ? `${min}` : `${min},${max === Infinity ? '' : max}`;
}

function formatMultiplier(rule: RepeatRule): string {
  const { min, max, separator } = rule;
  const usual = max === Infinity && min <= 1;
  if (separator === undefined) return usual ? '*+'[min] : `{${formatCounts(rule)}}`;
  if (separator === ',') return usual ? ['#?', '#'][min] : `#{${formatCounts(rule)}}`;
  return `{${formatCounts(rule)} by ${quote(separator)}}`;
}

/** The opener and the closer of a function or a block, as the input has them. */
export function bracketsOf({ open }: EnclosedRule): [string, string] {
  const [word] = open.words as string[];
  return open.token === Kind.Function ? [`${word}(`, ')'] : [word, ')]}'['([{'.indexOf(word)]];
}

function formatEnclosed(rule: EnclosedRule): string {
  let [open, close] = bracketsOf(rule);
  if (open === '[') [open, close] = ["'['", "']'"];
  else if (open.length > 1 && !isName(open.slice(0, -1))) open = quote(open);
  const inside = format(rule.rule);
  return inside === '' ? open + close : `${open} ${inside} ${close}`;
}

/** Formats a rule that `plain` gave. */
export function format(rule: Rule, needed = Binding.Choice): string {
  if (bindingOf(rule) < needed) return `[ ${format(rule)} ]`;
  switch (rule.kind) {
    case 'keywords':
      return rule.words.map(formatKeyword).join(' | ');
    case 'choice':
      return rule.options.map((option) => format(option)).join(' | ');
    case 'anyOf':
      return rule.parts.map((part) => format(part, Binding.AllOf)).join(' || ');
    case 'allOf':
      return rule.parts.map((part) => format(part, Binding.Sequence)).join(' && ');
    case 'sequence':
      return rule.parts.map((part) => format(part, Binding.Labelled).replace(/^'\/'$/, '/')).join(' ');
    case 'field':
      return `${rule.name}:${format(rule.rule, Binding.Multiplied)}`;
    case 'node':
      return `${rule.type}::${format(rule.rule, Binding.Multiplied)}`;
    case 'optional':
      return `${format(rule.rule, Binding.Touching)}?`;
    case 'nonEmpty':
      return `${format(rule.rule, Binding.Touching)}!`;
    case 'repeat':
      return format(rule.rule, Binding.Touching) + formatMultiplier(rule);
    case 'guard':
      if (rule.when ?? rule.unless)
        return `(?${rule.when ? '=' : '!'} ${format((rule.when ?? rule.unless) as Rule)} )`;
      return `~${format(rule.rule, Binding.Term)}`;
    case 'enclosed':
      return formatEnclosed(rule);
    case 'token':
      return formatToken(rule);
    case 'reference':
      return `${rule.name.slice(0, -1)}${formatRange(rule.range)}${formatNaming(rule)}${formatExcept(rule.except)}>`;
    case 'component':
      return `<component-value${formatExcept(rule.except)}>`;
    default:
      return ',';
  }
}

/**
 * A rule in value definition syntax. What only code can say, such as the test of a `refine`, is left out.
 *
 * @example
 * formatRule(repeat(ref('<color>'), { min: 1, separator: ',' })); // '<color>#'
 */
export function formatRule(rule: Rule): string {
  return format(plain(rule).rule);
}
