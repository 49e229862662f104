// Reads tokens with holes in them. A hole stands for any text, none included, so there is no one match to find as
// the automaton does: this follows the shaped rules in every way, and keeps what all ways agree on.
//
// It may admit a way that no text in the holes allows, and so say less than is true. It never leaves one out.

import type {
  EnclosedRule,
  GroupRule,
  GuardRule,
  LazyRule,
  NodeRule,
  ReferenceRule,
  RefineRule,
  RepeatRule,
  Rule,
  TokenRule,
} from '../../combinators/index.js';
import { Kind, type Tape } from '../../lexer/index.js';
import { commaConditions, passes, placeHolds, runScan } from '../automaton/conditions.js';
import { NextToken } from '../automaton/next-token.js';
import { Condition, Frame } from '../automaton/state.js';
import { COMMA } from '../automaton/terminals.js';
import type { Run } from '../run.js';
import {
  type Fact,
  factsOf,
  inHole,
  joined,
  listed,
  merged,
  nothingAt,
  onePerEnd,
  type Reading,
  saying,
  takesText,
  tokensOf,
} from './readings.js';

/** By the first token of each hole, the token after it. No hole follows another directly. */
export type Holes = ReadonlyMap<number, number>;

/** The tokens of the bracket or the value that a rule is in, and the field that its parts fill. */
interface Scope {
  from: number;
  to: number;
  field?: string;
}

/** Thrown where the ways are too many, or have no end. */
export class Undecided extends Error {}

const isSamePart = (a: Fact, b: Reading): boolean => a.first === b.first && a.last === b.last;

function innermostType(reading: Reading): string | undefined {
  return listed(reading.facts).find((fact) => fact.kind === 'type' && isSamePart(fact, reading))?.name;
}

export class Reader {
  private readonly tape: Tape;
  private readonly holeEnds: ReadonlySet<number>;
  /** By rule and position. An entry is undefined while it is being read. */
  private readonly known = new Map<Rule, Map<number, Reading[] | undefined>>();
  private work = 0;

  constructor(
    private readonly run: Run,
    private readonly holes: Holes,
  ) {
    this.tape = run.tape;
    this.holeEnds = new Set(holes.values());
  }

  /** The readings of all the tokens from `from` up to `to`. */
  whole(rule: Rule, from: number, to: number): Reading[] {
    const readings = this.read(rule, from, { from, to }).filter(({ end }) => this.pastHole(end) === to);
    return merged(readings.map((reading) => ({ ...reading, end: to })));
  }

  private pastHole(position: number): number {
    return this.holes.get(position) ?? position;
  }

  private isBesideHole(position: number): boolean {
    return this.holes.has(position) || this.holeEnds.has(position);
  }

  private hasHole(first: number, last: number): boolean {
    for (let index = first; index <= last; index++) if (this.holes.has(index)) return true;
    return false;
  }

  /** The readings of a rule from a position, best first. */
  private read(rule: Rule, at: number, scope: Scope): Reading[] {
    if (++this.work > this.run.limits.maxTransitions) throw new Undecided();
    switch (rule.kind) {
      case 'field':
        return this.read(rule.rule, at, { ...scope, field: rule.name });
      case 'choice':
        return merged(rule.options.flatMap((option) => this.read(option, at, scope)));
      case 'sequence':
        return rule.parts.reduce(
          (readings, part) => this.followed(readings, (end) => this.read(part, end, scope)),
          [nothingAt(at)],
        );
      case 'anyOf':
      case 'allOf':
        return this.anyOrder(rule, at, scope);
      case 'optional':
        return [...this.read(rule.rule, at, scope).filter(takesText), nothingAt(at)];
      case 'nonEmpty':
        return this.read(rule.rule, at, scope).filter(takesText);
      case 'repeat':
        return this.repeat(rule, at, scope);
      case 'comma':
        return this.comma(at, scope);
      case 'enclosed':
        return this.take(at, scope, (opener) => this.enclosed(rule, opener));
      case 'guard':
        return this.guard(rule, at, scope);
      case 'refine':
        return this.read(rule.rule, at, scope).filter((reading) => this.mayPass(rule, reading));
      case 'report':
      case 'recover':
        return this.read(rule.rule, at, scope);
      case 'space':
        return this.isSpaced(at, true, scope) ? [nothingAt(at)] : [];
      default:
        return this.said(this.part(rule, at, { ...scope, field: undefined }), 'field', scope.field);
    }
  }

