// The tokens of languages that are compiled to CSS. If one of these features is on, the tokenizer asks here first:
// at each offset while the extension is `watchful`, and else only where `mayClaim` says so.
//
// A string, URL or comment that holds an interpolation is a bracket: `Template`, then `Text` and
// `Interpolation` brackets, then `TemplateEnd`. So it is paired, skipped and limited in depth like any other.

import {
  Char,
  codeAt,
  escapeEnd,
  isDigit,
  isName,
  isNewline,
  isWhitespace,
  startsEscape,
  startsIdent,
  startsNumber,
} from './characters.js';
import { FOREIGN } from './codes.js';
import { Feature } from './features.js';
import { type Indentation, Indenter } from './indentation.js';
import { CommentStyle, Flag, Kind } from './kinds.js';
import { found, PLAIN_NAME, scanComment, scanName, scanNumber, skipWhitespace } from './scan.js';
import type { Tape } from './tape.js';
import { hashStep } from './words.js';

/** How far to look for the end of an interpolation, to learn whether a URL goes on after it. */
const URL_LOOKAHEAD = 200;

/** The rest of `@{`: a name, which may have lookups and further such brackets in it, up to a closer or far on. */
const NAMED_HOLE = /[\w@\x80-\uffff-](?:[\w@$[\]{\x80-\uffff-]{0,200}\}|[^\s"']{200})/y;

// prettier-ignore
const OPERANDS = new Set([
  Kind.Ident, Kind.Number, Kind.Percentage, Kind.Dimension, Kind.Variable, Kind.String, Kind.Hash,
  Kind.RightParen, Kind.RightSquare, Kind.TemplateEnd,
]);

/** By code, whether `byCharacter` may make a token of it. */
const CLAIMED = new Uint8Array(FOREIGN + 1);
for (const character of '$@#"\'/Uu.+-0123456789') CLAIMED[character.charCodeAt(0)] = 1;

export function mayClaim(code: number): boolean {
  return CLAIMED[code] !== 0;
}

function isUrlCharacter(code: number): boolean {
  return (code >= Char.Star && code !== 0x7f) || [Char.Bang, Char.Hash, Char.Percent, 0x26].includes(code);
}

export class Extension {
  /** The span of the token that `take` found. Its flags and hash are in `found`. */
  start = 0;
  end = 0;
  link = 0;
  private readonly source: string;
  private readonly indenter: Indenter | undefined;
  /** Whether it has to see each offset and each token. Otherwise it needs only brackets, colons and semicolons. */
  private watchful = true;
  /** How many tokens there are, the last that is no trivia, and the opener of the bracket after it. */
  private count = 0;
  private last = -1;
  private inside = -1;
  private afterInterpolation = false;
  /** The first token of the statement, or -1 before it, and how many brackets were open there. */
  private first = -1;
  private depth = 0;
  private inCustomValue = false;
  /** For each open comment template, the offset that it cannot run past. */
  private readonly limits = new Map<number, number>();

  constructor(
    private readonly tape: Tape,
    private readonly open: readonly number[],
    private readonly features: Feature,
    indentation: Indentation | undefined,
    private readonly trivia: boolean,
  ) {
    this.source = tape.source;
    this.indenter = indentation && new Indenter(tape, indentation, trivia);
  }

  /** Whether whitespace may mean something here. */
  get readsSpace(): boolean {
    return (
      this.indenter !== undefined || (this.inside >= 0 && this.tape.kinds[this.inside] === Kind.Template)
    );
  }

  /** The kind of the token at `index`, where the tape has `count`, or `Eof` if it is one of standard CSS. */
  take(index: number, count: number): Kind {
    const { source, indenter, tape, inside } = this;
    const code = tape.codes[index];
    found.flags = this.link = 0;
    this.start = this.end = index;
    this.count = count;
    if (!this.watchful) {
      this.last = count - 1;
      return this.byCharacter(index, code);
    }
    if (inside >= 0 && tape.kinds[inside] === Kind.Template) return this.inTemplate(index);
    if (indenter !== undefined && (inside < 0 || tape.starts[inside] === tape.ends[inside])) {
      const kind = indenter.take(this, index, count, this.first, this.inCustomValue);
      if (kind !== Kind.Eof) return kind;
    }
    if (code <= Char.Space) return Kind.Eof;
    if (
      this.afterInterpolation &&
      tape.ends[this.last] === index &&
      (isName(code) || startsEscape(source, index))
    )
      return this.token(Kind.Text, this.name(index));
    return mayClaim(code) ? this.byCharacter(index, code) : Kind.Eof;
  }

  token(kind: Kind, end: number): Kind {
    this.end = end;
    return kind;
  }

  /** The end of the name at `start`. Most need only their codes. */
  private name(start: number): number {
    const { codes } = this.tape;
    let hash = 0;
    let index = start;
    for (; PLAIN_NAME[codes[index]] !== 0; index++) hash = hashStep(hash, codes[index]);
    found.hash = hash;
    const next = codes[index];
    return next === 0 || next === FOREIGN || next === Char.Backslash ? scanName(this.source, start) : index;
  }

  private has(feature: Feature): boolean {
    return (this.features & feature) !== 0;
  }

  /** Takes note of the newest of `count` tokens, and tells whether it is now watchful. */
  note(count: number): boolean {
    this.followStatement(count);
    return (this.watchful = this.first < 0 || this.afterInterpolation || this.trivia || this.readsSpace);
  }

  private followStatement(count: number): void {
    const { tape, open } = this;
    const { kinds } = tape;
    const kind: Kind = kinds[count - 1];
    if (kind === Kind.Whitespace || kind === Kind.Comment) return;
    this.afterInterpolation = kind === Kind.RightCurly && kinds[this.inside] === Kind.Interpolation;
    this.last = count - 1;
    this.inside = open.length > 0 ? open[open.length - 1] : -1;
    if (this.first < 0) {
      if (kind === Kind.RightCurly) return;
      this.first = this.last;
      this.depth = open.length - Number(this.inside === this.last);
    }
    if (open.length < this.depth || this.endsStatement(kind)) {
      this.first = -1;
      this.inCustomValue = false;
    } else if (kind === Kind.Colon && open.length === this.depth) {
      this.inCustomValue ||=
        tape.codes[tape.starts[this.first]] === Char.Minus &&
        tape.codes[tape.starts[this.first] + 1] === Char.Minus;
    }
  }

  private endsStatement(kind: Kind): boolean {
    const { tape, open, depth, last } = this;
    if (kind === Kind.LeftCurly)
      return open.length === depth + 1 && (!this.inCustomValue || tape.starts[last] === tape.ends[last]);
    const isComment = kind === Kind.TemplateEnd && this.limits.has(this.first);
    return open.length === depth && (kind === Kind.Semicolon || isComment);
  }

  private byCharacter(index: number, code: number): Kind {
    const { source } = this;
    switch (code) {
      case Char.Dollar:
        if (this.opensInterpolation(index)) return this.interpolation(index);
        if (!this.has(Feature.Variables) || !startsIdent(source, index + 1)) return Kind.Eof;
        return this.token(Kind.Variable, this.name(index + 1));
      case Char.At:
        // The name of a variable may start with a digit, or be a dash.
        if (
          this.has(Feature.AtInterpolation) &&
          isName(codeAt(source, index + 1)) &&
          !startsIdent(source, index + 1)
        )
          return this.token(Kind.AtKeyword, scanName(source, index + 1));
        return this.opensInterpolation(index) ? this.interpolation(index) : Kind.Eof;
      case Char.Hash:
        return this.opensInterpolation(index) ? this.interpolation(index) : Kind.Eof;
      case Char.Quote:
      case Char.Apostrophe:
        return this.opensInterpolation(this.textEnd(index + 1, code, source.length))
          ? this.token(Kind.Template, index + 1)
          : Kind.Eof;
      case Char.Slash:
        return this.slash(index);
      case 0x55:
      case 0x75:
        return codeAt(source, index + 3) === Char.LeftParen ? this.url(index) : Kind.Eof;
      default:
        return (isDigit(code) || code === Char.Dot || code === Char.Plus || code === Char.Minus) &&
          this.has(Feature.Arithmetic)
          ? this.number(index, code)
          : Kind.Eof;
    }
  }

  private opensInterpolation(index: number): boolean {
    const { source } = this;
    if (this.tape.codes[index + 1] !== Char.LeftCurly) return false;
    const code = source.charCodeAt(index);
    if (code === Char.Hash) return this.has(Feature.HashInterpolation);
    if ((code !== Char.At && code !== Char.Dollar) || !this.has(Feature.AtInterpolation)) return false;
    NAMED_HOLE.lastIndex = index + 2;
    return NAMED_HOLE.test(source);
  }

  /** A name that touches an interpolation is no word of its own. */
  private interpolation(index: number): Kind {
    const { tape, last } = this;
    if (last >= 0 && tape.ends[last] === index) {
      const kind = tape.kinds[last];
      if (kind === Kind.Ident || (kind === Kind.Delim && tape.hashes[last] === Char.Minus))
        tape.kinds[last] = Kind.Text;
    }
    return this.token(Kind.Interpolation, index + 2);
  }

  /** Where the text of a template that `closer` ends stops. A comment's closer is the star. */
  private textEnd(index: number, closer: number, limit: number): number {
    const { source } = this;
    while (index < limit) {
      const code = source.charCodeAt(index);
      if ((code === Char.Hash || code === Char.At || code === Char.Dollar) && this.opensInterpolation(index))
        break;
      if (closer === Char.Star) {
        if (code === Char.Star && codeAt(source, index + 1) === Char.Slash) break;
      } else if (code === closer || (closer !== Char.RightParen && isNewline(code))) {
        break;
      } else if (code === Char.Backslash) {
        index = escapeEnd(source, index) - 1;
      }
      index++;
    }
    return index;
  }

  private inTemplate(index: number): Kind {
    const { source, tape, inside } = this;
    const opener = source.charCodeAt(tape.ends[inside] - 1);
    const closer = opener === Char.LeftParen ? Char.RightParen : opener;
    const limit = this.limits.get(inside) ?? source.length + 1;
    if (index >= limit || tape.kinds[this.last] === Kind.BadString) return Kind.TemplateEnd;
    if (index === source.length) return Kind.Eof;
    const end = this.textEnd(index, closer, Math.min(limit, source.length));
    if (closer !== Char.Star && isNewline(codeAt(source, end))) {
      found.flags = Flag.Faulty;
      return this.token(Kind.BadString, end);
    }
    if (end > index) return this.token(Kind.Text, end);
    if (this.opensInterpolation(index)) return this.token(Kind.Interpolation, index + 2);
    return this.token(Kind.TemplateEnd, index + (closer === Char.Star ? 2 : 1));
  }

  private slash(index: number): Kind {
    const { source, tape, inside, indenter } = this;
    const next = codeAt(source, index + 1);
    if (next === Char.Slash && this.has(Feature.VerbatimSlashes)) {
      const inUrl =
        codeAt(source, Math.max(index - 1, 0)) === Char.Colon &&
        tape.kinds[inside] === Kind.Function &&
        /url/i.test(tape.name(inside));
      found.hash = Char.Slash;
      if (inUrl || (this.inCustomValue && tape.kinds[inside] !== Kind.Interpolation))
        return this.token(Kind.Delim, index + 1);
    }
    const isComment = next === Char.Star || (next === Char.Slash && this.has(Feature.SingleLineComments));
    if (!isComment || this.first >= 0) return Kind.Eof;
    const limit = indenter?.commentLimit(index);
    if (next === Char.Star && this.has(Feature.HashInterpolation)) {
      const stop = this.textEnd(index + 2, Char.Star, limit ?? source.length);
      if (this.opensInterpolation(stop)) {
        this.limits.set(this.count, limit ?? source.length + 1);
        return this.token(Kind.Template, index + 2);
      }
    }
    if (limit === undefined) return Kind.Eof;
    const close = next === Char.Star ? source.slice(index + 2, limit).indexOf('*/') : -1;
    const end = close < 0 ? limit : scanComment(source, index);
    tape.commentEnds.set(index, end);
    this.link = next === Char.Slash ? CommentStyle.Single : CommentStyle.Block;
    return this.token(Kind.Comment, end);
  }

  /** A plain URL is left to standard CSS. */
  private url(index: number): Kind {
    const { source } = this;
    if (source.slice(index, index + 3).toLowerCase() !== 'url') return Kind.Eof;
    let at = skipWhitespace(source, index + 4);
    let interpolated = false;
    let isUrl =
      !this.has(Feature.AtInterpolation) || codeAt(source, at) !== Char.At || this.opensInterpolation(at);
    while (isUrl && at < source.length && source.charCodeAt(at) !== Char.RightParen) {
      const code = source.charCodeAt(at);
      if (this.opensInterpolation(at)) {
        interpolated = true;
        at = this.interpolationEnd(at);
      } else if (isWhitespace(code)) {
        at = skipWhitespace(source, at);
        isUrl = codeAt(source, at) === Char.RightParen;
      } else {
        isUrl = isUrlCharacter(code) || (code === Char.Dollar && !this.has(Feature.Variables));
        at = code === Char.Backslash ? escapeEnd(source, at) : at + 1;
      }
    }
    // After a dot it is the member of a module.
    if (isUrl && source[index - 1] !== '.')
      return interpolated ? this.token(Kind.Template, index + 4) : Kind.Eof;
    return this.has(Feature.UrlCalls) ? this.token(Kind.Function, scanName(source, index) + 1) : Kind.Eof;
  }

  /** The end of the text if the interpolation is too long to look past. */
  private interpolationEnd(index: number): number {
    const { source } = this;
    let depth = 0;
    for (let at = index + 1; at < index + URL_LOOKAHEAD; at++) {
      const code = codeAt(source, at);
      if (code === Char.LeftCurly) depth++;
      else if (code === Char.RightCurly && --depth === 0) return at + 1;
    }
    return source.length;
  }

  /** Where variables are at-keywords, a unit holds only letters, so `1px-@a` and `1px-(2px)` subtract. */
  private startsAtOperand(index: number): boolean {
    const code = codeAt(this.source, index);
    return (code === Char.At || code === Char.LeftParen) && this.has(Feature.AtInterpolation);
  }

  private number(index: number, code: number): Kind {
    const { source, tape, last } = this;
    if (!startsNumber(source, index)) return Kind.Eof;
    if (code === Char.Plus || code === Char.Minus) {
      const afterVariable = tape.kinds[last] === Kind.AtKeyword && this.has(Feature.AtInterpolation);
      const afterOperand =
        last >= 0 && (this.afterInterpolation || afterVariable || OPERANDS.has(tape.kinds[last]));
      found.hash = code;
      if (afterOperand && (code === Char.Plus || tape.ends[last] === index))
        return this.token(Kind.Delim, index + 1);
    }
    this.link = scanNumber(source, index);
    if (!startsIdent(source, this.link)) return Kind.Eof;
    if (source.startsWith('--', this.link)) return this.token(Kind.Number, this.link);
    // A unit stops before a minus that an operand follows.
    let end = this.link + 1;
    while (
      isName(codeAt(source, end)) &&
      !(source.charCodeAt(end) === Char.Minus && (startsNumber(source, end) || this.startsAtOperand(end + 1)))
    )
      end++;
    if (codeAt(source, end) !== Char.Minus || codeAt(source, this.link) === Char.Backslash) return Kind.Eof;
    scanName(source.slice(this.link, end), 0);
    return this.token(Kind.Dimension, end);
  }
}
