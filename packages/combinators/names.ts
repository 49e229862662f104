// The names that nodes and fields get when a grammar gives them none. They are API: each depends only on
// the part that it names, so that adding to a grammar renames nothing else.

import { Kind } from '../lexer/index.js';
import { needsUnicode } from './letters.js';
import type { Rule } from './rule.js';

export const ORDINALS = [
  '',
  'second',
  'third',
  'fourth',
  'fifth',
  'sixth',
  'seventh',
  'eighth',
  'ninth',
  'tenth',
];

/** The types of the nodes that the engine makes itself. */
// prettier-ignore
export const ENGINE_TYPES: readonly string[] = [
  'AtKeyword', 'AtRule', 'BadToken', 'Block', 'Comment', 'Declaration', 'DeclarationName', 'Dimension',
  'FunctionBlock', 'FunctionName', 'Hash', 'HexColor', 'Identifier', 'Important', 'Keyword', 'Number', 'Percentage',
  'Punctuation', 'QualifiedRule', 'Raw', 'Scanned', 'SimpleBlock', 'Space', 'String', 'Stylesheet',
  'TemplateText', 'Url', 'Variable',
];

export const PUNCTUATION: Readonly<Record<string, string>> = {
  '/': 'slash',
  ':': 'colon',
  ';': 'semicolon',
  ',': 'comma',
  '.': 'dot',
  '*': 'star',
  '+': 'plus',
  '-': 'minus',
  '!': 'bang',
  '#': 'hash',
  $: 'dollar',
  '%': 'percent',
  '&': 'ampersand',
  '<': 'less',
  '=': 'equals',
  '>': 'greater',
  '?': 'question',
  '@': 'at',
  '^': 'caret',
  '|': 'bar',
  '~': 'tilde',
  '(': 'parens',
  '[': 'brackets',
  '{': 'braces',
};

const MOST_KEPT = 10_000;
const pascalCased = new Map<string, string>();

function withFirst(text: string, change: (first: string) => string): string {
  const length = (text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1;
  return change(text.slice(0, length)) + text.slice(length);
}

/** `slack-water` gives `SlackWater`. The result is a valid identifier, or ''. */
export function pascalCase(text: string): string {
  let name = pascalCased.get(text);
  if (name !== undefined) return name;
  const words = text.split(needsUnicode(text) ? /[^\p{L}\p{Nd}]+/u : /[^a-z\d]+/i);
  name = words.map((word) => withFirst(word, (first) => first.toUpperCase())).join('');
  if (!/^[A-Z]/.test(name)) name = name.replace(/^\p{Nd}/u, '_$&');
  if (pascalCased.size < MOST_KEPT) pascalCased.set(text, name);
  return name;
}

export function camelCase(text: string): string {
  return withFirst(pascalCase(text), (first) => first.toLowerCase());
}

/** The node type of a named rule: `Shadow`, `RgbFn` for `<rgb()>`, `MarginProperty` for `<'margin'>`. A pattern's `*` is `Any`. */
export function typeName(ruleName: string): string {
  if (ruleName.endsWith("'>"))
    return (
      pascalCase(ruleName.replaceAll('*', '-any-')) + (ruleName.startsWith('@') ? 'Descriptor' : 'Property')
    );
  const base = pascalCase(ruleName);
  if (ruleName.startsWith('@')) return `${base}Rule`;
  return ruleName.endsWith('()>') ? `${base}Fn` : base;
}

function plural(name: string): string {
  if (/(?:s|x|ch|sh)$/.test(name)) return `${name}List`;
  return /[^aeiou]y$/.test(name) ? `${name.slice(0, -1)}ies` : `${name}s`;
}

/** Only the first words of a set make its name, and a set may have hundreds. */
function firstWords(words: readonly string[]): string[] {
  return words.slice(0, 8).map(wordName);
}

function either(names: string[]): string {
  const [first, second] = new Set(names);
  return second === undefined ? (first ?? 'value') : camelCase(`${first} or ${second}`);
}

const wordName = (word: string): string => camelCase(word) || 'keyword';

/** `join` makes one name of those of a choice's options. */
function nameOf(rule: Rule, owner: string, join: (names: string[]) => string): string {
  const inner = (part: Rule): string => nameOf(part, owner, join);
  switch (rule.kind) {
    case 'keywords':
      return join(firstWords(rule.words));
    case 'token':
      if (rule.leaf === 'Punctuation') return PUNCTUATION[rule.words?.[0] ?? ''] ?? 'punctuation';
      return camelCase((rule.token === Kind.Function && rule.words?.[0]) || rule.leaf) || 'value';
    case 'reference': {
      const prefix = `${owner.slice(0, -2)}-`;
      const name =
        owner.endsWith("'>") && rule.name.startsWith(prefix) ? rule.name.slice(prefix.length) : rule.name;
      return camelCase(name.replace(/^<single-|-token>$/g, '')) || 'value';
    }
    case 'field':
      return rule.name;
    case 'node':
      return camelCase(rule.type);
    case 'enclosed':
      return inner(rule.open);
    case 'choice': {
      // Keywords after a type are its special cases, as in `<hue> | none`.
      const telling =
        rule.options[0]?.kind === 'keywords'
          ? rule.options
          : rule.options.filter(({ kind }) => kind !== 'keywords');
      return join(
        telling.flatMap((option) => (option.kind === 'keywords' ? firstWords(option.words) : inner(option))),
      );
    }
    case 'sequence':
    case 'anyOf':
    case 'allOf': {
      const telling = rule.parts.filter(
        (part) => part.kind !== 'comma' && !(part.kind === 'token' && part.leaf === 'Punctuation'),
      );
      const part = telling.find(({ kind }) => kind !== 'optional') ?? telling[0] ?? rule.parts[0];
      return part === undefined ? 'empty' : inner(part);
    }
    case 'repeat':
      return plural(inner(rule.rule));
    case 'optional':
    case 'nonEmpty':
    case 'guard':
    case 'refine':
    case 'report':
    case 'recover':
      return inner(rule.rule);
    case 'contents':
    case 'groupContents':
      return 'block';
    case 'comma':
    case 'space':
    case 'declaration':
      return rule.kind;
    default:
      return 'value';
  }
}

/** What to call a part. `owner` is the name of the rule it is in, whose prefix a property need not repeat. */
export function partName(rule: Rule, owner: string): string {
  return nameOf(rule, owner, either);
}

/** What a part would be called if each choice in it had only its first option. */
export function partStem(rule: Rule, owner: string): string {
  return nameOf(rule, owner, ([first = 'value']) => first);
}

/** Takes the first free name of `name`, `secondName`, `thirdName` and so on. `prefix` goes before them all. */
export function claimName(name: string, taken: Set<string>, prefix = '', skip = 0): string {
  for (let index = skip; ; index++) {
    const numbered = index < ORDINALS.length ? `${ORDINALS[index]} ${name}` : `${name} ${index + 1}`;
    const candidate =
      prefix === '' ? (index === 0 ? name : camelCase(numbered)) : prefix + pascalCase(numbered);
    if (taken.has(candidate)) continue;
    taken.add(candidate);
    return candidate;
  }
}
