// Reduces any rule to those that the notation spells, which is all that the formatter and the diagrams know.

import {
  atKeyword,
  type AtRuleRule,
  block,
  dimension,
  type EnclosedRule,
  fn,
  type GuardRule,
  keywordSet,
  punctuation,
  ref,
  type Rule,
  type TokenRule,
} from '../../combinators/index.js';
import { Kind } from '../../lexer/index.js';
import { alternatives, isLookahead, literalNumber, lookahead, NUMERAL } from '../parts.js';

const TOKEN_NAMES: Partial<Record<Kind, string>> = {
  [Kind.Ident]: 'ident',
  [Kind.AtKeyword]: 'at-keyword',
  [Kind.Hash]: 'hash',
  [Kind.String]: 'string',
  [Kind.Url]: 'url',
  [Kind.Number]: 'number',
  [Kind.Percentage]: 'percentage',
  [Kind.Dimension]: 'dimension',
};

/** Whether a token is a literal number, such as `90deg`. Its label is then its spelling. */
export function isNumeral({ range, words, label, strict, token }: TokenRule): boolean {
  if (range === undefined || range.min !== range.max || strict || token === Kind.Percentage) return false;
  const [text, digits, unit] = NUMERAL.exec(label) ?? [];
  return text === label && Number(digits) === range.min && unit.toLowerCase() === (words?.join() ?? '');
}

const REFERENCE = /^(?:(?:@[\w-]+ )?<'[\p{L}\p{M}\p{N}_-]+'>|<[\p{L}\p{M}\p{N}_-]+(?:\(\))?>)$/u;

/** A reference that only describes something. */
function standIn(description: string): Rule {
  return ref(`<${description.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'text'}>`);
}

const spelledMark = (text: string): Rule => ({ ...(punctuation(text[0]) as TokenRule), words: [text] });

function inOrder(parts: (Rule | undefined)[]): Rule {
  const present = parts.flatMap((part) => (part?.kind === 'sequence' ? part.parts : (part ?? [])));
  return present.length === 1 ? present[0] : { kind: 'sequence', parts: present };
}

class Reducer {
  exact = true;
  private readonly entered = new Set<Rule>();

  constructor(
    private readonly labels: boolean,
    private readonly lookaheads: boolean,
  ) {}

  rule(rule: Rule): Rule {
    if (!this.labels && (rule.kind === 'field' || rule.kind === 'node')) return this.rule(rule.rule);
    switch (rule.kind) {
      case 'keywords':
        return rule.words.some((word) => /[\n\r]|".*'|'.*"/.test(word)) ? this.roughly(rule) : rule;
      case 'reference':
        return REFERENCE.test(rule.name) ? rule : this.roughly(standIn(rule.name));
      case 'comma':
        return rule;
      case 'component':
        return rule.lenient ? this.roughly({ ...rule, lenient: false }) : rule;
      case 'token':
        return this.token(rule);
      case 'sequence':
      case 'anyOf':
      case 'allOf': {
        const parts = rule.parts.map((part) => this.rule(part));
        if (!this.labels && rule.kind === 'sequence') return inOrder(parts);
        if (parts.length > 1) return { kind: rule.kind, parts };
        if (parts.length === 0) return this.roughly({ kind: 'sequence', parts });
        return parts[0].kind === 'field' && rule.kind === 'sequence' ? parts[0] : this.roughly(parts[0]);
      }
      case 'choice':
        if (rule.options.length === 0) return this.roughly(ref('<nothing>'));
        return this.choice(rule.options.map((option) => this.rule(option)));
      case 'optional':
      case 'nonEmpty':
      case 'repeat':
      case 'field':
        return { ...rule, rule: this.rule(rule.rule) };
      case 'node':
        if (rule.collapse || rule.template !== undefined || 'feature' in rule)
          return this.roughly(this.rule(rule.rule));
        return { ...rule, rule: this.rule(rule.rule) };
      case 'enclosed':
        return this.enclosed(rule);
      case 'guard': {
        if (isLookahead(rule)) return rule;
        if (this.lookaheads && rule.spaceBefore === undefined) return this.lookingAhead(rule);
        const { kind, rule: inner, spaceBefore, ...others } = rule;
        if (spaceBefore !== false || Object.values(others).some((value) => value !== undefined))
          this.exact = false;
        return spaceBefore === false ? { kind, rule: this.rule(inner), spaceBefore } : this.rule(inner);
      }
      default:
        return this.roughly(this.outline(rule));
    }
  }

  /** A guard of the notation has one condition. It is shown as a part of its own, beside the one that it guards. */
  private lookingAhead({ rule, when, unless, followedBy, notFollowedBy }: GuardRule): Rule {
    const ahead = lookahead(
      Boolean(when ?? followedBy),
      this.rule((when ?? unless ?? followedBy ?? notFollowedBy) as Rule),
    );
    return {
      kind: 'sequence',
      parts: (when ?? unless) ? [ahead, this.rule(rule)] : [this.rule(rule), ahead],
    };
  }

