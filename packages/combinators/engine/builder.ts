import { Kind, type Tape } from '../../lexer/index.js';
import type { Leaf, Node } from '../../tree/index.js';
import type { RefineRule, ReportRule, Rule, ScanRule } from '../rule.js';
import type { Assembler } from './assembler.js';
import { runScan } from './conditions.js';
import type { Form, Slot } from './forms.js';
import { addLeaf, CLOSE, component, leaf, NAME, OPEN, punctuationAt } from './leaves.js';
import type { Match, Steps } from './match.js';
import { PlainLeaf } from './plain.js';
import { type Shortcut, shortcutOf } from './shortcuts.js';
import { Act, type Action, Op } from './state.js';

/** The parts of a match that are read, or reported on, only once it stands. */
export interface Effects {
  deferred(rule: Rule, from: number, to: number): Node | undefined;
  called(rule: RefineRule | ReportRule, match: Match, to: number): Node;
}

function isWatched(rule: Rule | undefined): rule is RefineRule | ReportRule {
  return rule?.kind === 'refine' || rule?.kind === 'report';
}

/** Replays a match, to build its tree or only for its effects. */
export class Builder {
  /** The open node around the current build, which is not to get its root. */
  private around: unknown;
  private root: Node | undefined;

  constructor(
    private readonly tape: Tape,
    private readonly assembler: Assembler,
    private readonly steps: Steps,
    private readonly effects: Effects,
  ) {}

  /** The node of a match. `to` is the end of the bracket or value that it is in. */
  build(match: Match, to: number): Node {
    const { around } = this;
    this.around = this.assembler.frame;
    this.replay(match, to);
    this.around = around;
    return this.root as Node;
  }

  runEffects(match: Match, to: number): void {
    const { takes, positions, inners } = this.steps;
    for (let step = this.steps.of(match); takes[step].op !== Op.Accept; step--) {
      const { op, rule } = takes[step];
      const inner = inners[step];
      if (op === Op.Deferred) this.effects.deferred(rule as Rule, positions[step], positions[step - 1]);
      else if (isWatched(rule)) this.effects.called(rule, inner as Match, to);
      else if (inner?.effects)
        this.runEffects(inner, op === Op.Enclosed ? this.tape.links[positions[step]] : to);
    }
  }

  private replay(match: Match, to: number): void {
    const { takes, positions } = this.steps;
    for (let step = this.steps.of(match), done = 0; ; step--) {
      const take = takes[step];
      const { op, actions, slot } = take;
      const shortcut = take.collapses ? shortcutOf(take, takes[step - 1]) : null;
      const due = shortcut === null ? actions.length : shortcut.from;
      if (done < due) this.act(actions, done, due, positions[step]);
      if (op === Op.Accept) return;
      done = shortcut === null ? 0 : shortcut.resume;
      if (op === Op.Enclosed) this.enclosed(step, shortcut);
      else if (slot !== undefined) this.taken(step, shortcut === null ? slot : shortcut.slot, to);
    }
  }

  private act(actions: readonly Action[], from: number, to: number, position: number): void {
    const { assembler } = this;
    for (let index = from; index < to; index++) {
      const action = actions[index];
      if (action.act === Act.Open) assembler.open(action.form as Form, this.tape.starts[position]);
      else if (action.act === Act.List) assembler.beginList(action.slot);
      else this.place(action.slot, assembler.close(action.collapse), assembler.start, assembler.end);
    }
  }

  private place(slot: Slot, node: Node, start: number, end: number): void {
    if (this.assembler.frame === this.around) this.root = node;
    else this.assembler.add(slot, node, start, end);
  }

  /** With a shortcut, it makes the bracket's own node too, without those around it that would collapse. */
  private enclosed(step: number, shortcut: Shortcut | null): void {
    const { takes, positions, inners } = this.steps;
    const take = takes[step];
    const position = positions[step];
    const { tape, assembler } = this;
    const closer = tape.links[position];
    if (shortcut !== null) this.act(take.actions, shortcut.to, take.actions.length, position);
    const opener = leaf(tape, position, take.leaf, take.folds);
    addLeaf(assembler, tape, tape.kinds[position] === Kind.Function ? NAME : OPEN, opener, position);
    this.replay(inners[step] as Match, closer);
    if (closer < tape.count) addLeaf(assembler, tape, CLOSE, punctuationAt(tape, closer), closer);
    if (shortcut === null) return;
    this.act(takes[step - 1].actions, 0, shortcut.closed - 1, positions[step - 1]);
    this.place(shortcut.slot, assembler.close(), assembler.start, assembler.end);
  }

  /** Places the node of what a step took. */
  private taken(step: number, slot: Slot, to: number): void {
    const { tape, assembler } = this;
    const take = this.steps.takes[step];
    const position = this.steps.positions[step];
    if (take.op < Op.Component) {
      this.place(
        slot,
        leaf(tape, position, take.leaf, take.folds),
        tape.starts[position],
        tape.ends[position],
      );
    } else if (take.op === Op.Component) {
      this.place(slot, component(assembler, tape, position), tape.starts[position], assembler.end);
    } else {
      const node = this.nodeOf(step, to);
      this.place(slot, node, node.start, node.end);
    }
  }

  private nodeOf(step: number, to: number): Node {
    const { tape, steps } = this;
    const take = steps.takes[step];
    const inner = steps.inners[step];
    const position = steps.positions[step];
    const end = steps.positions[step - 1];
    switch (take.op) {
      case Op.Call:
        return isWatched(take.rule)
          ? this.effects.called(take.rule, inner as Match, to)
          : this.build(inner as Match, to);
      case Op.Deferred:
        return this.effects.deferred(take.rule as Rule, position, end) as Node;
      case Op.Scan: {
        const rule = take.rule as ScanRule;
        const node = this.text(
          'Scanned',
          tape.starts[position],
          tape.ends[end - 1],
          runScan(rule, tape, position, to)?.value,
        );
        return rule.form === undefined ? node : Object.assign(node, { form: rule.form });
      }
      default:
        return this.text(
          'Space',
          position > 0 ? tape.ends[position - 1] : tape.starts[position],
          tape.starts[position],
          ' ',
        );
    }
  }

  private text(type: string, start: number, end: number, value: unknown): Leaf {
    return new PlainLeaf(type, start, end, value, this.tape.cut(start, end));
  }
}
