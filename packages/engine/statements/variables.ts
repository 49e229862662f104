import type { DeclarationPlan } from './plans.js';
import type { State } from '../automaton/state.js';

/** The tokens of a value. */
export interface Tokens {
  from: number;
  to: number;
}

/** A declaration that gives a custom name a value, or whose value holds a substitution. */
export interface Noted extends Tokens {
  plan: DeclarationPlan;
  /** What the value must match once it is computed. A custom name has none. */
  grammar: State | undefined;
  /** The name, or the index of its token. */
  name: string | number;
}

/** What a file says of its variables, gathered while it is read. The engine only notes it, for an `Inspection`. */
export class Variables {
  readonly definitions: Noted[] = [];
  readonly uses: Noted[] = [];
  readonly initials = new Map<string, Tokens>();
  readonly registered = new Map<string, { grammar: State; subject: string }>();

  note(declaration: Noted): void {
    (declaration.grammar === undefined ? this.definitions : this.uses).push(declaration);
  }

  register(name: string, grammar: State, subject: string): void {
    this.registered.set(name, { grammar, subject });
  }

  defineInitial(name: string, from: number, to: number): void {
    this.initials.set(name, { from, to });
  }
}
