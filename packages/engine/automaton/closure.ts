// The ε-closure of a state: every way from it to the next terminal without taking a token, best first.
//
// Given the next token, it enters only the rules whose FIRST set has that, which is a small part of most grammars.

import {
  GrammarError,
  type GroupRule,
  type GuardRule,
  type LazyRule,
  type NodeRule,
  type ReferenceRule,
  type RepeatRule,
  type Rule,
  type TokenRule,
} from '../../combinators/index.js';
import type { FirstSets, Resolver } from '../../compiler/index.js';
import { Kind } from '../../lexer/index.js';
import { isTested } from './conditions.js';
import type { NextToken } from './next-token.js';
import { asking, copyPath, type Path, tagged } from './path.js';
import { Act, Condition, type Edge, Frame, Op, type State } from './state.js';
import { COMMA, type Terminals } from './terminals.js';

/** What the closure needs of the dialect's automaton. */
export interface Starts {
  resolver: Resolver;
  firsts: FirstSets;
  terminals: Terminals;
  /** The state before a shaped rule, on a stack of its own. */
  start(rule: Rule, bottom: Frame.End | Frame.Return): State;
  isSummary(name: string): boolean;
}

/** No stack is this deep, so that a state, a depth and five bits of conditions make one number. */
const MOST_DEPTH = 2 ** 16;

/** Whether a rule on the stack must take a token, and has taken none yet. */
function needsToken(state: State, path: Path): boolean {
  return (
    state.depth > path.floor && (state.frame === Frame.NonEmpty || needsToken(state.below as State, path))
  );
}

function spacing(wanted: boolean | undefined): number {
  if (wanted === undefined) return 0;
  return wanted ? Condition.Space : Condition.NoSpace;
}

class Closure {
  readonly edges: Edge[] = [];
  private readonly seen = new Set<number>();

  constructor(
    private readonly starts: Starts,
    private readonly token: NextToken | undefined,
  ) {}

  /** Whether an equal path has been here already, and so has found all that this one would. */
  private revisits(state: State, path: Path, entering: boolean): boolean {
    if (path.lookaheads !== undefined) return false;
    const key = ((state.id * MOST_DEPTH + path.floor) * 32 + path.conditions) * 2 + Number(entering);
    if (this.seen.has(key)) return true;
    this.seen.add(key);
    return false;
  }

  /** Whether to go into a rule could lead to an edge. */
  private admits(rule: Rule): boolean {
    return this.token === undefined || this.token.suits(this.starts.firsts.of(rule));
  }

  private add(op: Op, next: State, path: Path, rule?: Rule, token?: TokenRule, inner?: State): void {
    if (next.mustBeEmpty) return;
    let target = next;
    while (target.frame >= Frame.Field) target = target.below as State;
    this.edges.push({
      op,
      rule,
      token,
      at: token === COMMA || next.frame === Frame.Item ? undefined : next,
      conditions: path.conditions,
      lookaheads: path.lookaheads,
      pick: path.pick,
      tags: path.tags,
      target,
      inner,
      effects: op === Op.Deferred || rule?.kind === 'report',
      summary: path.summary?.rule,
      action: -1,
    });
  }

  private takes(token: TokenRule): boolean {
    return this.token === undefined || this.token.is(token);
  }

  private addToken(token: TokenRule, next: State, path: Path): void {
    if (this.takes(token))
      this.add(isTested(token) ? Op.TestedToken : Op.Token, next, path, undefined, token);
  }

  private addOpaque(op: Op, rule: Rule, next: State, path: Path): void {
    const isExcepted = rule.kind === 'component' && this.token?.isExcepted(rule);
    if (!isExcepted && this.admits(rule)) this.add(op, next, path, rule);
  }

