// The names that nodes and fields get when a grammar gives them none. They are API: each depends only on
// the part that it names, so that adding to a grammar renames nothing else.

import { Kind } from '../lexer/index.js';
import type { Rule } from './rule.js';

const ORDINALS = ['', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];

const PUNCTUATION: Readonly<Record<string, string>> = {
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

/** `slack-water` gives `SlackWater`. The result is a valid identifier, or ''. */
export function pascalCase(text: string): string {
  const words = text.split(/[^\p{L}\p{Nd}]+/u);
  return words
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join('')
    .replace(/^\p{Nd}/u, '_$&');
}

export function camelCase(text: string): string {
  return pascalCase(text).replace(/^./u, (first) => first.toLowerCase());
}

/** The node type of a named rule: `Shadow`, `RgbFn` for `<rgb()>`, `MarginProperty` for `<'margin'>`. */
export function typeName(ruleName: string): string {
  const base = pascalCase(ruleName);
  if (ruleName.endsWith("'>")) return base + (ruleName.startsWith('@') ? 'Descriptor' : 'Property');
  if (ruleName.startsWith('@')) return `${base}Rule`;
  return ruleName.endsWith('()>') ? `${base}Fn` : base;
}

function plural(name: string): string {
  if (/(?:s|x|ch|sh)$/.test(name)) return `${name}List`;
  return /[^aeiou]y$/.test(name) ? `${name.slice(0, -1)}ies` : `${name}s`;
}

function either(names: string[]): string {
  const [first, second] = new Set(names);
  return second === undefined ? (first ?? 'value') : camelCase(`${first} or ${second}`);
}

/** What to call a part. `owner` is the name of the rule it is in, whose prefix a property need not repeat. */
export function partName(rule: Rule, owner: string): string {
  switch (rule.kind) {
    case 'keywords':
      return either(rule.words.map((word) => camelCase(word) || 'keyword'));
    case 'token':
      if (rule.leaf === 'Punctuation') return PUNCTUATION[rule.words?.[0] ?? ''] ?? 'punctuation';
      return camelCase((rule.token === Kind.Function && rule.words?.[0]) || rule.leaf) || 'value';
    case 'reference': {
      const prefix = `${owner.slice(0, -2)}-`;
      return (
        camelCase(
          owner.endsWith("'>") && rule.name.startsWith(prefix) ? rule.name.slice(prefix.length) : rule.name,
        ) || 'value'
      );
    }
    case 'field':
      return rule.name;
    case 'node':
      return camelCase(rule.type);
    case 'enclosed':
      return partName(rule.open, owner);
    case 'choice':
      return either(
        rule.options.flatMap((option) =>
          option.kind === 'keywords' ? option.words.map(camelCase) : partName(option, owner),
        ),
      );
    case 'sequence':
    case 'anyOf':
    case 'allOf': {
      const telling = rule.parts.filter(
        (part) => part.kind !== 'comma' && !(part.kind === 'token' && part.leaf === 'Punctuation'),
      );
      const part = telling.find(({ kind }) => kind !== 'optional') ?? telling[0] ?? rule.parts[0];
      return part === undefined ? 'empty' : partName(part, owner);
    }
    case 'repeat':
      return plural(partName(rule.rule, owner));
    case 'optional':
    case 'nonEmpty':
    case 'guard':
    case 'refine':
    case 'report':
    case 'recover':
      return partName(rule.rule, owner);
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

/** Takes the first free name of `name`, `secondName`, `thirdName` and so on. `prefix` goes before them all. */
export function claimName(name: string, taken: Set<string>, prefix = ''): string {
  for (let index = 0; ; index++) {
    const numbered = index < ORDINALS.length ? `${ORDINALS[index]} ${name}` : `${name} ${index + 1}`;
    const candidate =
      prefix === '' ? (index === 0 ? name : camelCase(numbered)) : prefix + pascalCase(numbered);
    if (taken.has(candidate)) continue;
    taken.add(candidate);
    return candidate;
  }
}
