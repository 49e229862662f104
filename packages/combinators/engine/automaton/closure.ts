// Finds a state's edges: every way from it to the next terminal without taking a token, best first.

import { Kind } from '../../../lexer/index.js';
import { GrammarError } from '../../problem.js';
import type { Resolver } from '../../resolve.js';
import type {
  GroupRule,
  GuardRule,
  LazyRule,
  ReferenceRule,
  RepeatRule,
  Rule,
  TokenRule,
} from '../../rule.js';
import { keywordSet, punctuation } from '../../terminals.js';
import { isTested } from './conditions.js';
import { acting, asking, copyPath, type Path } from './path.js';
import { fieldOf, slotOf } from '../building/forms.js';
import { Act, Condition, type Edge, Frame, type Lookahead, Op, type State } from './state.js';

/** What the closure needs of the dialect's automaton. */
export interface Starts {
  resolver: Resolver;
  /** The state before a shaped rule, on a stack of its own. */
  start(rule: Rule, bottom: Frame.End | Frame.Return): State;
  isSummary(name: string): boolean;
}

/** No stack is this deep, so that a state, a depth and five bits of conditions make one number. */
const MOST_DEPTH = 2 ** 16;
const tokens = new WeakMap<Rule, TokenRule>();
const COMMA = punctuation(',') as TokenRule;

/** The token that stands for a keyword set, or for a repeat's separator. */
function tokenOf(rule: Rule): TokenRule {
  let token = tokens.get(rule);
  if (token !== undefined) return token;
  if (rule.kind === 'keywords')
    token = { kind: 'token', token: Kind.Ident, leaf: 'Keyword', words: rule.words, label: '' };
  else {
    const separator = (rule as RepeatRule).separator as string;
    token = /^[a-z]/.test(separator) ? tokenOf(keywordSet(separator)) : (punctuation(separator) as TokenRule);
  }
  tokens.set(rule, token);
  return token;
}

const uniforms = new WeakMap<TokenRule, TokenRule>();

/** A copy with every field, so that the hot loops see tokens of one shape. */
function uniform(rule: TokenRule): TokenRule {
  let copy = uniforms.get(rule);
  if (copy === undefined) {
    const { kind, token, leaf, label, words, except, range, scales, strict, prefix, pattern } = rule;
    uniforms.set(
      rule,
      (copy = { kind, token, leaf, label, words, except, range, scales, strict, prefix, pattern }),
    );
  }
  return copy;
}

/** Equal for parts that match the same text, as far as that is plain to see. */
function signature(part: Rule): unknown {
  if (part.kind === 'field') return signature(part.rule);
  if (part.kind === 'optional')
    return typeof signature(part.rule) === 'string' ? `${signature(part.rule) as string}?` : part;
  const plain =
    part.kind === 'reference' || part.kind === 'keywords' || (part.kind === 'token' && !part.pattern);
  return plain ? JSON.stringify(part) : part;
}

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

function describe({ name, range }: ReferenceRule): string {
  if (range === undefined) return name;
  const bound = (value: number): string =>
    Number.isFinite(value) ? `${value}${range.unit ?? ''}` : value < 0 ? '-∞' : '∞';
  return `${name.slice(0, -1)} [${bound(range.min)},${bound(range.max)}]>`;
}

class Closure {
  readonly edges: Edge[] = [];
  private readonly seen = new Set<number>();

  constructor(private readonly starts: Starts) {}

  /** Whether an equal path has been here already, and so has found all that this one would. */
  private revisits(state: State, path: Path, entering: boolean): boolean {
    if (path.lookaheads !== undefined) return false;
    const key = ((state.id * MOST_DEPTH + path.floor) * 32 + path.conditions) * 2 + Number(entering);
    return this.seen.size === this.seen.add(key).size;
  }

