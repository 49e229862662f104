// Writes random text from any rule of a dialect.

import type { Dialect, Rule } from '../../../packages/combinators/index.js';
import { parseRule } from '../../../packages/engine/read.js';
import { Resolver } from '../../../packages/compiler/resolver.js';
import type { RepeatRule, TokenRule } from '../../../packages/combinators/rule.js';
import { Kind } from '../../../packages/lexer/index.js';
import type { Node } from '../../../packages/tree/index.js';
import type { Random } from '../random.js';

const NUMBERS = [0, 1, 2, 3, 10, 50, 400, 0.5, 1.5, -1, -2, -0.5];
const NAMES = ['foo', 'bar', 'Baz'];
const STRINGS = ['a', 'a a', 'b .', 'liga', 'M0 0 L1 1', 'image/png', '<length>', ''];
const HASHES = ['abc', 'a1b2c3', 'abcd', 'a1b2c3d4'];
const COMPONENTS = ['foo', '1px', '2', '"a"', 'f(x)'];
const SCANNED = ['U+26', 'U+0-7F', '2n+1', 'odd', '1', 'a'];
const CLOSERS: Partial<Record<Kind, string>> = { [Kind.LeftSquare]: ']', [Kind.LeftCurly]: '}' };

/** Marks among the pieces: a comma of the grammar, and a place where no space may go. */
const COMMA = '\0,';
const TIGHT = '\0';

const MOST_BRACKETS = 3;
const MOST_STEPS = 5_000;
const ATTEMPTS = 6;

/** Pieces of text, or undefined where the rule gave none within the limits. */
type Pieces = string[] | undefined;

function join(pieces: readonly string[]): string {
  const kept: string[] = [];
  pieces.forEach((piece, index) => {
    const needless =
      kept.length === 0 ||
      kept.at(-1) === ',' ||
      pieces.slice(index).every((next) => next === COMMA || next === ',');
    if (piece !== COMMA) kept.push(piece);
    else if (!needless) kept.push(',');
  });
  return kept
    .join(' ')
    .replace(/ ?\0 ?/g, '')
    .replaceAll(' ,', ',');
}

/** Whether the rule matches all of the text, with at most warnings. */
export function accepts(dialect: Dialect, rule: Rule, text: string): boolean {
  const { root, diagnostics } = parseRule(rule, text, dialect, {});
  return (root as Node).type !== 'Raw' && diagnostics.every(({ severity }) => severity !== 'error');
}

