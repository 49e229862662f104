import type { Tape } from '../../lexer/index.js';
import type { Node } from '../../tree/index.js';
import type { RecoverRule, RefineRule, Rejection, ReportRule, Rule, RuleContext } from '../rule.js';
import { Assembler } from './building/assembler.js';
import type { Automaton } from './automaton/automaton.js';
import { Builder, type Effects } from './building/builder.js';
import { readDeclaration } from './statements/declarations.js';
import { explain } from './reporting/explain.js';
import { lexicalFault, nestingLimit, transitionLimit } from './reporting/faults.js';
import { type Located } from './reporting/wording.js';
import { rawNode } from './building/leaves.js';
import { Stacks } from './integers.js';
import { type Match, Steps } from './matching/match.js';
import { Matcher, PastLimit } from './matching/matcher.js';
import { type ContentsPlan, Plans } from './statements/plans.js';
import { Frame, type State } from './automaton/state.js';
import { Variables } from './statements/variables.js';
import { readBlock } from './statements/statements.js';
import { DEFAULT_LIMITS } from '../limits.js';

export interface Settings {
  /** Whether to build a tree. Without one, every method that gives a node gives undefined. */
  build: boolean;
  validate: boolean;
  maxDepth: number;
  maxTransitions?: number;
  maxDiagnostics?: number;
  /** The codes that do not count towards `maxDiagnostics`. */
  ignore?: readonly string[];
  facts?: Iterable<readonly [string, unknown]>;
}

/** One reading of one text. */
export class Run implements Effects {
  readonly problems: Located[] = [];
  readonly matcher: Matcher;
  readonly stacks = Stacks.take();
  readonly steps: Steps;
  readonly assembler: Assembler;
  readonly plans: Plans;
  build: boolean;
  /** Whether to report text that is well-formed but matches no grammar. */
  validate: boolean;
  /** The contents that the statement being read is in. */
  contents: ContentsPlan | undefined;
  /** How far the file has come, for at-rules that must stand early. */
  stage = -Infinity;
  /** The at-keywords of the at-rules around the statement being read, and of the one before it, or -1. */
  readonly around: number[] = [];
  previous = -1;
  /** The places of the contents around the statement being read. */
  readonly places: string[] = [];
  /** How many parts a browser would drop. It counts the same whatever is reported of them. */
  dropped = 0;
  /** How many parts have been read that are not CSS. */
  scripted = 0;
  /** How many at-rules around the statement a script only copies. It lets those hold any statement. */
  copying = 0;
  readonly variables = new Variables();
  readonly context: RuleContext;
  readonly maxDepth: number;
  /** Whether there are more problems than will be kept, so that no more are looked for. */
  full = false;
  /** How many problems have been counted, and how many of those will be kept. */
  private readonly counted = { all: 0, kept: 0 };
  private readonly builder: Builder;
  private readonly maxTransitions: number;
  /** The limit that the last match hit, if it did. */
  private passed: PastLimit | undefined;
  /** How many nodes are being built for a grammar's functions. */
  private asking = 0;
  /** What was recovered for them, by its first token. To read it again would double the work at each level. */
  private readonly recovered = new Map<number, { rule: Rule; to: number; node: Node; problems: Located[] }>();

