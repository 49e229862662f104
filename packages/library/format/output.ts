/** What the end of the text so far does to whitespace that follows it. */
export enum Ending {
  Plain,
  /** A `//` comment, a bad string or a lone backslash, which only a line break ends. */
  NeedsBreak,
  /** An escape such as `\31`, which would take the whitespace as its own. */
  TakesSpace,
}

/** The formatted text. Whitespace waits until something follows it, so the last word on a gap holds. */
export class Output {
  /** The indentation of the line that is being written. */
  indentation = '';
  ending = Ending.Plain;
  private text = '';
  private pending = '';

  constructor(private readonly lineEnd: string) {}

  space(): void {
    this.pending ||= ' ';
  }

  /** Starts a line, unless nothing is written yet. */
  line(indentation: string, blank = false): void {
    this.indentation = indentation;
    if (this.text !== '') this.pending = (blank ? this.lineEnd + this.lineEnd : this.lineEnd) + indentation;
  }

  write(text: string, ending = Ending.Plain): void {
    if (this.ending === Ending.TakesSpace) this.pending = '';
    if (this.ending === Ending.NeedsBreak && !this.pending.startsWith(this.lineEnd))
      this.line(this.indentation);
    this.text += this.pending + text;
    this.pending = '';
    this.ending = ending;
  }

  finish(): string {
    this.indentation = '';
    this.write('');
    return this.text;
  }
}
