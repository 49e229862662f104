// A reading is one way for a rule to match from some token on, with what that says of the tokens.

/** That a part has a type or fills a field. Of parts with the same tokens, the innermost is of level 0. */
export interface Fact {
  first: number;
  last: number;
  level: number;
  kind: 'type' | 'field';
  name: string;
}

/** Facts, inner parts first. They are joined without copying. */
type Facts = Fact | [Facts, Facts] | undefined;

export interface Reading {
  /** The token that comes next. A hole stays next until a token after it is taken. */
  end: number;
  /** The first and the last token that it takes, or -1. Either may be a hole. */
  first: number;
  last: number;
  /** The level of the part that it is, or -1 if it is several. */
  level: number;
  /** Whether it needs a hole to stand for some text. */
  open: boolean;
  /** How many words it takes as names, and not as keywords. */
  names: number;
  facts: Facts;
}

export const nothingAt = (end: number): Reading => ({
  end,
  first: -1,
  last: -1,
  level: -1,
  open: false,
  names: 0,
  facts: undefined,
});

export const tokensOf = (first: number, end: number): Reading => ({
  ...nothingAt(end),
  first,
  last: end - 1,
  level: 0,
});

/** Text that the hole stands for. */
export const inHole = (hole: number): Reading => ({ ...tokensOf(hole, hole), last: hole, open: true });

export const takesText = ({ first }: Reading): boolean => first >= 0;

export function joined(before: Reading, after: Reading): Reading {
  if (!takesText(before)) return after;
  if (!takesText(after)) return before;
  return {
    end: after.end,
    first: before.first,
    last: after.last,
    level: -1,
    open: before.open || after.open,
    names: before.names + after.names,
    facts: [before.facts, after.facts],
  };
}

export function saying(reading: Reading, kind: Fact['kind'], name: string): Reading {
  const { first, last, level, facts } = reading;
  return { ...reading, facts: [facts, { first, last, level, kind, name }] };
}

/** The facts in their order, but for those of `except`. */
export function listed(facts: Facts, except?: Facts): Fact[] {
  const list: Fact[] = [];
  for (const stack = [facts]; stack.length > 0;) {
    const next = stack.pop();
    if (next === except) continue;
    if (Array.isArray(next)) stack.push(next[1], next[0]);
    else if (next !== undefined) list.push(next);
  }
  return list;
}

export const factsOf = (list: Fact[]): Facts => list.reduce<Facts>((facts, fact) => [facts, fact], undefined);

const keyOf = ({ first, last, level, name }: Fact): string => `${first} ${last} ${level} ${name}`;

/** What two readings said before they parted. In a long list that is nearly all. */
function commonStart(a: Facts, b: Facts): Facts {
  const seen = new Set<Facts>();
  for (let ends = [a, b]; ends.length > 0; ends = ends.flatMap((end) => (Array.isArray(end) ? [end[0]] : [])))
    for (const end of ends) {
      if (seen.has(end)) return end;
      seen.add(end);
    }
  return undefined;
}

function shared(a: Facts, b: Facts): Facts {
  const start = commonStart(a, b);
  const others = new Set(listed(b, start).map(keyOf));
  return [start, factsOf(listed(a, start).filter((fact) => others.has(keyOf(fact))))];
}

/** What holds whichever of two readings is the true one. */
export function either(a: Reading, b: Reading): Reading {
  const [first, last] = [Math.min(a.first, b.first), Math.max(a.last, b.last)];
  return {
    ...a,
    first,
    last,
    level: Math.min(a.level, b.level),
    open: a.open || b.open,
    facts: shared(a.facts, b.facts),
  };
}

/**
 * Leaves at most two readings for each end. Of those that are not open the best counts, as it does in a match.
 * Which of the open ones counts depends on the holes.
 */
export function merged(readings: Reading[]): Reading[] {
  if (readings.length < 2) return readings;
  const byEnd = new Map<number, Reading>();
  for (const reading of readings) {
    const key = 2 * reading.end + Number(reading.open);
    const known = byEnd.get(key);
    if (known !== undefined && reading.open) byEnd.set(key, either(known, reading));
    else if (known === undefined || reading.names < known.names) byEnd.set(key, reading);
  }
  return [...byEnd.values()];
}

/** Also makes one of the two readings that an end may have. */
export function onePerEnd(readings: Reading[]): Reading[] {
  const byEnd = new Map<number, Reading>();
  for (const reading of merged(readings)) {
    const known = byEnd.get(reading.end);
    byEnd.set(reading.end, known === undefined ? reading : either(known, reading));
  }
  return [...byEnd.values()];
}
