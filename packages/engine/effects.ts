// The parts of a match that are read, or reported on, only once it stands.

import type { RecoverRule, RefineRule, ReportRule, Rule } from '../combinators/index.js';
import type { Node } from '../tree/index.js';
import type { Effects } from './building/builder.js';
import type { Built, Match } from './matching/match.js';
import type { Run } from './run.js';
import { readDeclaration } from './statements/declarations.js';
import { readBlock } from './statements/statements.js';

export class RunEffects implements Effects {
  /** How many nodes are being built for a grammar's functions. */
  private asking = 0;
  /** What was recovered for them, by its first token. To read it again would double the work at each level. */
  private recovered: Map<number, { rule: Rule; to: number; built: Built }> | undefined;

  constructor(private readonly run: Run) {}

  deferred(rule: Rule, from: number, to: number): Node | undefined {
    const { run } = this;
    switch (rule.kind) {
      case 'recover':
        return this.recover(rule, from, to);
      case 'declaration':
        return readDeclaration(run, run.plans.declaration(rule), from, to, false);
      default:
        return readBlock(run, run.plans.block(rule, run.context.scope?.plan), from);
    }
  }

  called(rule: RefineRule | ReportRule, match: Match, to: number): Node {
    const { diagnostics, ruleContext } = this.run;
    const built = this.built(match, to);
    const node = built.value;
    if (rule.kind === 'report' && rule.quiet) return node;
    diagnostics.adopt(built);
    const problem = rule.kind === 'report' ? rule.problem(node as never, ruleContext) : undefined;
    if (problem !== undefined) diagnostics.invalid({ start: node.start, end: node.end, ...problem });
    return node;
  }

  /** Builds a match once for all who ask. What that reports counts only when the match is final. */
  built(match: Match, to: number): Built {
    if (match.built !== undefined) return match.built;
    const { diagnostics, builder } = this.run;
    this.asking++;
    match.built = diagnostics.capture(() => builder.forced(() => builder.build(match, to)));
    this.asking--;
    return match.built;
  }

  private recover(rule: RecoverRule, from: number, to: number): Node | undefined {
    const { run } = this;
    const { diagnostics } = run;
    if (this.asking === 0) diagnostics.mindLimit();
    let known = this.recovered?.get(from);
    if (known?.rule !== rule || known.to !== to) {
      const state = run.automaton.entry(rule.rule);
      if (this.asking === 0) return run.read(state, from, to, rule);
      known = { rule, to, built: diagnostics.capture(() => run.read(state, from, to, rule) as Node) };
      (this.recovered ??= new Map()).set(from, known);
    }
    diagnostics.adopt(known.built);
    return known.built.value;
  }
}
