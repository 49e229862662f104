// How a printed text ends, and so what must come before any further text. None of it depends on offsets, which
// cannot tell a node that was parsed in its place from one that was put there.

import { Feature, Lexer } from '../lexer/index.js';
import type { Fields } from './children.js';
import type { Leaf, Node } from './nodes.js';

/** A leaf at the edge of a text. */
export interface Edge {
  type: string;
  text: string;
}

/** The text of a node, with what its neighbours need to know of it. */
export interface Printed {
  text: string;
  /** The leaves that it starts and ends with. There is none where a gap stands at that edge. */
  first: Edge | undefined;
  last: Edge | undefined;
  /** What it ends in, if only a line break ends that: a `//` comment, a bad string or a lone backslash. */
  restOfLine: string;
  /** The marks that close whatever it ends in, innermost first. */
  closers: string;
  /** Whether it ends in a `;` or a `{}` block, written or implied. */
  terminated: boolean;
}

const COMMENTS = /\/\*[^]*?(?:\*\/|$)|\/\/[^\n\r\f]*/g;

export const commentsIn = (gap: string): string[] => gap.match(COMMENTS) ?? [];

/** The comment that whitespace, comments and separators end inside, or ''. */
export function openComment(gap: string): string {
  const last = gap.includes('/') ? [...gap.matchAll(COMMENTS)].at(-1) : undefined;
  if (last === undefined || last.index + last[0].length < gap.length) return '';
  return last[0][1] === '*' && last[0].length > 3 && last[0].endsWith('*/') ? '' : last[0];
}

function endsIn(text: string, closer: string, opening: number): boolean {
  return text.length > opening && text.replace(/\\[^]/g, '__').endsWith(closer);
}

function leafCloser(type: string, text: string): string {
  if (type === 'Comment') return text[1] === '*' && openComment(text) !== '' ? '*/' : '';
  // A backslash that the input ended in is nothing in a string, and U+FFFD elsewhere.
  const isCutShort = type !== 'Punctuation' && text.endsWith('\\') && endsIn(text, '\\', 0);
  if (type === 'String') return endsIn(text, text[0], 1) ? '' : (isCutShort ? '\n' : '') + text[0];
  const isUrl = type === 'Url' || (type === 'BadToken' && /^url\(/i.test(text));
  return (isCutShort ? 'fffd ' : '') + (isUrl && !endsIn(text, ')', 4) ? ')' : '');
}

export function printedLeaf({ type, value }: Leaf, text: string): Printed {
  const edge = text === '' ? undefined : { type, text };
  const endsWithLine =
    type === 'Comment'
      ? text[1] === '/'
      : (type === 'Punctuation' && text === '\\') || (type === 'BadToken' && /^["']/.test(text));
  return {
    text,
    first: edge,
    last: edge,
    restOfLine: endsWithLine ? text : '',
    closers: leafCloser(type, text),
    terminated: type === 'Punctuation' && value === ';',
  };
}

/** The mark that opens the bracket of a node, if it has one. */
export function openerOf(node: Node): string | undefined {
  const { open, name } = node as Node & { open?: Leaf<string, string>; name?: Leaf };
  if (name?.type === 'FunctionName') return '(';
  return open?.type === 'Punctuation' ? open.value : undefined;
}

const CLOSERS: Readonly<Record<string, string>> = {
  '(': ')',
  '[': ']',
  '{': '}',
  '"': '"',
  "'": "'",
  '*': '*/',
};

export const closerOf = (opener: string): string => CLOSERS[opener.at(-1) ?? ''] ?? '';

/** What closes the node's own bracket, if the input ended in that. */
export function missingCloser(node: Node): string {
  return (node as Fields).close ? '' : closerOf(openerOf(node) ?? '');
}

/** What a statement needs if another is to follow it. At the top level only a block ends rejected text. */
export function missingTerminator(
  node: Node,
  { first, last, terminated }: Printed,
  topLevel: boolean,
): string {
  if (node.type === 'Declaration') return (node as Fields).semicolon ? '' : ';';
  // A comment with an interpolation, and a function by itself, are whole statements.
  const isWhole = first?.text.startsWith('/*') || (first?.type === 'FunctionName' && last?.text === ')');
  if (terminated || isWhole || node.type === 'Comment' || first === undefined) return '';
  return topLevel && node.type === 'Raw' ? '{}' : ';';
}

function merges(left: string, right: string, features: Feature): boolean {
  // The space keeps a byte order mark in its name.
  for (const { end } of new Lexer(` ${left}${right}`, features))
    if (end > left.length) return end > left.length + 1;
  return false;
}

export const isSign = (edge: Edge | undefined): boolean =>
  edge?.type === 'Punctuation' && /^[+-]$/.test(edge.text);

/**
 * Whether two texts would be read as other tokens if they touched. Where they may have been parsed so, that is
 * said only of two words that no lexer keeps apart.
 */
export function wouldMerge(left: Printed, right: Printed, mayBeParsed: boolean): boolean {
  const { last } = left;
  const { first } = right;
  if (
    last === undefined ||
    first === undefined ||
    last.type === 'TemplateText' ||
    first.type === 'TemplateText'
  )
    return false;
  if (!mayBeParsed) {
    const start = isSign(first) ? right.text.slice(0, 4) : first.text;
    return (
      !(last.type !== 'String' && /["'(]$|^\/\*$/.test(last.text)) &&
      [Feature.none(), Feature.all()].some((each) => merges(last.text, start, each))
    );
  }
  return (
    /^(?:[\w\x80-\uffff%(-]|\\.|\.\d)/.test(first.text) &&
    /[\w\x80-\uffff-]/.test(last.text[last.text.length - 1]) &&
    last.type !== 'Punctuation' &&
    !isSign(first) &&
    [Feature.none(), Feature.all()].every((each) => merges(last.text, first.text, each))
  );
}