  private add(op: Op, next: State, path: Path, rule?: Rule, token?: TokenRule, inner?: State): void {
    if (next.mustBeEmpty) return;
    let target = next;
    while (target.frame >= Frame.Field) target = target.below as State;
    const isSeparator = token === COMMA || next.frame === Frame.Item;
    this.edges.push({
      op,
      rule,
      token: token && uniform(token),
      slot: isSeparator ? undefined : next.slot,
      conditions: path.conditions,
      lookaheads: path.lookaheads,
      pick: path.pick,
      actions: path.actions,
      target,
      inner,
      effects: op === Op.Deferred || rule?.kind === 'report',
      summary: path.summary?.name,
      take: -1,
    });
  }

  private addToken(token: TokenRule, next: State, path: Path): void {
    this.add(isTested(token) ? Op.TestedToken : Op.Token, next, path, undefined, token);
  }

  /** Goes into `rule`, after which `next` is left to match. */
  private enter(rule: Rule, next: State, path: Path): void {
    switch (rule.kind) {
      case 'keywords':
        return this.addToken(tokenOf(rule), next, path);
      case 'token':
        return this.addToken(rule, next, path);
      case 'component':
        return this.add(Op.Component, next, path, rule);
      case 'scan':
        return this.add(Op.Scan, next, path, rule);
      case 'space':
        return this.add(Op.Space, next, asking(path, Condition.Space), rule);
      case 'comma':
        this.addToken(COMMA, next, asking(path, Condition.CommaBetween));
        return this.leave(next, asking(path, Condition.CommaOmitted));
      case 'enclosed':
        return this.add(Op.Enclosed, next, path, rule, rule.open, this.starts.start(rule.rule, Frame.End));
      case 'refine':
      case 'report':
        return this.add(Op.Call, next, path, rule, undefined, this.starts.start(rule.rule, Frame.Return));
      case 'recover':
        return this.add(
          Op.Deferred,
          next,
          asking(path, needsToken(next, path) ? Condition.NotAtEnd : 0),
          rule,
        );
      case 'declaration':
      case 'contents':
      case 'groupContents':
        return this.add(Op.Deferred, next, path, rule);
      case 'sequence':
        return this.sequence(rule, 0, next, path);
      case 'anyOf':
      case 'allOf':
        return this.anyOrder(rule, 0n, next, path);
      case 'choice':
        for (const option of rule.options) this.enter(option, next, path);
        return;
      case 'optional':
        this.enter(rule.rule, next.push(Frame.NonEmpty), path);
        return this.leave(next, path);
      case 'nonEmpty':
        return this.enter(rule.rule, next.push(Frame.NonEmpty), path);
      case 'repeat':
        return this.repeat(rule, 0, next, acting(path, Act.List, slotOf(fieldOf(next.slot), true)));
      case 'field':
        return this.enter(rule.rule, next.push(Frame.Field, rule), path);
      case 'node':
        return this.enter(rule.rule, next.push(Frame.Node, rule), acting(path, Act.Open, next.slot));
      case 'guard':
        return this.enter(
          rule.rule,
          next.push(Frame.Guard, rule),
          this.guarded(path, rule.spaceBefore, rule.when, rule.unless),
        );
      case 'reference':
      case 'lazy':
        return this.reference(rule, next, path);
      default:
        throw new GrammarError(`${rule.kind}() makes a statement, which only contents() can hold.`);
    }
  }

