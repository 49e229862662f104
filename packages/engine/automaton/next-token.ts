import type { ComponentRule, TokenRule } from '../../combinators/index.js';
import { type First, wordBit } from '../../compiler/index.js';
import { Kind, type Tape } from '../../lexer/index.js';

const NAMED = (1 << Kind.Ident) | (1 << Kind.Function) | (1 << Kind.AtKeyword) | (1 << Kind.Dimension);
const MARKS: Partial<Record<Kind, string>> = {
  [Kind.Colon]: ':',
  [Kind.Semicolon]: ';',
  [Kind.Comma]: ',',
  [Kind.LeftParen]: '(',
  [Kind.LeftSquare]: '[',
  [Kind.LeftCurly]: '{',
};

/** The token that a closure looks for edges for. It notes whether another word of its kind could get others. */
export class NextToken {
  wordMatters = false;
  private readonly hasWord: boolean;
  private readonly word: string;
  private readonly bit: number;

  constructor(
    readonly kind: Kind,
    tape: Tape,
    index: number,
  ) {
    const isNamed = (NAMED & (1 << kind)) !== 0;
    this.hasWord = isNamed || kind === Kind.Delim;
    if (isNamed) this.word = tape.foldedName(index);
    else this.word = kind === Kind.Delim ? String.fromCharCode(tape.word(index)) : (MARKS[kind] ?? '');
    this.bit = wordBit(this.word);
  }

  /** Whether a rule with this FIRST set may take a token of this kind, or none. */
  suitsKind({ kinds, empty }: First): boolean {
    return empty || (kinds & (1 << this.kind)) !== 0;
  }

  /** Whether it may take this very token, or none. */
  suits({ kinds, open, words, empty }: First): boolean {
    const mask = 1 << this.kind;
    if (empty || (open & mask) !== 0) return true;
    if ((kinds & mask) === 0) return false;
    this.wordMatters = this.hasWord;
    return (words & this.bit) !== 0;
  }

  is({ token, words, except }: TokenRule): boolean {
    if (token !== this.kind) return false;
    if (words === undefined && except === undefined) return true;
    this.wordMatters = this.hasWord;
    return (words === undefined || words.includes(this.word)) && !except?.includes(this.word);
  }

  /** Whether it is punctuation that the rule does not take. */
  isExcepted({ except }: ComponentRule): boolean {
    if (this.kind === Kind.Delim) this.wordMatters = true;
    return (NAMED & (1 << this.kind)) === 0 && except.includes(this.word);
  }
}
