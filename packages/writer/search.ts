// Finds an order that reads back, where that of the grammar does not: in `a || <name>`, or between two neighbours of
// which the first would take the start of the second.
//
// It is a limited discrepancy search. A node tries its own orders, then those with one node inside it in another
// order, then two, and so on.

import type { NodeDraft, Part } from './draft.js';

/** How many texts are tried for one node, and how many nodes inside it may leave their order. */
const MOST_TRIES = 3000;
const MOST_DEPARTURES = 4;

export class Search {
  /** For each settled draft, a way to get all orders of its node, and then those of them that read back. */
  private readonly others = new Map<NodeDraft, (() => NodeDraft[]) | NodeDraft[]>();
  /** The drafts that read back in no order. Nothing around them will. */
  private readonly hopeless = new Set<NodeDraft>();

  /** `holds` tells whether a draft reads back by itself. */
  constructor(private readonly holds: (draft: NodeDraft) => boolean) {}

  /** The first order of a node that reads back, or else the usual one. Its children are settled already. */
  settle(usual: NodeDraft, orders: () => NodeDraft[]): NodeDraft {
    const isLost = usual.parts.some(({ draft }) => draft.kind === 'node' && this.hopeless.has(draft));
    const found = isLost ? undefined : this.holds(usual) ? usual : this.find(orders());
    if (found === undefined) this.hopeless.add(usual);
    else this.others.set(found, orders);
    return found ?? usual;
  }

  private find(orders: readonly NodeDraft[]): NodeDraft | undefined {
    let tries = 0;
    for (let departures = 0; departures <= MOST_DEPARTURES; departures++) {
      for (const order of orders) {
        for (const parts of this.varied(order.parts, 0, departures)) {
          const draft = { ...order, parts };
          if (this.holds(draft)) return draft;
          if (++tries > MOST_TRIES) return undefined;
        }
      }
    }
    return undefined;
  }

  private othersOf(draft: NodeDraft): NodeDraft[] {
    let others = this.others.get(draft) ?? [];
    if (typeof others === 'function') {
      const isOther = ({ parts }: NodeDraft): boolean =>
        parts.some((part, index) => part.field !== draft.parts[index]?.field);
      this.others.set(draft, (others = others().filter(isOther).filter(this.holds)));
    }
    return others;
  }

  /** The parts, with exactly `count` nodes in another order among those from the index `from` on. */
  private *varied(parts: readonly Part[], from: number, count: number): Generator<readonly Part[]> {
    if (count === 0) return yield parts;
    for (let index = from; index < parts.length; index++) {
      const { draft } = parts[index];
      if (draft.kind !== 'node') continue;
      for (let own = 1; own <= count; own++) {
        for (const other of this.departed(draft, own))
          yield* this.varied(parts.with(index, { ...parts[index], draft: other }), index + 1, count - own);
      }
    }
  }

  private *departed(draft: NodeDraft, count: number): Generator<NodeDraft> {
    for (const other of this.othersOf(draft))
      for (const parts of this.varied(other.parts, 0, count - 1)) yield { ...other, parts };
    for (const parts of this.varied(draft.parts, 0, count)) yield { ...draft, parts };
  }
}
