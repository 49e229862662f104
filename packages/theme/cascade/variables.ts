// The custom properties of one element: https://drafts.csswg.org/css-variables-2/#cycles

import { OF_ELEMENT } from '../values/registered.js';
import { substitute } from '../../library/index.js';
import { CSS_WIDE, joined, type Template } from '../values/templates.js';
import { type Candidate, rollsBack, type Winners } from './winners.js';

/** A custom property that `@property` declares. */
export interface Registered {
  inherits: boolean;
  initial?: string;
  /** Missing for `*`. */
  syntax?: string;
  /** The initial value as computed, once it is needed. */
  computed?: string;
}

/** What computing a variable needs from its element. */
interface Owner {
  winners: Winners;
  registered: ReadonlyMap<string, Registered>;
  /** The computed text of a typed value, or undefined if it does not match. */
  typed(syntax: string, text: string): string | undefined;
}

const EMPTY: Template = { pieces: [''], references: [] };

/** How many references are followed by recursion, before the chain is taken up from the last one. */
const MAX_RECURSION = 10;
/** A value of at most this length is not counted against an element's room. */
const SHORT = 1000;
/** How many values of the greatest length one element has room for. */
const ROOM = 4;

/** For how many of an element's nearest ancestors the inherited values are kept as a list. */
const KEPT_LISTS = 16;

/** Thrown to unwind the call stack, and caught in `get`. */
class Postponed {
  /** The names in the chain that the unwinding has passed. */
  readonly waiting: string[] = [];

  constructor(readonly name: string) {}
}

/** The values that one element sets, over those that it inherits. */
export class Variables {
  /** Undefined where the element takes an inherited value away. */
  readonly own = new Map<string, string | undefined>();
  private pairs?: string[];
  /** The variables that are being resolved, each with its place in the chain. */
  private chain?: Map<string, number>;
  /** The place at which the current recursion began. */
  private base = 0;
  private room: number;
  /** Everything in the chain from this place on is in a cycle. */
  private cycleStart = Infinity;
  private cycleEnd = 0;

  constructor(
    private readonly owner: Owner,
    readonly parent: Variables | undefined,
    private readonly maxLength: number,
  ) {
    this.room = ROOM * maxLength;
  }

  readonly get = (name: string): string | undefined => {
    if (this.own.has(name) || !this.owner.winners.custom.has(name)) return this.lookUp(name);
    const chain = (this.chain ??= new Map());
    const outer = this.base;
    // Each item is a variable to resolve, and the names that wait for it. These stay in the chain, so that
    // a cycle of any length is found.
    const pending = [{ name, waiting: [] as string[] }];
    for (;;) {
      const next = pending[pending.length - 1];
      this.base = chain.size;
      try {
        const value = this.lookUp(next.name);
        for (const each of next.waiting) chain.delete(each);
        pending.pop();
        this.base = outer;
        if (pending.length === 0) return value;
      } catch (thrown) {
        if (!(thrown instanceof Postponed)) throw thrown;
        pending.push(thrown);
      }
    }
  };

  /** The text with its variables put in, unless one is missing or it grows past the limit. */
  substitute(template: Template, lookUp = this.get): string | undefined {
    if (template.references.length === 0) return template.pieces[0];
    const longest = Math.min(this.maxLength, Math.max(this.room, SHORT));
    const text = substitute(
      template,
      ({ name }) => lookUp(name),
      (first, second) =>
        first !== '' && second !== '' && first.length + second.length > longest
          ? undefined
          : joined(first, second),
    );
    if (text === undefined || text.length <= SHORT) return text;
    return (this.room -= text.length) < 0 ? undefined : text;
  }

  private readonly lookUp = (name: string): string | undefined => {
    const known = this.own.get(name);
    if (known !== undefined || this.own.has(name)) return known;
    const winner = this.owner.winners.custom.get(name);
    return winner === undefined ? this.unset(name) : this.resolve(name, winner);
  };

