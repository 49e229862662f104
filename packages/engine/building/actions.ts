// An action is what building does for an edge, apart from where the edge stands. The same rule is reached in many
// states, so its many edges share a few actions. They lie in a row in one array of integers, which keeps them in the
// processor's cache, and an action is known by its index there.

import type { Rule } from '../../combinators/index.js';
import { Listing, Numbering } from '../integers.js';
import { Forms, type Slot } from './forms.js';
import { Act, type Edge, Op, type Tag } from '../automaton/state.js';

export type Action = number;

/** The integers of an action. Its instructions follow them. */
export enum Part {
  Op,
  /** Where its node goes, or -1 for a separator, which has none. */
  Slot,
  /** In `subjects`, the type of its token's node, or else the rule that is called, scanned or deferred. */
  Subject,
  /** Whether the value of that node is in lower case. */
  Folds,
  /** How many nodes its instructions open last, and how many they first try to collapse. */
  Opens,
  Collapses,
  /** Where its instructions end, counted from the action. `instructions` says what lies there. */
  End,
  Instructions,
}

/** What to do before the token. */
export enum Do {
  Open,
  /** Followed by the slot. */
  List,
  /** Followed by the number of the form, and the slot. */
  Close,
  /** Followed by the slot. If the node collapses, it skips as many integers as the next one says. */
  Collapse,
}

/**
 * An action from `Part.Opens` on.
 *
 * An operand of an expression stands in a node for each level of precedence, and most of those collapse. So a node
 * that is opened just before one child and collapses just after it is never opened. For that, the instructions are
 * followed by where each of the last opens stands, the last first, and then by the slot and the end of each of the
 * first collapses.
 */
function instructions(last: Tag | undefined, child: Slot, forms: Forms): number[] {
  const tags: Tag[] = [];
  for (let tag = last; tag !== undefined; tag = tag.before) tags.push(tag);
  const code: number[] = [];
  const here = (): number => Part.Instructions + code.length;
  /** The lists begun since the last open or close. One that has no items yet does not stop a collapse. */
  let lists: number[] = [];
  let opens: number[] = [];
  const collapses: number[] = [];
  /** A list need not be begun where its first item comes next. */
  const before = (next: Slot): number[] => (lists.at(-1) === next ? lists.slice(0, -2) : lists);
  for (const { act, at, rule } of tags.reverse()) {
    const slot = forms.slotOf(at.field, act === Act.List || at.inList);
    if (act === Act.List) {
      lists.push(Do.List, slot);
      continue;
    }
    const own =
      rule === undefined ? [Do.Open] : [Do.Close, forms.number(rule.type, rule.template ?? ''), slot];
    const leads = here() === (collapses.at(-1) ?? Part.Instructions);
    if (rule?.collapse) code.push(Do.Collapse, slot, lists.length + own.length);
    code.push(...(rule === undefined ? before(slot) : lists), ...own);
    if (rule?.collapse && leads) collapses.push(slot, here());
    opens = rule === undefined ? [here() - 1, ...opens] : [];
    lists = [];
  }
  code.push(...before(child));
  return [opens.length, collapses.length / 2, here(), ...code, ...opens, ...collapses];
}

/** The actions of one dialect. */
export class Actions {
  readonly code = new Listing();
  readonly subjects = new Numbering<string | Rule | undefined, string | Rule | undefined>();
  readonly forms: Forms;
  private readonly known = new Map<string, Action>();

  constructor(fields: readonly string[]) {
    this.forms = new Forms(fields);
    // No action is 0.
    this.code.append([0]);
  }

  of(edge: Edge): Action {
    if (edge.action < 0) edge.action = this.shared(edge);
    return edge.action;
  }

  private shared({ op, tags, at, token, rule }: Edge): Action {
    const subject = op > Op.Enclosed ? rule : token?.leaf;
    const slot = at === undefined ? -1 : this.forms.slotOf(at.field, at.inList);
    const code = [
      op === Op.TestedToken ? Op.Token : op,
      slot,
      this.subjects.of(subject, () => subject),
      Number(token?.words !== undefined),
    ].concat(instructions(tags, op === Op.Accept || op === Op.Enclosed ? -1 : slot, this.forms));
    const key = code.join();
    let action = this.known.get(key);
    if (action === undefined) this.known.set(key, (action = this.code.append(code)));
    return action;
  }
}
