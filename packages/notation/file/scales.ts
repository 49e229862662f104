// Weighs rules before the engine meets them. It puts references in place and gives each count a state, so a
// short grammar can stand for more than fits in memory.

import { type Dialect, type GrammarError, innerRules, type Rule } from '../../combinators/index.js';
import { pastLimit, type RailLimits } from './limits.js';

interface Weight {
  /** How many parts stand in a row or inside each other. */
  parts: number;
  /** In how many ways it can start. */
  ways: number;
  /** The greatest product of the counts of nested repeats. */
  counts: number;
}

/** What the scales need of the checks before them. */
interface Checks {
  mayBeEmpty(rule: Rule): boolean;
  error(rule: Rule, message: string): GrammarError;
}

const ONE: Weight = { parts: 1, ways: 1, counts: 1 };

const total = (weights: Weight[], key: keyof Weight): number =>
  weights.reduce((sum, weight) => sum + weight[key], 0);
const most = (weights: Weight[], key: keyof Weight): number =>
  weights.reduce((max, weight) => Math.max(max, weight[key]), 1);

export class Scales {
  private readonly known = new Map<string, Weight>();
  /** The insides of brackets, which are matched on their own. */
  private readonly waiting: Rule[] = [];

  /** Only the rules that the file has `written` are looked into. */
  constructor(
    private readonly dialect: Dialect,
    private readonly written: ReadonlySet<string>,
    private readonly limits: RailLimits,
    private readonly checks: Checks,
  ) {}

  /** Throws at the innermost part that is past a limit. The dialect must be free of left recursion. */
  check(body: Rule): void {
    for (let rule: Rule | undefined = body; rule; rule = this.waiting.pop()) this.weigh(rule, 0);
  }

  private limit(rule: Rule, amount: number, name: keyof RailLimits, fault: string): void {
    if (amount > this.limits[name]) throw this.checks.error(rule, pastLimit(fault, name, this.limits));
  }

  /** `around` counts the parts that the rule is in. */
  private weigh(rule: Rule, around: number): Weight {
    const tooLong = 'More parts stand in a row or inside each other here than';
    this.limit(rule, around, 'maxParts', tooLong);
    const weight = this.combine(rule, (inner) => this.weigh(inner, around + 1));
    this.limit(rule, weight.parts, 'maxParts', tooLong);
    this.limit(rule, weight.counts, 'maxExpansion', 'The counts of the repeats here come to more than');
    this.limit(rule, weight.ways, 'maxExpansion', 'This can go on in more ways than');
    return weight;
  }

  private combine(rule: Rule, weigh: (inner: Rule) => Weight): Weight {
    if (rule.kind === 'enclosed') {
      this.waiting.push(rule.rule);
      return ONE;
    }
    const inner = rule.kind === 'reference' ? this.targets(rule.name, weigh) : innerRules(rule).map(weigh);
    const weight = {
      parts: 1 + most(inner, 'parts'),
      ways: Math.max(total(inner, 'ways'), 1),
      counts: most(inner, 'counts'),
    };
    if (inner.length === 0) return ONE;
    switch (rule.kind) {
      case 'repeat':
        // Without an upper bound, all items past the lower one share a state.
        weight.counts *= rule.max === Infinity ? rule.min + 1 : rule.max;
        return weight;
      case 'anyOf':
      case 'allOf':
        return { ...weight, parts: 1 + total(inner, 'parts'), ways: weight.ways * inner.length };
      case 'sequence': {
        const empty = rule.parts.map((part) => this.checks.mayBeEmpty(part));
        const skipped = inner.filter((_, index) => empty[index]);
        const needed = inner.filter((_, index) => !empty[index]);
        return {
          parts: Math.max(total(skipped, 'parts'), most(needed, 'parts')) + needed.length,
          ways: total(inner.slice(0, empty.indexOf(false) + 1 || undefined), 'ways'),
          counts: weight.counts,
        };
      }
      default:
        return weight;
    }
  }

  private targets(name: string, weigh: (inner: Rule) => Weight): Weight[] {
    if (!this.written.has(name)) return [];
    if (!this.known.has(name)) {
      // A rule inside itself is called, and not put in place.
      this.known.set(name, ONE);
      const { rule, additions } = this.dialect.definition(name);
      const options = [rule, ...additions];
      this.known.set(name, weigh(options.length > 1 ? { kind: 'choice', options } : rule));
    }
    return [this.known.get(name) as Weight];
  }
}