  /** The readings of a rule that gives one node. */
  private part(rule: Rule, at: number, scope: Scope): Reading[] {
    const { tape } = this;
    switch (rule.kind) {
      case 'reference':
      case 'lazy':
        return this.reference(rule, at, scope);
      case 'node':
        return this.read(rule.rule, at, scope).map((inside) => nodeOf(rule, inside));
      case 'keywords':
      case 'token':
        return this.token(this.run.automaton.terminals.tokenOf(rule), at, scope);
      case 'component':
        return this.take(at, scope, (index) =>
          this.next(index).isExcepted(rule) ? [] : [tokensOf(index, tape.after(index))],
        );
      case 'scan':
        return this.take(at, scope, (index) => {
          const end = runScan(rule, tape, index, scope.to)?.end;
          return end === undefined ? [] : [tokensOf(index, end)];
        });
      default:
        // A block of statements, or a declaration, which takes the rest.
        return this.take(at, scope, (index) => {
          if (rule.kind === 'declaration') return [tokensOf(index, scope.to)];
          return tape.kinds[index] === Kind.LeftCurly ? [tokensOf(index, tape.after(index))] : [];
        });
    }
  }

  private said(readings: Reading[], kind: 'type' | 'field', name: string | undefined): Reading[] {
    if (name === undefined) return readings;
    const isKnown = ({ first, last }: Reading): boolean =>
      first >= 0 && !this.holes.has(first) && !this.holes.has(last);
    return readings.map((reading) => (isKnown(reading) ? saying(reading, kind, name) : reading));
  }

  private followed(readings: Reading[], next: (end: number) => Reading[]): Reading[] {
    return merged(readings.flatMap((before) => next(before.end).map((after) => joined(before, after))));
  }

  private next(index: number): NextToken {
    return new NextToken(this.tape.kinds[index], this.tape, index);
  }

  /** A terminal lies in the hole at the position, or is the token after that. */
  private take(at: number, { to }: Scope, taken: (index: number) => Reading[]): Reading[] {
    const index = this.pastHole(at);
    const readings = index < to ? taken(index) : [];
    return index > at ? [...readings, inHole(at)] : readings;
  }

  private fits(token: TokenRule, index: number): boolean {
    const { tape } = this;
    return tape.kinds[index] === token.token && this.next(index).is(token) && passes(token, tape, index);
  }

  private token(token: TokenRule, at: number, scope: Scope): Reading[] {
    const names = Number(token.leaf === 'Identifier');
    return this.take(at, scope, (index) =>
      this.fits(token, index) ? [{ ...tokensOf(index, index + 1), names }] : [],
    );
  }

  private comma(at: number, scope: Scope): Reading[] {
    const conditions = this.isBesideHole(at) ? ~0 : commaConditions(this.tape, scope.from, at, scope.to);
    return [
      ...(conditions & Condition.CommaBetween ? this.token(COMMA, at, scope) : []),
      ...(conditions & Condition.CommaOmitted ? [nothingAt(at)] : []),
    ];
  }

  private enclosed({ open, rule }: EnclosedRule, opener: number): Reading[] {
    if (!this.fits(open, opener)) return [];
    const bracket = { ...tokensOf(opener, this.tape.after(opener)), level: -1 };
    return this.whole(rule, opener + 1, this.tape.links[opener]).map(({ open, names, facts }) => ({
      ...bracket,
      open,
      names,
      facts,
    }));
  }

  private reference(rule: ReferenceRule | LazyRule, at: number, scope: Scope): Reading[] {
    const { resolver, firsts } = this.run.automaton;
    const target = resolver.target(rule);
    if (at < scope.to && !this.holes.has(at) && !this.next(at).suits(firsts.of(target))) return [];
    let byPosition = this.known.get(target);
    if (byPosition === undefined) this.known.set(target, (byPosition = new Map()));
    if (!byPosition.has(at)) byPosition.set(at, undefined).set(at, this.read(target, at, scope));
    const readings = byPosition.get(at);
    // The rule has come back to itself inside a hole.
    if (readings === undefined) throw new Undecided();
    return this.said(readings, 'type', rule.kind === 'reference' ? rule.name : undefined);
  }

  private repeat(rule: RepeatRule, at: number, scope: Scope): Reading[] {
    const separator = rule.separator === undefined ? undefined : this.run.automaton.terminals.tokenOf(rule);
    const item = (end: number): Reading[] => this.read(rule.rule, end, scope);
    const laterItem = (end: number): Reading[] =>
      separator === undefined ? item(end) : this.followed(this.token(separator, end, scope), item);
    const byCount: Reading[][] = [];
    let onward = [nothingAt(at)];
    if (rule.min === 0) byCount.push(onward);
    for (let count = 1; count <= rule.max && onward.length > 0; count++) {
      const isNeeded = count <= Math.max(rule.min, 1);
      // Once the count no longer matters, those that are ahead wait for the others, and go on as one.
      const until = isNeeded || rule.max < Infinity ? Infinity : Math.min(...onward.map(({ end }) => end));
      const waiting = onward.filter(({ end }) => end > until);
      const steps = onward
        .filter(({ end }) => end <= until)
        .flatMap((before) =>
          (count === 1 ? item : laterItem)(before.end).map((after) => [before, joined(before, after)]),
        );
      if (count >= rule.min) byCount.push(steps.map(([, longer]) => longer));
      // A further item in the same hole leads nowhere new.
      const further = steps.flatMap(([before, longer]) =>
        isNeeded || longer.end > before.end ? longer : [],
      );
      onward = onePerEnd([...waiting, ...further]);
    }
    return merged(byCount.reverse().flat());
  }

