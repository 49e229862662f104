// From the text of a theme's file to its statements.

import { encodingProblem } from '../../engine/index.js';
import { type Diagnostic, type Dialect, extrasOf } from '../../combinators/index.js';
import { decode, Kind, tokenize } from '../../lexer/index.js';
import type { Statement } from '../../tree/index.js';
import type { ThemeLimits } from '../options.js';
import { check, parse } from '../../library/index.js';

export interface Source {
  text: string;
  /** The real path, unless the text was given directly. */
  file?: string;
  /** What is wrong with its bytes. */
  warning?: ReturnType<typeof encodingProblem>;
  /** Whether it has too many bytes to be decoded. Then `text` is empty. */
  isOversized?: boolean;
}

/** Top-level statements. Their offsets refer to `text`, and with `shift` added to the source. */
export interface Piece {
  statements: Statement[];
  text: string;
  shift: number;
}

export interface Read {
  pieces: Piece[];
  diagnostics: Diagnostic[];
}

const MOST_BYTES_PER_UNIT = 4;
/** The length of V8's longest string. */
const LONGEST_TEXT = 2 ** 29 - 24;

/** Whether so many bytes make a text that is longer than `maxSize`, or may make one that no string can hold. */
export function areTooMany(bytes: number, maxSize: number): boolean {
  return bytes > MOST_BYTES_PER_UNIT * maxSize || bytes > Math.max(maxSize, LONGEST_TEXT);
}

export function sourceOf(input: string | Uint8Array, maxSize: number, file?: string): Source {
  if (typeof input === 'string') return { text: input, file };
  if (areTooMany(input.length, maxSize)) return { text: '', file, isOversized: true };
  const decoded = decode(input);
  return { text: decoded.text, file, warning: encodingProblem(decoded) };
}

/** Reads the files of one load. A file that is imported many times is parsed once. */
export class SourceReader {
  private readonly reads = new Map<string, Read>();

  constructor(
    readonly dialect: Dialect,
    readonly limits: ThemeLimits,
  ) {}

  read(text: string): Read {
    if (!this.reads.has(text)) this.reads.set(text, this.parse(text));
    return this.reads.get(text) as Read;
  }

  protected parse(text: string): Read {
    const { root, diagnostics } = parse(text, { ...this.limits, dialect: this.dialect });
    return { pieces: [{ statements: root.children, text, shift: 0 }], diagnostics };
  }
}

/** A namespace changes what later selectors mean, and its name may hold escapes. */
const NAMESPACE = /@(?:namespace|[a-z]*\\)/i;

const isImport = (each: Statement): boolean => each.type === 'AtRule' && each.name.value === 'import';

/**
 * Builds nodes only for the rules that the load before did not have. The whole text is still checked, which
 * costs far less, so the diagnostics are those of a full parse.
 */
export class IncrementalReader extends SourceReader {
  /** By their text. Here `shift` leads to the start of that text. */
  readonly pieces = new Map<string, Piece>();

  constructor(
    dialect: Dialect,
    limits: ThemeLimits,
    private readonly before: ReadonlyMap<string, Piece>,
  ) {
    super(dialect, limits);
  }

  protected override parse(text: string): Read {
    const { dialect, limits, before } = this;
    if (text.length > limits.maxSize || NAMESPACE.test(text) || extrasOf(dialect, 'statement').length > 0)
      return super.parse(text);
    const parts = this.cut(text);
    const fresh = parts.reduce((sum, part) => (before.has(part) ? sum : sum + part.length), 0);
    if (fresh > text.length / 2) return this.parseWhole(text, parts);

    let start = 0;
    const pieces = parts.map((part) => {
      const piece = this.keep(part, before.get(part) ?? super.parse(part).pieces[0]);
      start += part.length;
      return { statements: piece.statements, text: piece.text, shift: piece.shift + start - part.length };
    });
    // By itself, a part does not show that its import comes too late.
    if (pieces.some(({ statements }, index) => index > 0 && statements.some(isImport)))
      return this.parseWhole(text, parts);
    return { pieces, diagnostics: check(text, { ...limits, dialect }) };
  }

  private parseWhole(text: string, parts: string[]): Read {
    const read = super.parse(text);
    const all = read.pieces[0].statements;
    let [start, next] = [0, 0];
    for (const part of parts) {
      const first = next;
      while (next < all.length && all[next].start < start + part.length) next++;
      this.keep(part, { statements: all.slice(first, next), text, shift: -start });
      start += part.length;
    }
    return read;
  }

  private keep(part: string, piece: Piece): Piece {
    // What such a rule as `@import` is depends on where it stands, and so does a byte order mark.
    const placed = piece.statements.some((each) => each.type === 'AtRule' && each.block === undefined);
    if (!placed && !part.startsWith('\ufeff')) this.pieces.set(part, piece);
    return piece;
  }

  /** The text, cut after each top-level block. A statement always ends there. */
  private cut(text: string): string[] {
    const tape = tokenize(text, { features: this.dialect.features, maxDepth: this.limits.maxDepth });
    const parts: string[] = [];
    let start = 0;
    for (let index = 0; index < tape.count; index = tape.after(index)) {
      const next = tape.after(index);
      if (tape.kinds[index] !== Kind.LeftCurly || next >= tape.count) continue;
      const end = tape.ends[next - 1];
      // At the start of a part, it would be taken for a byte order mark.
      if (text[end] !== '\ufeff') parts.push(text.slice(start, (start = end)));
    }
    tape.release();
    return [...parts, text.slice(start)];
  }
}
