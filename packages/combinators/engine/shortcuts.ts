// Under levels of precedence, a plain operand opens a node for each level, and each collapses again at once.
// Seen together, the take of the operand and the take after it tell which of those to leave out.

import type { Slot } from './forms.js';
import { Act, type Action, Op } from './state.js';
import type { Take } from './takes.js';

/** What is left to do for a take and the take after it. */
export interface Shortcut {
  /** Where the skipped ones begin and end among the first take's actions. */
  from: number;
  to: number;
  /** Where the operand goes. */
  slot: Slot;
  /** The index in the second take's actions after the close of the operand's own node, or 0 if it has none. */
  closed: number;
  /** The index where the second take's actions go on. */
  resume: number;
}

/** A take's shortcuts so far. Few takes ever follow one, so a chain is quicker than a map. */
export interface Shortcuts {
  next: Take;
  shortcut: Shortcut | null;
  other: Shortcuts | undefined;
}

/** The index of the open that the next close at or after `after` pairs with, looking back from `before`. */
function pair(
  opens: readonly Action[],
  before: number,
  closes: readonly Action[],
  after: number,
): [number, number] {
  do before--;
  while (opens[before]?.act === Act.List);
  while (closes[after]?.act === Act.List) after++;
  return opens[before]?.act === Act.Open && closes[after]?.act === Act.Close ? [before, after] : [-1, -1];
}

function find({ actions, op, slot }: Take, next: Take): Shortcut | null {
  if (op !== Op.Enclosed && slot === undefined) return null;
  let [from, resume] = [actions.length, 0];
  let shortcut: Shortcut | null = null;
  let [to, closed] = [from, 0];
  for (let innermost = true; ; innermost = false) {
    const [open, close] = pair(actions, from, next.actions, resume);
    if (open < 0) return shortcut;
    const { collapse, slot: outer } = next.actions[close];
    [from, resume] = [open, close + 1];
    // A bracket's own node has several children.
    if (innermost && op === Op.Enclosed) [to, closed] = [from, resume];
    else if (collapse) shortcut = { from, to, slot: outer, closed, resume };
    else return shortcut;
  }
}

/** The shortcut between two takes of a match, if they have one. */
export function shortcutOf(take: Take, next: Take): Shortcut | null {
  for (let known = take.shortcuts; known !== undefined; known = known.other) {
    if (known.next === next) return known.shortcut;
  }
  take.shortcuts = { next, shortcut: find(take, next), other: take.shortcuts };
  return take.shortcuts.shortcut;
}
