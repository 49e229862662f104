// Writes tokens in the JSON form of css-parsing-tests, which has some token kinds of older drafts.

import { Kind, Lexer, type Token } from '../../packages/api/lexer.js';

const UNICODE_RANGE = /^u\+(?:([\da-f]{1,6})-([\da-f]{1,6})|[\da-f?]{1,6})/i;
const MATCHER = /^(?:[~|^$*]=|\|\|)/;
const BRACKETS: Partial<Record<Kind, [name: string, closer: Kind]>> = {
  [Kind.LeftParen]: ['()', Kind.RightParen],
  [Kind.LeftSquare]: ['[]', Kind.RightSquare],
  [Kind.LeftCurly]: ['{}', Kind.RightCurly],
};

function unicodeRange(text: string): [length: number, json: unknown] | undefined {
  const match = UNICODE_RANGE.exec(text);
  if (match === null) return undefined;
  const digits = (/^[\da-f]*\?*/i.exec(match[0].slice(2)) as RegExpExecArray)[0];
  const [from, to] = match[1]
    ? [match[1], match[2]]
    : [digits.replaceAll('?', '0'), digits.replaceAll('?', 'f')];
  return [
    match[1] ? match[0].length : digits.length + 2,
    ['unicode-range', parseInt(from, 16), parseInt(to, 16)],
  ];
}

function plain(token: Token): unknown[] {
  switch (token.kind) {
    case Kind.Ident:
      return [['ident', token.value]];
    case Kind.AtKeyword:
      return [['at-keyword', token.value]];
    case Kind.Hash:
      return [['hash', token.value, token.id ? 'id' : 'unrestricted']];
    case Kind.String:
    case Kind.Url: {
      const name = token.kind === Kind.Url ? 'url' : 'string';
      return [[name, token.value], ...(token.closed ? [] : [['error', `eof-in-${name}`]])];
    }
    case Kind.Number:
    case Kind.Percentage:
    case Kind.Dimension: {
      const digits = /^[+-]?[\d.]+(?:e[+-]?\d+)?/i.exec(token.raw)?.[0];
      const unit = token.kind === Kind.Dimension ? [token.unit] : [];
      return [
        [Kind[token.kind].toLowerCase(), digits, token.value, token.integer ? 'integer' : 'number', ...unit],
      ];
    }
    case Kind.BadString:
      return [['error', 'bad-string']];
    case Kind.BadUrl:
      return [['error', 'bad-url']];
    case Kind.RightParen:
    case Kind.RightSquare:
    case Kind.RightCurly:
      return [['error', token.raw]];
    case Kind.Comment:
      return [];
    default:
      return [token.kind === Kind.Whitespace ? ' ' : token.raw];
  }
}

export function componentValues(source: string): unknown[] {
  let text = source;
  let lexer = new Lexer(text);
  const until = (closer: Kind): unknown[] => {
    const values: unknown[] = [];
    for (
      let token = lexer.advance();
      token.kind !== closer && token.kind !== Kind.Eof;
      token = lexer.advance()
    ) {
      const rest = text.slice(token.start);
      const matcher = MATCHER.exec(rest)?.[0];
      const older = matcher ? ([2, matcher] as const) : unicodeRange(rest);
      const bracket = BRACKETS[token.kind];
      if (older) {
        values.push(older[1]);
        lexer = new Lexer((text = rest.slice(older[0])));
      } else if (token.kind === Kind.Function)
        values.push(['function', token.value, ...until(Kind.RightParen)]);
      else values.push(...(bracket ? [[bracket[0], ...until(bracket[1])]] : plain(token)));
    }
    return values;
  };
  return until(Kind.Eof);
}
