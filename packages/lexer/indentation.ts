// Reads indentation as the `{`, `}` and `;` that it stands for. Those tokens have no width.

import { Char, codeAt, isNewline } from './characters.js';
import { Flag, Kind, opensBracket } from './kinds.js';
import { found, skipWhitespace } from './scan.js';
import type { Tape } from './tape.js';

/**
 * A syntax in which lines end statements and indentation makes blocks. Inside brackets, lines mean nothing.
 * The patterns see a statement's outline: single spaces, no comments, and nothing inside brackets or quotes.
 */
export interface Indentation {
  /** Statements that go on in the next line. */
  unfinished?: readonly RegExp[];
  /** Statements that have a block even when nothing is indented beneath them. */
  blocks?: readonly RegExp[];
  /** For an at-rule's name, a sticky pattern for what may stand for its `@name` at the start of a statement. */
  shorthands?: Readonly<Record<string, RegExp>>;
}

/** The token being found. */
interface Found {
  start: number;
  link: number;
  token(kind: Kind, end: number): Kind;
}

/** A longer outline keeps only its two ends, so that a statement of many lines takes linear time. */
const LONGEST_OUTLINE = 400;

export class Indenter {
  /** The indentation of the statements in each open block. */
  private readonly levels = [0];
  private readonly pending: Kind[] = [];
  /** Where the last line that was looked at starts, past its indentation. */
  private handled = -1;
  /** Where the line before it ends, past its comments. Blocks close there. */
  private lineEnd = 0;
  private outline = { first: -1, next: -1, text: '' };

  constructor(
    private readonly tape: Tape,
    private readonly syntax: Indentation,
    private readonly trivia: boolean,
  ) {}

  /** The token at `index`, which lies in no written bracket, or `Eof`. `first` starts the open statement. */
  take(result: Found, index: number, count: number, first: number, verbatim: boolean): Kind {
    const { tape, pending } = this;
    const { source } = tape;
    if (index > this.handled) {
      this.lineEnd = index;
      this.handled = skipWhitespace(source, index);
      const indent = this.handled === source.length ? 0 : this.indentAt(this.handled);
      if (indent >= 0) this.endLine(indent, count, first, verbatim);
    }
    const kind = pending[0] === Kind.RightCurly && index < this.lineEnd ? undefined : pending.shift();
    if (kind !== undefined) {
      // A comment at the end of a line comes after the statement, as it does after a written `;`.
      if (kind !== Kind.RightCurly && !this.trivia) result.start = tape.ends[count - 1];
      return result.token(kind, result.start);
    }
    const code = (found.hash = codeAt(source, index));
    if (code === Char.RightCurly || (code === Char.LeftCurly && !verbatim))
      return result.token(Kind.Delim, index + 1);
    if (first >= 0 || index !== this.handled || code < 0) return Kind.Eof;
    if (code !== Char.Slash && this.indentAt(index) < 0)
      tape.misindented.push({ start: index, end: index + 1, expected: -1 });
    return this.shorthand(result, index);
  }

  /** For a comment that starts its line, the end of the lines that are indented beneath it. */
  commentLimit(index: number): number | undefined {
    const { source } = this.tape;
    const indent = this.indentAt(index);
    if (indent < 0) return undefined;
    for (let end = index; ;) {
      while (end < source.length && !isNewline(source.charCodeAt(end))) end++;
      const next = skipWhitespace(source, end);
      if (next === source.length || this.indentAt(next) <= indent) return end;
      end = next;
    }
  }

  /** The indentation before `index`, or -1 if something else comes before it in its line. */
  private indentAt(index: number): number {
    const { source } = this.tape;
    let start = index;
    while (start > 0 && (source[start - 1] === ' ' || source[start - 1] === '\t')) start--;
    const atTop = start === 0 || (start === 1 && source.charCodeAt(0) === Char.ByteOrderMark);
    return atTop || isNewline(source.charCodeAt(start - 1)) ? index - start : -1;
  }

  private shorthand(result: Found, index: number): Kind {
    for (const [name, pattern] of Object.entries(this.syntax.shorthands ?? {})) {
      pattern.lastIndex = index;
      if (!pattern.test(this.tape.source) || pattern.lastIndex <= index) continue;
      found.flags = Flag.Escaped | Flag.Shorthand;
      result.link = this.tape.words.intern(name);
      return result.token(Kind.AtKeyword, pattern.lastIndex);
    }
    return Kind.Eof;
  }

  /** Queues the tokens that come before a line. The end of the text is a line with no indentation. */
  private endLine(indent: number, count: number, first: number, verbatim: boolean): void {
    const { levels, pending, syntax, tape, handled } = this;
    if (first >= 0) {
      const outline = this.outlineOf(first, count);
      const is = (patterns?: readonly RegExp[]): boolean =>
        !verbatim && patterns !== undefined && patterns.some((pattern) => outline.search(pattern) >= 0);
      if (handled < tape.source.length && is(syntax.unfinished)) return;
      if (!verbatim && indent > levels[levels.length - 1]) {
        levels.push(indent);
        pending.push(Kind.LeftCurly);
        return;
      }
      pending.push(...(is(syntax.blocks) ? [Kind.LeftCurly, Kind.RightCurly] : [Kind.Semicolon]));
    }
    // A line between two levels stays in the inner block.
    while (levels.length > 1 && indent <= levels[levels.length - 2]) {
      levels.pop();
      pending.push(Kind.RightCurly);
    }
    if (indent !== levels[levels.length - 1])
      tape.misindented.push({ start: handled - indent, end: handled, expected: levels[levels.length - 1] });
  }

  private outlineOf(first: number, count: number): string {
    const { kinds, starts, ends, links, source } = this.tape;
    if (this.outline.first !== first) this.outline = { first, next: first, text: '' };
    let { next, text } = this.outline;
    for (; next < count; next++) {
      const kind: Kind = kinds[next];
      const isTrivia = kind === Kind.Whitespace || kind === Kind.Comment;
      if (next > first && (isTrivia || starts[next] > ends[next - 1]) && !text.endsWith(' ')) text += ' ';
      if (kind === Kind.String) text += '""';
      else if (kind === Kind.AtKeyword)
        text += `@${this.tape.name(next)}${source[starts[next]] === '@' ? '' : ' '}`;
      else if (!isTrivia) text += this.tape.text(next);
      if (opensBracket(kind)) text += this.tape.text((next = links[next]));
      if (text.length > LONGEST_OUTLINE)
        text = text.slice(0, LONGEST_OUTLINE / 2) + text.slice(-LONGEST_OUTLINE / 2);
    }
    this.outline = { first, next, text };
    return text.trimEnd();
  }
}
