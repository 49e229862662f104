import { Char, lowerCase } from './characters.js';
import { FOREIGN, writeCodes } from './codes.js';
import { decodeName, decodeString, decodeUrl } from './escapes.js';
import { Flag, Kind, opensBracket } from './kinds.js';
import { Words } from './words.js';

const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/**
 * Allocating typed arrays costs more than lexing a short text, and a good part of lexing a long one, so one tape
 * is reused. A large one is kept only for as long as the garbage collector leaves it.
 */
const LARGEST_SPARE = 1 << 17;
let spare: Tape | undefined;
let largeSpare: WeakRef<Tape> | undefined;

/** A tape has room for this many characters for each token that it first has room for. */
const CODES_PER_TOKEN = 4;

const NO_WORDS = new Words();

/** The value of a number as written. One too large for a double is the largest double. */
export function decodeNumber(text: string): number {
  return Math.max(-Number.MAX_VALUE, Math.min(Number(text), Number.MAX_VALUE));
}

/**
 * Tokens as parallel arrays, followed by one `Eof` at index `count`.
 *
 * `links` holds, by kind: for an opener, the index of its closer (`count` if it has none); for a number,
 * percentage or dimension, the offset where the digits end; for whitespace, its `Whitespace` bits; for a
 * comment, its `CommentStyle`. `hashes` holds the hash of the token's name or unit, or a delim's code.
 */
export class Tape {
  source = '';
  /** The words that `word` knows. */
  words = NO_WORDS;
  count = 0;
  /** The offset of a comment that the input ended in, or -1. */
  unclosedComment = -1;
  /** By its start, the end of each comment that indentation bounds. */
  commentEnds = new Map<number, number>();
  /** The indentation of each line that fits no open block, and the width that would, or -1 where a statement does not start its line. */
  misindented: { start: number; end: number; expected: number }[] = [];
  /** Whether a name holds, or a URL starts with, a character that is not ASCII. */
  foreignNames = false;
  /** The source as bytes. See `codes.ts`. */
  readonly codes: Uint8Array;
  kinds: Uint8Array;
  flags: Uint16Array;
  starts: Int32Array;
  ends: Int32Array;
  links: Int32Array;
  hashes: Int32Array;

  private constructor(capacity: number, codes: Uint8Array) {
    this.codes = codes;
    this.kinds = new Uint8Array(capacity);
    this.flags = new Uint16Array(capacity);
    this.starts = new Int32Array(capacity);
    this.ends = new Int32Array(capacity);
    this.links = new Int32Array(capacity);
    this.hashes = new Int32Array(capacity);
  }

  /** An empty tape for `source`. */
  static for(source: string, words: Words = NO_WORDS): Tape {
    const needed = source.length + 2;
    let tape = spare;
    if (tape !== undefined && tape.codes.length >= needed) spare = undefined;
    else if ((tape = largeSpare?.deref()) !== undefined && tape.codes.length >= needed)
      largeSpare = undefined;
    else {
      const size = 2 ** Math.ceil(Math.log2(Math.max(needed, 64)));
      tape = new Tape(size / CODES_PER_TOKEN, new Uint8Array(size));
    }
    writeCodes(source, tape.codes);
    tape.source = source;
    tape.words = words;
    tape.count = 0;
    tape.unclosedComment = -1;
    if (tape.commentEnds.size > 0) tape.commentEnds.clear();
    if (tape.misindented.length > 0) tape.misindented = [];
    return tape;
  }

  /** A tape on which all of `source` is one token that no rule takes. */
  static unread(source: string): Tape {
    const tape = new Tape(2, new Uint8Array(2).fill(FOREIGN));
    tape.source = source;
    tape.kinds[0] = Kind.TooDeep;
    tape.flags[0] = Flag.Faulty;
    tape.starts[1] = tape.ends[0] = tape.ends[1] = source.length;
    tape.count = 1;
    return tape;
  }

  /** An empty tape to copy tokens of this one to. It is not to be released. */
  scratch(): Tape {
    const tape = new Tape(64, this.codes);
    tape.source = this.source;
    tape.words = this.words;
    return tape;
  }

  /** Offers the arrays for reuse. The tape must not be read afterwards. */
  release(): void {
    this.source = '';
    this.words = NO_WORDS;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- a pool of one
    if (this.kinds.length <= LARGEST_SPARE) spare = this;
    else largeSpare = new WeakRef(this);
  }

  grow(): void {
    const larger = new Tape(this.kinds.length * 2, this.codes);
    for (const column of ['kinds', 'flags', 'starts', 'ends', 'links', 'hashes'] as const) {
      larger[column].set(this[column]);
      this[column] = larger[column] as never;
    }
  }

  /** The index after the component value that starts at `index`. */
  after(index: number): number {
    if (!opensBracket(this.kinds[index])) return index + 1;
    const closer = this.links[index];
    return closer === this.count ? closer : closer + 1;
  }

