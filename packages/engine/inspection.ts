import type { Tape } from '../lexer/index.js';
import type { State } from './automaton/state.js';
import type { Located } from './reporting/wording.js';
import { Run } from './run.js';
import { startsAs } from './statements/declarations.js';
import type { Noted, Tokens, Variables } from './statements/variables.js';

/** A text that has been read, for a layer above the engine that judges its variables. */
export class Inspection {
  readonly tape: Tape;
  readonly variables: Variables;
  readonly maxDepth: number;
  /** A tape to put tokens of the text together on. */
  readonly scratch: Tape;
  private readonly trial: Run;

  constructor(
    private readonly run: Run,
    readonly maxExpansion: number,
  ) {
    ({ tape: this.tape, variables: this.variables } = run);
    this.maxDepth = run.limits.maxDepth;
    this.scratch = run.tape.scratch();
    this.trial = new Run(run.automaton, this.scratch, {
      build: false,
      validate: false,
      maxDepth: this.maxDepth,
    });
  }

  report(problem: Located): void {
    this.run.diagnostics.add(problem);
  }

  /** Whether the tokens hold what would be a substitution in this declaration. */
  holdsSubstitution({ plan: { substitution } }: Noted, { from, to }: Tokens): boolean {
    const { run, tape } = this;
    for (let index = from; substitution !== undefined && index < to; index++) {
      const edges = run.automaton.candidates(substitution, tape, index, to);
      if (
        edges.length > 0 &&
        (edges.some(({ token }) => token === undefined) || startsAs(run, substitution, index, to))
      )
        return true;
    }
    return false;
  }

  /** Whether the tokens start as a value that every name of this declaration takes. */
  startsWide({ plan: { wide } }: Noted, { from, to }: Tokens): boolean {
    return wide !== undefined && this.run.automaton.mayStart(wide, this.tape, from, to);
  }

  /** Whether all that is on `scratch` is a value of the grammar, or one that every name takes. */
  matches({ plan: { wide } }: Noted, grammar: State): boolean {
    const { trial, scratch, tape } = this;
    // Ending the tape with a copy of the text's own end makes it whole.
    scratch.copy(tape, tape.count);
    const count = --scratch.count;
    trial.steps.top = 0;
    return (trial.match(grammar, 0, count) ?? (wide && trial.match(wide, 0, count))) !== undefined;
  }
}