  /** Goes into `rule`, after which `next` is left to match. */
  private enter(rule: Rule, next: State, path: Path): void {
    const { starts } = this;
    switch (rule.kind) {
      case 'reference':
      case 'lazy':
        return this.reference(rule, next, path);
      case 'field':
        return this.enter(rule.rule, next.push(Frame.Field, rule), path);
      case 'choice':
        for (let index = 0; index < rule.options.length; index++)
          if (this.admits(rule.options[index])) this.enter(rule.options[index], next, path);
        return;
      case 'node':
        return this.enter(rule.rule, next.push(Frame.Node, rule), tagged(path, Act.Open, next));
      case 'keywords':
      case 'token':
        return this.addToken(starts.terminals.tokenOf(rule), next, path);
      case 'sequence':
        return this.sequence(rule, 0, next, path);
      case 'optional':
        if (this.admits(rule.rule)) this.enter(rule.rule, next.push(Frame.NonEmpty), path);
        return this.leave(next, path);
      case 'guard': {
        const onward = this.guarded(path, rule.spaceBefore, rule.when, rule.unless);
        return onward && this.enter(rule.rule, next.push(Frame.Guard, rule), onward);
      }
      case 'repeat':
        return this.repeat(rule, 0, next, tagged(path, Act.List, next));
      case 'anyOf':
      case 'allOf':
        return this.anyOrder(rule, 0n, next, path);
      case 'nonEmpty':
        return this.enter(rule.rule, next.push(Frame.NonEmpty), path);
      case 'enclosed': {
        const open = starts.terminals.tokenOf(rule.open);
        if (this.takes(open))
          this.add(Op.Enclosed, next, path, rule, open, starts.start(rule.rule, Frame.End));
        return;
      }
      case 'refine':
      case 'report':
        return this.add(Op.Call, next, path, rule, undefined, starts.start(rule.rule, Frame.Return));
      case 'comma':
        this.addToken(COMMA, next, asking(path, Condition.CommaBetween));
        return this.leave(next, asking(path, Condition.CommaOmitted));
      case 'component':
        return this.addOpaque(Op.Component, rule, next, path);
      case 'scan':
        return this.addOpaque(Op.Scan, rule, next, path);
      case 'space':
        return this.addOpaque(Op.Space, rule, next, asking(path, Condition.Space));
      case 'recover':
        return this.addOpaque(
          Op.Deferred,
          rule,
          next,
          asking(path, needsToken(next, path) ? Condition.NotAtEnd : 0),
        );
      case 'declaration':
      case 'contents':
      case 'groupContents':
        return this.addOpaque(Op.Deferred, rule, next, path);
      default:
        throw new GrammarError(`${rule.kind}() makes a statement, which only contents() can hold.`);
    }
  }

  /** Goes on with the top frame of `state`, whose inner rule has ended. */
  leave(state: State, path: Path): void {
    if (this.revisits(state, path, false)) return;
    const { frame, rule, position, below } = state;
    if (below === undefined) {
      const mayEnd = frame === Frame.Return || this.token === undefined || this.token.kind === Kind.Eof;
      return mayEnd ? this.add(Op.Accept, state, path) : undefined;
    }
    if (frame === Frame.NonEmpty && state.depth > path.floor) return;
    const onward = copyPath(path);
    if (below.depth < path.floor) onward.floor = below.depth;
    if (path.summary !== undefined && path.summary.depth >= state.depth) onward.summary = undefined;
    switch (frame) {
      case Frame.Before:
        return this.admits(rule as Rule) ? this.enter(rule as Rule, below, onward) : undefined;
      case Frame.Sequence:
        return this.sequence(rule as GroupRule, position as number, below, onward);
      case Frame.Repeat:
        return this.repeat(rule as RepeatRule, position as number, below, onward);
      case Frame.Item:
        return this.enter((rule as RepeatRule).rule, below.push(Frame.Repeat, rule, position), onward);
      case Frame.AnyOrder:
        return this.anyOrder(rule as GroupRule, position as bigint, below, onward);
      case Frame.Guard: {
        const { spaceAfter, followedBy, notFollowedBy } = rule as GuardRule;
        const guarded = this.guarded(onward, spaceAfter, followedBy, notFollowedBy);
        return guarded && this.leave(below, guarded);
      }
      case Frame.Node:
        onward.tags = { act: Act.Close, at: below, rule: rule as NodeRule, before: path.tags };
        return this.leave(below, onward);
      default:
        return this.leave(below, onward);
    }
  }

  /** The path with a guard's conditions, or undefined if the kind of the next token fails them. */
  private guarded(
    path: Path,
    space: boolean | undefined,
    wanted: Rule | undefined,
    unwanted: Rule | undefined,
  ): Path | undefined {
    let onward: Path | undefined = asking(path, spacing(space));
    if (wanted !== undefined) onward = this.lookingAhead(onward, wanted, true);
    return onward && unwanted ? this.lookingAhead(onward, unwanted, false) : onward;
  }

  private lookingAhead(path: Path, written: Rule, wanted: boolean): Path | undefined {
    const { starts, token } = this;
    const rule = starts.resolver.shaped(written);
    if (token !== undefined && !token.suitsKind(starts.firsts.of(rule))) return wanted ? undefined : path;
    const onward = copyPath(path);
    onward.lookaheads = (path.lookaheads ?? []).concat({ state: starts.start(rule, Frame.Return), wanted });
    return onward;
  }

