// Puts the file's own values in for its variables.
//
// Which definition applies depends on the element, so a value is fine if any choice of definitions matches.
// Whatever is not known for sure makes the value fine too: a variable with no definition here, another kind
// of substitution, a cycle, an empty or CSS-wide definition, or more choices than are worth trying.

import { type Inspection, nameAt, type Noted, span, type State, type Tokens } from '../../engine/index.js';
import { Flag, Kind, opensBracket } from '../../lexer/index.js';
import { cut, type Reference, substitute, type Template } from './templates.js';

const MOST_CHOICES = 64;
/** All expansions together copy at most this many tokens for each token of the file, beyond one full one. */
const WORK_PER_TOKEN = 20;

/** Tokens of the file, and whether the whitespace before and after them is part of the value. */
interface Piece extends Tokens {
  size: number;
  leads: boolean;
  trails: boolean;
}

/** Pieces in a row, joined without copying. Its size is NaN if it is not known for sure. */
type Rope = Piece | { size: number; first: Rope; second: Rope };

const UNSURE: Rope = { from: 0, to: 0, size: NaN, leads: false, trails: false };
const NOTHING: Rope = { ...UNSURE, size: 0 };
/** The template of a definition that is empty or CSS-wide. */
const UNUSABLE: Template<Rope> = { pieces: [UNSURE], references: [] };

interface Variable {
  values: Tokens[];
  templates: Template<Rope>[];
  /** The index of the definition in use, or -1 if the expansions of this value have not chosen one. */
  choice: number;
  /** What it has come to in the expansion with that number. Until it is done, that is undefined. */
  rope: Rope | undefined;
  expansion: number;
}

/** Moves on to the next combination, as an odometer does. Returns false after the last. */
function advance(chosen: Variable[]): boolean {
  for (let last = chosen.at(-1); last !== undefined; last = chosen.at(-1)) {
    if (++last.choice < last.values.length) return true;
    last.choice = -1;
    chosen.pop();
  }
  return false;
}

export class Expander {
  /** The variables whose definitions the last mismatch rests on. A name may come more than once. */
  met: string[] = [];
  private readonly variables = new Map<string, Variable>();
  /** Those that have a definition chosen, in the order met. */
  private readonly chosen: Variable[] = [];
  private expansions = 0;
  private depth = 0;
  private declaration!: Noted;
  /** The index of the variable that must take its fallback, or -1. */
  private forced = -1;
  /** Whether the expansion in progress is in vain. */
  private failed = false;
  private work: number;

  constructor(private readonly file: Inspection) {
    const { tape, variables, maxExpansion } = file;
    for (const [name, initial] of variables.initials) this.define(name, initial);
    for (const definition of variables.definitions) this.define(nameAt(tape, definition.name), definition);
    this.work = 2 * maxExpansion + WORK_PER_TOKEN * tape.count;
  }

  private define(name: string, value: Tokens): void {
    if (this.variables.get(name)?.values.push(value) === undefined)
      this.variables.set(name, { values: [value], templates: [], choice: -1, rope: undefined, expansion: 0 });
  }

  get exhausted(): boolean {
    return this.work < 0;
  }

  /** The text of the first expansion if no expansion matches, and else undefined. */
  mismatch(declaration: Noted, grammar: State, forced: number): string | undefined {
    let first: string | undefined;
    this.declaration = declaration;
    this.forced = forced;
    this.met = [];
    while (this.chosen.length > 0) (this.chosen.pop() as Variable).choice = -1;
    const template = cut(this.file.tape, declaration.from, declaration.to, this);
    for (let tries = 0; tries < MOST_CHOICES && !this.exhausted; tries++) {
      this.failed = false;
      this.expansions++;
      const rope = this.expand(template);
      if (this.failed || !this.write(rope) || this.file.matches(declaration, grammar)) return undefined;
      first ??= this.text();
      if (!advance(this.chosen)) return first;
    }
    return undefined;
  }

  private fail(): Rope {
    this.failed = true;
    return UNSURE;
  }

  private expand(template: Template<Rope>): Rope {
    const rope = substitute(template, this.lookUp, this.join);
    return rope === undefined || Number.isNaN(rope.size) ? this.fail() : this.limited(rope);
  }

  private templateOf(value: Tokens): Template<Rope> {
    const { file, declaration } = this;
    return value.from === value.to || file.startsWide(declaration, value)
      ? UNUSABLE
      : cut(file.tape, value.from, value.to, this);
  }

