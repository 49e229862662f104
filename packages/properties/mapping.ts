// A mapping says where each longhand of a shorthand gets its text. docs/notation.md describes its notation:
//
//   mapping = [ name "?"? [ ":" source ]? ]#
//   source  = [ part+ [ if term [ is pattern ]? ]? ]{1, by "|"}
//   part    = term [ "?" | "#" ]?
//   term    = "text" | & | initial | name() | "[" source "]" | field [ "." term ]?
//   pattern = word | "[" word{1, by "|"} "]", where a word is a keyword or a <type>
//
// It is read without Parsimmon, which a first `expand` would take longer to load than to do all else.

import { choice, GrammarError, keywordSet, ref, type Rule } from '../combinators/index.js';
import { lowerCase } from '../lexer/index.js';

/** `name` is a field of a node, or the place of an item in an array, from 1. */
export interface FieldSource {
  kind: 'field';
  name: string;
  /** What to read inside it. */
  inner?: Source;
}

export type Source = { offset: number } & (
  | FieldSource
  | { kind: 'text'; text: string }
  | { kind: 'whole' | 'initial' }
  | { kind: 'call'; name: string }
  | { kind: 'choice' | 'sequence'; parts: Source[] }
  | { kind: 'optional' | 'layers'; source: Source }
  | { kind: 'if'; source: Source; subject: Source; pattern?: Rule }
);

export interface Longhand {
  name: string;
  offset: number;
  /** Whether it is set only where its source gives text, and never reset. */
  optional: boolean;
  /** By default, the field that refers to the longhand's grammar. */
  source?: Source;
}

/** A mistake at an offset in a mapping. */
export class MappingError extends GrammarError {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const TOKEN = /"[^"\n\r]+"|'[^'\n\r]+'|<[^\s<>]+>|(?:[\w$-]|[^\s\0-\x7f‘-‟])+(?:\(\))?|\S/g;
const WORD = /^(?:[\w$-]|[^\0-\x7f‘-‟])+$/;
const ENDS_OPTION = ['', ',', '|', ']', 'if'];
const MAX_NESTING = 32;

class Reader {
  private readonly tokens: RegExpExecArray[];
  private index = 0;
  private depth = 0;

  constructor(private readonly text: string) {
    this.tokens = [...text.matchAll(TOKEN)];
  }

  mapping(): Longhand[] {
    const longhands: Longhand[] = [];
    while (this.next !== '') {
      const { offset } = this;
      const name = lowerCase(
        /^<'.+'>$/.test(this.next) ? this.take().slice(2, -2) : this.word('the name of a longhand'),
      );
      const optional = this.skip('?');
      longhands.push({ name, offset, optional, source: this.skip(':') ? this.source() : undefined });
      if (!this.skip(',') && this.next !== '') throw this.expected('a comma between two longhands');
    }
    return longhands;
  }

  private get next(): string {
    return this.tokens[this.index]?.[0] ?? '';
  }

  private get offset(): number {
    return this.tokens[this.index]?.index ?? this.text.length;
  }

  private take(): string {
    return this.tokens[this.index++][0];
  }

  private skip(token: string): boolean {
    const isNext = this.next === token;
    if (isNext) this.index++;
    return isNext;
  }

  private expected(what: string): MappingError {
    const found = this.next === '' ? 'the end' : `"${this.next}"`;
    return new MappingError(`Expected ${what}, but found ${found}.`, this.offset);
  }

  private word(what: string): string {
    if (!WORD.test(this.next)) throw this.expected(what);
    return this.take();
  }

  private alternatives<T>(read: () => T): T[] {
    const items = [read()];
    while (this.skip('|')) items.push(read());
    return items;
  }

  private closed<T>(inside: T): T {
    if (!this.skip(']')) throw this.expected('"]"');
    return inside;
  }

  private source(): Source {
    const parts = this.alternatives(() => this.option());
    return parts.length === 1 ? parts[0] : { kind: 'choice', parts, offset: parts[0].offset };
  }

  private option(): Source {
    const { offset } = this;
    const parts = [this.part()];
    // A word before a colon starts the next longhand, whose comma is missing.
    while (!ENDS_OPTION.includes(this.next) && this.tokens[this.index + 1]?.[0] !== ':')
      parts.push(this.part());
    const source: Source = parts.length === 1 ? parts[0] : { kind: 'sequence', parts, offset };
    if (!this.skip('if')) return source;
    return { kind: 'if', source, subject: this.term(), pattern: this.pattern(), offset };
  }

  private pattern(): Rule | undefined {
    if (!this.skip('is')) return undefined;
    const word = (): Rule =>
      /^<.+>$/.test(this.next) ? ref(this.take()) : keywordSet(this.word('a keyword or a <type>'));
    return choice(...(this.skip('[') ? this.closed(this.alternatives(word)) : [word()]));
  }

  private part(): Source {
    const source = this.term();
    if (this.skip('?')) return { kind: 'optional', source, offset: source.offset };
    return this.skip('#') ? { kind: 'layers', source, offset: source.offset } : source;
  }

  private nested(read: () => Source): Source {
    if (++this.depth > MAX_NESTING)
      throw new MappingError(`This nests more than ${MAX_NESTING} deep.`, this.offset);
    const source = read();
    this.depth--;
    return source;
  }

  private term(): Source {
    const { offset, next } = this;
    if (this.skip('[')) return this.closed(this.nested(() => this.source()));
    if (this.skip('&')) return { kind: 'whole', offset };
    if (this.skip('initial')) return { kind: 'initial', offset };
    if (/^["']./.test(next)) return { kind: 'text', text: this.take().slice(1, -1), offset };
    if (next.endsWith('()')) return { kind: 'call', name: this.take().slice(0, -2), offset };
    const name = this.word('a field, "text" in quotes, & or initial');
    return {
      kind: 'field',
      name,
      inner: this.skip('.') ? this.nested(() => this.term()) : undefined,
      offset,
    };
  }
}

/** The longhands of a mapping, in order. Throws a `MappingError`. */
export function readMapping(text: string): Longhand[] {
  return new Reader(text).mapping();
}

/** The fixed texts that a source may give as a whole. */
export function literalsOf(source: Source): { text: string; offset: number }[] {
  if (source.kind === 'text') return [source];
  if (source.kind === 'choice') return source.parts.flatMap(literalsOf);
  return 'source' in source ? literalsOf(source.source) : [];
}

export const isIndex = (name: string): boolean => /^[1-9]\d*$/.test(name);
