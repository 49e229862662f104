import { Kind, type Tape } from '../../lexer/index.js';
import type { Leaf, Node } from '../../tree/index.js';
import type { RefineRule, ReportRule, Rule, ScanRule, TokenRule } from '../rule.js';
import { Assembly } from './assembly.js';
import { component, leaf, punctuationAt } from './leaves.js';
import { runScan, type Step } from './matcher.js';
import { type Shortcut, shortcutOf } from './shortcuts.js';
import { Act, type Action, Op, type Slot } from './state.js';

/** The parts of a match that are read, or reported on, only once it stands. */
export interface Effects {
  deferred(rule: Rule, from: number, to: number): Node | undefined;
  called(rule: RefineRule | ReportRule, match: Step, to: number): Node;
}

function isWatched(rule: Rule | undefined): rule is RefineRule | ReportRule {
  return rule?.kind === 'refine' || rule?.kind === 'report';
}

function inOrder(match: Step): Step[] {
  let length = 0;
  for (let step: Step | undefined = match; step !== undefined; step = step.previous) length++;
  const steps = new Array<Step>(length);
  for (let step: Step | undefined = match; step !== undefined; step = step.previous) steps[--length] = step;
  return steps;
}

/** Replays a match, to build its tree or only for its effects. */
export class Builder {
  private readonly open: Assembly[] = [];
  /** How many of `open` belong to builds around the current one. */
  private base = 0;
  private root: Node | undefined;

  constructor(
    private readonly tape: Tape,
    private readonly effects: Effects,
  ) {}

  /** The node of a match. `to` is the end of the bracket or value that it is in. */
  build(match: Step, to: number): Node {
    const { previous } = match;
    // A value of one token is the commonest match.
    if (
      previous !== undefined &&
      previous.previous === undefined &&
      previous.edge.actions.length === 0 &&
      previous.edge.op <= Op.Component
    ) {
      return this.nodeOf(previous, to);
    }
    const { base } = this;
    this.base = this.open.length;
    try {
      this.replay(match, to);
      return this.root as Node;
    } finally {
      while (this.open.length > this.base) this.open.pop();
      this.base = base;
    }
  }

  runEffects(match: Step, to: number): void {
    for (const { edge, position, next, inner } of inOrder(match)) {
      if (edge.op === Op.Deferred) this.effects.deferred(edge.rule as Rule, position, next);
      else if (isWatched(edge.rule)) this.effects.called(edge.rule, inner as Step, to);
      else if (inner?.effects)
        this.runEffects(inner, edge.op === Op.Enclosed ? this.tape.links[position] : to);
    }
  }

  private replay(match: Step, to: number): void {
    const steps = inOrder(match);
    for (let index = 0, done = 0; index < steps.length; index++) {
      const step = steps[index];
      const { op, actions, slot, collapses } = step.edge;
      const shortcut = collapses ? shortcutOf(step.edge, steps[index + 1].edge) : null;
      this.actAll(actions, done, shortcut === null ? actions.length : shortcut.from, step.position);
      done = shortcut === null ? 0 : shortcut.resume;
      if (shortcut !== null) this.place(this.operand(step, steps[index + 1], shortcut, to), shortcut.slot);
      else if (op === Op.Enclosed) this.enclosed(step);
      else if (op !== Op.Accept && slot !== undefined) this.place(this.nodeOf(step, to), slot);
    }
  }

  /** The node of a step, without the nodes around it that would collapse. */
  private operand(step: Step, next: Step, shortcut: Shortcut, to: number): Node {
    if (step.edge.op !== Op.Enclosed) return this.nodeOf(step, to);
    this.actAll(step.edge.actions, shortcut.to, step.edge.actions.length, step.position);
    this.enclosed(step);
    this.actAll(next.edge.actions, 0, shortcut.closed - 1, next.position);
    return (this.open.pop() as Assembly).finish();
  }

  private actAll(actions: readonly Action[], from: number, to: number, position: number): void {
    for (let index = from; index < to; index++) this.act(actions[index], position);
  }

  private act(action: Action, position: number): void {
    const { open, tape } = this;
    if (action.act === Act.Open) {
      open.push(new Assembly(tape.source, action.type, action.template, tape.starts[position]));
    } else if (action.act === Act.List) {
      open[open.length - 1].beginList(action.slot.field);
    } else {
      const assembly = open.pop() as Assembly;
      this.place(
        action.collapse && assembly.count === 1 ? assembly.collapse() : assembly.finish(),
        action.slot,
      );
    }
  }

  private place(node: Node, slot: Slot): void {
    const { open } = this;
    if (open.length === this.base) this.root = node;
    else if (slot.list) open[open.length - 1].append(node);
    else open[open.length - 1].set(slot.field, node);
  }

  private token(token: TokenRule, position: number): Leaf {
    return leaf(this.tape, position, token.leaf, token.words !== undefined);
  }

  private text(type: string, start: number, end: number, value: unknown): Leaf {
    return { type, start, end, value, raw: this.tape.source.slice(start, end) };
  }

  private enclosed({ edge, position, inner }: Step): void {
    const { tape } = this;
    const assembly = this.open[this.open.length - 1];
    const closer = tape.links[position];
    assembly.set(
      tape.kinds[position] === Kind.Function ? 'name' : 'open',
      this.token(edge.token as TokenRule, position),
    );
    this.replay(inner as Step, closer);
    if (closer < tape.count) assembly.set('close', punctuationAt(tape, closer));
  }

  private nodeOf({ edge, position, next, inner }: Step, to: number): Node {
    const { tape } = this;
    switch (edge.op) {
      case Op.Component:
        return component(tape, position);
      case Op.Call:
        return isWatched(edge.rule)
          ? this.effects.called(edge.rule, inner as Step, to)
          : this.build(inner as Step, to);
      case Op.Deferred:
        return this.effects.deferred(edge.rule as Rule, position, next) as Node;
      case Op.Scan:
        return this.text(
          'Scanned',
          tape.starts[position],
          tape.ends[next - 1],
          runScan(edge.rule as ScanRule, tape, position, to)?.value,
        );
      case Op.Space:
        return this.text(
          'Space',
          position > 0 ? tape.ends[position - 1] : tape.starts[position],
          tape.starts[position],
          ' ',
        );
      default:
        return this.token(edge.token as TokenRule, position);
    }
  }
}
