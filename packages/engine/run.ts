import type { Rejection, RuleContext } from '../combinators/index.js';
import type { Tape } from '../lexer/index.js';
import type { Node } from '../tree/index.js';
import type { Automaton } from './automaton/automaton.js';
import { Frame, type State } from './automaton/state.js';
import { Assembler } from './building/assembler.js';
import { Builder } from './building/builder.js';
import { RunEffects } from './effects.js';
import { Stacks } from './integers.js';
import { DEFAULT_LIMITS } from './limits.js';
import { type Match, Steps } from './matching/match.js';
import { Matcher, type MatchLimits, PastLimit } from './matching/matcher.js';
import { Diagnostics } from './reporting/diagnostics.js';
import { explain } from './reporting/explain.js';
import { lexicalFault, nestingLimit, transitionLimit } from './reporting/faults.js';
import type { Located } from './reporting/wording.js';
import { StatementContext } from './statements/context.js';
import { Plans } from './statements/plans.js';
import { Variables } from './statements/variables.js';

export interface Settings {
  build: boolean;
  validate: boolean;
  maxDepth: number;
  maxTransitions?: number;
  maxDiagnostics?: number;
  /** The codes that do not count towards `maxDiagnostics`. */
  ignore?: readonly string[];
  facts?: Iterable<readonly [string, unknown]>;
}

/** One reading of one text. It joins the matcher, the builder, the diagnostics and the statement's context. */
export class Run {
  readonly context = new StatementContext();
  readonly variables = new Variables();
  readonly stacks = Stacks.take();
  readonly diagnostics: Diagnostics;
  readonly limits: MatchLimits;
  readonly plans: Plans;
  readonly steps: Steps;
  readonly matcher: Matcher;
  readonly builder: Builder;
  readonly ruleContext: RuleContext;
  /** The limit that the last match hit, if it did. */
  private passed: PastLimit | undefined;

  constructor(
    readonly automaton: Automaton,
    readonly tape: Tape,
    settings: Settings,
  ) {
    const {
      maxDepth,
      maxTransitions = DEFAULT_LIMITS.maxTransitions,
      maxDiagnostics = Infinity,
      ignore = [],
    } = settings;
    const effects = new RunEffects(this);
    this.diagnostics = new Diagnostics(settings.validate, maxDiagnostics, ignore);
    this.limits = { maxDepth, maxTransitions };
    this.plans = Plans.of(automaton);
    this.steps = new Steps(automaton.actions, this.stacks.steps);
    this.matcher = new Matcher(
      automaton,
      tape,
      this.stacks.trail,
      this.steps,
      this.limits,
      (rule, match, to) => rule.test(effects.built(match, to).value as never, this.ruleContext),
    );
    this.builder = new Builder(tape, new Assembler(tape, this.stacks), this.steps, effects, settings.build);
    this.ruleContext = {
      dialect: automaton.dialect,
      source: tape.source,
      places: this.context.places,
      facts: new Map(settings.facts),
      accepts: (rule, node) =>
        this.match(automaton.entry(rule), tape.indexAt(node.start), tape.indexAt(node.end)) !== undefined,
      follows: (rule, node) =>
        this.match(automaton.entry(rule, Frame.Return), tape.indexAt(node.end), tape.count) !== undefined,
      register: (name, { rule, subject, initial }) => {
        if (rule !== undefined) this.variables.register(name, automaton.entry(rule), subject);
        if (initial !== undefined)
          this.variables.defineInitial(name, tape.indexAt(initial.start), tape.indexAt(initial.end));
      },
    };
  }

  get isPastLimit(): boolean {
    return this.passed !== undefined;
  }

  match(state: State, from: number, to: number): Match | undefined {
    this.passed = undefined;
    if ((state.refused & (1 << (from < to ? this.tape.kinds[from] : 0))) !== 0) return undefined;
    try {
      return this.matcher.match(state, from, to, this.builder.enabled);
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      this.passed = error;
      return undefined;
    }
  }

  /** Reads tokens with a rule. If it rejects them, reports why and keeps them as a `Raw` node. */
  read(state: State, from: number, to: number, rejection: Rejection): Node | undefined {
    const match = this.match(state, from, to);
    if (match !== undefined) return this.builder.commit(match, to);
    this.reject(state, from, to, rejection);
    return this.builder.raw(from, to);
  }

  /** Reports why the last match, which was of these tokens, failed. What starts `anywhere` may have been meant too. */
  reject(state: State, from: number, to: number, rejection: Rejection, anywhere?: State): void {
    const { automaton, tape, diagnostics } = this;
    if (this.passed !== undefined) return this.reportLimit(this.passed);
    if (rejection.severity !== 'warning') diagnostics.drop();
    if (this.reportFault(from, to, rejection.severity) || diagnostics.full) return;
    if (!diagnostics.validate && !rejection.syntax) return;
    try {
      diagnostics.add(
        explain(automaton, tape, this.matcher.explain(state, from, to), from, to, rejection, anywhere),
      );
    } catch (error) {
      // To explain, a search follows ways that a match knows to be in vain.
      if (!(error instanceof PastLimit)) throw error;
      this.reportLimit(error);
    }
  }

  private reportLimit({ limit, position }: PastLimit): void {
    const problem = limit === 'maxDepth' ? nestingLimit : transitionLimit;
    this.diagnostics.add(problem(this.tape, position, this.limits[limit]));
  }

  /** Reports the first bad token or unclosed bracket among the tokens, if there is one. */
  reportFault(from: number, to: number, severity?: Located['severity']): boolean {
    const fault = lexicalFault(this.tape, from, to, this.limits.maxDepth);
    if (fault === undefined) return false;
    // A forgiving rule forgives a bad token, but not what reaches past its own text.
    const contained = fault.code !== 'unclosed-bracket' && fault.code !== 'nesting-limit';
    this.diagnostics.add(contained ? { ...fault, severity } : fault);
    return true;
  }
}
