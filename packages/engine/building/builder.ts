import { Kind, type Tape } from '../../lexer/index.js';
import { bindForm, type Node, type Space, walk } from '../../tree/index.js';
import type { RefineRule, ReportRule, Rule, ScanRule } from '../../combinators/index.js';
import type { Assembler } from './assembler.js';
import { runScan } from '../automaton/conditions.js';
import { addComponent, addLeaf, CLOSE, leaf, NAME, OPEN, punctuationAt, rawNode } from './leaves.js';
import type { Match, Steps } from '../matching/match.js';
import { PlainLeaf } from './plain.js';
import { Op } from '../automaton/state.js';
import { Do, Part } from './actions.js';

/** The parts of a match that are read, or reported on, only once it stands. */
export interface Effects {
  deferred(rule: Rule, from: number, to: number): Node | undefined;
  called(rule: RefineRule | ReportRule, match: Match, to: number): Node;
}

function isWatched(rule: Rule): rule is RefineRule | ReportRule {
  return rule.kind === 'refine' || rule.kind === 'report';
}

/** Two rules may both ask for the same whitespace. Its text goes to the first, which ended at `cursor`. */
function yieldSpace(node: Node, cursor: number): void {
  walk(node, (each, { skip }) => {
    if (each.start >= cursor) return skip();
    each.start = cursor;
    if (each.type === 'Space') (each as Space).raw = '';
  });
}

/** Replays a match, to build its tree or only for its effects. */
export class Builder {
  constructor(
    readonly tape: Tape,
    readonly assembler: Assembler,
    private readonly steps: Steps,
    private readonly effects: Effects,
    /** Whether a tree is wanted. Without one, every method that may give no node gives none. */
    public enabled: boolean,
  ) {}

  /** Does `work` with a tree built. A grammar's functions get a node even when the caller wants none. */
  forced<T>(work: () => T): T {
    const { enabled } = this;
    this.enabled = true;
    try {
      return work();
    } finally {
      this.enabled = enabled;
    }
  }

  /** Makes a match final: builds its node, and reads and reports what it put off. */
  commit(match: Match, to: number): Node | undefined {
    if (this.enabled) return this.build(match, to);
    if (match.effects) this.runEffects(match, to);
    return undefined;
  }

  /** Keeps tokens that no rule took. */
  raw(from: number, to: number): Node | undefined {
    return this.enabled ? rawNode(this.assembler, this.tape, from, to) : undefined;
  }

  /** The node of a match. `to` is the end of the bracket or value that it is in. */
  build(match: Match, to: number): Node {
    this.replay(match, to);
    return this.assembler.pop();
  }

  private runEffects(match: Match, to: number): void {
    const { inners, actions } = this.steps;
    const first = this.steps.of(match);
    const pairs = this.steps.pairs.data;
    const code = actions.code.data;
    for (let step = first; code[pairs[2 * step]] !== Op.Accept; step--) {
      const op: Op = code[pairs[2 * step]];
      const rule = actions.subjects.items[code[pairs[2 * step] + Part.Subject]] as Rule;
      const inner = op === Op.Call || op === Op.Enclosed ? inners[step] : undefined;
      if (op === Op.Deferred) this.effects.deferred(rule, pairs[2 * step + 1], pairs[2 * step - 1]);
      else if (op === Op.Call && isWatched(rule)) this.effects.called(rule, inner as Match, to);
      else if (inner?.effects)
        this.runEffects(inner, op === Op.Enclosed ? this.tape.links[pairs[2 * step + 1]] : to);
    }
  }

  private replay(match: Match, to: number): void {
    const { tape, assembler, steps } = this;
    const first = steps.of(match);
    const pairs = steps.pairs.data;
    const code = steps.actions.code.data;
    const subjects = steps.actions.subjects.items;
    let at = pairs[2 * first] + Part.Instructions;
    for (let step = first; ; step--) {
      const action = pairs[2 * step];
      const position = pairs[2 * step + 1];
      const op: Op = code[action];
      const end = action + code[action + Part.End];
      if (op === Op.Accept) return this.follow(at, end, tape.starts[position]);
      const next = pairs[2 * step - 2];
      let slot = code[action + Part.Slot];
      const spared =
        slot < 0 || op === Op.Enclosed ? 0 : Math.min(code[action + Part.Opens], code[next + Part.Collapses]);
      const stop = spared === 0 ? end : action + code[end + spared - 1];
      if (at < stop) this.follow(at, stop, tape.starts[position]);
      at = next + Part.Instructions;
      if (spared > 0) {
        const collapse = next + code[next + Part.End] + code[next + Part.Opens] + 2 * (spared - 1);
        slot = code[collapse];
        at = next + code[collapse + 1];
      }
      if (slot < 0) continue;
      const subject = subjects[code[action + Part.Subject]];
      if (op === Op.Component) {
        addComponent(assembler, tape, slot, position);
      } else if (op > Op.Enclosed) {
        const node = this.nodeOf(op, subject as Rule, step, to);
        if (node.start < tape.starts[position]) yieldSpace(node, assembler.cursor);
        assembler.addNode(slot, node);
      } else {
        const node = leaf(tape, position, subject as string, code[action + Part.Folds] !== 0);
        if (op === Op.Token) addLeaf(assembler, tape, slot, node, position);
        else this.bracket(node, position, steps.inners[step] as Match);
      }
    }
  }

  /** Follows the instructions from the index `from` up to `end`. */
  private follow(from: number, end: number, offset: number): void {
    const { assembler } = this;
    const { forms } = this.steps.actions;
    const code = this.steps.actions.code.data;
    for (let at = from | 0; at < end;) {
      const instruction: Do = code[at++];
      if (instruction === Do.Open) assembler.open(offset);
      else if (instruction === Do.Collapse) at += assembler.collapse(code[at]) ? 2 + code[at + 1] : 2;
      else if (instruction === Do.Close) assembler.close(forms.numbered(code[at++]), code[at++]);
      else assembler.beginList(code[at++]);
    }
  }

  private bracket(opener: Node, position: number, inside: Match): void {
    const { tape, assembler } = this;
    const closer = tape.links[position];
    addLeaf(assembler, tape, tape.kinds[position] === Kind.Function ? NAME : OPEN, opener, position);
    this.replay(inside, closer);
    if (closer < tape.count) addLeaf(assembler, tape, CLOSE, punctuationAt(tape, closer), closer);
  }

  private nodeOf(op: Op, rule: Rule, step: number, to: number): Node {
    const { tape, steps } = this;
    const inner = steps.inners[step] as Match;
    const position = steps.pairs.data[2 * step + 1];
    const next = steps.pairs.data[2 * step - 1];
    if (op === Op.Call) return isWatched(rule) ? this.effects.called(rule, inner, to) : this.build(inner, to);
    if (op === Op.Deferred) return this.effects.deferred(rule, position, next) as Node;
    const start = tape.starts[position];
    if (op === Op.Space) {
      const before = position > 0 ? tape.ends[position - 1] : start;
      return new PlainLeaf('Space', before, start, ' ', tape.cut(before, start));
    }
    const { form, scan, write } = rule as ScanRule;
    const end = tape.ends[next - 1];
    const value = runScan(rule as ScanRule, tape, position, to)?.value;
    const node = new PlainLeaf('Scanned', start, end, value, tape.cut(start, end));
    if (write !== undefined) bindForm(node, { read: scan, write });
    return form === undefined ? node : Object.assign(node, { form });
  }
}
