// A Take is what building does for an edge, apart from where the edge stands. The same rule is reached in many
// states, so its many edges share a few takes, and those stay in the processor's cache.

import type { Rule } from '../rule.js';
import type { Slot } from './forms.js';
import type { Shortcuts } from './shortcuts.js';
import { Act, type Action, type Edge, Op } from './state.js';

export interface Take {
  op: Op;
  actions: readonly Action[];
  /** Where its node goes. A separator has none. */
  slot: Slot | undefined;
  /** The type of its token's node, and whether the value of that is in lower case. */
  leaf: string;
  folds: boolean;
  /** Whether it opens a node that may collapse, and its shortcuts by the take that follows. */
  collapses: boolean;
  shortcuts: Shortcuts | undefined;
  /** The rule that is called, scanned or deferred. */
  rule: Rule | undefined;
}

/** The takes of one dialect. */
export class Takes {
  private readonly known = new Map<Rule | undefined, Map<string, Take>>();

  of(edge: Edge): Take {
    return (edge.take ??= this.shared(edge));
  }

  private shared({ op: exact, actions, slot, token, rule: any }: Edge): Take {
    const op = exact === Op.TestedToken ? Op.Token : exact;
    const rule = op > Op.Enclosed ? any : undefined;
    const leaf = token?.leaf ?? '';
    const folds = token?.words !== undefined;
    const key = `${op} ${slot?.field} ${slot?.list} ${leaf} ${folds} ${actions.map(({ id }) => id).join()}`;
    let takes = this.known.get(rule);
    if (takes === undefined) this.known.set(rule, (takes = new Map<string, Take>()));
    let take = takes.get(key);
    if (take !== undefined) return take;
    const collapses = op !== Op.Accept && actions.some(({ act, collapse }) => act === Act.Open && collapse);
    take = { op, actions, slot, leaf, folds, collapses, shortcuts: undefined, rule };
    takes.set(key, take);
    return take;
  }
}
