// One statement of a file, as the checks of `testDialect` see it.

import type { Dialect, Rule } from '../combinators/index.js';
import { Resolver } from '../compiler/index.js';
import { parseRule } from '../engine/index.js';
import {
  type Entry,
  formatRule,
  isAtRule,
  isStatement,
  partsOf,
  type Place,
  titleOf,
} from '../notation/index.js';
import { Random, Sampler } from '../sampler/index.js';
import type { Node } from '../tree/index.js';
import { type GrammarWarning, type Loaded, warningAt } from './warning.js';

/** How many texts of one part are tried: for the file's own options, with those of the base's rules, and at random. */
const MOST_TEXTS = 400;
const MOST_FAR_TEXTS = 40;
const RANDOM_TEXTS = 24;
const LONGEST_QUOTE = 60;

export const optionsOf = (rule: Rule): readonly Rule[] => (rule.kind === 'choice' ? rule.options : [rule]);

/** A rule in the notation, for a message. */
export function shown(rule: Rule): string {
  const text = formatRule(rule);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** What a statement has before its block, which holds statements and no value. */
function preludesOf(rule: Rule): Rule[] {
  const isBlock = (part: Rule): boolean => part.kind === 'enclosed' && part.open.words?.[0] === '{';
  if (!partsOf(rule).some(isBlock)) return [rule];
  if (rule.kind === 'choice') return rule.options.flatMap(preludesOf);
  if (rule.kind !== 'sequence') return rule.kind === 'node' ? preludesOf(rule.rule) : [];
  const parts = rule.parts.slice(0, -1);
  return preludesOf(parts.length === 1 ? parts[0] : { kind: 'sequence', parts });
}

export class Subject {
  readonly dialect: Dialect;
  readonly title: string;
  /** The parts of its body that are matched as values. */
  readonly values: readonly Rule[];
  private readonly inners = new Map<Rule, Rule>();

  constructor(
    readonly entry: Entry,
    readonly file: Loaded,
    private readonly sampler: Sampler,
  ) {
    const { body, name, kind } = entry;
    this.dialect = file.dialect;
    this.title = titleOf(entry);
    if (body === undefined || kind === 'followers') this.values = [];
    else this.values = isAtRule(name) || isStatement(entry) ? preludesOf(body) : [body];
  }

  /** The parts of a rule, and of all that it leads to. With `own`, only through the rules of the file. */
  reach(rule: Rule, own: boolean): Rule[] {
    const names = new Set<string>();
    const parts = partsOf(rule);
    for (const part of parts) {
      if (part.kind === 'lazy') partsOf(part.get(), parts);
      if (part.kind !== 'reference' || names.has(part.name) || (own && !this.isOwn(part.name))) continue;
      names.add(part.name);
      for (const each of Object.values(this.dialect.definition(part.name)).flat()) partsOf(each, parts);
    }
    return parts;
  }

  private isOwn(name: string): boolean {
    return Object.hasOwn(this.file.grammar.rules ?? {}, name);
  }

  /** A part as it is inside a rule, where a reference to a property is one item of its list. */
  inner(part: Rule): Rule {
    if (!this.inners.has(part)) this.inners.set(part, { kind: 'choice', options: [part] });
    return this.inners.get(part) as Rule;
  }

  /** The tree of a text that a part of the rule matches. */
  read(part: Rule, text: string): Node | undefined {
    const { root } = parseRule(part, text, this.dialect, { validate: false });
    return root.type === 'Raw' ? undefined : root;
  }

  /** Texts that a part matches. Some lie just past the ranges, counts and exceptions of `rivals`. */
  *texts(part: Rule, rivals?: readonly Rule[]): Generator<string> {
    const sampler = rivals ? new Sampler(this.dialect, new Random(1), rivals) : this.sampler;
    const inner = this.inner(part);
    const isValid = (text: string): boolean => this.read(inner, text) !== undefined;
    let count = 0;
    for (const { text, round } of sampler.tour(Resolver.of(this.dialect).shaped(inner), isValid, (name) =>
      this.isOwn(name),
    )) {
      if (++count > (round === 0 ? MOST_TEXTS : MOST_FAR_TEXTS)) break;
      yield text;
    }
    for (let index = 0; index < RANDOM_TEXTS; index++) {
      const text = sampler.text(inner, index % 4);
      if (text !== undefined && isValid(text)) yield text;
    }
  }

  /** Where a part was written, or else the statement. */
  placeOf(part: Rule): Place {
    const { places } = this.file;
    const inner = partsOf(part);
    // A part with a label or a multiplier has its place only together with those.
    const isAround = (rule: Rule): boolean => inner.includes(rule) || ('rule' in rule && isAround(rule.rule));
    const placed = this.values
      .flatMap((value) => partsOf(value))
      .find((each) => places.has(each) && isAround(each));
    return (placed && places.get(placed)) ?? this.entry.place;
  }

  warning(part: Rule, code: string, message: string): GrammarWarning {
    return warningAt(this.placeOf(part), code, message);
  }
}
