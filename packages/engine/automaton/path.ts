import type { NodeRule, ReferenceRule } from '../../combinators/index.js';
import type { Act, Lookahead, PartChoice, State, Tag } from './state.js';

/** What has happened on the way from a state to one of its edges. */
export interface Path {
  tags: Tag | undefined;
  conditions: number;
  pick: PartChoice | undefined;
  lookaheads: readonly Lookahead[] | undefined;
  /** The lowest depth reached. A frame above it was pushed on this path, and so has taken no token. */
  floor: number;
  summary: { rule: ReferenceRule; depth: number } | undefined;
}

/** A copy to change. It is spelled out, since a spread is slow in code that has not run yet. */
export function copyPath({ tags, conditions, pick, lookaheads, floor, summary }: Path): Path {
  return { tags, conditions, pick, lookaheads, floor, summary };
}

export function tagged(path: Path, act: Act, at: State, rule?: NodeRule): Path {
  const onward = copyPath(path);
  onward.tags = { act, at, rule, before: path.tags };
  return onward;
}

export function asking(path: Path, conditions: number): Path {
  if (conditions === 0) return path;
  const onward = copyPath(path);
  onward.conditions |= conditions;
  return onward;
}
