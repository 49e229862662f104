// Puts the file's own values in for its variables, to find computed values that can never match.
//
// Which definition applies depends on the element, so a value is fine if any choice of definitions matches.
// Whatever is not known for sure makes the value fine too: a variable with no definition here, another kind
// of substitution, a cycle, an empty or CSS-wide definition, or more choices than are worth trying. So does a
// variable none of whose definitions is sure to reach the value, since another file may have the one that does.

import { Flag, Kind, opensBracket } from '../../../lexer/index.js';
import { quote, span } from '../reporting/wording.js';
import { nameAt } from '../building/leaves.js';
import { passes } from '../automaton/conditions.js';
import type { DeclarationPlan } from './plans.js';
import { Run } from '../run.js';
import type { State } from '../automaton/state.js';
import type { Noted, Tokens } from './variables.js';
import { Reach } from './reach.js';

const MOST_CHOICES = 64;
/** All expansions together copy at most this many tokens for each token of the file, beyond one full one. */
const WORK_PER_TOKEN = 20;

enum Outcome {
  Expanded,
  Unsure,
  TooLarge,
}

/** The definition in use for each variable that an expansion has met, in the order met. */
type Choices = Map<string, { index: number; count: number }>;

/** Moves on to the next combination, as an odometer does. Returns false after the last. */
function advance(choices: Choices): boolean {
  for (const [name, choice] of [...choices].reverse()) {
    if (++choice.index < choice.count) return true;
    choices.delete(name);
  }
  return false;
}

class Expander {
  private readonly values = new Map<string, Tokens[]>();
  private readonly scratch: Run;
  private readonly choices: Choices = new Map();
  /** The variables whose definitions the last mismatch rests on. */
  private readonly met = new Set<string>();
  private reach: Reach | undefined;
  private readonly active: string[] = [];
  /** The index of the variable that must take its fallback, or -1. */
  private forced = -1;
  /** Whether whitespace stands before the next token, taken over from a variable that it replaces. */
  private spaced = 0;
  private work: number;

  constructor(
    private readonly run: Run,
    private readonly limit: number,
  ) {
    const { tape, variables, automaton, maxDepth } = run;
    for (const [name, initial] of variables.initials) this.values.set(name, [initial]);
    for (const definition of variables.definitions) {
      const name = nameAt(tape, definition.name);
      const values = this.values.get(name);
      if (values === undefined) this.values.set(name, [definition]);
      else values.push(definition);
    }
    this.scratch = new Run(automaton, tape.scratch(), { build: false, validate: false, maxDepth });
    this.work = 2 * limit + WORK_PER_TOKEN * tape.count;
  }

  get exhausted(): boolean {
    return this.work < 0;
  }

  /** The text of the first expansion if no expansion matches, and else undefined. */
  mismatch(value: Noted, grammar: State, forced: number): string | undefined {
    const { tape } = this.scratch;
    let first: string | undefined;
    this.forced = forced;
    this.choices.clear();
    this.met.clear();
    for (let tries = 0; tries < MOST_CHOICES && !this.exhausted; tries++) {
      tape.count = this.spaced = this.active.length = 0;
      const outcome = this.expand(value.plan, value.from, value.to, 0);
      this.work -= tape.count;
      if (outcome === Outcome.TooLarge) this.reportLimit(value);
      if (outcome !== Outcome.Expanded || this.matches(value.plan, grammar)) return undefined;
      first ??= this.text();
      if (!advance(this.choices)) return first;
    }
    return undefined;
  }

  /** Whether a definition of each variable in the last mismatch reaches the value. */
  isSure({ from }: Noted): boolean {
    const reach = (this.reach ??= new Reach(this.run.tape, this.run.variables));
    return [...this.met].every((name) => reach.reaches(name, from));
  }

  private matches({ wide }: DeclarationPlan, grammar: State): boolean {
    const { scratch } = this;
    const { tape } = scratch;
    // Ending the tape with a copy of the file's own end makes it whole.
    tape.copy(this.run.tape, this.run.tape.count);
    const count = --tape.count;
    scratch.steps.top = 0;
    return (scratch.match(grammar, 0, count) ?? (wide && scratch.match(wide, 0, count))) !== undefined;
  }

