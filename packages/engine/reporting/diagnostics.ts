import type { Located } from './wording.js';

/** What some work found, kept apart until it is known to count. */
export interface Findings {
  problems: readonly Located[];
  errors: number;
  dropped: number;
}

/** What one reading has found wrong so far. */
export class Diagnostics {
  readonly problems: Located[] = [];
  /** How many of the problems are errors. */
  errors = 0;
  /** Whether there are more problems than will be kept, so that no more are looked for. */
  full = false;
  /** How many parts a browser would drop. It counts the same whatever is reported of them. */
  private dropped = 0;
  /** How many problems have been counted towards the limit, and how many of those will be kept. */
  private counted = 0;
  private kept = 0;

  constructor(
    /** Whether to report text that is well-formed but matches no grammar. */
    public validate: boolean,
    private readonly limit: number,
    /** The codes that do not count towards the limit. */
    private readonly ignore: readonly string[],
  ) {}

  /** It rises with each error and with each part that is dropped. */
  get harm(): number {
    return this.errors + this.dropped;
  }

  add(problem: Located): void {
    if (problem.severity !== 'warning') this.errors++;
    this.problems.push(problem);
  }

  drop(): void {
    this.dropped++;
  }

  /** Reports text that is well-formed, but that the grammar does not allow. */
  invalid(problem: Located): void {
    if (problem.severity !== 'warning') this.dropped++;
    if (this.validate || problem.syntax) this.add(problem);
  }

  /** Lets one problem stand for all but the first `count`. */
  supersede(count: number, problem: Located): void {
    for (const { severity } of this.problems.splice(count)) if (severity !== 'warning') this.errors--;
    this.invalid(problem);
  }

  /** Does `work`, and gives what that found instead of keeping it. */
  capture<T>(work: () => T): Findings & { value: T } {
    const { problems, errors, dropped } = this;
    const { length } = problems;
    const value = work();
    const found = {
      value,
      problems: problems.splice(length),
      errors: this.errors - errors,
      dropped: this.dropped - dropped,
    };
    this.errors = errors;
    this.dropped = dropped;
    return found;
  }

  adopt({ problems, errors, dropped }: Findings): void {
    for (let index = 0; index < problems.length; index++) this.problems.push(problems[index]);
    this.errors += errors;
    this.dropped += dropped;
  }

  /** Does `work` with only syntax errors reported. */
  unvalidated<T>(work: () => T): T {
    const { validate } = this;
    this.validate = false;
    try {
      return work();
    } finally {
      this.validate = validate;
    }
  }

  /** Stops validating once the limit is passed. Call it between statements. */
  mindLimit(): void {
    const { problems, limit, ignore } = this;
    if (problems.length <= limit) return;
    while (this.counted < problems.length) if (!ignore.includes(problems[this.counted++].code)) this.kept++;
    this.full ||= this.kept > limit;
    if (this.full) this.validate = false;
  }
}