export class Generator {
  private readonly resolver: Resolver;
  private steps = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly random: Random,
  ) {
    this.resolver = Resolver.of(dialect);
  }

  /** A text that follows the rule's structure. Lookaheads are not heeded, so the rule may yet reject it. */
  text(rule: Rule): string | undefined {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      this.steps = 0;
      const pieces = this.pieces(this.resolver.shaped(rule), 0);
      if (pieces !== undefined) return join(pieces);
    }
    return undefined;
  }

  /** Up to `count` different texts that the rule accepts. */
  samples(rule: Rule, count: number): string[] {
    const texts = new Set(Array.from({ length: count }, () => this.text(rule)));
    return [...texts].filter(
      (text): text is string => text !== undefined && accepts(this.dialect, rule, text),
    );
  }

  private all(rules: readonly Rule[], depth: number): Pieces {
    const pieces: string[] = [];
    for (const rule of rules) {
      const more = this.pieces(rule, depth);
      if (more === undefined) return undefined;
      pieces.push(...more);
    }
    return pieces;
  }

  private until(rule: Rule, depth: number, test: (pieces: string[]) => boolean): Pieces {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const pieces = this.pieces(rule, depth);
      if (pieces === undefined || test(pieces)) return pieces;
    }
    return undefined;
  }

  private pieces(rule: Rule, depth: number): Pieces {
    const { random } = this;
    if (++this.steps > MOST_STEPS) return undefined;
    switch (rule.kind) {
      case 'keywords':
        return rule.words.length === 0 ? undefined : [random.pick(rule.words)];
      case 'token':
        return this.token(rule);
      case 'component':
        return [random.pick(COMPONENTS)];
      case 'scan':
        return random
          .shuffled(SCANNED)
          .filter((text) => rule.scan(text)?.length === text.length)
          .slice(0, 1);
      case 'comma':
        return [COMMA];
      case 'space':
        return [' '];
      case 'sequence':
        return this.all(rule.parts, depth);
      case 'allOf':
        return this.all(random.shuffled(rule.parts), depth);
      case 'anyOf':
        return this.all(
          random.shuffled(rule.parts).slice(0, 1 + random.below(1 + random.below(rule.parts.length + 1))),
          depth,
        );
      case 'choice': {
        // Mostly in order of preference, since the options that come late are the rare and the deep ones.
        const options = random.shuffled(rule.options);
        if (random.below(2) === 0)
          options.unshift(rule.options[random.below(1 + random.below(options.length))]);
        for (const option of new Set(options)) {
          const pieces = this.pieces(option, depth);
          if (pieces !== undefined) return pieces;
        }
        return undefined;
      }
      case 'optional':
        return (random.below(2) === 0 && this.pieces(rule.rule, depth)) || [];
      case 'nonEmpty':
        return this.until(rule.rule, depth, (pieces) => join(pieces) !== '');
      case 'repeat':
        return this.repeat(rule, depth);
      case 'enclosed': {
        const open = depth < MOST_BRACKETS ? this.token(rule.open) : undefined;
        const inside = open && this.pieces(rule.rule, depth + 1);
        return inside && [`${open[0]}${join(inside)}${CLOSERS[rule.open.token] ?? ')'}`];
      }
      case 'guard': {
        const pieces = this.pieces(rule.rule, depth);
        const mark = (space: boolean | undefined): string[] => (space === false ? [TIGHT] : []);
        return pieces && [...mark(rule.spaceBefore), ...pieces, ...mark(rule.spaceAfter)];
      }
      case 'refine':
        return this.until(rule.rule, depth, (pieces) => accepts(this.dialect, rule, join(pieces)));
      case 'field':
      case 'node':
      case 'report':
      case 'recover':
        return this.pieces(rule.rule, depth);
      case 'reference':
      case 'lazy':
        return this.pieces(this.resolver.target(rule), depth);
      case 'declaration':
        return ['color: red'];
      case 'contents':
      case 'groupContents':
        return ['{}'];
      default:
        // A statement stands only in contents, which are left empty.
        return undefined;
    }
  }

  private repeat({ rule, min, max, separator }: RepeatRule, depth: number): Pieces {
    const spare = Math.min(max - min, max === Infinity ? this.random.below(4 - depth) : 3);
    const count = min + this.random.below(spare + 1);
    const pieces: string[] = [];
    for (let index = 0; index < count; index++) {
      const item = this.pieces(rule, depth);
      if (item === undefined) return index < min ? undefined : pieces;
      pieces.push(
        ...(index > 0 && separator !== undefined ? [separator, join(item)] : separator ? [join(item)] : item),
      );
    }
    return pieces;
  }

  private token(rule: TokenRule): Pieces {
    const { random } = this;
    const { range, strict, words, prefix = '', pattern, except } = rule;
    const one = <T>(candidates: readonly T[], spell: (candidate: T) => string): Pieces =>
      candidates.length === 0 ? undefined : [spell(random.pick(candidates))];
    const fitting = (texts: readonly string[]): string[] =>
      texts.filter((text) => (pattern?.test(text) ?? true) && !except?.includes(text));
    const names = fitting(words ?? NAMES.map((name) => prefix + name));

    switch (rule.token) {
      case Kind.Number:
      case Kind.Percentage:
      case Kind.Dimension: {
        const units =
          rule.token === Kind.Dimension ? (words ?? ['px']) : [rule.token === Kind.Number ? '' : '%'];
        const unit = random.below(4) === 0 ? random.pick(units) : units[0];
        const scale = (rule.scales?.[unit] ?? 1) / (rule.scales?.[range?.unit ?? ''] ?? 1);
        const numbers = [...NUMBERS, ...(range ? [range.min / scale, range.max / scale] : [])].filter(
          (value) =>
            (strict ? Number.isInteger(value) : Number.isFinite(value)) &&
            (!range || (value * scale >= range.min && value * scale <= range.max)),
        );
        return one(numbers, (value) => `${value}${unit}`);
      }
      case Kind.String:
        return one(fitting(STRINGS), (text) => `"${text}"`);
      case Kind.Hash:
        return one(fitting(HASHES), (text) => `#${text}`);
      case Kind.Url:
        return ['url(a.png)'];
      case Kind.Function:
        return one(names, (name) => `${name}(`);
      case Kind.AtKeyword:
        return one(names, (name) => `@${name}`);
      default:
        return one(names, (name) => name);
    }
  }
}