  private text(): string {
    const { tape } = this.scratch;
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

  private reportLimit({ from, to }: Tokens): void {
    const message = `With its variables put in, this value is past the limit of ${this.limit} tokens. The option maxExpansion raises it.`;
    this.run.problems.push({ code: 'expansion-limit', message, ...span(this.run.tape, from, to) });
    this.work = -1;
  }

  private expand(plan: DeclarationPlan, from: number, to: number, depth: number): Outcome {
    const { tape, automaton, maxDepth } = this.run;
    const output = this.scratch.tape;
    if (depth > maxDepth || --this.work < 0) return Outcome.Unsure;
    for (let index = from; index < to; index = tape.after(index)) {
      const kind: Kind = tape.kinds[index];
      if (index > from) this.spaced |= tape.flags[index] & Flag.SpaceBefore;
      if (kind === Kind.Function && tape.word(index) === plan.variable) {
        const outcome = this.substitute(plan, index, depth);
        if (outcome !== Outcome.Expanded) return outcome;
        continue;
      }
      const edges = automaton.candidates(plan.substitution as State, tape, index, to);
      for (const { token } of edges)
        if (token === undefined || passes(token, tape, index)) return Outcome.Unsure;
      if (output.count >= this.limit) return Outcome.TooLarge;
      const copy = output.copy(tape, index);
      output.flags[copy] = (output.flags[copy] & ~Flag.SpaceBefore) | this.spaced;
      this.spaced = 0;
      if (!opensBracket(kind)) continue;
      const outcome = this.expand(plan, index + 1, tape.links[index], depth + 1);
      if (outcome !== Outcome.Expanded) return outcome;
      const closer = output.copy(tape, tape.links[index]);
      output.links[copy] = closer;
    }
    return Outcome.Expanded;
  }

  private substitute(plan: DeclarationPlan, opener: number, depth: number): Outcome {
    const { tape, automaton } = this.run;
    if (tape.kinds[opener + 1] !== Kind.Ident) return Outcome.Unsure;
    const name = tape.name(opener + 1);
    const closer = tape.links[opener];
    const values = opener === this.forced ? undefined : this.values.get(name);
    if (values === undefined) {
      // Only a fallback that is being checked, or one beside it, stands in for a value from elsewhere.
      const usable = this.forced >= 0 && this.active.length === 0 && opener + 3 < closer;
      return usable ? this.expand(plan, opener + 3, closer, depth + 1) : Outcome.Unsure;
    }
    if (this.active.includes(name)) return Outcome.Unsure;
    this.met.add(name);
    let choice = this.choices.get(name);
    if (choice === undefined) this.choices.set(name, (choice = { index: 0, count: values.length }));
    const { from, to } = values[choice.index];
    if (from === to || (plan.wide && automaton.mayStart(plan.wide, tape, from, to))) return Outcome.Unsure;
    this.active.push(name);
    const outcome = this.expand(plan, from, to, depth + 1);
    this.active.pop();
    return outcome;
  }
}

function checkUse(run: Run, expander: Expander, use: Noted, grammar: State): boolean {
  const { tape } = run;
  const { from, to, plan } = use;
  const warn = (code: string, message: string, first: number, end: number): false => {
    if (expander.isSure(use))
      run.problems.push({ code, severity: 'warning', message, ...span(tape, first, end) });
    return false;
  };
  const subject = (): string => quote(nameAt(tape, use.name));

  const expanded = expander.mismatch(use, grammar, -1);
  if (expanded !== undefined) {
    return warn(
      'invalid-substitution',
      `No definition in this file makes this valid for ${subject()}. It would be ${quote(expanded)}.`,
      from,
      to,
    );
  }
  for (let index = from; index < to; index++) {
    if (
      tape.kinds[index] !== Kind.Function ||
      index + 3 >= tape.links[index] ||
      tape.word(index) !== plan.variable
    )
      continue;
    const withFallback = expander.mismatch(use, grammar, index);
    if (withFallback === undefined) continue;
    const message = `With its fallback this is not valid for ${subject()}. It would be ${quote(withFallback)}.`;
    return warn('invalid-fallback', message, from, to);
  }
  return true;
}

/** Warns of computed values that cannot match, and of values that do not fit their registered name. */
export function checkVariables(run: Run, limit: number): void {
  const { tape, variables } = run;
  if (variables.uses.length === 0 && variables.registered.size === 0) return;
  const expander = new Expander(run, limit);

  // Frameworks repeat a few values many times over.
  const fine = new Map<State, Set<string>>();
  for (const use of variables.uses) {
    if (expander.exhausted) return;
    const grammar = use.grammar as State;
    const text = tape.source.slice(tape.starts[use.from], tape.ends[use.to - 1]);
    let texts = fine.get(grammar);
    if (texts === undefined) fine.set(grammar, (texts = new Set()));
    if (!texts.has(text) && checkUse(run, expander, use, grammar)) texts.add(text);
  }

  for (const definition of variables.registered.size > 0 ? variables.definitions : []) {
    const name = nameAt(tape, definition.name);
    const registration = variables.registered.get(name);
    const expanded = registration && expander.mismatch(definition, registration.grammar, -1);
    if (registration === undefined || expanded === undefined || !expander.isSure(definition)) continue;
    const message = `${quote(name)} is registered as ${registration.subject}, which ${quote(expanded)} is not.`;
    run.problems.push({
      code: 'invalid-registered-value',
      severity: 'warning',
      message,
      ...span(tape, definition.from, definition.to),
    });
  }
}
