// A take is what building does for an edge, apart from where the edge stands. The same rule is reached in many
// states, so its many edges share a few takes. They lie in a row in one array of integers, which keeps them in the
// processor's cache, and a take is known by its index there.

import type { Rule } from '../../rule.js';
import { Listing, Numbering } from '../integers.js';
import { Form, type Slot } from './forms.js';
import { Act, type Action, type Edge, Op } from '../automaton/state.js';

export type Take = number;

/** The integers of a take. Its instructions follow them. */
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
  /** Where its instructions end, counted from the take. `instructions` says what lies there. */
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
 * A take from `Part.Opens` on.
 *
 * An operand of an expression stands in a node for each level of precedence, and most of those collapse. So a node
 * that is opened just before one child and collapses just after it is never opened. For that, the instructions are
 * followed by where each of the last opens stands, the last first, and then by the slot and the end of each of the
 * first collapses.
 */
function instructions(last: Action | undefined, child: Slot): number[] {
  const actions: Action[] = [];
  for (let action = last; action !== undefined; action = action.before) actions.push(action);
  const code: number[] = [];
  const here = (): number => Part.Instructions + code.length;
  /** The lists begun since the last open or close. One that has no items yet does not stop a collapse. */
  let lists: number[] = [];
  let opens: number[] = [];
  const collapses: number[] = [];
  /** A list need not be begun where its first item comes next. */
  const before = (next: Slot): number[] => (lists.at(-1) === next ? lists.slice(0, -2) : lists);
  for (const { act, slot, rule } of actions.reverse()) {
    if (act === Act.List) {
      lists.push(Do.List, slot);
      continue;
    }
    const own =
      rule === undefined ? [Do.Open] : [Do.Close, Form.number(rule.type, rule.template ?? ''), slot];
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

/** The takes of one dialect. */
export class Takes {
  readonly code = new Listing();
  readonly subjects = new Numbering<string | Rule | undefined, string | Rule | undefined>();
  private readonly known = new Map<string, Take>();

  of(edge: Edge): Take {
    if (edge.take < 0) edge.take = this.shared(edge);
    return edge.take;
  }

  private shared({ op, actions, slot = -1, token, rule }: Edge): Take {
    const subject = op > Op.Enclosed ? rule : token?.leaf;
    const code = [
      op === Op.TestedToken ? Op.Token : op,
      slot,
      this.subjects.of(subject, () => subject),
      Number(token?.words !== undefined),
      ...instructions(actions, op === Op.Accept || op === Op.Enclosed ? -1 : slot),
    ];
    const key = code.join();
    let take = this.known.get(key);
    if (take === undefined) this.known.set(key, (take = this.code.append(code)));
    return take;
  }
}
