// The ways in which one rule can share out the tokens of a text among its own parts. The engine finds only the best.
// It is asked about each token and each reference, so what lies behind a reference counts as one way.

import type { GroupRule, GuardRule, RepeatRule, Rule } from '../combinators/index.js';
import { ValueText } from '../engine/index.js';
import { Flag, Kind, lowerCase, type Tape } from '../lexer/index.js';
import { walk } from '../tree/index.js';
import type { Subject } from './subject.js';

/** That a part takes some tokens. */
export interface Step {
  part: Rule;
  from: number;
  to: number;
}

export interface Reading {
  end: number;
  /** Outer parts first. */
  steps: readonly Step[];
  /** How many words it takes as names. A name takes a word only if no keyword does, so fewer is better. */
  names: number;
}

/** The tokens of the value or the bracket that a part is in. */
interface Scope {
  from: number;
  to: number;
}

/** Whether an option is to leave the tokens to an earlier one that takes them too. */
export type Yields = (option: Rule, text: string, earlier: Rule) => boolean;

/** Bounds the work on one text, which can be exponential in the parts of `||`. */
const MOST_WORK = 20_000;

export const isSameStep = (a: Step, b: Step | undefined): boolean =>
  a.part === b?.part && a.from === b.from && a.to === b.to;
const isSame = (a: Reading, b: Reading): boolean =>
  a.steps.length === b.steps.length && a.steps.every((step, index) => isSameStep(step, b.steps[index]));
const nothing = (end: number): Reading => ({ end, steps: [], names: 0 });

function asStep(part: Rule, from: number, reading: Reading): Reading {
  return reading.end === from
    ? reading
    : { ...reading, steps: [{ part, from, to: reading.end }, ...reading.steps] };
}

/** For each end, two different readings at most, of those with the fewest names. */
function best(readings: readonly Reading[]): Reading[] {
  const byEnd = new Map<number, Reading[]>();
  for (const reading of readings) {
    const known = byEnd.get(reading.end);
    if (known === undefined || reading.names < known[0].names) byEnd.set(reading.end, [reading]);
    else if (known.length === 1 && reading.names === known[0].names && !isSame(reading, known[0]))
      known.push(reading);
  }
  return [...byEnd.values()].flat();
}

function followed(readings: readonly Reading[], next: (end: number) => Reading[]): Reading[] {
  return best(
    readings.flatMap(({ end, steps, names }) =>
      next(end).map((after) => ({ ...after, steps: [...steps, ...after.steps], names: names + after.names })),
    ),
  );
}

export class Readings {
  private readonly value: ValueText;
  private readonly tape: Tape;
  private readonly known = new Map<Rule, Reading[][]>();
  private work = 0;

  constructor(
    text: string,
    private readonly subject: Subject,
    private readonly yields: Yields,
  ) {
    this.value = new ValueText(text, subject.dialect);
    this.tape = this.value.tape;
  }

  /** Those of the whole text. There are two if it is ambiguous. */
  of(rule: Rule): Reading[] {
    return this.whole(rule, { from: 0, to: this.tape.count });
  }

  textOf({ from, to }: Scope): string {
    return this.tape.source.slice(this.tape.starts[from], this.tape.ends[to - 1]);
  }

  private whole(rule: Rule, scope: Scope): Reading[] {
    return this.read(rule, scope.from, scope).filter(({ end }) => end === scope.to);
  }

  private read(rule: Rule, at: number, scope: Scope): Reading[] {
    if (++this.work > MOST_WORK) return [];
    const known = this.known.get(rule) ?? [];
    this.known.set(rule, known);
    return (known[at] ??= this.find(rule, at, scope));
  }

  private find(rule: Rule, at: number, scope: Scope): Reading[] {
    switch (rule.kind) {
      case 'sequence':
        return rule.parts.reduce(
          (readings, part) => followed(readings, (end) => this.read(part, end, scope)),
          [nothing(at)],
        );
      case 'choice':
        return this.choice(rule.options, at, scope);
      case 'anyOf':
      case 'allOf':
        return this.anyOrder(rule, rule.parts, at, scope);
      case 'optional':
        return [...this.taking(rule.rule, at, scope), nothing(at)];
      case 'nonEmpty':
        return this.taking(rule.rule, at, scope);
      case 'repeat':
        return this.repeat(rule, at, scope);
      case 'field':
      case 'node':
        return this.read(rule.rule, at, scope);
      case 'guard':
        return this.guarded(rule, at, scope);
      case 'comma':
        return this.comma(at, scope);
      default:
        return this.value
          .ends(this.subject.inner(rule), at, scope.to)
          .flatMap((end) => (end === at ? nothing(at) : this.inside(rule, at, end)));
    }
  }

