import { FOREIGN, type Tape } from '../../lexer/index.js';

const LONGEST_KEPT = 31;
const NO_TEXTS = Array.from({ length: LONGEST_KEPT + 1 }, () => '');
const NO_STARTS = NO_TEXTS.map(() => -1);

/** The text between nodes. Most is the same indentation again, so by its length the last is kept and shared. */
export class Gaps {
  private readonly texts = NO_TEXTS.slice();
  private readonly starts = NO_STARTS.slice();

  constructor(private readonly tape: Tape) {}

  text(start: number, end: number): string {
    const { tape } = this;
    const length = end - start;
    if (length <= 0) return '';
    if (length === 1 || length > LONGEST_KEPT) return tape.cut(start, end);
    const { codes } = tape;
    const kept = this.starts[length];
    let same = 0;
    while (
      kept >= 0 &&
      same < length &&
      codes[start + same] === codes[kept + same] &&
      codes[kept + same] !== FOREIGN
    )
      same++;
    if (same < length) {
      this.texts[length] = tape.cut(start, end);
      this.starts[length] = start;
    }
    return this.texts[length];
  }
}
