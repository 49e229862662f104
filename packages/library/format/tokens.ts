// Writes the tokens of a statement, with the whitespace that `Spacings` asks for.

import { Char, Flag, Kind, opensBracket, type Tape } from '../../lexer/index.js';
import { Ending, type Output } from './output.js';
import { Spacing, type Spacings } from './spacing.js';
import { lineBreaks, piecesOf } from './trivia.js';

export interface Style {
  compact: boolean;
  /** One level of indentation. */
  indent: string;
  /** Whether lines end statements, and indentation makes blocks. */
  indented: boolean;
}

/** The statement that is being written. */
export interface Place {
  indentation: string;
  type: string;
  /** The index of its first token. */
  first: number;
  isSelector: boolean;
  /** Whitespace stands just where the author had some, since the grammar reads the statement otherwise if not. */
  cautious: boolean;
  /** For each open bracket, the indentation of the line that it opened in. */
  brackets: string[];
}

const OPEN_ESCAPE = /(?<!\\)(?:\\\\)*\\[\da-f]{0,6}$/i;

export function endingOf(tape: Tape, index: number): Ending {
  const kind: Kind = tape.kinds[index];
  if (kind === Kind.BadString || (kind === Kind.Delim && tape.codes[tape.starts[index]] === Char.Backslash))
    return Ending.NeedsBreak;
  const escaped = (tape.flags[index] & Flag.Escaped) !== 0;
  return escaped && OPEN_ESCAPE.test(tape.text(index)) ? Ending.TakesSpace : Ending.Plain;
}

export const commentEnding = (comment: string): Ending =>
  comment[1] === '/' ? Ending.NeedsBreak : Ending.Plain;

const closesBracket = (kind: Kind): boolean => kind >= Kind.RightParen && kind <= Kind.RightCurly;

export class TokenWriter {
  /** Whether whitespace has come or gone where a grammar might mind. */
  respaced = false;

  constructor(
    private readonly tape: Tape,
    private readonly spacings: Spacings,
    private readonly output: Output,
    private readonly style: Style,
  ) {}

  /** Writes the tokens from `index` that start before `end`, and gives the index after them. */
  write(index: number, end: number, place: Place): number {
    const { tape, output } = this;
    const { kinds, starts, ends } = tape;
    for (; starts[index] < end; index++) {
      // Indentation implies some tokens, which have no text.
      if (starts[index] === ends[index]) continue;
      if (index > place.first) this.gap(index, place);
      output.write(tape.text(index), endingOf(tape, index));
      if (opensBracket(kinds[index])) place.brackets.push(output.indentation);
      else if (closesBracket(kinds[index])) place.brackets.pop();
    }
    return index;
  }

  /** Writes what stands before the token at `index`. */
  gap(index: number, place: Place): void {
    const { tape, output, style } = this;
    const start = tape.ends[index - 1];
    const end = tape.starts[index];
    const spacing = this.spacings.before(index, place.isSelector);
    if (spacing === Spacing.Exact) {
      // The text has whatever the token before it needs.
      output.ending = Ending.Plain;
      return output.write(tape.source.slice(start, end));
    }
    const written = (tape.flags[index] & Flag.SpaceBefore) !== 0;
    const isFree = this.isFree(index, place);
    const spaced = place.cautious && !isFree ? written : this.isSpaced(index, spacing, written);
    if (spaced !== written && !isFree) this.respaced = true;
    if ((tape.flags[index] & Flag.CommentBefore) !== 0) return this.commented(index, place, spacing, spaced);
    if (spacing === Spacing.Line && !style.compact && !place.cautious) return output.line(place.indentation);
    const breaks = written && this.keepsBreaks(spacing, place) ? lineBreaks(tape.source, start, end) : 0;
    if (breaks > 0) output.line(this.continuation(index, place), breaks > 1 && !style.compact);
    else if (spaced) output.space();
    if (breaks > 0 && !spaced) this.respaced = true;
  }

  private isSpaced(index: number, spacing: Spacing, written: boolean): boolean {
    const { tape, style } = this;
    if (spacing === Spacing.Written) return written;
    if (spacing === Spacing.Tight || spacing === Spacing.Joined) return false;
    if (!style.compact) return spacing !== Spacing.Optional || written;
    if (spacing === Spacing.Apart || spacing === Spacing.Word) return written;
    // No comment must come of two marks, and without its space `a: b` may be a selector where lines end statements.
    const last = tape.codes[tape.ends[index - 1] - 1];
    const next = tape.codes[tape.starts[index]];
    const opensComment = last === Char.Slash && (next === Char.Slash || next === Char.Star);
    return written && (opensComment || (style.indented && tape.kinds[index - 1] === Kind.Colon));
  }

  /** Whether the gap lies before a block or after the colon of a declaration, where CSS Syntax itself drops whitespace. */
  private isFree(index: number, { type, first, brackets }: Place): boolean {
    const { kinds } = this.tape;
    if (brackets.length > 0) return false;
    if (type === 'Declaration') return kinds[index - 1] === Kind.Colon && index === first + 2;
    return (
      kinds[index] === Kind.LeftCurly &&
      kinds[index - 1] !== Kind.Delim &&
      (type === 'QualifiedRule' || type === 'AtRule')
    );
  }

  private keepsBreaks(spacing: Spacing, place: Place): boolean {
    if (place.cautious && this.style.indented) return true;
    if (this.style.compact || (place.isSelector && place.brackets.length === 0 && !place.cautious))
      return false;
    return spacing !== Spacing.Joined && spacing !== Spacing.Inline && spacing !== Spacing.Word;
  }

  /** The indentation of a line that starts in the gap before `index`. */
  private continuation(
    index: number,
    { indentation, isSelector, brackets }: Place,
    isComment = false,
  ): string {
    const kind: Kind = this.tape.kinds[index];
    const opened = brackets.at(-1);
    if (this.style.compact) return indentation;
    if (opened !== undefined) return closesBracket(kind) && !isComment ? opened : opened + this.style.indent;
    return isSelector || kind === Kind.LeftCurly ? indentation : indentation + this.style.indent;
  }

  /** Comments stay in their lines, and touch what they touched. */
  private commented(index: number, place: Place, spacing: Spacing, spaced: boolean): void {
    const { tape, output, style } = this;
    const pieces = piecesOf(tape, tape.ends[index - 1], tape.starts[index]);
    const written = pieces.some((piece) => piece.spaced);
    const wantsLine =
      spacing === Spacing.Line &&
      !style.compact &&
      !place.cautious &&
      pieces.every(({ breaks }) => breaks === 0);
    let afterSlash = tape.codes[tape.ends[index - 1] - 1] === Char.Slash;
    let owed = spaced;
    for (const piece of pieces) {
      const comment = tape.source.slice(piece.start, piece.end);
      const keepsLine =
        !style.compact || output.ending === Ending.NeedsBreak || (place.cautious && style.indented);
      if ((piece.breaks > 0 && keepsLine) || (wantsLine && comment === '')) {
        output.line(this.continuation(index, place, comment !== ''), piece.breaks > 1 && !style.compact);
        owed = false;
      } else if (
        style.compact
          ? piece.spaced && (owed || afterSlash)
          : piece.spaced || (owed && (!written || comment[1] === '/'))
      ) {
        output.space();
        owed = false;
      }
      if (comment !== '') output.write(comment, commentEnding(comment));
      afterSlash = false;
    }
  }
}