  /** Writes every variable that has a value. */
  copyTo(style: Record<string, unknown>): void {
    if (this.parent !== undefined) {
      const inherited = this.parent.flat();
      for (let index = 0; index < inherited.length; index += 2)
        style[inherited[index]] = inherited[index + 1];
    }
    for (const [name, value] of this.own) {
      if (value === undefined) delete style[name];
      else style[name] = value;
    }
    for (const name of this.owner.registered.keys()) {
      const value = this.get(name);
      if (value === undefined) delete style[name];
      else style[name] = value;
    }
  }

  /** The names and values that a child inherits, in turn. A later pair overrides an earlier one. */
  private flat(): string[] {
    if (this.pairs !== undefined) return this.pairs;
    const pending: Variables[] = [this];
    let above = this.parent;
    for (; above !== undefined && above.pairs === undefined; above = above.parent)
      if (above.own.size > 0) pending.push(above);
    let pairs = above?.pairs ?? [];
    let isShared = true;
    for (let index = pending.length - 1; index >= 0; index--) {
      const { own } = pending[index];
      if (isShared && own.size > 0) pairs = pairs.slice();
      for (const [name, value] of own) {
        if (value !== undefined) pairs.push(name, value);
        else pairs = pairs.filter((_, at, all) => all[at - (at % 2)] !== name);
      }
      isShared = index < KEPT_LISTS;
      if (isShared) pending[index].pairs = pairs;
    }
    return pairs;
  }

  private unset(name: string): string | undefined {
    const registered = this.owner.registered.get(name);
    if (registered?.inherits === false) return this.initial(registered);
    for (let scope = this.parent; scope !== undefined; scope = scope.parent)
      if (scope.own.has(name)) return scope.own.get(name);
    return this.initial(registered);
  }

  private initial(registered: Registered | undefined): string | undefined {
    const { syntax, initial } = registered ?? {};
    if (syntax === undefined || initial === undefined || OF_ELEMENT.test(initial)) return initial;
    return ((registered as Registered).computed ??= this.owner.typed(syntax, initial));
  }

  private resolve(name: string, winner: Candidate): string | undefined {
    const chain = this.chain as Map<string, number>;
    const [seen, depth] = [chain.get(name), chain.size];
    if (seen !== undefined) {
      this.cycleStart = Math.min(this.cycleStart, seen);
      this.cycleEnd = depth;
      return undefined;
    }
    if (depth - this.base >= MAX_RECURSION) throw new Postponed(name);
    chain.set(name, depth);
    let value: string | undefined;
    try {
      value = this.cascade(name, winner);
    } catch (thrown) {
      if (thrown instanceof Postponed) thrown.waiting.push(name);
      throw thrown;
    }
    chain.delete(name);
    if (depth >= this.cycleStart && depth < this.cycleEnd) {
      value = this.invalid(name);
      this.cycleEnd = depth;
      if (depth === this.cycleStart) this.cycleStart = Infinity;
    }
    this.own.set(name, value);
    return value;
  }

  private invalid(name: string): string | undefined {
    return this.owner.registered.get(name)?.syntax === undefined ? undefined : this.unset(name);
  }

  private cascade(name: string, winner: Candidate): string | undefined {
    const registered = this.owner.registered.get(name);
    let back: ReturnType<Winners['rollBack']> | undefined;
    for (let candidate: Candidate | undefined = winner; candidate !== undefined;) {
      const text = this.substitute(candidate.specified.template ?? EMPTY, this.lookUp);
      if (text === undefined) return this.invalid(name);
      const keyword = CSS_WIDE.exec(text)?.[1].toLowerCase();
      if (keyword === undefined)
        return registered?.syntax ? (this.owner.typed(registered.syntax, text) ?? this.unset(name)) : text;
      if (keyword === 'inherit' && this.parent) return this.parent.get(name);
      if (keyword === 'initial') return this.initial(registered);
      if (!rollsBack(keyword)) break;
      candidate = (back ??= this.owner.winners.rollBack(name, winner))(keyword);
    }
    return this.unset(name);
  }
}