  constructor(
    readonly automaton: Automaton,
    readonly tape: Tape,
    private readonly settings: Settings,
  ) {
    ({ build: this.build, validate: this.validate, maxDepth: this.maxDepth } = settings);
    this.maxTransitions = settings.maxTransitions ?? DEFAULT_LIMITS.maxTransitions;
    this.plans = Plans.of(automaton);
    this.context = {
      dialect: automaton.dialect,
      source: tape.source,
      places: this.places,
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
    this.steps = new Steps(automaton.takes, this.stacks.steps);
    this.assembler = new Assembler(tape, this.stacks);
    this.builder = new Builder(tape, this.assembler, this.steps, this);
    this.matcher = new Matcher(
      automaton,
      tape,
      this.stacks.trail,
      this.steps,
      { maxDepth: this.maxDepth, maxTransitions: this.maxTransitions },
      (rule, match, to) => rule.test(this.built(match, to).node as never, this.context),
    );
  }

  match(state: State, from: number, to: number): Match | undefined {
    this.passed = undefined;
    if ((state.refused & (1 << (from < to ? this.tape.kinds[from] : 0))) !== 0) return undefined;
    try {
      return this.matcher.match(state, from, to, this.build);
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      this.passed = error;
      return undefined;
    }
  }

  /** Makes a match final: builds its node, and reads and reports what it put off. */
  commit(match: Match, to: number): Node | undefined {
    if (this.build) return this.builder.build(match, to);
    if (match.effects) this.builder.runEffects(match, to);
    return undefined;
  }

  /** Reads tokens with a rule. If it rejects them, reports why and keeps them as a `Raw` node. */
  read(state: State, from: number, to: number, rejection: Rejection): Node | undefined {
    const match = this.match(state, from, to);
    if (match !== undefined) return this.commit(match, to);
    this.reject(state, from, to, rejection);
    return this.raw(from, to);
  }

  raw(from: number, to: number): Node | undefined {
    return this.build ? rawNode(this.assembler, this.tape, from, to) : undefined;
  }

  /** Reports why the last match, which was of these tokens, failed. What starts `anywhere` may have been meant too. */
  reject(state: State, from: number, to: number, rejection: Rejection, anywhere?: State): void {
    const { automaton, tape, problems } = this;
    if (this.passed !== undefined) return this.reportLimit(this.passed);
    if (rejection.severity !== 'warning') this.dropped++;
    if (this.reportFault(from, to, rejection.severity) || this.full) return;
    if (!this.validate && !rejection.syntax) return;
    try {
      problems.push(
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
    this.problems.push(problem(this.tape, position, this[limit]));
  }

  /** Reports the first bad token or unclosed bracket among the tokens, if there is one. */
  reportFault(from: number, to: number, severity?: Located['severity']): boolean {
    const fault = lexicalFault(this.tape, from, to, this.maxDepth);
    if (fault === undefined) return false;
    // A forgiving rule forgives a bad token, but not what reaches past its own text.
    const contained = fault.code !== 'unclosed-bracket' && fault.code !== 'nesting-limit';
    this.problems.push(contained ? { ...fault, severity } : fault);
    return true;
  }

  /** Reports text that is well-formed, but that the grammar does not allow. */
  invalid(problem: Located): void {
    if (problem.severity !== 'warning') this.dropped++;
    if (this.validate || problem.syntax) this.problems.push(problem);
  }

  /** Stops validating once the limit on diagnostics is passed. Call it between statements. */
  mindLimit(): void {
    const { problems, counted } = this;
    const { maxDiagnostics = Infinity, ignore = [] } = this.settings;
    if (problems.length <= maxDiagnostics) return;
    while (counted.all < problems.length) if (!ignore.includes(problems[counted.all++].code)) counted.kept++;
    this.full ||= counted.kept > maxDiagnostics;
    if (this.full) this.validate = false;
  }

  /** Does `work` with only syntax errors reported. */
  unvalidated<T, Rest extends unknown[]>(work: (run: Run, ...rest: Rest) => T, ...rest: Rest): T {
    const { validate } = this;
    this.validate = false;
    try {
      return work(this, ...rest);
    } finally {
      this.validate = validate;
    }
  }

  /** Does `work` with a tree built. A grammar's functions get a node even when the caller wants none. */
  building<T, Rest extends unknown[]>(work: (run: Run, ...rest: Rest) => T, ...rest: Rest): T {
    const { build } = this;
    this.build = true;
    try {
      return work(this, ...rest);
    } finally {
      this.build = build;
    }
  }

  /** Whether an error has been reported since there were `count` problems. */
  failedSince(count: number): boolean {
    const { problems } = this;
    for (let index = count; index < problems.length; index++)
      if (problems[index].severity !== 'warning') return true;
    return false;
  }

  deferred(rule: Rule, from: number, to: number): Node | undefined {
    switch (rule.kind) {
      case 'recover':
        return this.recover(rule, from, to);
      case 'declaration':
        return readDeclaration(this, this.plans.declaration(rule), from, to, false);
      default:
        return readBlock(this, this.plans.block(rule, this.contents), from);
    }
  }

  called(rule: RefineRule | ReportRule, match: Match, to: number): Node {
    const { node, problems, dropped } = this.built(match, to);
    if (rule.kind === 'report' && rule.quiet) return node;
    this.dropped += dropped;
    for (const problem of problems) this.problems.push(problem);
    const problem = rule.kind === 'report' ? rule.problem(node as never, this.context) : undefined;
    if (problem !== undefined) this.invalid({ start: node.start, end: node.end, ...problem });
    return node;
  }

  private recover(rule: RecoverRule, from: number, to: number): Node | undefined {
    if (this.asking === 0) this.mindLimit();
    const known = this.recovered.get(from);
    if (known?.rule === rule && known.to === to) {
      for (const problem of known.problems) this.problems.push(problem);
      return known.node;
    }
    const { length } = this.problems;
    const node = this.read(this.automaton.entry(rule.rule), from, to, rule);
    if (this.asking > 0)
      this.recovered.set(from, { rule, to, node: node as Node, problems: this.problems.slice(length) });
    return node;
  }

  /** Builds a match once for all who ask. What that reports counts only when the match is final. */
  private built(match: Match, to: number): NonNullable<Match['built']> {
    if (match.built !== undefined) return match.built;
    const { length } = this.problems;
    const { dropped } = this;
    this.asking++;
    const node = this.building(() => this.builder.build(match, to));
    this.asking--;
    match.built = { node, problems: this.problems.splice(length), dropped: this.dropped - dropped };
    this.dropped = dropped;
    return match.built;
  }
}
