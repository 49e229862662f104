/** Edit distance, where swapping two neighbours is one edit. */
function distance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}

/** A bit for each character that a word holds. */
function letters(word: string): number {
  let bits = 0;
  for (let index = 0; index < word.length; index++) bits |= 1 << (word.charCodeAt(index) % 32);
  return bits;
}

/** Whether more than `most` bits are set. */
function exceeds(bits: number, most: number): boolean {
  for (let count = 0; count < most; count++) bits &= bits - 1;
  return bits !== 0;
}

/** The candidate that `word` is most likely a typo of, if any is near enough. */
function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = word.length < 2 ? 0 : word.length < 6 ? 1 : 2;
  const own = letters(word);
  for (const candidate of candidates) {
    if (limit === 0) break;
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    // One edit brings in at most one character and takes out at most one.
    if (exceeds(own ^ letters(candidate), 2 * limit)) continue;
    const edits = distance(word, candidate);
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}

/** ` Did you mean "…"?`, to end a message with, or ''. */
export function didYouMean(
  word: string,
  candidates: Iterable<string>,
  format = (name: string): string => name,
): string {
  const name = nearest(word, candidates);
  return name === undefined ? '' : ` Did you mean "${format(name)}"?`;
}
