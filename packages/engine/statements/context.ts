import type { ContentsPlan } from './plans.js';

/** The contents of a file or of a block, while they are read. */
export interface Scope {
  readonly plan: ContentsPlan;
  readonly outer: Scope | undefined;
  /** The at-keyword of the at-rule whose block it is, or -1. */
  readonly atRule: number;
  /** Whether it lies in an at-rule that a script only copies. The script lets that hold any statement. */
  readonly isCopied: boolean;
  /** The at-keyword of the statement before the one being read, or -1 if that is no at-rule. */
  previous: number;
}

/** Where the statement being read stands. */
export class StatementContext {
  scope: Scope | undefined;
  /** The place of each scope, outermost first. */
  readonly places: string[] = [];
  /** How far the file has come, for at-rules that must stand early. */
  stage = -Infinity;
  /** How many parts have been read that are not CSS. */
  scripted = 0;
  /** The first token of the statement that was begun last, and the contents that it is in. */
  lastStart = 0;
  lastPlan: ContentsPlan | undefined;

  enter(plan: ContentsPlan, atRule: number, isCopied: boolean): Scope {
    const outer = this.scope;
    this.places.push(plan.rule.place);
    return (this.scope = {
      plan,
      outer,
      atRule,
      isCopied: isCopied || outer?.isCopied === true,
      previous: -1,
    });
  }

  leave(): void {
    this.places.pop();
    this.scope = this.scope?.outer;
  }

  /** What diagnostics call the place, as in "not allowed inside a style rule". */
  get label(): string {
    return this.scope?.plan.rule.label ?? 'here';
  }

  /** The at-keywords of the at-rules around the statement, innermost first. */
  atRules(): number[] {
    const around = [];
    for (let { scope } = this; scope !== undefined; scope = scope.outer)
      if (scope.atRule >= 0) around.push(scope.atRule);
    return around;
  }
}
