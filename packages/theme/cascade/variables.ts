// The custom properties of one element: https://drafts.csswg.org/css-variables-2/#cycles

import type { Rule } from '../../combinators/index.js';
import { substitute } from '../values/templates.js';
import type { Candidate, Winners } from './winners.js';

/** A custom property that `@property` declares. It has no rule if its syntax is `*`. */
export interface Registered {
  inherits: boolean;
  initial?: string;
  rule?: Rule;
}

/** What computing a variable needs from its element. */
interface Owner {
  winners: Winners;
  registered: ReadonlyMap<string, Registered>;
  /** The computed text of a typed value, or undefined if it does not match. */
  typed(rule: Rule, text: string): string | undefined;
}

/** A longer chain of references counts as a cycle, and so cannot overflow the stack. */
const MAX_DEPTH = 400;
const CSS_WIDE = /^\s*(initial|inherit|unset|revert|revert-layer)\s*$/i;

/** The values that one element sets, over those that it inherits. */
export class Variables {
  /** Undefined where the element takes an inherited value away. */
  readonly own = new Map<string, string | undefined>();
  private pairs?: string[];
  private readonly stack: string[] = [];
  /** Everything on the stack from this index up is in a cycle. */
  private cycleStart = Infinity;
  private cycleEnd = 0;

  constructor(
    private readonly owner: Owner,
    readonly parent: Variables | undefined,
  ) {}

  readonly get = (name: string): string | undefined => {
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
    let owner = this.parent;
    while (owner?.own.size === 0) owner = owner.parent;
    let pairs = owner?.flat() ?? [];
    if (this.own.size > 0) pairs = pairs.slice();
    for (const [name, value] of this.own) {
      if (value !== undefined) pairs.push(name, value);
      else pairs = pairs.filter((_, index, all) => all[index - (index % 2)] !== name);
    }
    return (this.pairs = pairs);
  }

  private unset(name: string): string | undefined {
    const registered = this.owner.registered.get(name);
    if (registered?.inherits === false) return registered.initial;
    for (let scope = this.parent; scope !== undefined; scope = scope.parent)
      if (scope.own.has(name)) return scope.own.get(name);
    return registered?.initial;
  }

  private resolve(name: string, winner: Candidate): string | undefined {
    const { stack } = this;
    const seen = stack.length >= MAX_DEPTH ? 0 : stack.indexOf(name);
    if (seen >= 0) {
      this.cycleStart = Math.min(this.cycleStart, seen);
      this.cycleEnd = stack.length;
      return undefined;
    }
    const depth = stack.push(name) - 1;
    let value = this.cascade(name, winner);
    stack.pop();
    if (depth >= this.cycleStart && depth < this.cycleEnd) {
      value = this.invalid(name);
      this.cycleEnd = depth;
      if (depth === this.cycleStart) this.cycleStart = Infinity;
    }
    this.own.set(name, value);
    return value;
  }

  private invalid(name: string): string | undefined {
    return this.owner.registered.get(name)?.rule === undefined ? undefined : this.unset(name);
  }

  private cascade(name: string, candidate: Candidate | undefined): string | undefined {
    if (candidate === undefined) return this.unset(name);
    const text = substitute(candidate.specified.template ?? [], this.get);
    if (text === undefined) return this.invalid(name);
    const registered = this.owner.registered.get(name);
    switch (CSS_WIDE.exec(text)?.[1].toLowerCase()) {
      case undefined:
        return registered?.rule ? (this.owner.typed(registered.rule, text) ?? this.unset(name)) : text;
      case 'initial':
        return registered?.initial;
      case 'inherit':
        return this.parent ? this.parent.get(name) : registered?.initial;
      case 'revert-layer':
        return this.cascade(name, this.owner.winners.below(name, candidate));
      default:
        return this.unset(name);
    }
  }
}
