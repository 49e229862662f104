// The texts that a rule matches, as the members of a TypeScript union.
//
// A text of one token is described as exactly as a type can. A longer one is known only by what parts its tokens.

import type { Rule, TokenRule } from '../../packages/combinators/index.js';
import { FirstSets, type Resolver } from '../../packages/compiler/index.js';
import { Kind } from '../../packages/lexer/index.js';
import {
  ANY_TEXT,
  holding,
  isLongText,
  type Member,
  markOf,
  openingsOf,
  SPACED,
  tokenTexts,
} from './tokens.js';

/** A type with some text of one token keeps its name. All other rules are put in place. */
const isType = (name: string): boolean => !name.endsWith("'>");

export class Texts {
  private readonly first: FirstSets;
  private readonly known = new Map<Rule, Member[]>();

  constructor(private readonly resolver: Resolver) {
    this.first = new FirstSets(resolver);
  }

  /** What a shaped rule matches as a whole value. */
  of(rule: Rule): Member[] {
    let members = this.known.get(rule);
    if (members === undefined) {
      // Only left recursion comes back to a rule, and that adds no text of one token.
      this.known.set(rule, []);
      this.known.set(rule, (members = [...new Set(this.compute(rule))]));
    }
    return members;
  }

  /** The texts that have a match of the rule anywhere in them. */
  around(rule: Rule): Member[] {
    const members = this.reach(rule, (each) => this.leading(each)).flatMap((each) => {
      if (each.kind === 'keywords') return tokenTexts(each);
      if (each.kind === 'enclosed') return openingsOf(each.open).map(holding);
      return each.kind === 'token' ? openingsOf(each).map(holding) : [];
    });
    return [...new Set(members)];
  }

  private compute(rule: Rule): Member[] {
    switch (rule.kind) {
      case 'keywords':
      case 'token':
        return tokenTexts(rule);
      case 'enclosed':
        return tokenTexts(rule.open);
      case 'reference': {
        const members = this.of(this.resolver.target(rule));
        const isNamed = isType(rule.name) && rule.except === undefined && !members.every(isLongText);
        return isNamed ? [rule.name] : members;
      }
      case 'sequence':
      case 'allOf':
      case 'anyOf': {
        const needed = rule.kind === 'anyOf' ? [] : rule.parts.filter((part) => !this.first.of(part).empty);
        const alone = needed.length === 0 ? rule.parts : needed.length === 1 ? needed : [];
        return [
          ...alone.flatMap((part) => this.of(part)),
          ...(rule.parts.length > 1 ? this.joined(rule) : []),
        ];
      }
      case 'repeat': {
        const alone = rule.min <= 1 || this.first.of(rule.rule).empty ? this.of(rule.rule) : [];
        if (rule.max <= 1) return alone;
        const mark = markOf(rule.separator);
        return [...alone, ...(mark === undefined ? this.joined(rule) : [holding([mark])])];
      }
      case 'comma':
      case 'space':
        return [];
      default:
        // What has no rules inside reads its text in a way of its own.
        return rule.kind === 'choice' || rule.kind === 'lazy' || 'rule' in rule
          ? this.inside(rule).flatMap((inner) => this.of(inner))
          : [ANY_TEXT];
    }
  }

  /** The texts of several tokens, which whitespace parts or else some punctuation of the rule. */
  private joined(rule: Rule): Member[] {
    const parts = this.reach(rule, (each) => this.inside(each));
    return [SPACED, ...parts.flatMap((part) => this.jointsOf(part))];
  }

  private jointsOf(rule: Rule): Member[] {
    const marks = (...texts: (string | undefined)[]): Member[] =>
      texts.flatMap((text) => markOf(text) ?? []).map((mark) => holding([mark]));
    if (rule.kind === 'comma') return marks(',');
    if (rule.kind === 'repeat') return marks(rule.separator);
    if (isPunctuation(rule)) return marks(...(rule.words ?? []));
    if (rule.kind === 'component' || rule.kind === 'scan') return [ANY_TEXT];
    if (rule.kind !== 'guard' || (rule.spaceBefore !== false && rule.spaceAfter !== false)) return [];
    // Tokens that must touch have nothing between them to be known by.
    const touching = this.reach(rule, (each) => this.inside(each));
    return touching.some(isPunctuation) ? [] : [ANY_TEXT];
  }

  /** The rules directly in a rule that match at its own depth, and so not those in brackets. */
  private inside(rule: Rule): readonly Rule[] {
    if (rule.kind === 'reference' || rule.kind === 'lazy') return [this.resolver.target(rule)];
    if (rule.kind === 'choice') return rule.options;
    if ('parts' in rule) return rule.parts;
    return 'rule' in rule && rule.kind !== 'enclosed' ? [rule.rule] : [];
  }

  /** Those of them that can come first. */
  private leading(rule: Rule): readonly Rule[] {
    if (rule.kind !== 'sequence') return this.inside(rule);
    return rule.parts.slice(0, rule.parts.findIndex((part) => !this.first.of(part).empty) + 1 || undefined);
  }

  private reach(rule: Rule, next: (rule: Rule) => readonly Rule[]): Rule[] {
    const reached = new Set([rule]);
    for (const each of reached) for (const inner of next(each)) reached.add(inner);
    return [...reached];
  }
}

function isPunctuation(rule: Rule): rule is TokenRule {
  return rule.kind === 'token' && [Kind.Delim, Kind.Comma, Kind.Colon, Kind.Semicolon].includes(rule.token);
}