  /** Goes on with the top frame of `state`, whose inner rule has ended. */
  leave(state: State, path: Path): void {
    if (this.revisits(state, path, false)) return;
    const { frame, rule, position, below } = state;
    if (below === undefined) return this.add(Op.Accept, state, path);
    if (frame === Frame.NonEmpty && state.depth > path.floor) return;
    const onward = copyPath(path);
    onward.floor = Math.min(path.floor, below.depth);
    if (path.summary !== undefined && path.summary.depth >= state.depth) onward.summary = undefined;
    switch (frame) {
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
        return this.leave(below, this.guarded(onward, spaceAfter, followedBy, notFollowedBy));
      }
      default:
        if (rule?.kind === 'node' && frame === Frame.Node)
          onward.actions = { act: Act.Close, slot: below.slot, rule, before: path.actions };
        return this.leave(below, onward);
    }
  }

  private guarded(
    path: Path,
    space: boolean | undefined,
    wanted: Rule | undefined,
    unwanted: Rule | undefined,
  ): Path {
    const onward = asking(path, spacing(space));
    if (wanted !== undefined) onward.lookaheads = this.lookingAhead(onward, wanted, true);
    if (unwanted !== undefined) onward.lookaheads = this.lookingAhead(onward, unwanted, false);
    return onward;
  }

  private lookingAhead({ lookaheads = [] }: Path, rule: Rule, wanted: boolean): Lookahead[] {
    return lookaheads.concat({
      state: this.starts.start(this.starts.resolver.shaped(rule), Frame.Return),
      wanted,
    });
  }

  private sequence(rule: GroupRule, index: number, next: State, path: Path): void {
    const { parts } = rule;
    if (index === parts.length) this.leave(next, path);
    else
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
        this.addToken(tokenOf(rule), next.push(Frame.Item, rule, counted), path);
      } else {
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
    const unused = rule.parts
      .map((part, index) => ({ part, index, after: used | (1n << BigInt(index)) }))
      .filter(({ after }) => after !== used);
    const tried = new Set<unknown>();
    for (const { part, index, after } of next.mustBeEmpty ? [] : unused) {
      // Parts that are alike are used in order, or their permutations would multiply the states.
      if (tried.size === tried.add(signature(part)).size) continue;
      const onward = copyPath(path);
      onward.pick = { group: rule, part: index, used, next, outer: path.pick };
      this.enter(part, next.push(Frame.AnyOrder, rule, after).push(Frame.NonEmpty), onward);
    }
    if (rule.kind === 'allOf') {
      let rest = next.push(Frame.Empty);
      for (const { part } of unused.toReversed()) rest = rest.push(Frame.Sequence, alone(part), 0);
      this.leave(rest, path);
    } else if (used !== 0n) {
      this.leave(next, path);
    } else {
      for (const { part } of unused) this.enter(part, next.push(Frame.Empty), path);
    }
  }

  /** Inlines the target. Where the target is on the stack already it is called, which keeps stacks finite. */
  private reference(rule: ReferenceRule | LazyRule, next: State, path: Path): void {
    const target = this.starts.resolver.target(rule);
    let outer: State | undefined = next;
    while (outer !== undefined && !(outer.frame === Frame.Reference && outer.rule === target))
      outer = outer.below;
    if (outer !== undefined && outer.depth > path.floor) throw leftRecursion(rule);
    let inside = next;
    if (outer !== undefined) {
      this.add(Op.Call, next, path, rule, undefined, this.starts.start(rule, Frame.Return));
      inside = next.push(Frame.Empty);
    }
    inside = inside.push(Frame.Reference, target);
    if (this.revisits(inside, path, true)) return;
    const summarised =
      path.summary === undefined && rule.kind === 'reference' && this.starts.isSummary(rule.name);
    const onward = summarised ? copyPath(path) : path;
    if (summarised) onward.summary = { name: describe(rule), depth: inside.depth };
    this.enter(target, inside, onward);
  }
}

const singles = new WeakMap<Rule, GroupRule>();

/** A sequence of one part: the frame that says "this rule comes next". */
export function alone(rule: Rule): GroupRule {
  let single = singles.get(rule);
  if (single === undefined) singles.set(rule, (single = { kind: 'sequence', parts: [rule] }));
  return single;
}

export function leftRecursion(rule: Rule | undefined): GrammarError {
  const name = rule?.kind === 'reference' ? rule.name : 'A rule';
  return new GrammarError(`${name} is left-recursive: it can reach itself without taking a token.`);
}

export function edgesOf(state: State, starts: Starts): Edge[] {
  const closure = new Closure(starts);
  closure.leave(state, {
    actions: undefined,
    conditions: 0,
    pick: undefined,
    lookaheads: undefined,
    floor: state.depth,
    summary: undefined,
  });
  return closure.edges;
}