  nameAt(opener: number): string | undefined {
    const { tape } = this.file;
    if (tape.word(opener) !== this.declaration.plan.variable) return undefined;
    return tape.kinds[opener + 1] === Kind.Ident ? tape.name(opener + 1) : '';
  }

  piece(from: number, to: number, isFirst: boolean, isLast: boolean): Rope {
    if (from === to && (isFirst || isLast)) return NOTHING;
    const piece = { from, to, size: to - from, leads: !isFirst, trails: !isLast };
    return this.file.holdsSubstitution(this.declaration, piece) ? UNSURE : piece;
  }

  private readonly lookUp = ({ name, opener }: Reference<Rope>): Rope | undefined => {
    const { file } = this;
    if (this.failed || name === '' || this.depth > file.maxDepth || --this.work < 0) return this.fail();
    const variable = opener === this.forced ? undefined : this.variables.get(name);
    if (variable === undefined) {
      // Only a fallback that is being checked, or one beside it, stands in for a value from elsewhere.
      const usable = this.forced >= 0 && this.depth === 0 && opener + 3 < file.tape.links[opener];
      return usable ? undefined : this.fail();
    }
    // One that is met again before it is done is in a cycle.
    if (variable.expansion === this.expansions) return variable.rope ?? this.fail();
    variable.expansion = this.expansions;
    variable.rope = undefined;
    if (variable.choice < 0) {
      variable.choice = 0;
      this.chosen.push(variable);
      this.met.push(name);
    }
    this.depth++;
    variable.rope = this.expand(
      (variable.templates[variable.choice] ??= this.templateOf(variable.values[variable.choice])),
    );
    this.depth--;
    return variable.rope;
  };

  private readonly join = (first: Rope, second: Rope): Rope => {
    if (first === NOTHING || second === NOTHING) return first === NOTHING ? second : first;
    return this.limited({ size: first.size + second.size, first, second });
  };

  private limited(rope: Rope): Rope {
    const { file, declaration } = this;
    if (!(rope.size > file.maxExpansion)) return rope;
    const message = `With its variables put in, this value is past the limit of ${file.maxExpansion} tokens. The option maxExpansion raises it.`;
    file.report({ code: 'expansion-limit', message, ...span(file.tape, declaration.from, declaration.to) });
    this.work = -1;
    return this.fail();
  }

  /** Puts the tokens on the scratch tape, unless they nest too deeply or the work is used up. */
  private write(whole: Rope): boolean {
    const { tape, scratch, maxDepth } = this.file;
    const open: number[] = [];
    let spaced = 0;
    scratch.count = 0;
    this.work -= whole.size;
    for (const ropes = [whole]; ropes.length > 0;) {
      const rope = ropes.pop() as Rope;
      if ('first' in rope) {
        if (--this.work < 0) return false;
        ropes.push(rope.second, rope.first);
        continue;
      }
      for (let index = rope.from; index < rope.to; index++) {
        if (index > rope.from || rope.leads) spaced |= tape.flags[index] & Flag.SpaceBefore;
        const copy = scratch.copy(tape, index);
        scratch.flags[copy] = (scratch.flags[copy] & ~Flag.SpaceBefore) | spaced;
        spaced = 0;
        // Until its closer comes, the copy of an opener has that closer's index in the file.
        if (open.length > 0 && scratch.links[open[open.length - 1]] === index)
          scratch.links[open.pop() as number] = copy;
        else if (opensBracket(tape.kinds[index]) && open.push(copy) > maxDepth) return false;
      }
      if (rope.trails) spaced |= tape.flags[rope.to] & Flag.SpaceBefore;
    }
    for (const opener of open) scratch.links[opener] = scratch.count;
    return true;
  }

  private text(): string {
    const tape = this.file.scratch;
    // Tokens from different places never join into one, which an empty comment shows.
    const before = (index: number): string => {
      if ((tape.flags[index] & Flag.SpaceBefore) !== 0) return ' ';
      return index > 0 && /\w$/.test(tape.text(index - 1)) && /^[\w%]/.test(tape.text(index)) ? '/**/' : '';
    };
    const texts = Array.from(
      { length: Math.min(tape.count, 50) },
      (_, index) => before(index) + tape.text(index),
    );
    return texts.join('').trim();
  }
}
