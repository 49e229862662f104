// What a closure needs to know of a rule, worked out once.

import {
  type GroupRule,
  type KeywordsRule,
  punctuation,
  type RepeatRule,
  type Rule,
  type TokenRule,
} from '../../combinators/index.js';
import { Kind } from '../../lexer/index.js';

/** A copy with every field, so that the hot loops see tokens of one shape. */
function uniform({
  kind,
  token,
  leaf,
  label,
  words,
  except,
  range,
  scales,
  strict,
  prefix,
  pattern,
}: TokenRule): TokenRule {
  return { kind, token, leaf, label, words, except, range, scales, strict, prefix, pattern };
}

const keywords = (words: readonly string[]): TokenRule => ({
  kind: 'token',
  token: Kind.Ident,
  leaf: 'Keyword',
  words,
  label: '',
});

export const COMMA: TokenRule = uniform(punctuation(',') as TokenRule);

function written(rule: TokenRule | KeywordsRule | RepeatRule): TokenRule {
  if (rule.kind !== 'repeat') return rule.kind === 'token' ? rule : keywords(rule.words);
  const separator = rule.separator as string;
  return /^[a-z]/.test(separator) ? keywords([separator]) : (punctuation(separator) as TokenRule);
}

/** Equal for parts that match the same text, as far as that is plain to see. */
function signature(part: Rule): unknown {
  if (part.kind === 'field') return signature(part.rule);
  if (part.kind === 'optional') {
    const inner = signature(part.rule);
    return typeof inner === 'string' ? `${inner}?` : part;
  }
  const plain =
    part.kind === 'reference' || part.kind === 'keywords' || (part.kind === 'token' && !part.pattern);
  return plain ? JSON.stringify(part) : part;
}

export class Terminals {
  private readonly tokens = new WeakMap<Rule, TokenRule>();
  private readonly twins = new WeakMap<Rule, number[]>();

  /** The token of a rule, or of a repeat's separator. */
  tokenOf(rule: TokenRule | KeywordsRule | RepeatRule): TokenRule {
    let token = this.tokens.get(rule);
    if (token === undefined) this.tokens.set(rule, (token = uniform(written(rule))));
    return token;
  }

  /** For each part of a group, the index of the first part that is like it. */
  twinsIn(group: GroupRule): readonly number[] {
    let twins = this.twins.get(group);
    if (twins === undefined) {
      const signatures = group.parts.map(signature);
      this.twins.set(group, (twins = signatures.map((each) => signatures.indexOf(each))));
    }
    return twins;
  }
}
