import { lowerCase, type Tape, type Words } from '../../lexer/index.js';
import { fitsPattern } from '../../combinators/index.js';
import { putAt } from '../integers.js';

/** Some things that have names. */
export interface Source<Entry> {
  has(name: string): boolean;
  names(): string[];
  make(name: string): Entry;
}

/**
 * Things by name in any case, made on first use. Of several sources that have a name, the first gives it. A name with
 * `*` in it is a pattern, which gives its thing to the names that no source has. The longest that fits wins.
 */
export class Table<Entry> {
  /** By word. */
  private readonly entries: (Entry | undefined)[] = [];
  /** For each source, its names by their lower case. */
  private readonly spellings: Map<string, string>[] = [];
  private all: string[] | undefined;
  private patterns: { pattern: string; source: Source<Entry>; entry?: Entry }[] | undefined;

  constructor(
    private readonly words: Words,
    private readonly sources: readonly Source<Entry>[],
  ) {}

  get names(): string[] {
    return (this.all ??= [...new Set(this.sources.flatMap((source) => source.names()))].filter(
      (name) => !name.includes('*'),
    ));
  }

  find(tape: Tape, index: number): Entry | undefined {
    const word = tape.word(index);
    return (word < this.entries.length ? this.entries[word] : undefined) ?? this.named(tape.name(index));
  }

  named(written: string): Entry | undefined {
    const name = lowerCase(written);
    const known = this.entries[this.words.id(name)];
    if (known !== undefined) return known;
    for (let index = 0; index < this.sources.length; index++) {
      const source = this.sources[index];
      const spelling = source.has(name) ? name : this.spellingsOf(index).get(name);
      if (spelling === undefined) continue;
      const entry = source.make(spelling);
      putAt(this.entries, this.words.intern(name), entry);
      return entry;
    }
    const fitting = this.patternFor(written);
    return fitting && (fitting.entry ??= fitting.source.make(fitting.pattern));
  }

  /** Whether only a pattern gives a name. */
  isByPattern(name: string): boolean {
    return this.named(name) !== undefined && this.entries[this.words.id(lowerCase(name))] === undefined;
  }

  private patternFor(name: string): NonNullable<typeof this.patterns>[number] | undefined {
    this.patterns ??= this.sources
      .flatMap((source) =>
        source.names().flatMap((pattern) => (pattern.includes('*') ? { pattern, source } : [])),
      )
      .sort((a, b) => b.pattern.length - a.pattern.length);
    return this.patterns.find(({ pattern }) => fitsPattern(name, pattern));
  }

  private spellingsOf(index: number): Map<string, string> {
    return (this.spellings[index] ??= new Map(
      this.sources[index]
        .names()
        .filter((name) => /[A-Z]/.test(name))
        .map((name) => [lowerCase(name), name]),
    ));
  }
}
