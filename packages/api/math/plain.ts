// A shortcut from tokens to a simplified tree, for math of nothing but numbers, constants and the usual functions.
//
// Building the grammar's lossless tree takes longer than all the rest of simplifying, as `npm run bench calc`
// shows. The shortcut decides nothing: at anything else, and at any mistake, it gives up and the grammar reads
// the text. A test holds the two to the same result.

import { CONSTANTS, type Details, FUNCTIONS } from '../../../grammars/calc/functions.js';
import { ROUNDING_STRATEGIES } from '../../../grammars/calc/index.js';
import {
  type CalcNode,
  type Quantity,
  type FunctionNode,
  functionOf,
  inverted,
  multiplied,
  negated,
  numeric,
  quantityOf,
  simplifyAndSort,
  sumOf,
  unit,
  unitNames,
} from '../../calc/index.js';
import { DEFAULT_LIMITS } from '../../combinators/limits.js';
import { Char, Flag, intern, Kind, type Tape, tokenize } from '../../lexer/index.js';

const LEXING = { maxDepth: DEFAULT_LIMITS.maxDepth };
const NO_DETAILS: Details = {};

const NO_OPTIONS = {};

/** What each function's name and each unit stands for, under the lexer's id for the word. */
const functions = new Map<number, (typeof FUNCTIONS)[string]>();
const units = new Map<number, { size: number; unit: string }>();

function internWords(): void {
  for (const [name, signature] of Object.entries(FUNCTIONS)) functions.set(intern(name), signature);
  for (const name of unitNames()) {
    const { value, unit } = quantityOf(simplifyAndSort(numeric(1, name))) as Quantity;
    units.set(intern(name), { size: value, unit });
  }
}

/** Each method reads from `index` on and moves it, or gives undefined. */
class PlainReader {
  index = 0;

  constructor(private readonly tape: Tape) {}

  private delim(): number {
    return this.tape.kinds[this.index] === Kind.Delim ? this.tape.hashes[this.index] : 0;
  }

  private take(kind: Kind): boolean {
    if (this.tape.kinds[this.index] !== kind) return false;
    this.index++;
    return true;
  }

  private sum(): CalcNode | undefined {
    const { flags } = this.tape;
    const first = this.product();
    if (first === undefined || this.delim() === 0) return first;
    const terms = [first];
    for (let sign = this.delim(); sign === Char.Plus || sign === Char.Minus; sign = this.delim()) {
      if ((flags[this.index] & flags[++this.index] & Flag.SpaceBefore) === 0) return undefined;
      const value = this.product();
      if (value === undefined) return undefined;
      terms.push(sign === Char.Minus ? negated(value) : value);
    }
    return sumOf(terms);
  }

  private product(): CalcNode | undefined {
    const first = this.value();
    let operator = this.delim();
    if (first === undefined || (operator !== Char.Star && operator !== Char.Slash)) return first;
    const factors = [first];
    for (; operator === Char.Star || operator === Char.Slash; operator = this.delim()) {
      this.index++;
      const value = this.value();
      if (value === undefined) return undefined;
      factors.push(operator === Char.Slash ? inverted(value) : value);
    }
    return multiplied(factors);
  }

  value(): CalcNode | undefined {
    const { tape } = this;
    const index = this.index++;
    switch (tape.kinds[index]) {
      case Kind.Dimension: {
        const canonical = units.get(tape.word(index));
        return canonical && numeric(tape.number(index) * canonical.size, canonical.unit);
      }
      case Kind.Number:
        return numeric(tape.number(index), '');
      case Kind.Percentage:
        return numeric(tape.number(index), '%');
      case Kind.Ident: {
        const name = CONSTANTS.get(tape.foldedName(index));
        return name && simplifyAndSort({ type: 'Constant', name });
      }
      case Kind.LeftParen: {
        const value = this.sum();
        return value && this.take(Kind.RightParen) ? value : undefined;
      }
      case Kind.Function:
        return this.call(index);
      default:
        return undefined;
    }
  }

  private strategy(): Details {
    const { tape, index } = this;
    if (tape.kinds[index] !== Kind.Ident || tape.kinds[index + 1] !== Kind.Comma) return NO_DETAILS;
    const word = tape.foldedName(index);
    const strategy = ROUNDING_STRATEGIES.find((each) => each === word);
    if (strategy !== undefined) this.index += 2;
    return { strategy };
  }

  private call(opener: number): CalcNode | undefined {
    const entry = functions.get(this.tape.word(opener));
    if (entry === undefined) return undefined;
    const details = entry === FUNCTIONS.round ? this.strategy() : NO_DETAILS;
    const first = this.sum();
    if (first === undefined) return undefined;
    if (entry === FUNCTIONS.calc) return this.take(Kind.RightParen) ? first : undefined;
    const values = [first];
    while (this.take(Kind.Comma)) {
      const value = this.sum();
      if (value === undefined) return undefined;
      values.push(value);
    }
    const fits = values.length >= entry.fewest && values.length <= entry.most;
    if (!fits || !this.take(Kind.RightParen)) return undefined;
    const node = entry.make(values, details) as FunctionNode;
    const simplified = functionOf(node, values, NO_OPTIONS);
    // Folding a function can hide that it is ill-typed, as `sin(1px)` is. Folding a sum or a product cannot.
    if (simplified.type === 'Leaf') unit(node);
    return simplified;
  }
}

/** The simplified tree of a text that is one plain math function. What is left of it is not yet type-checked. */
export function simplifyPlainMath(text: string): CalcNode | undefined {
  if (functions.size === 0) internWords();
  const tape = tokenize(text, LEXING);
  const reader = new PlainReader(tape);
  const node = tape.kinds[0] === Kind.Function && tape.unclosedComment < 0 ? reader.value() : undefined;
  const whole = reader.index === tape.count;
  tape.release();
  return whole ? node : undefined;
}
