// The fields of a shaped node, and which of them a tree can lack.

import type { EnclosedRule, FieldRule, Rule, TokenRule } from '../../packages/combinators/index.js';
import { Kind } from '../../packages/lexer/index.js';
import { type Builtin, type Field, unite } from './model.js';

type Fields<Each> = Field<Each | Builtin>[];

const CLOSERS: Partial<Record<Kind, string>> = {
  [Kind.LeftSquare]: ']',
  [Kind.Interpolation]: '}',
  [Kind.LeftCurly]: '}',
};

function optional<Each>(fields: Field<Each>[]): Field<Each>[] {
  return fields.map((field) => ({ ...field, optional: true }));
}

/** The fields of a node that has those of exactly one branch. */
export function eitherFields<Each extends { kind: string }>(branches: Fields<Each>[]): Fields<Each> {
  const all = branches.flat();
  return [...new Set(all.map(({ name }) => name))].map((name) => {
    const same = all.filter((field) => field.name === name);
    return {
      name,
      optional: same.length < branches.length || same.some((field) => field.optional),
      one: unite<Each>(same.flatMap(({ one }) => one)),
      many: unite<Each>(same.flatMap(({ many }) => many)),
    };
  });
}

/** The rule of a field's node or of its items, and how many of them there can be. */
function contentOf({ rule }: FieldRule): { item: Rule; isOptional: boolean; min?: number } {
  let isOptional = false;
  let inner = rule;
  for (; inner.kind === 'optional' || inner.kind === 'nonEmpty' || inner.kind === 'guard'; inner = inner.rule)
    isOptional ||= inner.kind === 'optional';
  return inner.kind === 'repeat'
    ? { item: inner.rule, isOptional, min: inner.min }
    : { item: inner, isOptional };
}

/** Brackets as the fields that they are. The closer is missing where the input ends first. */
function bracketed({ open, rule }: EnclosedRule): Rule {
  const close: TokenRule = {
    ...open,
    leaf: 'Punctuation',
    words: open.token === Kind.Template ? undefined : [CLOSERS[open.token] ?? ')'],
  };
  return {
    kind: 'sequence',
    parts: [
      { kind: 'field', name: open.token === Kind.Function ? 'name' : 'open', rule: open },
      rule,
      { kind: 'field', name: 'close', rule: { kind: 'optional', rule: close } },
    ],
  };
}

/** The fields that the inside of a node fills. `gives` tells what the rule in a field gives. */
export function fieldsOf<Each extends { kind: string }>(
  rule: Rule,
  gives: (rule: Rule) => (Each | Builtin)[],
): Fields<Each> {
  const inner = (part: Rule): Fields<Each> => fieldsOf(part, gives);
  switch (rule.kind) {
    case 'field': {
      const { item, isOptional, min } = contentOf(rule);
      const given = unite<Each>(gives(item));
      const [one, many] = min === undefined ? [given, []] : [[], given];
      return [{ name: rule.name, optional: isOptional, one, many }];
    }
    case 'enclosed':
      return inner(bracketed(rule));
    case 'sequence':
    case 'allOf':
      return rule.parts.flatMap(inner);
    case 'anyOf':
      return optional(rule.parts.flatMap(inner));
    case 'choice':
      return eitherFields<Each>(rule.options.map(inner));
    case 'optional':
      return optional(inner(rule.rule));
    default:
      return 'rule' in rule ? inner(rule.rule) : [];
  }
}

function mayBeChildless(rule: Rule): boolean {
  switch (rule.kind) {
    case 'field': {
      const { isOptional, min } = contentOf(rule);
      return isOptional || min === 0;
    }
    case 'enclosed':
      return false;
    case 'sequence':
    case 'allOf':
      return rule.parts.every(mayBeChildless);
    case 'anyOf':
      return rule.parts.some(mayBeChildless);
    case 'choice':
      return rule.options.some(mayBeChildless);
    case 'optional':
      return true;
    default:
      return !('rule' in rule) || mayBeChildless(rule.rule);
  }
}

/** The rules whose node can be the only child of a node, and so takes its place when that collapses. */
export function loneChildren(rule: Rule): Rule[] {
  switch (rule.kind) {
    case 'field': {
      const { item, min = 1 } = contentOf(rule);
      return min <= 1 ? [item] : [];
    }
    case 'enclosed':
      return loneChildren(bracketed(rule));
    case 'sequence':
    case 'allOf': {
      const needed = rule.parts.filter((part) => !mayBeChildless(part));
      return needed.length > 1 ? [] : (needed.length === 1 ? needed : rule.parts).flatMap(loneChildren);
    }
    case 'anyOf':
      return rule.parts.flatMap(loneChildren);
    case 'choice':
      return rule.options.flatMap(loneChildren);
    default:
      return 'rule' in rule ? loneChildren(rule.rule) : [];
  }
}