  /** Options that only code tells apart would be said twice. */
  private choice(options: Rule[]): Rule {
    if (this.exact) return alternatives(options);
    const all = options.flatMap((option) => (option.kind === 'choice' ? option.options : [option]));
    return alternatives([...new Map(all.map((option) => [JSON.stringify(option), option])).values()]);
  }

  private roughly(rule: Rule): Rule {
    this.exact = false;
    return rule;
  }

  private token(rule: TokenRule): Rule {
    const { words, range, except, scales } = rule;
    if (rule.leaf === 'Punctuation') return rule;
    if (isNumeral(rule)) return literalNumber(rule.label);
    if (rule.token === Kind.AtKeyword && words !== undefined) {
      if (words.length > 1) this.exact = false;
      return alternatives(words.map((word) => atKeyword(word)));
    }
    if (rule.token === Kind.Dimension && words !== undefined) {
      const bare = dimension(words, range && { range }) as TokenRule;
      const same = bare.label === rule.label && Object.values(scales ?? {}).every((scale) => scale === 1);
      return same ? bare : this.roughly(bare);
    }
    let name = `${TOKEN_NAMES[rule.token] ?? 'any'}-token`;
    if (rule.leaf === 'HexColor') name = 'hex-color';
    else if (rule.prefix === '--') name = 'dashed-ident';
    else if (rule.strict && rule.token === Kind.Number) name = 'integer';
    return this.roughly(ref(`<${name}>`, { range, except }));
  }

  private enclosed(rule: EnclosedRule): Rule {
    const empty = rule.rule.kind === 'sequence' && rule.rule.parts.length === 0;
    const inside = empty ? rule.rule : this.rule(rule.rule);
    if (rule.open.words?.length === 1) return { ...rule, rule: inside };
    const names = rule.open.words ?? ['any-name'];
    return this.roughly(alternatives(names.map((word) => (empty ? fn(word) : fn(word, inside)))));
  }

  /** The nearest that the notation comes to a rule that is code, or that the engine reads as a statement. */
  private outline(rule: Rule): Rule {
    switch (rule.kind) {
      case 'refine':
      case 'report':
      case 'recover':
        return this.rule(rule.rule);
      case 'lazy': {
        if (rule.label !== undefined) return standIn(rule.label);
        if (this.entered.has(rule)) return ref('<itself>');
        this.entered.add(rule);
        const target = this.rule(rule.get());
        this.entered.delete(rule);
        return target;
      }
      case 'scan':
        return rule.texts ? alternatives(rule.texts.map(spelledMark)) : standIn(rule.label);
      case 'space':
        return ref('<whitespace-token>');
      case 'declaration':
        return inOrder([ref('<ident-token>'), punctuation(':'), ref('<declaration-value>')]);
      case 'qualifiedRule':
        return inOrder([this.rule(rule.prelude), this.curly(rule.block)]);
      case 'atRule':
        return this.atRule(rule);
      case 'contents':
      case 'groupContents':
        return this.curly(rule);
      default:
        return ref(`<${rule.kind}>`);
    }
  }

  private atRule({ prelude, block: contents, statement }: AtRuleRule): Rule {
    const start = prelude && this.rule(prelude);
    if (contents === undefined) return inOrder([start, punctuation(';')]);
    const withBlock = inOrder([start, this.curly(contents)]);
    return statement
      ? alternatives([withBlock, inOrder([this.rule(statement), punctuation(';')])])
      : withBlock;
  }

  private curly(rule: Rule): Rule {
    if (rule.kind === 'groupContents') return block('{', keywordSet('rules'));
    if (rule.kind !== 'contents') return block('{', this.rule(rule));
    const { declaration, qualifiedRule, statement } = rule;
    const sources =
      declaration?.kind === 'declaration' ? declaration.values : declaration ? ['properties'] : [];
    const onlyCustom = declaration?.kind === 'declaration' && sources.length === 0 && !declaration.specified;
    const held = [
      ...(onlyCustom ? [keywordSet('custom-properties')] : []),
      ...sources.map((source) => keywordSet(source === 'properties' ? source : 'descriptors')),
      ...[qualifiedRule, statement].flatMap((part) => (part ? [this.rule(part)] : [])),
    ];
    return held.length === 0 ? block('{') : block('{', alternatives(held));
  }
}

/**
 * The rule in the notation's terms, and whether that matches the same text and gives the same tree. `lookaheads`
 * keeps those, and is for a rule that the notation wrote.
 */
export function plain(
  rule: Rule,
  { labels = true, lookaheads = false } = {},
): { rule: Rule; exact: boolean } {
  const reducer = new Reducer(labels, lookaheads);
  const seen = new Set<Rule>();
  let target = rule;
  while (target.kind === 'lazy' && seen.size < seen.add(target).size) target = target.get();
  return { rule: reducer.rule(target), exact: reducer.exact };
}
