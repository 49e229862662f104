// Values with var(): https://drafts.csswg.org/css-variables-2/#using-variables

import { Kind, Lexer, lowerCase, type Token } from '../../lexer/index.js';

export interface Reference {
  /** For `env()`, a name that no custom property has. */
  name: string;
  fallback?: Template;
}

/** Text, cut at its references. */
export type Template = readonly (string | Reference)[];

export const CSS_WIDE = /^\s*(initial|inherit|unset|revert|revert-layer|revert-rule)\s*$/i;

const WORD_END = /[\w\x80-\uffff#@.+-]/;
const WORD_START = /[\w\x80-\uffff(%.\\-]/;

const opens = ({ kind, raw }: Token): boolean => kind === Kind.Function || raw === '(';

export function templateOf(text: string): Template {
  if (!/(?:var|env)\(|\\/i.test(text)) return [text];
  const tokens = [...new Lexer(text)];
  let at = 0;

  /** Reads up to the `)` that closes the current bracket, and takes it. */
  function read(): Template {
    const parts: (string | Reference)[] = [];
    let [literal, depth] = ['', 0];
    while (at < tokens.length) {
      const token = tokens[at++];
      const name = token.kind === Kind.Function ? lowerCase(String(token.value)) : '';
      if (name === 'var' || name === 'env') {
        parts.push(literal, reference(name));
        literal = '';
        continue;
      }
      depth += Number(opens(token)) - Number(token.raw === ')');
      if (depth < 0) break;
      literal += token.raw;
    }
    parts.push(literal.trimEnd());
    parts[0] = (parts[0] as string).trimStart();
    return parts.filter((part) => part !== '');
  }

  function reference(kind: string): Reference {
    let name = kind === 'env' ? 'env ' : '';
    while (at < tokens.length && tokens[at].raw !== ',' && tokens[at].raw !== ')') {
      const token = tokens[at++];
      if (token.kind === Kind.Ident) name += token.value;
    }
    return { name, fallback: tokens[at++]?.raw === ',' ? read() : undefined };
  }

  return read();
}

/** Two pieces of a value, kept from running into one token. */
export function joined(text: string, piece: string): string {
  const touch =
    text !== '' && piece !== '' && WORD_START.test(piece[0]) && WORD_END.test(text[text.length - 1]);
  return touch ? `${text}/**/${piece}` : text + piece;
}

/**
 * The text with its variables put in. It is undefined if one has no value and no fallback, or if joining
 * them makes it longer than `maxLength`.
 */
export function substitute(
  template: Template,
  lookUp: (name: string) => string | undefined,
  maxLength: number,
): string | undefined {
  let text: string | undefined = '';
  // A failure does not end the loop, since a later reference may close a cycle.
  for (const part of template) {
    const piece =
      typeof part === 'string'
        ? part
        : (lookUp(part.name) ?? (part.fallback && substitute(part.fallback, lookUp, maxLength)));
    if (text === undefined || piece === undefined) text = undefined;
    else text = text !== '' && text.length + piece.length > maxLength ? undefined : joined(text, piece);
  }
  return text;
}