  private sequence(rule: GroupRule, index: number, next: State, path: Path): void {
    const { parts } = rule;
    if (index === parts.length) return this.leave(next, path);
    if (!this.admits(parts[index])) return;
    this.enter(
      parts[index],
      index + 1 < parts.length ? next.push(Frame.Sequence, rule, index + 1) : next,
      path,
    );
  }

  private repeat(rule: RepeatRule, count: number, next: State, path: Path): void {
    if (count < rule.max) {
      // Without an upper bound, all counts from the lower one on are one state.
      const counted = rule.max === Infinity ? Math.min(count + 1, Math.max(rule.min, 1)) : count + 1;
      if (count > 0 && rule.separator !== undefined) {
        this.addToken(this.starts.terminals.tokenOf(rule), next.push(Frame.Item, rule, counted), path);
      } else if (this.admits(rule.rule)) {
        const again = next.push(Frame.Repeat, rule, counted);
        const mayBeEmpty = count < rule.min || rule.separator !== undefined;
        if (count === 0 && rule.min === 0 && mayBeEmpty) {
          // An empty text is no items, where it could also be one empty item.
          this.enter(rule.rule, next.push(Frame.NonEmpty).push(Frame.Repeat, rule, counted), path);
        } else {
          this.enter(rule.rule, mayBeEmpty ? again : again.push(Frame.NonEmpty), path);
        }
      }
    }
    if (count >= rule.min) this.leave(next, path);
  }

  /** Takes any unused part that is not empty. At the end `&&` needs the rest to match nothing. */
  private anyOrder(rule: GroupRule, used: bigint, next: State, path: Path): void {
    const { parts } = rule;
    const twins = this.starts.terminals.twinsIn(rule);
    const unused: Rule[] = [];
    const tried: number[] = [];
    for (let index = 0, bit = 1n; index < parts.length; index++, bit <<= 1n) {
      if ((used & bit) !== 0n) continue;
      const part = parts[index];
      unused.push(part);
      // Parts that are alike are used in order, or their permutations would multiply the states.
      if (next.mustBeEmpty || tried.includes(twins[index]) || !this.admits(part)) continue;
      tried.push(twins[index]);
      const onward = copyPath(path);
      onward.pick = { group: rule, part: index, used, next, outer: path.pick };
      this.enter(part, next.push(Frame.AnyOrder, rule, used | bit).push(Frame.NonEmpty), onward);
    }
    const mayBeEmpty = (part: Rule): boolean => this.starts.firsts.of(part).empty;
    if (rule.kind === 'anyOf' && used !== 0n) {
      this.leave(next, path);
    } else if (rule.kind === 'anyOf') {
      for (const part of unused.filter(mayBeEmpty)) this.enter(part, next.push(Frame.Empty), path);
    } else if (unused.every(mayBeEmpty)) {
      this.leave(
        unused.reduceRight((rest, part) => rest.push(Frame.Before, part), next.push(Frame.Empty)),
        path,
      );
    }
  }

  /** Inlines the target. Where the target is on the stack already it is called, which keeps stacks finite. */
  private reference(rule: ReferenceRule | LazyRule, next: State, path: Path): void {
    const { starts } = this;
    const target = starts.resolver.target(rule);
    let outer: State | undefined = next;
    while (outer !== undefined && !(outer.frame === Frame.Reference && outer.rule === target))
      outer = outer.below;
    if (outer !== undefined && outer.depth > path.floor) throw leftRecursion(rule);
    let inside = next;
    if (outer !== undefined) {
      this.add(Op.Call, next, path, rule, undefined, starts.start(rule, Frame.Return));
      if (!starts.firsts.of(target).empty) return;
      inside = next.push(Frame.Empty);
    }
    inside = inside.push(Frame.Reference, target);
    if (this.revisits(inside, path, true)) return;
    const summarised =
      this.token === undefined &&
      path.summary === undefined &&
      rule.kind === 'reference' &&
      starts.isSummary(rule.name);
    const onward = summarised ? copyPath(path) : path;
    if (summarised) onward.summary = { rule, depth: inside.depth };
    this.enter(target, inside, onward);
  }
}

export function leftRecursion(rule: Rule | undefined): GrammarError {
  const name = rule?.kind === 'reference' ? rule.name : 'A rule';
  return new GrammarError(`${name} is left-recursive: it can reach itself without taking a token.`);
}

/** The edges that may take `token`, or without one all edges. */
export function edgesOf(state: State, starts: Starts, token?: NextToken): Edge[] {
  const closure = new Closure(starts, token);
  closure.leave(state, {
    tags: undefined,
    conditions: 0,
    pick: undefined,
    lookaheads: undefined,
    floor: state.depth,
    summary: undefined,
  });
  return closure.edges;
}