  /** Parts that lie wholly in a hole are not told apart, so the ways do not multiply with them. */
  private anyOrder({ kind, parts }: GroupRule, at: number, scope: Scope): Reading[] {
    const { firsts } = this.run.automaton;
    const known = new Map<string, Reading[]>();
    /** `open` is whether a hole has come that may hold some of the unused parts. */
    const rest = (unused: readonly number[], position: number, open: boolean): Reading[] => {
      const key = `${unused.join()} ${position} ${open}`;
      if (known.has(key)) return known.get(key) as Reading[];
      const starts = unused.flatMap((index) =>
        this.read(parts[index], position, scope).flatMap((reading) =>
          reading.end > position ? { index, reading } : [],
        ),
      );
      const readings = (open ? starts : withoutLaterTwins(starts)).flatMap(({ index, reading }) => {
        const others = unused.filter((each) => each !== index);
        return rest(others, reading.end, open).map((after) => joined(reading, after));
      });
      const mayBeEmpty = (index: number): boolean => firsts.of(parts[index]).empty;
      const mayEnd =
        kind === 'allOf' ? unused.every(mayBeEmpty) : unused.length < parts.length || unused.some(mayBeEmpty);
      if (mayEnd || open) readings.push(nothingAt(position));
      if (this.holes.has(position) && unused.length > 0) {
        const after = open ? readings : rest(unused, position, true);
        readings.push(...after.map((reading) => joined(inHole(position), reading)));
      }
      // After a hole that may have used some parts, no order among the rest is the best one.
      return known
        .set(key, merged(open ? readings.map((each) => ({ ...each, open })) : readings))
        .get(key) as Reading[];
    };
    return rest([...parts.keys()], at, false);
  }

  private isSpaced(at: number, wanted: boolean | undefined, { to }: Scope): boolean {
    if (wanted === undefined || this.isBesideHole(at)) return true;
    return placeHolds(wanted ? Condition.Space : Condition.NoSpace, this.tape, at, to);
  }

  private guard(rule: GuardRule, at: number, scope: Scope): Reading[] {
    const mayHold = (position: number, wanted: Rule | undefined, unwanted: Rule | undefined): boolean => {
      const ahead = (written: Rule): Reading[] =>
        this.read(this.run.automaton.resolver.shaped(written), position, scope);
      const isSure = ({ open, last }: Reading): boolean => !open && !this.hasHole(position, last);
      return (!wanted || ahead(wanted).length > 0) && (!unwanted || !ahead(unwanted).some(isSure));
    };
    if (!this.isSpaced(at, rule.spaceBefore, scope) || !mayHold(at, rule.when, rule.unless)) return [];
    return this.read(rule.rule, at, scope).filter(
      ({ end }) =>
        this.isSpaced(end, rule.spaceAfter, scope) && mayHold(end, rule.followedBy, rule.notFollowedBy),
    );
  }

  /** A test in code can judge only text that is all there. */
  private mayPass(rule: RefineRule, { first, last }: Reading): boolean {
    const { run } = this;
    if (first < 0 || this.hasHole(first, last)) return true;
    return run.match(run.automaton.start(rule, Frame.End), first, last + 1) !== undefined;
  }
}

function nodeOf({ collapse }: NodeRule, inside: Reading): Reading {
  if (!collapse || inside.level < 0) return { ...inside, level: inside.level + 1 };
  const facts = listed(inside.facts).filter((fact) => fact.kind === 'type' || !isSamePart(fact, inside));
  return { ...inside, facts: factsOf(facts) };
}

/** Of parts that take the same text as the same type, the first gets it, as the first of two times is a duration. */
function withoutLaterTwins<Start extends { reading: Reading }>(starts: Start[]): Start[] {
  if (starts.length < 2) return starts;
  const keys = starts.map(({ reading }) => {
    const type = reading.open ? undefined : innermostType(reading);
    return type && `${reading.end} ${type}`;
  });
  return starts.filter((_, index) => keys[index] === undefined || keys.indexOf(keys[index]) === index);
}