  private taking(rule: Rule, at: number, scope: Scope): Reading[] {
    return this.read(rule, at, scope).filter(({ end }) => end > at);
  }

  /** The readings of tokens that the engine has matched with the part. */
  private inside(part: Rule, from: number, to: number): Reading[] {
    const step = { part, from, to };
    if (part.kind === 'enclosed') {
      const inner = this.whole(part.rule, { from: from + 1, to: this.tape.links[from] });
      return inner.map(({ steps, names }) => ({ end: to, steps: [step, ...steps], names }));
    }
    let names = 0;
    const root =
      part.kind === 'keywords' ? undefined : this.subject.read(this.subject.inner(part), this.textOf(step));
    if (root !== undefined) walk(root, ({ type }) => void (names += Number(type === 'Identifier')));
    return [{ end: to, steps: [step], names }];
  }

  private choice(options: readonly Rule[], at: number, scope: Scope): Reading[] {
    const firsts = new Map<number, Rule>();
    return best(
      options.flatMap((option) => {
        const readings = this.read(option, at, scope).filter(
          ({ end }) =>
            !firsts.has(end) ||
            !this.yields(option, this.textOf({ from: at, to: end }), firsts.get(end) as Rule),
        );
        for (const { end } of readings) if (!firsts.has(end)) firsts.set(end, option);
        return readings.map((reading) => asStep(option, at, reading));
      }),
    );
  }

  private anyOrder(group: GroupRule, left: readonly Rule[], at: number, scope: Scope): Reading[] {
    const onward = left.flatMap((part) => {
      const others = left.filter((each) => each !== part);
      return followed(this.taking(part, at, scope), (end) => this.anyOrder(group, others, end, scope));
    });
    const mayBeEmpty = (part: Rule): boolean => this.read(part, at, scope).some(({ end }) => end === at);
    const mayEnd =
      group.kind === 'allOf'
        ? left.every(mayBeEmpty)
        : left.length < group.parts.length || left.some(mayBeEmpty);
    return best(mayEnd ? [...onward, nothing(at)] : onward);
  }

  private repeat({ rule, min, max, separator }: RepeatRule, at: number, scope: Scope): Reading[] {
    const item = (from: number): Reading[] =>
      this.taking(rule, from, scope).map((reading) => asStep(rule, from, reading));
    const laterItem = (from: number): Reading[] => {
      if (separator === undefined) return item(from);
      return from < scope.to && lowerCase(this.tape.text(from)) === separator ? item(from + 1) : [];
    };
    const byCount = [[nothing(at)]];
    while (byCount.length <= max && byCount[byCount.length - 1].length > 0)
      byCount.push(followed(byCount[byCount.length - 1], byCount.length === 1 ? item : laterItem));
    return best(byCount.slice(min).flat());
  }

  /** A comma of the grammar is left out beside an edge or another comma. */
  private comma(at: number, { from, to }: Scope): Reading[] {
    const isComma = (index: number): boolean => this.tape.kinds[index] === Kind.Comma;
    if (at === from || at === to || isComma(at - 1)) return [nothing(at)];
    return isComma(at) ? [nothing(at + 1)] : [];
  }

  private guarded(guard: GuardRule, at: number, scope: Scope): Reading[] {
    const holds = (position: number, wanted: Rule | undefined, unwanted: Rule | undefined): boolean => {
      const starts = (rule: Rule): boolean => this.read(rule, position, scope).length > 0;
      return (!wanted || starts(wanted)) && (!unwanted || !starts(unwanted));
    };
    if (guard.spaceBefore === false && (this.tape.flags[at] & Flag.SpaceBefore) !== 0) return [];
    if (!holds(at, guard.when, guard.unless)) return [];
    return this.read(guard.rule, at, scope).filter(({ end }) =>
      holds(end, guard.followedBy, guard.notFollowedBy),
    );
  }
}
