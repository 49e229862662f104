import type { NodeRule } from '../../rule.js';
import type { Slot } from '../building/forms.js';
import type { Act, Action, Lookahead, PartChoice } from './state.js';

/** What has happened on the way from a state to one of its edges. */
export interface Path {
  actions: Action | undefined;
  conditions: number;
  pick: PartChoice | undefined;
  lookaheads: readonly Lookahead[] | undefined;
  /** The lowest depth reached. A frame above it was pushed on this path, and so has taken no token. */
  floor: number;
  summary: { name: string; depth: number } | undefined;
}

/** A copy to change. It is spelled out, since a spread is slow in code that has not run yet. */
export function copyPath({ actions, conditions, pick, lookaheads, floor, summary }: Path): Path {
  return { actions, conditions, pick, lookaheads, floor, summary };
}

export function acting(path: Path, act: Act, slot: Slot, rule?: NodeRule): Path {
  const onward = copyPath(path);
  onward.actions = { act, slot, rule, before: path.actions };
  return onward;
}

export function asking(path: Path, conditions: number): Path {
  const onward = copyPath(path);
  onward.conditions |= conditions;
  return onward;
}