  /** The index of the first token that starts at or after `offset`. */
  indexAt(offset: number): number {
    let low = 0;
    for (let high = this.count; low < high;) {
      const middle = (low + high) >> 1;
      if (this.starts[middle] < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Appends a token of another tape of the same source. Pairing its bracket is left to the caller. */
  copy(other: Tape, index: number): number {
    if (this.count + 1 >= this.kinds.length) this.grow();
    const { count } = this;
    this.kinds[count] = other.kinds[index];
    this.flags[count] = other.flags[index];
    this.starts[count] = other.starts[index];
    this.ends[count] = other.ends[index];
    this.links[count] = other.links[index];
    this.hashes[count] = other.hashes[index];
    return this.count++;
  }

  /** The source between two offsets. */
  cut(start: number, end: number): string {
    const code = end - start === 1 ? this.codes[start] : FOREIGN;
    return code < FOREIGN ? String.fromCharCode(code) : this.source.substring(start, end);
  }

  text(index: number): string {
    return this.cut(this.starts[index], this.ends[index]);
  }

  /** The id of the token's name or unit among `words`, or 0. For a delim, its code. */
  word(index: number): number {
    const known = (this.flags[index] & Flag.Word) !== 0 || this.kinds[index] === Kind.Delim;
    return known ? this.hashes[index] : this.lookUp(index);
  }

  /** The name of an ident, function, at-keyword or hash, or the unit of a dimension, in its own case. */
  name(index: number): string {
    const text = this.source.slice(this.nameStart(index), this.nameEnd(index));
    if ((this.flags[index] & Flag.Escaped) === 0) return text;
    return (this.flags[index] & Flag.Shorthand) === 0 ? decodeName(text) : this.words.text(this.links[index]);
  }

  /** The name in lower case. A known word is shared, not cut from the source. */
  foldedName(index: number): string {
    const word = this.word(index);
    return word === 0 ? lowerCase(this.name(index)) : this.words.text(word);
  }

  /** Whether an ident starts with two dashes, as custom names do. */
  isDashed(index: number): boolean {
    if ((this.flags[index] & Flag.Escaped) !== 0) return this.name(index).startsWith('--');
    const start = this.starts[index];
    return this.codes[start] === Char.Minus && this.codes[start + 1] === Char.Minus;
  }

  nameStartsWith(index: number, prefix: string): boolean {
    if ((this.flags[index] & Flag.Escaped) !== 0) return this.name(index).startsWith(prefix);
    const start = this.nameStart(index);
    if (start + prefix.length > this.nameEnd(index)) return false;
    for (let i = 0; i < prefix.length; i++) {
      if (this.codes[start + i] !== prefix.charCodeAt(i)) return false;
    }
    return true;
  }

  /** What the token says, with its marks and escapes gone. A token with no value gives its text. */
  value(index: number): string {
    switch (this.kinds[index]) {
      case Kind.Ident:
      case Kind.Function:
      case Kind.AtKeyword:
      case Kind.Hash:
      case Kind.Variable:
        return this.name(index);
      case Kind.String:
        return (this.flags[index] & (Flag.Escaped | Flag.Unclosed)) === 0
          ? this.source.slice(this.starts[index] + 1, this.ends[index] - 1)
          : decodeString(this.text(index));
      case Kind.Url:
        return decodeUrl(this.text(index));
      default:
        return this.text(index);
    }
  }

  /** The value of a number, percentage or dimension. */
  number(index: number): number {
    const { source, codes } = this;
    const start = this.starts[index];
    const end = this.links[index];
    // Up to 15 digits and their power of ten are exact doubles, so the division rounds correctly.
    if (end - start > 15) return decodeNumber(source.slice(start, end));
    let digits = 0;
    let decimals = 0;
    for (let i = start; i < end; i++) {
      const code = codes[i];
      if (code === Char.Dot) decimals = end - i - 1;
      else if (code > 0x39) return decodeNumber(source.slice(start, end));
      else if (code >= Char.Zero) digits = digits * 10 + code - Char.Zero;
    }
    const value = decimals === 0 ? digits : digits / POWERS_OF_TEN[decimals];
    return codes[start] === Char.Minus ? -value : value;
  }

  private lookUp(index: number): number {
    if ((this.flags[index] & Flag.Escaped) !== 0) return this.words.id(lowerCase(this.name(index)));
    const found = this.words.find(this.codes, this.nameStart(index), this.nameEnd(index), this.hashes[index]);
    if (found === 0) return 0;
    this.flags[index] |= found > 0 ? Flag.Word | Flag.LowerWord : Flag.Word;
    return (this.hashes[index] = Math.abs(found));
  }

  private nameStart(index: number): number {
    const kind = this.kinds[index];
    if (kind === Kind.Dimension) return this.links[index];
    return kind === Kind.AtKeyword || kind === Kind.Hash || kind === Kind.Variable
      ? this.starts[index] + 1
      : this.starts[index];
  }

  private nameEnd(index: number): number {
    return this.kinds[index] === Kind.Function ? this.ends[index] - 1 : this.ends[index];
  }
}
