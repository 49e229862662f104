// Where many parts of `||` or `&&` can take the same tokens, a search would try every subset of them. Two facts
// spare it that, once some part p has failed at a token.
//
// Dominance: part q must fail there too if it takes nothing there that p does not, and if later in the text p takes
// nothing that q does not. A match that began with q could swap the two.
//
// Reach: while each part takes one token, to give the tokens to parts is a bipartite matching, which tells how far
// the group can get. What follows the group does not care which parts were used. So q is worth trying only if it can
// get to a token that no failed part could.
//
// With parts of several tokens that all differ, the question is set packing, and only a limit bounds the search.

import type { Tape } from '../../lexer/index.js';
import type { Rule } from '../../combinators/index.js';
import type { Edge, PartChoice } from '../automaton/state.js';

function choicesOf({ pick }: Edge): PartChoice[] {
  const choices = [];
  for (let each = pick; each !== undefined; each = each.outer) choices.push(each);
  return choices;
}

const areRivals = (a: PartChoice, b: PartChoice): boolean =>
  a.group === b.group && a.used === b.used && a.next === b.next;

function cached<Outer, Inner, Value>(
  table: Map<Outer, Map<Inner, Value>>,
  outer: Outer,
  inner: Inner,
  make: () => Value,
): Value {
  const row = table.get(outer) ?? new Map<Inner, Value>();
  if (!row.has(inner)) table.set(outer, row.set(inner, make()));
  return row.get(inner) as Value;
}

/** For one search, in the tokens from `from` up to `to`. */
export class Pruning {
  /** The tokens at which a part can start, and then the end. */
  private readonly positions: number[] = [];
  private readonly ordinals = new Map<number, number>();
  /** By part and by token, where its matches end. */
  private readonly spans = new Map<Rule, Map<number, number[]>>();
  /** For two parts, the last token at which the first has a match that the second lacks. */
  private readonly differences = new Map<Rule, Map<Rule, number>>();
  private readonly reaches = new Map<Rule, Map<string, number | undefined>>();
  /** By group, and by where it stands and starts, the tokens before which it has ended in vain. */
  private readonly deadEnds = new Map<Rule, Map<string, Set<number>>>();

  constructor(
    tape: Tape,
    from: number,
    to: number,
    private readonly endsOf: (part: Rule, position: number) => number[],
  ) {
    for (let position = from; position < to; position = tape.after(position)) this.positions.push(position);
    this.positions.push(to);
    this.positions.forEach((position, ordinal) => this.ordinals.set(position, ordinal));
  }

  /** Whether the edge at `index` must fail, given that those before it have. */
  prunes(edges: readonly Edge[], index: number, position: number): boolean {
    const untried = edges.slice(index).flatMap(choicesOf);
    const failed = edges
      .slice(0, index)
      .flatMap(choicesOf)
      .filter((choice) => !untried.some((each) => areRivals(each, choice) && each.part === choice.part));
    return choicesOf(edges[index]).some((own) => {
      const { parts } = own.group;
      const rivals = failed.filter((other) => areRivals(other, own));
      return (
        rivals.some(({ part }) => this.dominates(parts[part], parts[own.part], position)) ||
        this.reachesNothingNew(own, rivals, this.ordinals.get(position) as number)
      );
    });
  }

  private dominates(failed: Rule, other: Rule, position: number): boolean {
    const differsAt = (): number =>
      this.positions.findLast((each) => !this.covers(other, failed, each)) ?? -1;
    return (
      this.covers(failed, other, position) && cached(this.differences, failed, other, differsAt) <= position
    );
  }

  /** Whether `wide` has each match that `narrow` has at this token. */
  private covers(wide: Rule, narrow: Rule, position: number): boolean {
    return this.ends(narrow, position).every((end) => this.ends(wide, position).includes(end));
  }

  private ends(part: Rule, position: number): number[] {
    return cached(this.spans, part, position, () => this.endsOf(part, position));
  }

  private reachesNothingNew(own: PartChoice, failed: PartChoice[], ordinal: number): boolean {
    const start = ordinal - own.used.toString(2).replaceAll('0', '').length;
    const dead = cached(this.deadEnds, own.group, `${own.next.id} ${start}`, () => new Set<number>());
    const reachOf = (choice: PartChoice): number | undefined =>
      cached(this.reaches, own.group, `${choice.used} ${choice.part} ${ordinal}`, () =>
        this.reach(choice, ordinal),
      );
    for (const choice of failed) for (let end = reachOf(choice) ?? 0; end > ordinal; end--) dead.add(end);
    let end = reachOf(own);
    while (end !== undefined && end > ordinal && dead.has(end)) end--;
    return end === ordinal;
  }

  /** How far a group can get with this part at this token, by Kuhn's algorithm, if each part takes one token. */
  private reach({ group, part, used }: PartChoice, ordinal: number): number | undefined {
    const { positions } = this;
    const unused = group.parts.filter((_, index) => index !== part && (used & (1n << BigInt(index))) === 0n);
    const takes = (each: Rule, at: number): boolean =>
      this.ends(each, positions[at]).includes(positions[at + 1]);
    // `||` takes no empty part, and `&&` is the same as `||` where every part may be empty.
    const mayEnd = (at: number): boolean =>
      group.kind === 'anyOf' ||
      group.parts.every((each) => this.ends(each, positions[at]).includes(positions[at]));
    const isPlain = (each: Rule, at: number): boolean =>
      this.ends(each, positions[at]).every(
        (end) => end === positions[at + 1] || (end === positions[at] && mayEnd(at)),
      );
    if (!isPlain(group.parts[part], ordinal)) return undefined;
    if (!takes(group.parts[part], ordinal)) return ordinal;

    /** The token that each unused part has. */
    const tokens: (number | undefined)[] = [];
    const assign = (at: number, seen: Set<number>): boolean =>
      unused.some((each, index) => {
        if (seen.has(index) || !takes(each, at)) return false;
        seen.add(index);
        const held = tokens[index];
        if (held !== undefined && !assign(held, seen)) return false;
        tokens[index] = at;
        return true;
      });
    for (let end = ordinal + 1; ; end++) {
      if (!unused.every((each) => isPlain(each, end))) return undefined;
      if (!assign(end, new Set())) return end;
    }
  }
}
